#include "model/document/convert-unit.h"

#include "base/number.h"
#include "model/document/parameters.h"
#include "model/document/shape-graph.h"
#include "model/expr/expr-rewrite.h"

#include <string.h>

/* A converted number that needs more characters than this is written with its old unit instead. */
#define LONGEST_NUMBER 9

typedef struct {
  const Scope *old;
  Scope new;
  GHashTable *powers; /* parameter name → the power of length that it holds */
  guint replaced;
  const Sketch *sketch;
  const Placed *graph; /* whose formula is being rewritten, or NULL */
} Conversion;

/* Returns what @expr is to become, or NULL to leave it. */
typedef Expr *(*Rewrite) (Conversion *conversion, Expr *expr, double power);

static void
rewrite_values (Conversion *conversion, const Kind *kind, guint index, Expr **values, Rewrite rewrite)
{
  for (int i = 0; kind->attributes[i].name; i++) {
    conversion->graph =
        kind->attributes[i].range == RANGE_FORMULA ? sketch_part (conversion->sketch, index) : NULL;

    Expr *expr =
        values[i] ? rewrite (conversion, values[i], dimension_power (kind->attributes[i].dimension)) : NULL;

    if (expr) {
      expr_unref (values[i]);
      values[i] = expr;
    }
  }
}

/* Visits all but the parameters. */
static void
rewrite_document (Conversion *conversion, Document *document, Rewrite rewrite)
{
  for (Role role = 0; role < N_ROLES; role++)
    for (guint i = 0; role != ROLE_PARAMETER && i < document_count (document, role); i++) {
      Element *element = document_edit (document, role, i);
      GArray *nodes = element->nodes ? element_edit_nodes (element) : NULL;

      rewrite_values (conversion, element->kind, i, element->values, rewrite);
      for (guint k = 0; nodes && k < nodes->len; k++)
        rewrite_values (conversion, node_kind (&g_array_index (nodes, Node, k)), k,
                        g_array_index (nodes, Node, k).values, rewrite);
    }
}

/* A length given by one parameter alone is the surest evidence, so those are read first. */
static Expr *
learn_from_plain_use (Conversion *conversion, Expr *expr, double power)
{
  guint position = 0;

  if (power != 0 && expr_next_name (expr, &position) && !expr_next_name (expr, &position))
    expr_learn_powers (expr, power, conversion->powers);
  return NULL;
}

static Expr *
learn_from_any_use (Conversion *conversion, Expr *expr, double power)
{
  expr_learn_powers (expr, power, conversion->powers);
  return NULL;
}

static double
parameter_power (const Conversion *conversion, const Element *parameter)
{
  const double *power = g_hash_table_lookup (conversion->powers, parameter->name);

  return power ? *power : 0;
}

static void
learn_powers (Conversion *conversion, Document *document)
{
  guint known;

  rewrite_document (conversion, document, learn_from_plain_use);
  rewrite_document (conversion, document, learn_from_any_use);
  do {
    known = g_hash_table_size (conversion->powers);
    for (guint i = document_count (document, ROLE_PARAMETER); i-- > 0;) {
      const Element *parameter = document_get (document, ROLE_PARAMETER, i);

      if (g_hash_table_contains (conversion->powers, parameter->name))
        expr_learn_powers (parameter->values[0], parameter_power (conversion, parameter), conversion->powers);
    }
  } while (g_hash_table_size (conversion->powers) > known);
}

static Expr *
add_units (Conversion *conversion, Expr *expr, double power)
{
  guint position = 0;
  double value;
  /* A lone measure such as "10 mm" turns back into a bare number when its own unit returns. */
  bool lone = expr_is_number (expr) || (power == 1 && expr_is_measure_in (expr, conversion->new.unit));

  if (lone && power != 0 && !expr_next_name (expr, &position) &&
      expr_evaluate (expr, conversion->old, &value, NULL)) {
    value = number_tidy (unit_convert (value, conversion->old->unit, conversion->new.unit, power), 0);
    if (!expr_is_number (expr) || strlen (number_text (value).text) <= LONGEST_NUMBER)
      return expr_new_number (value);
  }
  return expr_add_units (expr, power, conversion->powers, conversion->old->unit);
}

static bool
formulas_agree (const Conversion *conversion, const Expr *before, const Expr *after)
{
  const double *values = conversion->graph->values;
  double factor = unit_convert (1, conversion->old->unit, conversion->new.unit, 1);
  Scope old = *conversion->old, new = conversion->new;

  for (int i = 1; i < 8; i++) {
    double x = values[GRAPH_FROM] + (values[GRAPH_TO] - values[GRAPH_FROM]) * i / G_PI / 2.3;
    double scaled = x * factor, was, is;

    old.x = &x;
    new.x = &scaled;
    if (!expr_evaluate (before, &old, &was, NULL) || !expr_evaluate (after, &new, &is, NULL) ||
        fabs (is - was * factor) > 1e-12 * fabs (is))
      return false;
  }
  return true;
}

/* The guesses about which numbers are lengths are never trusted: each result is worked out and compared. */
static Expr *
convert_and_check (Conversion *conversion, Expr *expr, double power)
{
  g_autoptr (Expr) converted = add_units (conversion, expr, power);
  double old, new;

  if (conversion->graph)
    return formulas_agree (conversion, expr, converted)
               ? g_steal_pointer (&converted)
               : expr_work_in (expr, conversion->powers, conversion->old->unit);
  if (!expr_evaluate (expr, conversion->old, &old, NULL))
    return g_steal_pointer (&converted);
  double wanted = unit_convert (old, conversion->old->unit, conversion->new.unit, power);
  /* A place that is measured from another part may be a small difference of large numbers. */
  double scale = expr_refers (expr) ? unit_convert (box_magnitude (conversion->sketch->bounds),
                                                    conversion->old->unit, conversion->new.unit, 1)
                                    : 0;

  if (expr_evaluate (converted, &conversion->new, &new, NULL) &&
      fabs (new - wanted) <= 1e-13 * fmax (wanted != 0 ? fabs (wanted) : 1, scale))
    return g_steal_pointer (&converted);
  conversion->replaced++;
  return expr_new_number (number_tidy (wanted, 0));
}

/* Gives each parameter its new expression, and enters its value in the new scope. */
static void
convert_parameters (Conversion *conversion, const Sketch *sketch, Document *document, double *values)
{
  for (guint i = 0; i < document_count (document, ROLE_PARAMETER); i++) {
    Element *parameter = document_edit (document, ROLE_PARAMETER, i);

    element_set (parameter, 0,
                 add_units (conversion, parameter->values[0], parameter_power (conversion, parameter)));
  }
  if (parameters_evaluate (document, &conversion->new, values, NULL))
    return;
  for (guint i = 0; i < document_count (document, ROLE_PARAMETER); i++) {
    Element *parameter = document_get (document, ROLE_PARAMETER, i);

    values[i] = unit_convert (sketch->parameters[i], conversion->old->unit, conversion->new.unit,
                              parameter_power (conversion, parameter));
    element_set (parameter, 0, expr_new_number (values[i]));
    conversion->replaced++;
  }
}

/* Between newtons and pounds. A bare number stays one, as it must be read in a narrow field. */
static void
convert_forces (Document *document, const Sketch *sketch)
{
  Unit old = sketch->scope.unit;
  bool inverse = dimension_convert (1, DIMENSION_FORCE, old, document->unit) < 1;
  double factor =
      dimension_convert (1, DIMENSION_FORCE, inverse ? document->unit : old, inverse ? old : document->unit);

  for (int i = 0; i < N_LOAD_VALUES && sketch->load; i++) {
    Element *load = document_edit (document, ROLE_LOAD, 0);
    double value =
        dimension_convert (sketch->load->values[i], kind_load.attributes[i].dimension, old, document->unit);

    if (load->values[i] && expr_is_number (sketch->load->element->values[i]))
      element_set (load, i, expr_new_number (number_tidy (value, 0)));
    else if (load->values[i] && factor != 1)
      element_set (load, i, expr_scale (load->values[i], factor, inverse));
  }
}

/* Every part is where it was. */
static bool
locate_converted (gconstpointer data, const char *reference, double *value, GError **error)
{
  const Conversion *conversion = data;

  if (!scope_look_up (conversion->old, reference, value, error))
    return false;
  *value = unit_convert (*value, conversion->old->unit, conversion->new.unit, 1);
  return true;
}

Document *
convert_keeping_sizes (const Sketch *sketch, Unit unit, guint *replaced)
{
  Document *document = document_copy (sketch->document);
  g_autoptr (GHashTable) powers = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GHashTable) parameters = g_hash_table_new (g_str_hash, g_str_equal);
  g_autofree double *values = g_new0 (double, document_count (document, ROLE_PARAMETER));
  Conversion conversion = { &sketch->scope, { unit, parameters }, powers, 0, sketch };

  if (unit != document->unit) {
    document->unit = unit;
    g_hash_table_insert (powers, g_strdup ("x"), g_memdup2 (&(double){ 1 }, sizeof (double)));
    learn_powers (&conversion, document);
    convert_parameters (&conversion, sketch, document, values);
    conversion.new.locate = locate_converted;
    conversion.new.parts = &conversion;
    rewrite_document (&conversion, document, convert_and_check);
    convert_forces (document, sketch);
  }
  if (replaced)
    *replaced = conversion.replaced;
  return document;
}

Document *
convert_keeping_numbers (const Sketch *sketch, Unit unit)
{
  Document *document = document_copy (sketch->document);
  g_autoptr (GHashTable) parameters = g_hash_table_new (g_str_hash, g_str_equal);
  g_autofree double *values = g_new0 (double, document_count (document, ROLE_PARAMETER));
  Scope scope = { unit, parameters };

  document->unit = unit;
  if (!sketch->load || !parameters_evaluate (document, &scope, values, NULL))
    return document;
  Element *load = document_edit (document, ROLE_LOAD, 0);

  /* A load is held in the document's own force and length, and shown in working units. */
  for (int i = 0; i < N_LOAD_VALUES; i++) {
    Dimension dimension = kind_load.attributes[i].dimension;
    double wanted = sketch->load->values[i] / working_unit (dimension, sketch->scope.unit).size *
                    working_unit (dimension, unit).size;
    double now;

    if (!load->values[i] || !expr_evaluate (load->values[i], &scope, &now, NULL))
      continue;
    double factor =
        now != 0 ? number_tidy (wanted / now, 0)
                 : working_unit (dimension, unit).size / working_unit (dimension, sketch->scope.unit).size;

    if (expr_is_number (load->values[i]))
      element_set (load, i, expr_new_number (number_tidy (wanted, 0)));
    else if (factor != 1)
      element_set (load, i, expr_scale (load->values[i], factor, false));
  }
  return document;
}
