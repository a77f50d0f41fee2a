#include "geometry/topology/nest.h"

#include "geometry/box-tree.h"
#include "geometry/strand.h"

#define SAMPLES 9
#define WORK_ALLOWED 100000000

/* Of a loop's size: how far a hatch may stray from the outline that it stands for. */
#define ROUGH 0.01

typedef struct {
  Loop loop;
  guint index, hatch;
  guint shaded; /* the hatch that it bounds, or that a repeat of it does */
  Box box;
  double area;
  BoxTree *edges; /* made when first needed */
} Ring;

typedef struct {
  Ring *rings; /* the largest first */
  int *depths;
  double gap;
  GArray *near;
  gint64 work_left;
} Nest;

static int
compare_sizes (gconstpointer a, gconstpointer b)
{
  const Ring *first = a, *second = b;

  return first->area != second->area ? (first->area < second->area) - (first->area > second->area)
                                     : (first->index > second->index) - (first->index < second->index);
}

static void
find_edges (Nest *nest, Ring *ring, Box box)
{
  if (!ring->edges) {
    g_autofree Box *boxes = g_new (Box, ring->loop.count);

    for (guint i = 0; i < ring->loop.count; i++)
      boxes[i] = edge_hull (&ring->loop.edges[i]);
    ring->edges = box_tree_new (boxes, ring->loop.count);
  }
  box_tree_search (ring->edges, box, G_MAXUINT, nest->near);
  nest->work_left -= 10 + 5 * (gint64) nest->near->len;
}

/* +1 inside, −1 outside, and 0 within @reach of it. */
static int
side_of (Nest *nest, Ring *ring, Vec2 point, double reach)
{
  bool inside = false;

  find_edges (nest, ring, box_around (point, reach));
  for (guint i = 0; i < nest->near->len; i++) {
    const Edge *edge = &ring->loop.edges[g_array_index (nest->near, guint, i)];

    if (vec2_distance (edge_point (edge, edge_nearest (edge, point)), point) <= reach)
      return 0;
  }
  find_edges (nest, ring, (Box){ point, { INFINITY, point.y } });
  for (guint i = 0; i < nest->near->len; i++)
    inside ^= edge_crosses_ray (&ring->loop.edges[g_array_index (nest->near, guint, i)], point);
  return inside ? 1 : -1;
}

/* The sum of side_of() over points of @inner, and in @off how many are not on @outer. The places are
 * irrational, so as not to be level with a corner. */
static int
vote (Nest *nest, const Ring *inner, Ring *outer, double reach, int *off)
{
  int sum = 0;

  *off = 0;
  for (int i = 0; i < SAMPLES; i++) {
    double place = (i + 1 / G_PI) * inner->loop.count / SAMPLES;
    int side =
        side_of (nest, outer, edge_point (&inner->loop.edges[(guint) place], place - floor (place)), reach);

    sum += side;
    *off += side != 0;
  }
  return sum;
}

static bool
repeats (Nest *nest, const Ring *ring, Ring *larger)
{
  double reach = (ring->hatch == 0) != (larger->hatch == 0) ? fmax (ROUGH * sqrt (ring->area), nest->gap)
                                                            : fmin (nest->gap, ROUGH * sqrt (ring->area));
  int off = 1;

  if (box_encloses (box_grow (ring->box, reach), larger->box))
    vote (nest, ring, larger, reach, &off);
  return off == 0;
}

static int
compare_descending (gconstpointer a, gconstpointer b)
{
  return (*(const guint *) a < *(const guint *) b) - (*(const guint *) a > *(const guint *) b);
}

/* Of two that are the same, the drawn one is kept, in the place of the larger. */
static void
merge (Nest *nest, Ring *ring, Ring *larger)
{
  int depth = nest->depths[larger->index];
  bool drawn = ring->hatch == 0 && larger->hatch != 0;

  nest->depths[drawn ? larger->index : ring->index] = NEST_REPEATED;
  if (drawn)
    nest->depths[ring->index] = depth;
  (drawn ? ring : larger)->shaded = MAX (ring->hatch, larger->shaded);
}

static void
place_ring (Nest *nest, guint place, GArray *around)
{
  Ring *ring = &nest->rings[place];
  int off;

  nest->depths[ring->index] = 0;
  g_array_sort (around, compare_descending);
  for (guint i = 0; i < around->len; i++) {
    Ring *larger = &nest->rings[g_array_index (around, guint, i)];
    int depth = nest->depths[larger->index];

    if (larger >= ring || depth < 0)
      continue;
    if (repeats (nest, ring, larger)) {
      merge (nest, ring, larger);
      return;
    }
    if (vote (nest, ring, larger, 1e-3 * nest->gap, &off) > 0) {
      nest->depths[ring->index] =
          ring->hatch != 0 && depth % 2 == 0 && larger->shaded != ring->hatch ? NEST_REPEATED : depth + 1;
      return;
    }
  }
}

/* Even where its lobes cancel, a loop that crosses itself is not empty. */
static bool
is_flat (const Ring *ring, double gap)
{
  Vec2 start = ring->loop.edges[0].p[0];
  double swept = 0;

  for (const Edge *edge = ring->loop.edges; edge < ring->loop.edges + ring->loop.count; edge++)
    for (guint k = 0; k < edge->kind; k++)
      swept += fabs (vec2_cross (vec2_sub (edge->p[k], start), vec2_sub (edge->p[k + 1], start)));
  return swept <= 1e-4 * gap * box_extent (ring->box) + 1e-12 * pow (box_extent (ring->box), 2);
}

bool
nest_loops (const Path *loops, const guint *hatches, double gap, int *depths)
{
  guint count = loops->loop_ends->len;
  g_autoptr (GArray) rings = g_array_set_size (g_array_new (FALSE, TRUE, sizeof (Ring)), count);
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) around = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree Box *boxes = g_new (Box, count);
  Nest nest = { (Ring *) rings->data, depths, gap, near, WORK_ALLOWED };

  for (guint i = 0; i < count; i++) {
    Loop loop = path_loop (loops, i);

    nest.rings[i] = (Ring){ loop, i, hatches[i], hatches[i], box_empty (), fabs (loop_area (loop)) };
    for (guint k = 0; k < loop.count; k++)
      nest.rings[i].box = box_union (nest.rings[i].box, edge_bounds (&loop.edges[k]));
    depths[i] = NEST_EMPTY;
  }
  g_array_sort (rings, compare_sizes);
  for (guint i = 0; i < count; i++)
    boxes[i] = nest.rings[i].box;
  g_autoptr (BoxTree) tree = box_tree_new (boxes, count);

  for (guint i = 0; i < count && nest.work_left > 0; i++)
    if (!is_flat (&nest.rings[i], gap)) {
      box_tree_search (tree, box_around (box_centre (boxes[i]), 0), G_MAXUINT, around);
      nest.work_left -= around->len;
      place_ring (&nest, i, around);
    }
  for (guint i = 0; i < count; i++)
    g_clear_pointer (&nest.rings[i].edges, box_tree_free);
  return nest.work_left > 0;
}
