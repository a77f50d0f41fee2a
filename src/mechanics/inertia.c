#include "mechanics/inertia.h"

#include "geometry/angle.h"

Inertia
inertia_shift (Inertia centroidal, double area, Vec2 offset)
{
  return (Inertia){
    .ix = centroidal.ix + area * offset.y * offset.y,
    .iy = centroidal.iy + area * offset.x * offset.x,
    .ixy = centroidal.ixy + area * offset.x * offset.y,
  };
}

/* Put u = x·cos θ + y·sin θ and v = y·cos θ − x·sin θ into ∫v² dA, ∫u² dA and ∫uv dA. */
Inertia
inertia_turn (Inertia inertia, double degrees)
{
  Vec2 turn = angle_direction (degrees);
  double cc = turn.x * turn.x, ss = turn.y * turn.y, sc = turn.x * turn.y;

  return (Inertia){
    .ix = inertia.ix * cc + inertia.iy * ss - 2 * inertia.ixy * sc,
    .iy = inertia.ix * ss + inertia.iy * cc + 2 * inertia.ixy * sc,
    .ixy = (inertia.ix - inertia.iy) * sc + inertia.ixy * (cc - ss),
  };
}

/* On Mohr's circle X = (ix, ixy) must turn through 2θ to reach the right-hand end of the diameter. */
Principal
inertia_principal (Inertia inertia, double noise)
{
  double half_difference = (inertia.ix - inertia.iy) / 2;
  double larger = MAX (inertia.ix, inertia.iy);
  double smaller = MIN (inertia.ix, inertia.iy);

  if (fabs (inertia.ixy) <= noise)
    return (Principal){ larger, smaller, half_difference < -noise ? 90 : 0 };

  /* The radius less |half_difference|, written so that nothing cancels. */
  double spread = inertia.ixy * inertia.ixy / (hypot (half_difference, inertia.ixy) + fabs (half_difference));
  Vec2 x_point = vec2 (fabs (half_difference) <= noise ? 0 : half_difference, -inertia.ixy);

  return (Principal){ larger + spread, smaller - spread, angle_of (x_point) / 2 };
}
