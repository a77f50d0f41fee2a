/* The entries of the shape table, and the shorthand in which they are written. */
#pragma once

#include "base/error.h"
#include "geometry/contour.h"
#include "mechanics/inertia.h"
#include "model/document/kind.h"

// clang-format off
#define WIDTH_AND_HEIGHT SIZE ("width", N_("Width")), SIZE ("height", N_("Height"))
#define FULL_SIZE { WIDTH, BASIS_WIDTH, 1 }, { HEIGHT, BASIS_HEIGHT, 1 }
// clang-format on

enum {
  WIDTH = VALUE_FIRST_SIZE,
  HEIGHT,
  SPANDREL_POWER,
  PARABOLA_HALF = SPANDREL_POWER,
};

extern const Kind shape_rectangle, shape_triangle, shape_trapezoid, shape_regular_polygon;
extern const Kind shape_circle, shape_sector, shape_segment, shape_ellipse, shape_spandrel, shape_parabola;
extern const Kind shape_i_section, shape_channel, shape_angle, shape_tee, shape_zed;

/* A handle at @point that changes one size. */
static inline Handle
handle_for (Vec2 point, int value, Vec2 rate)
{
  return (Handle){ point, { { .value = value, .rate = rate } } };
}

/* A handle at a corner or side of the box from the anchor to (width, height). @across and @up are 0, ½ or 1.
 */
static inline Handle
handle_on_box (const double *values, double across, double up)
{
  Grip wide = { across == 0.5 ? 0 : WIDTH, { 2 * across - 1, 0 }, { across - 1, 0 } };
  Grip high = { up == 0.5 ? 0 : HEIGHT, { 0, 2 * up - 1 }, { 0, up - 1 } };

  return (Handle){ { across * values[WIDTH], up * values[HEIGHT] },
                   { wide.value ? wide : high, wide.value ? high : wide } };
}

/* A handle on the middle of a fillet of @values[@value] in a square @corner, which opens towards @inward. */
static inline Handle
handle_on_fillet (const double *values, int value, Vec2 corner, Vec2 inward)
{
  Vec2 rate = vec2_scale (inward, 1 - sqrt (0.5));

  return handle_for (vec2_step (corner, rate, values[value]), value, rate);
}
