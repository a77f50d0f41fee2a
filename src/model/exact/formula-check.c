#include "model/exact/formula-check.h"

#include "model/algebra/term-write.h"
#include "model/analysis/measure.h"
#include "model/exact/exact-sketch.h"

/* Where parts only just touch, some changes of the parameters make them overlap otherwise. So a formula need
 * not agree at every try, but at this many in which all the parameters have changed. */
#define AGREEMENTS 2
#define MOST_TRIES 24

#define CLOSE 1e-7

typedef struct {
  Expr *expr; /* read back from the text that users get */
  bool holds_now;
  int agreements;
} Trial;

typedef struct {
  GHashTable *trials;
  const Results *results; /* that are being compared with */
  bool present;
  double moments; /* the sum of the last Ix and Iy, against which an Ixy is judged */
} Comparison;

static void
compare (Comparison *comparison, const char *key, double value, bool position)
{
  Trial *trial = g_hash_table_lookup (comparison->trials, key);
  const Results *results = comparison->results;
  double scale = fabs (value), found;

  if (g_str_has_suffix (key, ".ix"))
    comparison->moments = scale;
  else if (g_str_has_suffix (key, ".iy"))
    comparison->moments += scale;
  if (!trial)
    return;
  scale += position                         ? box_extent (results->extent) / 10
           : g_str_has_suffix (key, ".ixy") ? comparison->moments / 10
           : strstr (key, ".i")             ? comparison->moments * 1e-6
                                            : 0;
  bool agrees = trial->expr && expr_evaluate (trial->expr, &results->sketch->scope, &found, NULL) &&
                fabs (found - value) <= CLOSE * scale;

  if (comparison->present)
    trial->holds_now = agrees;
  else
    trial->agreements += agrees;
}

static void
compare_quantity (const char *key, double value, const Quantity *quantity, gpointer comparison)
{
  if (quantity)
    compare (comparison, key, value, quantity->position);
}

static void
compare_row (Comparison *comparison, const char *subject, guint row, Distribution distribution)
{
  static const char *const names[] = { "amount", "x", "y", "z", "ix", "iy", "ixy" };
  const double values[] = { distribution.amount,
                            distribution.centre.x,
                            distribution.centre.y,
                            distribution.centre.z,
                            distribution.yy + distribution.zz,
                            distribution.xx + distribution.zz,
                            distribution.xy };

  for (gsize i = 0; i < (distribution.amount != 0 ? G_N_ELEMENTS (names) : 1); i++) {
    g_autofree char *key = g_strdup_printf ("%s.%u.%s", subject, row, names[i]);

    compare (comparison, key, values[i], strlen (names[i]) == 1);
  }
}

static Distribution
flat (Lamina lamina)
{
  return (Distribution){
    lamina.area,       { lamina.centroid.x, lamina.centroid.y }, lamina.inertia.iy, lamina.inertia.ix, 0,
    lamina.inertia.ixy
  };
}

static void
compare_all (GHashTable *trials, const Results *results, bool present)
{
  Comparison comparison = { trials, results, present };

  quantities_visit (results, EXACT_QUANTITIES, results->sketch->scope.unit, compare_quantity, &comparison);
  for (guint i = 0; i < results->sketch->parts->len; i++) {
    compare_row (&comparison, "area", i, flat (results->rows[i]));
    if (results->body)
      compare_row (&comparison, "body", i, results->body->rows[i].distribution);
  }
  for (guint i = 0; results->wires && i < results->wires->runs->len; i++)
    compare_row (&comparison, "wire", i, g_array_index (results->wires->runs, WireRun, i).length);
}

static void
set_parameter (Document *document, guint index, double value)
{
  element_set (document_edit (document, ROLE_PARAMETER, index), 0, expr_new_number (value));
}

static bool
allows (const Sketch *sketch, guint index, double value)
{
  g_autoptr (Document) document = document_copy (sketch->document);

  set_parameter (document, index, value);
  g_autoptr (Sketch) changed = sketch_new (document, NULL, NULL);

  return changed != NULL;
}

/* A count, such as that of a polygon's sides, goes up by whole steps. */
static bool
is_count (const Sketch *sketch, guint index)
{
  double value = sketch->parameters[index];

  return value > 0 && value == round (value) && !allows (sketch, index, value * 1.001) &&
         !allows (sketch, index, value * 0.999);
}

static Results *
results_nearby (const Results *results, const GPtrArray *used, const bool *counts, GRand *random,
                double reach, GCancellable *cancellable)
{
  const Sketch *sketch = results->sketch;
  g_autoptr (Document) document = document_copy (sketch->document);

  for (guint k = 0; k < used->len; k++) {
    guint i = GPOINTER_TO_UINT (used->pdata[k]);
    double value = sketch->parameters[i];
    double change = reach * g_rand_double_range (random, 0.3, 1) * (g_rand_boolean (random) ? 1 : -1);

    set_parameter (document, i,
                   counts[k]    ? value + g_rand_int_range (random, 1, 4)
                   : value != 0 ? value * (1 + change)
                                : change * box_extent (results->extent));
  }
  g_autoptr (Sketch) changed = sketch_new (document, NULL, NULL);

  return changed ? results_new (changed, cancellable, NULL) : NULL;
}

static gboolean
wants_more (gpointer key, gpointer trial, gpointer unused)
{
  return ((Trial *) trial)->holds_now && ((Trial *) trial)->agreements < AGREEMENTS;
}

static void
try_nearby (GHashTable *trials, const Results *results, GCancellable *cancellable)
{
  const Document *document = results->sketch->document;
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (GPtrArray) used = g_ptr_array_new ();
  g_autofree bool *counts = g_new0 (bool, document_count (document, ROLE_PARAMETER));

  for (guint i = 0; i < document_count (document, ROLE_PARAMETER); i++)
    if (parameter_is_letter (document_get (document, ROLE_PARAMETER, i))) {
      counts[used->len] = used->len < MOST_TRIES && is_count (results->sketch, i);
      g_ptr_array_add (used, GUINT_TO_POINTER (i));
    }
  for (int i = 0; i < MOST_TRIES && g_hash_table_find (trials, wants_more, NULL) &&
                  !g_cancellable_is_cancelled (cancellable);
       i++) {
    g_autoptr (Results) nearby =
        results_nearby (results, used, counts, random, i < MOST_TRIES / 2 ? 0.05 : 0.01, cancellable);

    if (nearby)
      compare_all (trials, nearby, false);
  }
}

static void
trial_free (gpointer trial)
{
  expr_unref (((Trial *) trial)->expr);
  g_free (trial);
}

GHashTable *
formula_check (const Results *results, GHashTable *formulas, GCancellable *cancellable)
{
  g_autoptr (GHashTable) trials = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, trial_free);
  GHashTable *failed = g_hash_table_new (g_str_hash, g_str_equal);
  GHashTableIter each;
  gpointer key, value;

  for (g_hash_table_iter_init (&each, formulas); g_hash_table_iter_next (&each, &key, &value);) {
    g_autofree char *text = term_to_text (value);

    g_hash_table_insert (trials, key,
                         g_memdup2 (&(Trial){ expr_parse (text, COMMA_REFUSE, NULL) }, sizeof (Trial)));
  }
  compare_all (trials, results, true);
  try_nearby (trials, results, cancellable);
  for (g_hash_table_iter_init (&each, trials); g_hash_table_iter_next (&each, &key, &value);)
    if (!((Trial *) value)->holds_now || ((Trial *) value)->agreements < AGREEMENTS)
      g_hash_table_add (failed, key);
  return failed;
}
