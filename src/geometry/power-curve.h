/* The curve y = xⁿ. */
#pragma once

#include "geometry/path.h"

/* Adds y = size.y·(x / size.x)^@power from the origin to @size. It is exact when the power is a ratio of
 * whole numbers up to 3, and otherwise fitted with cubics to 10⁻⁹ of @size. */
void power_curve_add (Path *path, Vec2 size, double power);
