/* Exact sines, cosines and angles, in degrees. */
#pragma once

#include "model/algebra/ratio.h"

/* Both are NULL on a failure. */
typedef struct {
  const Ratio *cosine, *sine;
} Turn;

Turn turn_of_angle (Ring *ring, const Ratio *angle);

/* The angle of the direction (@x, @y) that is nearest to @roughly. */
const Ratio *angle_of_direction (Ring *ring, const Ratio *x, const Ratio *y, double roughly);
