/* Stroke s has the ends 2s and 2s + 1. Strokes that only go over others are put aside, and then those that
 * dangle, so that neither can take a corner's partner from it. */
#include "geometry/topology/chain.h"

#include "geometry/box-tree.h"

#define NO_END G_MAXUINT

/* More neighbours than this are not looked at, which bounds the work in a heap of strokes. */
#define MOST_NEAR 64

typedef enum {
  FATE_WAITING,
  FATE_REPEATED,
  FATE_DANGLING,
  FATE_USED,
} Fate;

typedef struct {
  const Stroke *strokes;
  guint count;
  double gap;
  double *lengths; /* of their control polygons */
  Fate *fates;
  guint *partners; /* for each end */
  BoxTree *ends;
  GArray *near;
  Chains *chains;
} Work;

typedef struct {
  double distance;
  guint a, b;
} Pair;

static Vec2
end_point (const Work *work, guint end)
{
  Loop edges = work->strokes[end / 2].edges;

  return end % 2 ? edge_end (&edges.edges[edges.count - 1]) : edges.edges[0].p[0];
}

static bool
is_waiting (const Work *work, guint stroke)
{
  return work->fates[stroke] == FATE_WAITING && work->strokes[stroke].kind != STROKE_CLOSED;
}

/* Strokes drawn twice */

typedef struct {
  BoxTree *tree;
  const Edge **edges;
  guint *owners;
} EdgeIndex;

static bool
outranks (const Work *work, guint a, guint b)
{
  bool first = work->strokes[a].kind == STROKE_CLOSED, second = work->strokes[b].kind == STROKE_CLOSED;

  /* A hatch only repeats what is drawn, and so must not take its place. */
  if (work->strokes[a].group != work->strokes[b].group)
    return false;
  return first != second                        ? first
         : work->lengths[a] != work->lengths[b] ? work->lengths[a] > work->lengths[b]
                                                : a < b;
}

static bool
lies_on_another (const Work *work, const EdgeIndex *index, guint stroke, Vec2 point, double reach)
{
  box_tree_search (index->tree, box_around (point, reach), MOST_NEAR, work->near);
  for (guint i = 0; i < work->near->len; i++) {
    guint found = g_array_index (work->near, guint, i);
    const Edge *edge = index->edges[found];

    if (outranks (work, index->owners[found], stroke) &&
        vec2_distance (edge_point (edge, edge_nearest (edge, point)), point) <= reach)
      return true;
  }
  return false;
}

static bool
is_repeat (const Work *work, const EdgeIndex *index, guint stroke)
{
  static const double places[] = { 0.5, 0, 1, 0.25, 0.75 };
  Loop edges = work->strokes[stroke].edges;

  for (guint i = 0; i < edges.count; i++)
    for (gsize k = 0; k < G_N_ELEMENTS (places); k++)
      if (!lies_on_another (work, index, stroke, edge_point (&edges.edges[i], places[k]),
                            fmin (work->gap, work->lengths[stroke] / 10)))
        return false;
  return true;
}

static void
put_aside_repeats (Work *work)
{
  guint total = 0;

  for (guint i = 0; i < work->count; i++)
    total += work->strokes[i].edges.count;
  g_autofree Box *boxes = g_new (Box, total);
  g_autofree const Edge **edges = g_new (const Edge *, total);
  g_autofree guint *owners = g_new (guint, total);

  for (guint i = 0, at = 0; i < work->count; i++)
    for (guint k = 0; k < work->strokes[i].edges.count; k++, at++) {
      edges[at] = &work->strokes[i].edges.edges[k];
      boxes[at] = edge_hull (edges[at]);
      owners[at] = i;
    }
  g_autoptr (BoxTree) tree = box_tree_new (boxes, total);

  for (guint i = 0; i < work->count; i++)
    if (is_waiting (work, i) && is_repeat (work, &(EdgeIndex){ tree, edges, owners }, i)) {
      work->fates[i] = FATE_REPEATED;
      work->chains->repeated++;
    }
}

/* Joining */

/* A speck must not close on itself. */
static bool
may_join (const Work *work, guint a, guint b, double reach)
{
  double distance = vec2_distance (end_point (work, a), end_point (work, b));

  return a != b && is_waiting (work, b / 2) && work->partners[b] == NO_END && distance <= reach &&
         (a / 2 != b / 2 || work->lengths[a / 2] > 2 * distance);
}

static bool
is_lonely (const Work *work, guint end)
{
  box_tree_search (work->ends, box_around (end_point (work, end), work->gap), MOST_NEAR, work->near);
  for (guint i = 0; i < work->near->len; i++)
    if (may_join (work, end, g_array_index (work->near, guint, i), work->gap))
      return false;
  return work->near->len < MOST_NEAR;
}

static void
note_open_end (const Work *work, guint end)
{
  StrokeKind kind = work->strokes[end / 2].kind;

  if (kind == STROKE_LOOSE)
    g_array_append_vals (work->chains->ends, (Vec2[]){ end_point (work, end) }, 1);
}

static void
put_aside_danglers (Work *work)
{
  g_autoptr (GArray) suspects = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint end = 0; end < 2 * work->count; end++)
    if (is_waiting (work, end / 2) && is_lonely (work, end)) {
      note_open_end (work, end);
      g_array_append_val (suspects, end);
    }
  while (suspects->len > 0) {
    guint end = g_array_index (suspects, guint, suspects->len - 1);

    g_array_set_size (suspects, suspects->len - 1);
    if (!is_waiting (work, end / 2) || !is_lonely (work, end))
      continue;
    work->fates[end / 2] = FATE_DANGLING;
    box_tree_search (work->ends, box_around (end_point (work, end ^ 1), work->gap), MOST_NEAR, work->near);
    g_array_append_vals (suspects, work->near->data, work->near->len);
  }
}

static int
compare_pairs (gconstpointer a, gconstpointer b)
{
  return (((const Pair *) a)->distance > ((const Pair *) b)->distance) -
         (((const Pair *) a)->distance < ((const Pair *) b)->distance);
}

/* The reach grows by steps, so that among short edges each end has few candidates. */
static void
join_within (Work *work, double reach)
{
  g_autoptr (GArray) pairs = g_array_new (FALSE, FALSE, sizeof (Pair));

  for (guint a = 0; a < 2 * work->count; a++) {
    if (!is_waiting (work, a / 2) || work->partners[a] != NO_END)
      continue;
    box_tree_search (work->ends, box_around (end_point (work, a), reach), MOST_NEAR, work->near);
    for (guint i = 0; i < work->near->len; i++) {
      guint b = g_array_index (work->near, guint, i);

      if (a < b && may_join (work, a, b, reach))
        g_array_append_vals (pairs, &(Pair){ vec2_distance (end_point (work, a), end_point (work, b)), a, b },
                             1);
    }
  }
  g_array_sort (pairs, compare_pairs);
  for (guint i = 0; i < pairs->len; i++) {
    Pair pair = g_array_index (pairs, Pair, i);

    if (work->partners[pair.a] == NO_END && work->partners[pair.b] == NO_END) {
      work->partners[pair.a] = pair.b;
      work->partners[pair.b] = pair.a;
    }
  }
}

/* Collecting */

static void
copy_stroke (Path *path, Loop edges, bool backward)
{
  for (guint i = 0; i < edges.count; i++) {
    Edge edge = backward ? edge_reverse (&edges.edges[edges.count - 1 - i]) : edges.edges[i];

    g_array_append_val (path->edges, edge);
  }
}

/* Follows the joints from the end @entry into its stroke, up to a free end or all the way round. */
static void
follow (Work *work, guint entry, Fate fate)
{
  for (guint end = entry; end != NO_END && work->fates[end / 2] == FATE_WAITING;
       end = work->partners[end ^ 1]) {
    work->fates[end / 2] = fate;
    if (fate == FATE_USED)
      copy_stroke (work->chains->loops, work->strokes[end / 2].edges, end % 2);
  }
}

static void
end_loop (const Work *work, guint stroke)
{
  path_leave_open (work->chains->loops);
  g_array_append_val (work->chains->groups, work->strokes[stroke].group);
}

static void
settle_dangler (Work *work, guint index)
{
  const Stroke *stroke = &work->strokes[index];
  Edge back = edge_line (end_point (work, 2 * index + 1), end_point (work, 2 * index));

  if (stroke->kind == STROKE_FILLED) {
    copy_stroke (work->chains->loops, stroke->edges, false);
    g_array_append_val (work->chains->loops->edges, back);
    end_loop (work, index);
  } else if (stroke->kind == STROKE_OPTIONAL || work->lengths[index] <= work->gap / 2) {
    work->chains->dropped++;
  } else {
    copy_stroke (work->chains->open, stroke->edges, false);
    path_leave_open (work->chains->open);
  }
}

static void
collect (Work *work)
{
  for (guint end = 0; end < 2 * work->count; end++)
    if (is_waiting (work, end / 2) && work->partners[end] == NO_END)
      note_open_end (work, end);
  for (guint end = 0; end < 2 * work->count; end++)
    if (is_waiting (work, end / 2) && work->partners[end] == NO_END)
      follow (work, end, FATE_DANGLING);
  for (guint i = 0; i < work->count; i++)
    if (work->fates[i] == FATE_WAITING) {
      follow (work, 2 * i, FATE_USED);
      end_loop (work, i);
    } else if (work->fates[i] == FATE_DANGLING) {
      settle_dangler (work, i);
    }
  if (work->chains->open->edges->len == 0)
    g_array_set_size (work->chains->ends, 0);
  else if (work->chains->ends->len == 0)
    g_array_append_val (work->chains->ends, path_edge (work->chains->open, 0)->p[0]);
}

static Chains *
attempt (Work *work, bool without_repeats)
{
  work->chains = g_new (Chains, 1);
  *work->chains = (Chains){ path_new (), g_array_new (FALSE, FALSE, sizeof (guint)), path_new (),
                            g_array_new (FALSE, FALSE, sizeof (Vec2)) };
  for (guint end = 0; end < 2 * work->count; end++) {
    work->fates[end / 2] = FATE_WAITING;
    work->partners[end] = NO_END;
  }
  if (without_repeats)
    put_aside_repeats (work);
  put_aside_danglers (work);
  for (int power = -6; power <= 0; power += 2)
    join_within (work, work->gap * pow (10, power));
  collect (work);
  return work->chains;
}

Chains *
chains_find (const Stroke *strokes, guint count, double gap)
{
  g_autofree double *lengths = g_new0 (double, count);
  g_autofree Fate *fates = g_new0 (Fate, count);
  g_autofree guint *partners = g_new (guint, 2 * (gsize) count);
  g_autofree Box *ends = g_new (Box, 2 * (gsize) count);
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (guint));
  Work work = { strokes, count, gap, lengths, fates, partners, NULL, near };

  for (guint i = 0; i < count; i++)
    for (const Edge *edge = strokes[i].edges.edges; edge < strokes[i].edges.edges + strokes[i].edges.count;
         edge++)
      for (guint k = 0; k < edge->kind; k++)
        lengths[i] += vec2_distance (edge->p[k], edge->p[k + 1]);
  for (guint end = 0; end < 2 * count; end++)
    ends[end] = box_around (end_point (&work, end), 0);
  g_autoptr (BoxTree) tree = work.ends = box_tree_new (ends, 2 * count);
  g_autoptr (Chains) chains = attempt (&work, true);

  /* Two outlines that share a side each need their copy of it. */
  if (chains->ends->len > 0 && chains->repeated > 0) {
    g_autoptr (Chains) second = attempt (&work, false);

    if (second->ends->len == 0)
      return g_steal_pointer (&second);
  }
  return g_steal_pointer (&chains);
}

void
chains_free (Chains *chains)
{
  path_free (chains->loops);
  path_free (chains->open);
  g_array_unref (chains->groups);
  g_array_unref (chains->ends);
  g_free (chains);
}
