#include "model/quantities/summary.h"

#include "model/algebra/term-write.h"
#include "model/analysis/uv-axes.h"
#include "model/quantities/letters.h"
#include "model/text/convention.h"
#include "model/text/notation.h"

#include <glib/gi18n.h>
#include <string.h>

/* A longer name would not read as a unit. */
#define LONGEST_SYMBOL 24
#define MOST_VALUES_SHOWN 6

/* In signs: the widest formulas that can stand side by side. */
#define ROW_OF_FORMULAS 36

bool
parameter_can_be_unit (const Sketch *sketch, guint index)
{
  double value = sketch->parameters[index];

  return value >= 1e-30 && value <= 1e30 &&
         strlen (document_get (sketch->document, ROLE_PARAMETER, index)->name) <= LONGEST_SYMBOL;
}

Display
display_named (const Sketch *sketch, const char *name, int digits)
{
  int index = name ? document_find (sketch->document, ROLE_PARAMETER, name) : -1;
  Unit unit = sketch->scope.unit;

  if (index >= 0 && parameter_can_be_unit (sketch, index))
    return (Display){ 1 / sketch->parameters[index],
                      document_get (sketch->document, ROLE_PARAMETER, index)->name,
                      digits,
                      true,
                      unit,
                      unit };
  if (name)
    unit_parse (name, &unit, NULL);
  return display_in (sketch->scope.unit, unit, digits);
}

char *
display_describe (const Sketch *sketch, const Display *display)
{
  if (!display->symbolic) {
    GString *text = g_string_new (NULL);

    g_string_printf (text, _ ("Unit of length: %s"), display->symbol);
    for (guint i = 0;
         display->letters && i < MIN (document_count (sketch->document, ROLE_PARAMETER), MOST_VALUES_SHOWN);
         i++)
      g_string_append_printf (text, "%s$\\v{%s}$ = %s", i == 0 ? _ (" · Drawn for ") : ";  ",
                              document_get (sketch->document, ROLE_PARAMETER, i)->name,
                              display_number (sketch->parameters[i], display->digits).text);
    return g_string_free (text, FALSE);
  }
  return g_strdup_printf (_ ("Unit of length: $\\v{%s}$ = %s %s"), display->symbol,
                          display_number (1 / display->per_unit, MOST_DIGITS).text,
                          unit_name (sketch->scope.unit));
}

/* The scale for all the quantities of one dimension in a record. */
static Scale
fit_quantities (const Display *display, const Quantity *list, gconstpointer record, Dimension dimension)
{
  double largest = 0;
  double smallest = 0;

  for (; list->key; list++) {
    double size = fabs (quantity_value (list, record));

    if (list->dimension == dimension && size > 0) {
      /* Left to set the power of ten, the polar moment would often give another than the principal ones have.
       */
      largest = g_str_equal (list->key, "ip") ? largest : fmax (largest, size);
      smallest = smallest > 0 ? fmin (smallest, size) : size;
    }
  }
  return scale_fit (display, dimension, largest, smallest);
}

Scale
summary_position_scale (const Results *results, const Display *display, double value)
{
  Vec2 size = box_size (results->extent);
  Scale scale =
      scale_fit (display, DIMENSION_LENGTH, box_extent (results->extent) / 2, fmin (size.x, size.y) / 2);
  Scale finer = scale_fit (display, DIMENSION_LENGTH, box_extent (results->extent) / 2, value);

  scale.least = value != 0 ? finer.least : 0;
  scale.decimals = MAX (scale.decimals, finer.decimals);
  return scale;
}

/* In percent, or for an angle in degrees. There is no percentage of nothing. */
static ShortText
describe_change (double now, double then, Dimension dimension)
{
  double change = dimension == DIMENSION_ANGLE ? angle_normalise (2 * (now - then)) / 2
                  : now == then                ? 0
                                               : 100 * (now - then) / fabs (then);
  ShortText text = { "—" };

  if (isfinite (change))
    g_snprintf (text.text, sizeof text.text, "%s%s%s", change >= 1e-4 ? "+" : "",
                display_number (fabs (change) >= 1e-4 ? change : 0, fabs (change) < 1 ? 2 : 3).text,
                dimension == DIMENSION_ANGLE ? "°" : "%");
  return text;
}

static double
sign_of (const Quantity *quantity)
{
  return quantity->product ? convention_product_sign () : 1;
}

/* NULL if its number is to be shown. */
static const Term *
find_formula (const Summary *summary, QuantityGroupId id, guint index, const Quantity *quantity)
{
  if (!summary->display.letters)
    return NULL;
  g_autofree char *prefix = quantity_group_prefix (id, summary->results, index);

  return letters_find (summary->results, &summary->display,
                       quantity_value (quantity, quantity_groups[id].record (summary->results, index)),
                       "%s%s", prefix, quantity->key);
}

/* @then is the same record in the baseline, or NULL if that has none. */
static void
add_change (Table *table, const Summary *summary, const Quantity *quantity, const char *name,
            gconstpointer now, gconstpointer then)
{
  if (!summary->baseline)
    return;
  if (!then || isnan (quantity_value (quantity, then))) {
    table_add_blank (table);
    return;
  }
  double old =
      dimension_convert (quantity_value (quantity, then), quantity->dimension,
                         summary->baseline->sketch->scope.unit, summary->results->sketch->scope.unit);

  table_add_change (table,
                    describe_change (sign_of (quantity) * quantity_value (quantity, now),
                                     sign_of (quantity) * old, quantity->dimension)
                        .text,
                    name);
}

static Table *
new_list (const Summary *summary)
{
  return table_new (summary->baseline ? 4 : 3);
}

static void
add_row (Table *table, const Summary *summary, const Quantity *quantity, gconstpointer now,
         gconstpointer then, Scale scale, CellStyle style, const Term *formula)
{
  g_autofree char *name = quantity_name (quantity);

  table_add (table, style, "%s", name);
  table_add_answer (table, CELL_RIGHT, formula, quantity_value (quantity, now), sign_of (quantity), scale,
                    name);
  if (formula && term_mentions (formula, NULL))
    table_add_blank (table);
  else
    table_add_unit (table, CELL_LEFT, formula ? scale_of_formulas (scale) : scale);
  add_change (table, summary, quantity, name, now, then);
}

static Table *
list_group (const Summary *summary, QuantityGroupId id)
{
  const QuantityGroup *group = &quantity_groups[id];
  Table *table = new_list (summary);
  gconstpointer record = group->record (summary->results, 0);

  for (const Quantity *quantity = group->list; quantity->key; quantity++) {
    double value = quantity_value (quantity, record);

    if (isfinite (value) && !(group->is_obvious && group->is_obvious (summary->results, quantity->key)))
      add_row (table, summary, quantity, record,
               quantity_group_find_record (id, summary->results, 0, summary->baseline),
               quantity->position ? summary_position_scale (summary->results, &summary->display,
                                                            id == QUANTITIES_BOUNDS ? 0 : value)
                                  : scale_fit (&summary->display, quantity->dimension, value, 0),
               CELL_LEFT, find_formula (summary, id, 0, quantity));
  }
  return table;
}

Table *
summary_principal (const Summary *summary, guint about)
{
  static const CellStyle styles[] = { CELL_AXIS_1, CELL_AXIS_2, CELL_LEFT };
  Table *table = new_list (summary);
  guint old;
  bool compared = results_have_area (summary->baseline) &&
                  reference_axes_find (summary->results, about, summary->baseline, &old);
  Principal now = uv_axes_principal (summary->results, about);
  Principal then = compared ? uv_axes_principal (summary->baseline, old) : now;

  for (gsize i = 0; i < G_N_ELEMENTS (styles); i++) {
    const Quantity *quantity = &quantity_groups[QUANTITIES_PRINCIPAL].list[i];

    add_row (table, summary, quantity, &now, compared ? &then : NULL,
             fit_quantities (&summary->display, quantity_groups[QUANTITIES_PRINCIPAL].list, &now,
                             quantity->dimension),
             styles[i], NULL);
  }
  return table;
}

/* Moments about axes far apart differ too much to share a scale, so each column has its own. In other groups,
 * a row has one. */
static Scale
fit_cell (const Summary *summary, QuantityGroupId id, const Quantity *quantity, guint index, guint first,
          guint end)
{
  double largest = 0, smallest = INFINITY;

  if (quantity_groups[id].each == EACH_AXES)
    return fit_quantities (&summary->display, quantity_groups[id].list,
                           quantity_groups[id].record (summary->results, index), quantity->dimension);
  for (guint i = first; i < end; i++) {
    double size = fabs (quantity_value (quantity, quantity_groups[id].record (summary->results, i)));

    largest = fmax (largest, size);
    smallest = size > 0 ? fmin (smallest, size) : smallest;
  }
  return scale_fit (&summary->display, quantity->dimension, largest, fmin (smallest, largest));
}

static void
add_blanks (Table *table, const Summary *summary)
{
  table_add_blank (table);
  if (summary->baseline)
    table_add_blank (table);
}

static void
add_cell (Table *table, const Summary *summary, QuantityGroupId id, const Quantity *quantity, guint index,
          Scale scale)
{
  gconstpointer record = quantity_groups[id].record (summary->results, index);
  g_autofree char *symbol = quantity_name (quantity);
  g_autofree char *place = notation_quote (quantity_group_record_name (id, summary->results, index));
  g_autofree char *name = g_strdup_printf ("%s (%s)", symbol, place);

  if (!isfinite (quantity_value (quantity, record))) {
    add_blanks (table, summary);
    return;
  }
  table_add_answer (table, CELL_RIGHT, find_formula (summary, id, index, quantity),
                    quantity_value (quantity, record), sign_of (quantity), scale, name);
  add_change (table, summary, quantity, name, record,
              quantity_group_find_record (id, summary->results, index, summary->baseline));
}

static bool
any_has (const Summary *summary, QuantityGroupId id, const Quantity *quantity, guint first, guint end)
{
  while (first < end &&
         !isfinite (quantity_value (quantity, quantity_groups[id].record (summary->results, first))))
    first++;
  return first < end;
}

/* Of the formulas in a record that are of @dimension, or of any if that is N_DIMENSIONS. */
typedef struct {
  bool all, lettered;
  guint widest;
} Survey;

static guint
width_of (const Term *term)
{
  if (term->kind == TERM_NEGATION || (term->kind == TERM_FUNCTION && term->left->kind == TERM_QUOTIENT))
    return 1 + width_of (term->left);
  return term->kind == TERM_QUOTIENT ? MAX (term_length (term->left), term_length (term->right))
                                     : term_length (term);
}

static Survey
survey_formulas (const Summary *summary, QuantityGroupId id, guint index, Dimension dimension)
{
  Survey survey = { true };

  for (const Quantity *quantity = quantity_groups[id].list; quantity->key; quantity++)
    if (dimension == N_DIMENSIONS || quantity->dimension == dimension) {
      const Term *formula = find_formula (summary, id, index, quantity);

      survey.all &= formula != NULL;
      survey.lettered |= formula && term_mentions (formula, NULL);
      survey.widest = MAX (survey.widest, formula ? width_of (formula) : 0);
    }
  return survey;
}

/* Letters carry their own units. */
static void
add_units (Table *table, const Summary *summary, QuantityGroupId id, const Quantity *quantity, guint first,
           guint end)
{
  guint before = table->cells->len;
  bool any = false;

  table_add_blank (table);
  for (guint i = first; i < end; i++) {
    Survey survey = survey_formulas (summary, id, i, quantity->dimension);
    Scale scale = fit_cell (summary, id, quantity, i, first, end);

    any |= !(survey.all && survey.lettered);
    if (survey.all && survey.lettered)
      table_add_blank (table);
    else
      table_add_unit (table, CELL_RIGHT, survey.all ? scale_of_formulas (scale) : scale);
    if (summary->baseline)
      table_add_blank (table);
  }
  if (!any)
    g_array_set_size (table->cells, before);
}

/* A column for each of the records from @first up to, but without, @end. */
static Table *
tabulate_group (const Summary *summary, QuantityGroupId id, guint first, guint end)
{
  bool unit_rows = quantity_groups[id].each == EACH_AXES;
  Table *table = table_new (1 + (end - first) * (summary->baseline ? 2 : 1) + !unit_rows);
  Dimension above = N_DIMENSIONS;

  table->header_rows = 1;
  table_add_blank (table);
  for (guint i = first; i < end; i++) {
    g_autofree char *name = notation_quote (quantity_group_record_name (id, summary->results, i));

    table_add (table, CELL_RIGHT | (!unit_rows || i >= ABOUT_FIRST_NAMED ? CELL_NAME : 0), "%s", name);
    if (summary->baseline)
      table_add_blank (table);
  }
  if (!unit_rows)
    table_add_blank (table);
  for (const Quantity *quantity = quantity_groups[id].list; quantity->key; quantity++) {
    g_autofree char *symbol = quantity_name (quantity);

    if (!any_has (summary, id, quantity, first, end))
      continue;
    /* A line of units heads each run of one dimension. */
    if (unit_rows && quantity->dimension != above)
      add_units (table, summary, id, quantity, first, end);
    above = quantity->dimension;
    table_add (table, CELL_LEFT, "%s", symbol);
    for (guint i = first; i < end; i++)
      add_cell (table, summary, id, quantity, i, fit_cell (summary, id, quantity, i, first, end));
    if (!unit_rows)
      table_add_unit (table, CELL_LEFT, fit_cell (summary, id, quantity, first, first, end));
  }
  return table;
}

GPtrArray *
summary_group (const Summary *summary, QuantityGroupId id, guint columns, guint most)
{
  GPtrArray *tables = g_ptr_array_new_with_free_func ((GDestroyNotify) table_free);
  guint end = MIN (quantity_group_count_records (id, summary->results), most);

  for (guint i = 0; summary->display.letters && i < end; i++)
    columns =
        CLAMP (ROW_OF_FORMULAS / (survey_formulas (summary, id, i, N_DIMENSIONS).widest + 2), 1, columns);
  for (guint first = 0; first < end; first += columns)
    g_ptr_array_add (tables, id == QUANTITIES_PRINCIPAL ? summary_principal (summary, ABOUT_CENTROID)
                             : quantity_groups[id].each == EACH_SECTION
                                 ? list_group (summary, id)
                                 : tabulate_group (summary, id, first, MIN (first + columns, end)));
  return tables;
}

Table *
summary_parameters (const Sketch *sketch, int digits)
{
  Table *table = table_new (2);

  for (guint i = 0; i < document_count (sketch->document, ROLE_PARAMETER); i++) {
    table_add (table, CELL_NAME, "%s", document_get (sketch->document, ROLE_PARAMETER, i)->name);
    table_add (table, CELL_RIGHT, "%s", display_number (sketch->parameters[i], digits).text);
  }
  return table;
}

GPtrArray *
summary_caveats (const Results *results)
{
  GPtrArray *all = g_ptr_array_new_with_free_func (g_free);

  for (QuantityGroupId id = 0; id < N_QUANTITY_GROUPS; id++) {
    g_autofree char *caveat = summary_shows (results, id) ? quantity_group_caveat (id, results) : NULL;

    if (caveat && !g_ptr_array_find_with_equal_func (all, caveat, g_str_equal, NULL))
      g_ptr_array_add (all, g_steal_pointer (&caveat));
  }
  return all;
}
