/* Moments of area, as integrals along the boundary. */
#pragma once

#include "geometry/topology/boolean.h"
#include "mechanics/inertia.h"

/* An area with its centroid, and its second moments about that centroid. All are negative for a hole. */
typedef struct {
  double area;
  Vec2 centroid;
  Inertia inertia;
} Lamina;

/* Of the area on the left of the edges of @outline under @map. */
Lamina lamina_of_outline (const Path *outline, Transform map);

/* Of all that @boolean leaves, in its operands' coordinates. */
Lamina lamina_of_boolean (const Boolean *boolean);

/* @a with @factor times @b added. If the areas cancel, all is zero. */
Lamina lamina_add (Lamina a, Lamina b, double factor);

/* Fills @changes with the change that each of the @count operands of @boolean makes, in the operands'
 * own coordinates. A change that is within the tolerance of nothing is all zeros. */
void lamina_of_changes (const Boolean *boolean, Lamina *changes, guint count);

/* The turn, in degrees, that brings @centroid straight below @hook. */
double hanging_turn (Vec2 hook, Vec2 centroid);

/* Sets to zero what differs from it only by rounding. @lamina lies in @bounds, with a boundary @length long.
 */
Lamina lamina_without_noise (Lamina lamina, Box bounds, double length);

/* What that rounding does to its second moments, with the sums' own. */
double lamina_noise (Lamina lamina, Box bounds, double length);
