/* Places on a path, numbered so that they survive a change of its sizes.
 *
 * A side is an edge with those that continue it. Place 2.5 is halfway along the third side, and a whole
 * number is the corner at which a side starts. */
#pragma once

#include "geometry/path.h"

#define ANY_SIDE (-1)

typedef struct {
  const Edge *edges; /* NULL before the first side */
  guint count;
  int number;
  int next; /* the place at which it ends */
  guint loop;
  int first_in_loop;
} PathSide;

/* Moves on from @side, which starts as all zero. Returns false after the last. */
bool path_next_side (const Path *path, PathSide *side);

guint path_count_sides (const Path *path);

/* The edge that holds @place, with the parameter on it in @t. NULL if there is no such place. */
const Edge *path_locate (const Path *path, double place, double *t);

/* The place on @side, or on any, that is nearest to @point. */
double path_nearest_place (const Path *path, Vec2 point, int side);

/* Returns the PathCorners. Unlike places, their numbers stay the same when a fillet comes or goes. The far
 * end of an open path is the last, with a side of no length. */
GArray *path_corners (const Path *path);
