/* Places on a path, numbered so that they survive a change of its sizes.
 *
 * A side is an edge with those that continue it. Place 2.5 is halfway along the third side, and a whole
 * number is the corner at which a side starts. */
#pragma once

#include "geometry/path.h"

#define ANY_SIDE (-1)

guint path_count_sides (const Path *path);

/* The edge that holds @place, with the parameter on it in @t. NULL if there is no such place. */
const Edge *path_locate (const Path *path, double place, double *t);

/* The place on @side, or on any, that is nearest to @point. */
double path_nearest_place (const Path *path, Vec2 point, int side);
