#include "model/document/placement.h"

#include "base/error.h"
#include "base/limits.h"
#include "model/document/parameters.h"

#define NAMES_SHOWN_IN_CYCLE 6

/* No shape has more edges than this, unless it is many-sided or fitted. */
#define ORDINARY_EDGES 20

typedef struct {
  guint index;
  ReferenceWalk walk;
  bool reusable; /* so far */
} Visit;

typedef struct {
  Sketch *sketch;
  const GPtrArray *earlier; /* the parts that may be shared, or NULL */
  GArray *visits;           /* Visit: a stack of its own, because a chain of parts may be very long */
  bool *waiting;            /* for each part, whether it is on that */
} Placement;

static bool
same_scope (const Sketch *a, const Sketch *b)
{
  guint count = document_count (a->document, ROLE_PARAMETER);

  if (a->scope.unit != b->scope.unit || count != document_count (b->document, ROLE_PARAMETER))
    return false;
  for (guint i = 0; i < count; i++)
    if (a->parameters[i] != b->parameters[i] ||
        !g_str_equal (document_get (a->document, ROLE_PARAMETER, i)->name,
                      document_get (b->document, ROLE_PARAMETER, i)->name))
      return false;
  return true;
}

static guint
count_points (const Placed *part)
{
  if (part->element->nodes)
    return part->element->nodes->len;
  return part->path && part->path->edges->len > ORDINARY_EDGES ? part->path->edges->len : 0;
}

static bool
refuse_key (const Sketch *sketch, const char *reference, GError **error)
{
  g_autofree char *key = g_strndup (reference, strcspn (reference, "."));
  g_autofree char *shown = excerpt (key);
  g_autofree gpointer *keys = g_hash_table_get_keys_as_array (sketch->part_keys, NULL);
  const char *closest = closest_word (key, (const char *const *) keys);

  if (closest)
    return refuse (error, _ ("no part has the id “%s”; did you mean “%s”?"), shown, closest);
  return refuse (error, _ ("no part has the id “%s”"), shown);
}

static bool
locate (gconstpointer data, const char *reference, double *value, GError **error)
{
  const Sketch *sketch = data;
  int index = part_referred_to (sketch->part_keys, reference);
  Spot spot;
  int axis;
  Vec2 point;

  if (index < 0)
    return refuse_key (sketch, reference, error);
  const Placed *part = sketch->parts->pdata[index];

  g_assert (part);
  if (!spot_parse_coordinate (strchr (reference, '.') + 1, &spot, &axis, error))
    return false;
  if (!part->path)
    return refuse (error, _ ("“%s” is switched off and its values do not fit, so it has no place"),
                   part->element->key);
  if (!placed_locate (part, spot, &point, error))
    return error_add_place (error, 0, part->element->key);
  *value = vec2_along (point, axis);
  return true;
}

static bool
check_keys (const Sketch *sketch, GError **error)
{
  for (guint i = 0; i < sketch->parts->len; i++) {
    const Element *part = document_get (sketch->document, ROLE_PART, i);

    if (part->key && (!part_check_key (part->key, error) ||
                      (GPOINTER_TO_UINT (g_hash_table_lookup (sketch->part_keys, part->key)) != i + 1 &&
                       !refuse (error, _ ("the id “%s” is used twice; give each part its own"), part->key))))
      return error_add_element (error, part);
  }
  return true;
}

static bool
refuse_cycle (const Placement *placement, guint start, GError **error)
{
  const Document *document = placement->sketch->document;
  const GArray *visits = placement->visits;
  g_autoptr (GString) chain = g_string_new (NULL);
  guint at = 0;

  while (g_array_index (visits, Visit, at).index != start)
    at++;
  for (guint i = at; i < MIN (visits->len, at + NAMES_SHOWN_IN_CYCLE); i++)
    g_string_append_printf (chain, "%s → ",
                            document_get (document, ROLE_PART, g_array_index (visits, Visit, i).index)->key);
  if (visits->len > at + NAMES_SHOWN_IN_CYCLE)
    g_string_append (chain, "… → ");
  g_string_append (chain, document_get (document, ROLE_PART, start)->key);
  refuse (error, _ ("it depends on itself, in the cycle %s; give one of them a value of its own"),
          chain->str);
  return error_add_element (error, document_get (document, ROLE_PART, start));
}

/* The same part in the earlier sketch, or NULL. */
static Placed *
find_earlier (const Placement *placement, guint index)
{
  Placed *part =
      placement->earlier && index < placement->earlier->len ? placement->earlier->pdata[index] : NULL;

  return part && part->element == document_get (placement->sketch->document, ROLE_PART, index) ? part : NULL;
}

static void
push (Placement *placement, guint index)
{
  const Placed *earlier = find_earlier (placement, index);
  /* One that is known to have no references need not be searched for them. */
  Visit visit = { index, { earlier && !earlier->refers ? G_MAXUINT : 0 }, earlier != NULL };

  placement->waiting[index] = true;
  g_array_append_val (placement->visits, visit);
}

static bool
is_unchanged (const Placement *placement, int index)
{
  return index >= 0 && placement->sketch->parts->pdata[index] == find_earlier (placement, index);
}

static bool
place_from (Placement *placement, guint start, GError **error)
{
  Sketch *sketch = placement->sketch;
  GArray *visits = placement->visits;

  for (push (placement, start); visits->len > 0;) {
    Visit *visit = &g_array_index (visits, Visit, visits->len - 1);
    Element *element = document_get (sketch->document, ROLE_PART, visit->index);
    ReferenceWalk before = visit->walk;
    const char *reference = element_next_reference (element, &visit->walk);
    int leader = reference ? part_referred_to (sketch->part_keys, reference) : -1;

    if (leader >= 0 && placement->waiting[leader])
      return refuse_cycle (placement, leader, error);
    if (leader >= 0 && !sketch->parts->pdata[leader]) {
      visit->walk = before;
      push (placement, leader);
    } else if (reference) {
      visit->reusable &= is_unchanged (placement, leader);
    } else {
      sketch->parts->pdata[visit->index] = visit->reusable
                                               ? placed_ref (find_earlier (placement, visit->index))
                                               : placed_new (element, &sketch->scope, error);
      if (!sketch->parts->pdata[visit->index])
        return false;
      placement->waiting[visit->index] = false;
      g_array_set_size (visits, visits->len - 1);
    }
  }
  return true;
}

bool
placement_run (Sketch *sketch, const Sketch *previous, GError **error)
{
  guint count = document_count (sketch->document, ROLE_PART);
  g_autoptr (GArray) visits = g_array_new (FALSE, FALSE, sizeof (Visit));
  g_autofree bool *waiting = g_new0 (bool, count);
  Placement placement = { sketch, previous && same_scope (sketch, previous) ? previous->parts : NULL, visits,
                          waiting };
  guint points = 0;

  g_ptr_array_set_size (sketch->parts, (int) count);
  sketch->part_keys = document_key_parts (sketch->document);
  sketch->scope.locate = locate;
  sketch->scope.parts = sketch;
  if (!check_keys (sketch, error))
    return false;
  for (guint i = 0; i < count; i++) {
    if (!sketch->parts->pdata[i] && !place_from (&placement, i, error))
      return false;
    const Placed *part = sketch->parts->pdata[i];

    g_assert (part);
    points += count_points (part);
    if (i >= MAX_PARTS || points > MAX_POINTS) {
      refuse (error, _ ("a document may hold at most 100,000 parts and 2,000,000 points"));
      return error_add_element (error, part->element);
    }
    if (placed_is_active (part))
      sketch->bounds = box_union (sketch->bounds, part->bounds);
  }
  return true;
}
