/* Angles in degrees, counter-clockwise from +x. */
#pragma once

#include "geometry/vec2.h"

/* (cos, sin) of @degrees. The values 0, ½ and 1 come out exactly. */
Vec2 angle_direction (double degrees);

/* The angle of @direction, in (−180, 180]. */
double angle_of (Vec2 direction);

/* The same angle in (−180, 180]. */
double angle_normalise (double degrees);

static inline double
angle_from_radians (double radians)
{
  return radians / G_PI * 180;
}
static inline double
angle_to_radians (double degrees)
{
  return degrees / 180 * G_PI;
}
