#include "geometry/topology/separate.h"

#include <stdlib.h>

#define TAKEN G_MAXUINT

/* A place where a loop goes from one edge to the next. */
typedef struct {
  Vec2 point;
  guint arriving, leaving;
} Visit;

typedef struct {
  double angle;
  guint edge;
  bool arrives;
} Spoke;

static int
compare_visits (const void *a, const void *b)
{
  Vec2 first = ((const Visit *) a)->point;
  Vec2 second = ((const Visit *) b)->point;

  return first.y != second.y ? (first.y < second.y ? -1 : 1) : (first.x > second.x) - (first.x < second.x);
}

static int
compare_spokes (const void *a, const void *b)
{
  return (((const Spoke *) a)->angle > ((const Spoke *) b)->angle) -
         (((const Spoke *) a)->angle < ((const Spoke *) b)->angle);
}

static double
chord_length (const Edge *edge)
{
  return vec2_distance (edge->p[0], edge_end (edge));
}

/* Edges may be tangent where they meet, so each is sighted at the same short distance along. */
static Spoke
sight (const Path *outline, guint index, bool arrives, double distance)
{
  Edge edge = arrives ? edge_reverse (path_edge (outline, index)) : *path_edge (outline, index);

  return (Spoke){ angle_of (vec2_sub (edge_point (&edge, distance / chord_length (&edge)), edge.p[0])), index,
                  arrives };
}

/* Going counter-clockwise round the point, each wedge of material starts at a leaving edge and ends at the
 * arriving one that belongs with it. If the edges do not alternate like that, they are left as they were. */
static void
pair_again (const Path *outline, const Visit *visits, guint count, guint *next)
{
  g_autofree Spoke *spokes = g_new (Spoke, 2 * (gsize) count);
  double shortest = INFINITY;

  for (guint i = 0; i < count; i++)
    shortest = fmin (shortest, fmin (chord_length (path_edge (outline, visits[i].arriving)),
                                     chord_length (path_edge (outline, visits[i].leaving))));
  if (shortest == 0)
    return;
  for (guint i = 0; i < count; i++) {
    spokes[i] = sight (outline, visits[i].arriving, true, shortest / 100);
    spokes[count + i] = sight (outline, visits[i].leaving, false, shortest / 100);
  }
  qsort (spokes, 2 * (gsize) count, sizeof *spokes, compare_spokes);
  for (guint i = 1; i < 2 * count; i++)
    if (spokes[i].arrives == spokes[i - 1].arrives)
      return;
  for (guint i = 0; i < 2 * count; i++)
    if (spokes[i].arrives)
      next[spokes[i].edge] = spokes[(i > 0 ? i : 2 * count) - 1].edge;
}

Path *
separate_bodies (const Path *outline, double tolerance)
{
  guint count = outline->edges->len;
  g_autofree Visit *visits = g_new0 (Visit, count + 1);
  g_autofree guint *next = g_new0 (guint, count + 1);
  Path *path = path_new ();

  for (guint loop = 0, first = 0; loop < outline->loop_ends->len; loop++) {
    guint end = g_array_index (outline->loop_ends, guint, loop);

    for (guint i = first; i < end; i++) {
      next[i] = i + 1 < end ? i + 1 : first;
      visits[i] = (Visit){ edge_end (path_edge (outline, i)), i, next[i] };
    }
    first = end;
  }
  qsort (visits, count, sizeof *visits, compare_visits);
  for (guint first = 0, end = 1; first < count; first = end++) {
    while (end < count && visits[end].point.y == visits[first].point.y &&
           visits[end].point.x - visits[first].point.x <= 2 * tolerance)
      end++;
    if (end - first > 1)
      pair_again (outline, &visits[first], end - first, next);
  }
  for (guint first = 0; first < count; first++) {
    if (next[first] == TAKEN)
      continue;
    for (guint i = first, following; next[i] != TAKEN; i = following) {
      path_add (path, *path_edge (outline, i));
      following = next[i];
      next[i] = TAKEN;
    }
    path_close (path);
  }
  return path;
}
