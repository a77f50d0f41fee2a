#include "geometry/path-place.h"

/* Places are rounded to this, so that a midpoint reads 0.5. */
#define STEPS_PER_SIDE 1e8

bool
path_next_side (const Path *path, PathSide *side)
{
  if (side->edges &&
      side->edges + side->count == path_loop (path, side->loop).edges + path_loop (path, side->loop).count) {
    side->loop++;
    side->first_in_loop = side->number + 1;
  }
  if (side->loop == path->loop_ends->len)
    return false;
  Loop loop = path_loop (path, side->loop);

  side->number += side->edges != NULL;
  side->edges = side->edges ? side->edges + side->count : loop.edges;
  side->count = 1;
  while (side->edges + side->count < loop.edges + loop.count && side->edges[side->count].continues)
    side->count++;
  side->next = side->edges + side->count < loop.edges + loop.count || !loop_is_closed (loop)
                   ? side->number + 1
                   : side->first_in_loop;
  return true;
}

guint
path_count_sides (const Path *path)
{
  guint count = 0;

  for (PathSide side = { NULL }; path_next_side (path, &side);)
    count++;
  return count;
}

const Edge *
path_locate (const Path *path, double place, double *t)
{
  PathSide side = { NULL };

  while (path_next_side (path, &side))
    if (side.number == floor (place)) {
      double along = (place - side.number) * side.count;

      *t = along - floor (along);
      return &side.edges[(guint) along];
    }
  /* The far end of an open path starts no side. */
  *t = 1;
  return side.edges && side.next == place ? &side.edges[side.count - 1] : NULL;
}

double
path_nearest_place (const Path *path, Vec2 point, int wanted)
{
  double least = INFINITY;
  double best = 0;

  for (PathSide side = { NULL }; path_next_side (path, &side);)
    for (guint i = 0; i < side.count && (wanted == ANY_SIDE || wanted == side.number); i++) {
      double t = edge_nearest (&side.edges[i], point);
      double distance = vec2_distance (edge_point (&side.edges[i], t), point);
      double steps =
          fmin (round ((i + t) / side.count * STEPS_PER_SIDE), STEPS_PER_SIDE - (wanted != ANY_SIDE));

      if (distance < least) {
        least = distance;
        best = steps == STEPS_PER_SIDE ? side.next : (side.number * STEPS_PER_SIDE + steps) / STEPS_PER_SIDE;
      }
    }
  return best;
}

GArray *
path_corners (const Path *path)
{
  if (path->corners)
    return g_array_ref (path->corners);
  GArray *corners = g_array_new (FALSE, FALSE, sizeof (PathCorner));

  for (PathSide side = { NULL }; path_next_side (path, &side);) {
    PathCorner corner = { side.edges->p[0],
                          edge_point (&side.edges[side.count / 2], side.count % 2 ? 0.5 : 0),
                          edge_end (&side.edges[side.count - 1]),
                          side.count == 1 && side.edges->kind == EDGE_LINE };
    Loop loop = path_loop (path, side.loop);

    g_array_append_val (corners, corner);
    if (side.edges + side.count == loop.edges + loop.count && !loop_is_closed (loop))
      g_array_append_vals (corners, &(PathCorner){ corner.end, corner.end, corner.end }, 1);
  }
  return corners;
}
