/* Tells bodies, holes and islands apart by which loops lie in which. */
#pragma once

#include "geometry/path.h"

/* In place of a depth. */
#define NEST_REPEATED (-1)
#define NEST_EMPTY (-2)

/* Fills @depths with the number of loops round each of @loops, so that the odd ones are holes. Loops within
 * @gap of one another are the same.
 *
 * @hatches has for each loop the number of the hatch that it bounds, or 0 if it is drawn. A hatch may follow
 * a drawn loop only roughly, and one that shades some of a body makes no hole in it.
 *
 * Returns false if so many loops overlap that the work would take more than some seconds. */
bool nest_loops (const Path *loops, const guint *hatches, double gap, int *depths);
