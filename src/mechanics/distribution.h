/* How a length, a volume or a mass is spread out in space. The section lies in the plane z = 0. */
#pragma once

#include "geometry/path.h"

typedef struct {
  double x, y, z;
} Vec3;

/* The second moments are about the centre, as in xx = ∫(x − x̄)² dm. All is zero if there is none. */
typedef struct {
  double amount;
  Vec3 centre;
  double xx, yy, zz, xy;
} Distribution;

/* Running integrals about a point that lies near what is added, so that few digits cancel. */
typedef struct {
  Vec3 about;
  double amount, x, y, z, xx, yy, zz, xy;
  double gross; /* the amount without its signs, by which rounding is judged */
} Tally;

/* Moments of inertia about three axes, as in ix = ∫(y² + z²) dm, and the radii of gyration. */
typedef struct {
  double ix, iy, iz, ixy, kx, ky, kz;
} MassMoments;

static inline Tally
tally_about (Vec2 point)
{
  return (Tally){ { point.x, point.y, 0 } };
}

/* Adds @spread with its amount multiplied by @factor. */
void tally_add (Tally *tally, Distribution distribution, double factor);

/* The same, for a centre that is measured from the tally's own point. */
void tally_add_near (Tally *tally, Distribution distribution, double factor);

/* Adds the length of @edge, whose coordinates are measured from @origin. */
void tally_add_line (Tally *tally, const Edge *edge, Vec2 origin);

/* What differs from zero only by rounding is zero. */
Distribution tally_total (const Tally *tally);

/* About axes through @point that are turned through @degrees about z. There must be some amount. */
MassMoments distribution_moments (Distribution distribution, Vec3 point, double degrees);
