#include "model/summary.h"

#include "model/notation.h"
#include "model/quantity.h"
#include "model/turned.h"

#include <glib/gi18n.h>
#include <string.h>

/* A longer name would not read as a unit. */
#define LONGEST_SYMBOL 24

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
                      document_get (sketch->document, ROLE_PARAMETER, index)->name, digits, true };
  if (name)
    unit_parse (name, &unit, NULL);
  return display_in (sketch->scope.unit, unit, digits);
}

char *
display_describe (const Sketch *sketch, const Display *display)
{
  if (!display->symbolic)
    return g_strdup_printf (_ ("Unit of length: %s"), display->symbol);
  return g_strdup_printf (_ ("Unit of length: $%s$ = %s %s"), display->symbol,
                          display_number (1 / display->per_unit, MOST_DIGITS).text,
                          unit_name (sketch->scope.unit));
}

const char *
about_name (const Results *results, guint about)
{
  if (about >= ABOUT_FIRST_NAMED)
    return sketch_axes (results->sketch, about - ABOUT_FIRST_NAMED)->element->name;
  return about == ABOUT_CENTROID ? _ ("Centroid") : _ ("Origin");
}

char *
about_describe (const Results *results, guint about)
{
  if (about >= ABOUT_FIRST_NAMED)
    return g_strdup_printf (_ ("About %s"), about_name (results, about));
  return g_strdup (about == ABOUT_CENTROID ? _ ("About the centroid") : _ ("About the origin"));
}

const AxesMoments *
about_moments (const Results *results, guint about)
{
  if (about >= ABOUT_FIRST_NAMED)
    return &results->axes[about - ABOUT_FIRST_NAMED];
  return about == ABOUT_CENTROID ? &results->centroidal : &results->origin;
}

Vec2
about_point (const Results *results, guint about)
{
  if (about >= ABOUT_FIRST_NAMED)
    return sketch_axes (results->sketch, about - ABOUT_FIRST_NAMED)->place.origin;
  return about == ABOUT_CENTROID ? results->centroid : vec2 (0, 0);
}

double
about_angle (const Results *results, guint about)
{
  return about >= ABOUT_FIRST_NAMED
             ? sketch_axes (results->sketch, about - ABOUT_FIRST_NAMED)->values[VALUE_ANGLE]
             : 0;
}

char *
about_heading (const Results *results, guint about, const char *heading)
{
  g_autofree char *name = notation_quote (about_name (results, about));

  return about == ABOUT_CENTROID ? g_strdup (heading) : g_strconcat (heading, " · ", name, NULL);
}

bool
about_find (const Results *results, guint about, const Results *other, guint *found)
{
  *found = about;
  if (about < ABOUT_FIRST_NAMED)
    return true;
  int index = document_find (other->sketch->document, ROLE_AXES, about_name (results, about));

  for (*found = ABOUT_FIRST_NAMED + MAX (index, 0); index < 0 && *found < about_count (other); (*found)++)
    if (vec2_equal (about_point (other, *found), about_point (results, about)) &&
        about_angle (other, *found) == about_angle (results, about))
      return true;
  return index >= 0;
}

static bool
find_in_baseline (const Summary *summary, guint about, guint *found)
{
  return summary->baseline && about_find (summary->results, about, summary->baseline, found);
}

static char *
quantity_name (const Quantity *quantity)
{
  if (!quantity->symbol)
    return notation_quote (_ (quantity->label));
  if (!quantity->label)
    return g_strdup_printf ("$%s$", quantity->symbol);
  return g_strdup_printf ("%s $%s$", _ (quantity->label), quantity->symbol);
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
  Vec2 size = box_size (results->bounds);
  Scale scale =
      scale_fit (display, DIMENSION_LENGTH, box_extent (results->bounds) / 2, fmin (size.x, size.y) / 2);
  Scale finer = scale_fit (display, DIMENSION_LENGTH, box_extent (results->bounds) / 2, value);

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

/* @then is the same record in the baseline, or NULL if that has none. */
static void
add_change (Table *table, const Summary *summary, const Quantity *quantity, const char *name,
            gconstpointer now, gconstpointer then)
{
  if (!summary->baseline)
    return;
  if (!then) {
    table_add_blank (table);
    return;
  }
  double old = unit_convert (quantity_value (quantity, then), summary->baseline->sketch->scope.unit,
                             summary->results->sketch->scope.unit, dimension_power (quantity->dimension));

  table_add_change (table, describe_change (quantity_value (quantity, now), old, quantity->dimension).text,
                    name);
}

static Table *
new_list (const Summary *summary)
{
  return table_new (summary->baseline ? 4 : 3);
}

static void
add_row (Table *table, const Summary *summary, const Quantity *quantity, gconstpointer now,
         gconstpointer then, Scale scale, CellStyle style)
{
  g_autofree char *name = quantity_name (quantity);

  table_add (table, style, "%s", name);
  table_add_number (table, CELL_RIGHT, quantity_value (quantity, now), scale, name);
  table_add_unit (table, CELL_LEFT, scale);
  add_change (table, summary, quantity, name, now, then);
}

Table *
summary_section (const Summary *summary)
{
  Table *table = new_list (summary);

  for (const Quantity *quantity = section_quantities; quantity->key; quantity++) {
    double value = quantity_value (quantity, summary->results);
    Scale scale = g_str_has_prefix (quantity->key, "centroid.")
                      ? summary_position_scale (summary->results, &summary->display, value)
                      : scale_fit (&summary->display, quantity->dimension, value, 0);

    add_row (table, summary, quantity, summary->results, summary->baseline, scale, CELL_LEFT);
    if (!results_have_area (summary->results))
      break;
  }
  return table;
}

Table *
summary_bounds (const Summary *summary)
{
  Table *table = new_list (summary);

  for (const Quantity *quantity = bounds_quantities; quantity->key; quantity++)
    add_row (table, summary, quantity, &summary->results->bounds,
             summary->baseline ? &summary->baseline->bounds : NULL,
             summary_position_scale (summary->results, &summary->display, 0), CELL_LEFT);
  return table;
}

Table *
summary_principal (const Summary *summary, guint about)
{
  static const CellStyle styles[] = { CELL_AXIS_1, CELL_AXIS_2, CELL_LEFT };
  Table *table = new_list (summary);
  guint old;
  bool compared = find_in_baseline (summary, about, &old);
  Principal now = turned_principal (summary->results, about);
  Principal then = compared ? turned_principal (summary->baseline, old) : now;

  for (gsize i = 0; i < G_N_ELEMENTS (styles); i++) {
    const Quantity *quantity = &principal_quantities[i];

    add_row (table, summary, quantity, &now, compared ? &then : NULL,
             fit_quantities (&summary->display, principal_quantities, &now, quantity->dimension), styles[i]);
  }
  return table;
}

static Scale
fit_moments (const Summary *summary, guint about, Dimension dimension)
{
  return fit_quantities (&summary->display, axes_quantities, about_moments (summary->results, about),
                         dimension);
}

static void
add_moment (Table *table, const Summary *summary, const Quantity *quantity, const char *symbol, guint about)
{
  const AxesMoments *moments = about_moments (summary->results, about);
  g_autofree char *place = notation_quote (about_name (summary->results, about));
  g_autofree char *name = g_strdup_printf ("%s (%s)", symbol, place);
  guint old;

  table_add_number (table, CELL_RIGHT, quantity_value (quantity, moments),
                    fit_moments (summary, about, quantity->dimension), name);
  add_change (table, summary, quantity, name, moments,
              find_in_baseline (summary, about, &old) ? about_moments (summary->baseline, old) : NULL);
}

Table *
summary_moments (const Summary *summary, guint first, guint end)
{
  Table *table = table_new (1 + (end - first) * (summary->baseline ? 2 : 1));

  table->header_rows = 1;
  table_add_blank (table);
  for (guint about = first; about < end; about++) {
    g_autofree char *name = notation_quote (about_name (summary->results, about));

    table_add (table, CELL_RIGHT | (about >= ABOUT_FIRST_NAMED ? CELL_NAME : 0), "%s", name);
    if (summary->baseline)
      table_add_blank (table);
  }
  for (const Quantity *quantity = axes_quantities; quantity->key; quantity++) {
    g_autofree char *symbol = quantity_name (quantity);

    /* A line of units heads each run of one dimension. */
    if (quantity == axes_quantities || quantity->dimension != quantity[-1].dimension) {
      table_add_blank (table);
      for (guint about = first; about < end; about++) {
        table_add_unit (table, CELL_RIGHT, fit_moments (summary, about, quantity->dimension));
        if (summary->baseline)
          table_add_blank (table);
      }
    }
    table_add (table, CELL_LEFT, "%s", symbol);
    for (guint about = first; about < end; about++)
      add_moment (table, summary, quantity, symbol, about);
  }
  return table;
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
