/* Along any height the outline's level stretches cannot overlap, so the loose ends there pair off from
 * left to right. No distance has to be judged, and every loop closes. */
#include "geometry/topology/stitch.h"

#define TAKEN G_MAXUINT

typedef struct {
  Vec2 point;
  guint edge;
  bool arrives;
} End;

static int
compare_ends (gconstpointer a, gconstpointer b)
{
  Vec2 first = ((const End *) a)->point;
  Vec2 second = ((const End *) b)->point;

  if (first.y != second.y)
    return first.y < second.y ? -1 : 1;
  return (first.x > second.x) - (first.x < second.x);
}

/* For each edge, the index of the one that follows it. */
static guint *
pair_ends (const GArray *boundary, double tolerance)
{
  g_autoptr (GArray) ends = g_array_sized_new (FALSE, FALSE, sizeof (End), 2 * boundary->len);
  guint *next = g_new0 (guint, boundary->len + 1);
  guint waiting = 0;

  for (guint i = 0; i < boundary->len; i++) {
    const Edge *edge = &g_array_index (boundary, Edge, i);
    /* Leaning each end into its own material keeps bodies apart that only touch at a corner. */
    Vec2 lean = vec2 (edge_end (edge).y > edge->p[0].y ? -tolerance : tolerance, 0);
    End both[] = { { vec2_add (edge->p[0], lean), i, false }, { vec2_add (edge_end (edge), lean), i, true } };

    g_array_append_vals (ends, both, 2);
  }
  g_array_sort (ends, compare_ends);

  /* The front of the array, already read, serves as the stack of ends that wait for a partner. */
  End *stack = (End *) ends->data;
  for (guint i = 0; i < ends->len; i++) {
    End end = stack[i];

    if (waiting == 0 || stack[waiting - 1].arrives == end.arrives)
      stack[waiting++] = end;
    else if (end.arrives)
      next[end.edge] = stack[--waiting].edge;
    else
      next[stack[--waiting].edge] = end.edge;
  }
  return next;
}

/* A loop may wind one way round a body and the other way round a hole of the same area, where the two
 * touch. So it takes the first moments too, to show that a loop holds nothing. */
static bool
is_thin (Loop loop, double tolerance)
{
  Vec2 moment = { 0, 0 };
  double length = 0;

  for (guint i = 0; i < loop.count; i++)
    length += vec2_distance (loop.edges[i].p[0], edge_end (&loop.edges[i]));
  if (fabs (loop_area (loop)) > tolerance * length)
    return false;
  for (guint i = 0; i < loop.count; i++) {
    EdgeStrips strips;

    edge_strips (&loop.edges[i], loop.edges[0].p[0], &strips);
    for (int k = 0; k < QUADRATURE_POINTS; k++)
      moment = vec2_step (moment, vec2 (strips.x[k] / 2, strips.y[k]), strips.x[k] * strips.dy[k]);
  }
  return vec2_length (moment) <= tolerance * length * length;
}

static void
drop_last_loop_if_thin (Path *path, double tolerance)
{
  Loop loop = path_loop (path, path->loop_ends->len - 1);

  if (is_thin (loop, tolerance)) {
    g_array_set_size (path->edges, path->edges->len - loop.count);
    g_array_set_size (path->loop_ends, path->loop_ends->len - 1);
  }
}

Path *
stitch_boundary (const GArray *boundary, double tolerance)
{
  g_autofree guint *next = pair_ends (boundary, tolerance);
  const Edge *edges = (const Edge *) boundary->data;
  Path *path = path_new ();

  for (guint first = 0; first < boundary->len; first++) {
    if (next[first] == TAKEN)
      continue;
    for (guint i = first; next[i] != TAKEN;) {
      guint following = next[i];
      Vec2 joint = edges[following].p[0];
      Edge edge = edges[i];

      if (fabs (edge_end (&edge).x - joint.x) <= tolerance)
        edge.p[edge.kind] = joint;
      path_add (path, edge);
      path_line_to (path, joint);
      next[i] = TAKEN;
      i = following;
    }
    path_close (path);
    drop_last_loop_if_thin (path, tolerance);
  }
  return path;
}
