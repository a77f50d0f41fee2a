/* The one tolerance of the geometry. */
#pragma once

#include <float.h>

/* The distance below which two things count as touching, in a figure @size across whose coordinates
 * reach @magnitude. The second term is the rounding that coordinates so large already carry. */
static inline double
tolerance_for (double size, double magnitude)
{
  return 1e-11 * size + 32 * DBL_EPSILON * magnitude;
}
