#include "mechanics/distribution.h"

#include "geometry/quadrature.h"
#include "mechanics/inertia.h"

#include <float.h>

#define MOST_HALVINGS 20

void
tally_add_near (Tally *tally, Distribution distribution, double factor)
{
  double amount = factor * distribution.amount;
  Vec3 at = distribution.centre;

  tally->amount += amount;
  tally->gross += fabs (amount);
  tally->x += amount * at.x;
  tally->y += amount * at.y;
  tally->z += amount * at.z;
  tally->xx += amount * at.x * at.x + factor * distribution.xx;
  tally->yy += amount * at.y * at.y + factor * distribution.yy;
  tally->zz += amount * at.z * at.z + factor * distribution.zz;
  tally->xy += amount * at.x * at.y + factor * distribution.xy;
}

void
tally_add (Tally *tally, Distribution distribution, double factor)
{
  distribution.centre =
      (Vec3){ distribution.centre.x - tally->about.x, distribution.centre.y - tally->about.y,
              distribution.centre.z - tally->about.z };
  tally_add_near (tally, distribution, factor);
}

/* The speed along a curve is no polynomial, so the edge is halved until the rule gets its length right. */
static void
add_stretch (Tally *tally, const Edge *edge, double allowed, int halvings)
{
  Tally more = *tally;
  double length = 0;

  for (int i = 0; i < QUADRATURE_POINTS; i++) {
    Vec2 at = edge_point (edge, quadrature[i].t);
    double step = quadrature[i].weight * vec2_length (edge_velocity (edge, quadrature[i].t));

    tally_add_near (&more, (Distribution){ step, { at.x, at.y, 0 } }, 1);
    length += step;
  }
  if (halvings == MOST_HALVINGS || fabs (length - edge_length (edge)) <= allowed) {
    *tally = more;
    return;
  }
  for (int i = 0; i < 2; i++) {
    Edge half = edge_slice (edge, i / 2.0, (i + 1) / 2.0);

    add_stretch (tally, &half, allowed, halvings + 1);
  }
}

void
tally_add_line (Tally *tally, const Edge *edge, Vec2 origin)
{
  Edge near =
      edge_transform (edge, transform_move (vec2_sub (origin, vec2 (tally->about.x, tally->about.y))));

  if (near.kind == EDGE_LINE) {
    Vec2 run = vec2_sub (edge->p[1], edge->p[0]);
    Vec2 middle = vec2_lerp (near.p[0], near.p[1], 0.5);

    tally_add_near (
        tally,
        (Distribution){
            1, { middle.x, middle.y }, run.x * run.x / 12, run.y * run.y / 12, 0, run.x * run.y / 12 },
        vec2_length (run));
  } else {
    add_stretch (tally, &near, 1e-13 * (edge_length (&near) + box_magnitude (edge_hull (&near))), 0);
  }
}

static double
without_noise (double value, double noise)
{
  return fabs (value) <= noise ? 0 : value;
}

Distribution
tally_total (const Tally *tally)
{
  double amount = tally->amount;

  if (fabs (amount) <= 1e-10 * tally->gross)
    return (Distribution){ 0 };
  Vec3 off = { tally->x / amount, tally->y / amount, tally->z / amount };
  double squares = fabs (tally->xx) + fabs (tally->yy) + fabs (tally->zz);
  double rounding = 8 * DBL_EPSILON * (fabs (tally->about.x) + fabs (tally->about.y));
  double blur = 1e-13 * sqrt (squares / fabs (amount)) + rounding;

  return (Distribution){
    amount,
    { without_noise (tally->about.x + off.x, blur), without_noise (tally->about.y + off.y, blur),
      without_noise (tally->about.z + off.z, blur) },
    without_noise (tally->xx - tally->x * off.x, 1e-14 * fabs (tally->xx) + fabs (amount) * blur * blur),
    without_noise (tally->yy - tally->y * off.y, 1e-14 * fabs (tally->yy) + fabs (amount) * blur * blur),
    without_noise (tally->zz - tally->z * off.z, 1e-14 * fabs (tally->zz)),
    without_noise (tally->xy - tally->x * off.y, blur * sqrt (squares * fabs (amount))),
  };
}

MassMoments
distribution_moments (Distribution distribution, Vec3 point, double degrees)
{
  Vec2 offset = transform_point_back (transform_place (vec2 (point.x, point.y), degrees, false),
                                      vec2 (distribution.centre.x, distribution.centre.y));
  Inertia flat =
      inertia_shift (inertia_turn ((Inertia){ distribution.yy, distribution.xx, distribution.xy }, degrees),
                     distribution.amount, offset);
  double zz = distribution.zz + distribution.amount * pow (distribution.centre.z - point.z, 2);
  double noise = degrees != 0 ? 1e-14 * fabs (flat.ix + flat.iy) : 0;
  MassMoments moments = { without_noise (flat.ix, noise) + zz, without_noise (flat.iy, noise) + zz,
                          flat.ix + flat.iy, without_noise (flat.ixy, noise) };

  moments.kx = sqrt (fmax (moments.ix / distribution.amount, 0));
  moments.ky = sqrt (fmax (moments.iy / distribution.amount, 0));
  moments.kz = sqrt (fmax (moments.iz / distribution.amount, 0));
  return moments;
}
