#include "model/quantities/probe.h"

#include "base/error.h"
#include "model/analysis/measure.h"
#include "model/analysis/torsion-results.h"

/* To which results can be trusted to follow the parameters smoothly. */
#define PRECISION 1e-9
#define TORSION_PRECISION 1e-4

typedef struct {
  double value; /* first, so that a scope can point to it */
  const Quantity *quantity;
} Entry;

struct Probe {
  Sketch *sketch;
  GArray *varied;     /* guint: the indices of parameters */
  GPtrArray *watched; /* Expr */
  GHashTable *now;    /* each key's Entry in the document as it stands; NULL until needed */
  bool rows;          /* something watched is in a part's row */
  guint groups;       /* those that anything watched may be in */
};

static guint
groups_that_cost (Cost cost)
{
  guint groups = 0;

  for (QuantityGroupId id = 0; id < N_QUANTITY_GROUPS; id++)
    groups |= quantity_groups[id].cost == cost ? 1U << id : 0;
  return groups;
}

Probe *
probe_new (Sketch *sketch)
{
  Probe *probe = g_new0 (Probe, 1);

  probe->sketch = sketch_ref (sketch);
  probe->groups = groups_that_cost (COST_NONE);
  probe->varied = g_array_new (FALSE, FALSE, sizeof (guint));
  probe->watched = g_ptr_array_new_with_free_func ((GDestroyNotify) expr_unref);
  return probe;
}

void
probe_free (Probe *probe)
{
  sketch_unref (probe->sketch);
  g_array_unref (probe->varied);
  g_ptr_array_unref (probe->watched);
  g_clear_pointer (&probe->now, g_hash_table_unref);
  g_free (probe);
}

bool
probe_vary (Probe *probe, const char *name, double *value, GError **error)
{
  int index = document_find (probe->sketch->document, ROLE_PARAMETER, name);
  g_autofree char *shown = excerpt (name);

  if (index < 0)
    return refuse (error, _ ("the document has no parameter “%s”"), shown);
  for (guint i = 0; i < probe->varied->len; i++)
    if (g_array_index (probe->varied, guint, i) == (guint) index)
      return refuse (error, _ ("“%s” is to be varied twice; name it once"), shown);
  g_array_append_val (probe->varied, index);
  *value = probe->sketch->parameters[index];
  return true;
}

typedef struct {
  GHashTable *entries;
  char prefix[32];
} Listing;

static void
enter (const char *key, double value, const Quantity *quantity, gpointer data)
{
  Listing *listing = data;

  g_hash_table_insert (listing->entries, g_strconcat (listing->prefix, key, NULL),
                       g_memdup2 (&(Entry){ value, quantity }, sizeof (Entry)));
}

static void
enter_box (const Placed *part, Listing *listing)
{
  static const Quantity coordinates[] = { { "", NULL, "x", DIMENSION_LENGTH },
                                          { "", NULL, "y", DIMENSION_LENGTH } };

  for (int i = 0; i < 6 && part->element->key && part->path; i++) {
    Spot spot = spot_of_box (i % 3, i % 3);
    g_autofree char *key =
        g_strconcat (part->element->key, ".", spot_coordinate_name (spot, i / 3).text, NULL);
    Vec2 point;

    placed_locate (part, spot, &point, NULL);
    enter (key, vec2_along (point, i / 3), &coordinates[i / 3], listing);
  }
}

static GHashTable *
list_results (Sketch *sketch, guint wanted, bool rows, GCancellable *cancellable, GError **error)
{
  g_autoptr (Results) results = results_new (sketch, cancellable, error);

  if (!results || !torsion_prepare (results, wanted & groups_that_cost (COST_JOB) ? LAYER_TORSION : 0,
                                    cancellable, NULL, error))
    return NULL;
  Listing listing = { g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free), "" };

  quantities_visit (results, wanted, sketch->scope.unit, enter, &listing);
  for (guint i = 0; i < document_count (sketch->document, ROLE_PARAMETER); i++)
    enter (document_get (sketch->document, ROLE_PARAMETER, i)->name, sketch->parameters[i], NULL, &listing);
  for (guint i = 0; i < sketch->parts->len; i++)
    enter_box (sketch_part (sketch, i), &listing);
  for (guint i = 0, row = 0; rows && i < sketch->parts->len; i++)
    if (kind_is_area (sketch_part (sketch, i)->element->kind)) {
      g_snprintf (listing.prefix, sizeof listing.prefix, "parts.%u.", row++);
      quantities_visit_part (results, i, sketch->scope.unit, enter, &listing);
    }
  return listing.entries;
}

static bool
check_keys (const Expr *expr, GHashTable *entries, GError **error)
{
  guint position = 0;

  for (const char *name; (name = expr_next_name (expr, &position));)
    if (!g_hash_table_contains (entries, name)) {
      g_autofree gpointer *keys = g_hash_table_get_keys_as_array (entries, NULL);
      g_autofree char *centroidal = g_strconcat ("centroidal.", name, NULL);
      g_autofree char *lower = g_utf8_strdown (centroidal, -1);
      const char *closest =
          g_hash_table_contains (entries, lower) ? lower : closest_word (name, (const char *const *) keys);
      g_autofree char *shown = excerpt (name);

      if (closest)
        return refuse (error, _ ("there is no result or parameter “%s”; did you mean “%s”?"), shown, closest);
      return refuse (
          error,
          _ ("this document has no result or parameter “%s”; use a name such as area or centroidal.ix"),
          shown);
    }
  return true;
}

bool
probe_watch (Probe *probe, const char *text, CommaRule commas, GError **error)
{
  guint before = probe->groups;

  for (QuantityGroupId id = 0; id < N_QUANTITY_GROUPS; id++)
    probe->groups |= strstr (text, quantity_groups[id].prefixes[0]) ? 1U << id : 0;
  if (probe->groups != before || (strstr (text, "parts.") && !probe->rows)) {
    probe->rows |= strstr (text, "parts.") != NULL;
    g_clear_pointer (&probe->now, g_hash_table_unref);
  }
  if (!probe->now)
    probe->now = list_results (probe->sketch, probe->groups, probe->rows, NULL, error);
  g_autoptr (Expr) expr = probe->now ? expr_parse_with_keys (text, commas, probe->now, error) : NULL;

  if (!expr || !check_keys (expr, probe->now, error))
    return false;
  g_ptr_array_add (probe->watched, g_steal_pointer (&expr));
  return true;
}

double
probe_precision (const Probe *probe)
{
  return probe->groups & groups_that_cost (COST_JOB) ? TORSION_PRECISION : PRECISION;
}

const Quantity *
probe_quantity (const Probe *probe, guint watched)
{
  g_autofree char *key = g_strstrip (g_strdup (expr_text (probe->watched->pdata[watched])));
  const Entry *entry = g_hash_table_lookup (probe->now, key);

  return entry ? entry->quantity : NULL;
}

Sketch *
probe_sketch (const Probe *probe, const double *values, GError **error)
{
  g_autoptr (Document) document = document_copy (probe->sketch->document);

  for (guint i = 0; i < probe->varied->len; i++) {
    guint index = g_array_index (probe->varied, guint, i);

    if (values[i] != probe->sketch->parameters[index])
      element_set (document_edit (document, ROLE_PARAMETER, index), 0, expr_new_number (values[i]));
  }
  return sketch_new (document, probe->sketch, error);
}

bool
probe_read (Probe *probe, const double *values, double *readings, GCancellable *cancellable, GError **error)
{
  for (guint i = 0; i < probe->varied->len; i++)
    if (!isfinite (values[i]))
      return refuse (error, _ ("the result is too large"));
  g_autoptr (Sketch) sketch = probe_sketch (probe, values, error);
  g_autoptr (GHashTable) entries =
      sketch ? list_results (sketch, probe->groups, probe->rows, cancellable, error) : NULL;

  for (guint i = 0; entries && i < probe->watched->len; i++)
    if (!check_keys (probe->watched->pdata[i], entries, error) ||
        !expr_evaluate (probe->watched->pdata[i], &(Scope){ sketch->scope.unit, entries }, &readings[i],
                        error))
      return false;
  return entries != NULL;
}
