#include "model/analysis/bending.h"

#include "geometry/scalar.h"
#include "mechanics/slicer.h"

static Transform
centred (const Results *results, double degrees)
{
  return frame_for (results->boolean, results->centroid, degrees);
}

static Fibres
find_fibres (const Results *results, double degrees, double ix, double iy)
{
  Box box = path_bounds (results->boolean->outline, centred (results, degrees));

  return (Fibres){ ix / box.max.y, ix / -box.min.y, iy / -box.min.x, iy / box.max.x };
}

const Elastic *
bending_elastic (const Results *results)
{
  Inertia inertia = results->centroidal.inertia;
  Principal principal = results->principal;

  if (results_recall (results, MEMO_ELASTIC))
    return results_recall (results, MEMO_ELASTIC);
  Elastic elastic = { find_fibres (results, 0, inertia.ix, inertia.iy),
                      find_fibres (results, principal.angle, principal.i1, principal.i2) };

  return results_keep (results, MEMO_ELASTIC, g_memdup2 (&elastic, sizeof elastic), g_free);
}

/* Returns ∫|y − level| dA. About the centroid, the first moments of the two halves are equal and opposite. */
static double
halve (const Results *results, double degrees, double *level)
{
  g_autoptr (Slicer) slicer =
      slicer_new (results->boolean->outline, centred (results, degrees), results->tolerance);

  *level = slicer_halve (slicer);
  Slice above = slicer_above (slicer, *level);

  return 2 * above.moment.y + *level * (results->area - 2 * above.area);
}

static Hinge
find_hinge (const Results *results, double degrees, Fibres fibres, Vec2 centroid)
{
  double up, left;
  double wx = halve (results, degrees, &up), wy = halve (results, degrees + 90, &left);
  double noise = results->tolerance;

  return (Hinge){ { zero_noise (centroid.x - zero_noise (left, noise), noise),
                    zero_noise (centroid.y + zero_noise (up, noise), noise) },
                  wx,
                  wy,
                  wx / fmin (fibres.top, fibres.bottom),
                  wy / fmin (fibres.left, fibres.right) };
}

const Plastic *
bending_plastic (const Results *results)
{
  if (results_recall (results, MEMO_PLASTIC))
    return results_recall (results, MEMO_PLASTIC);
  const Elastic *elastic = bending_elastic (results);
  Plastic plastic = { find_hinge (results, 0, elastic->plain, results->centroid),
                      find_hinge (results, results->principal.angle, elastic->principal, vec2 (0, 0)) };

  return results_keep (results, MEMO_PLASTIC, g_memdup2 (&plastic, sizeof plastic), g_free);
}

static void
kern_free (gpointer kern)
{
  g_array_unref (((Kern *) kern)->points);
  g_free (kern);
}

const Kern *
bending_kern (const Results *results)
{
  Principal principal = results->principal;

  if (results_recall (results, MEMO_KERN))
    return results_recall (results, MEMO_KERN);
  Kern kern = kern_find (results->boolean->outline, centred (results, principal.angle),
                         vec2 (sqrt (principal.i2 / results->area), sqrt (principal.i1 / results->area)));

  for (guint i = 0; i < kern.points->len; i++)
    g_array_index (kern.points, Vec2, i) =
        vec2_add (g_array_index (kern.points, Vec2, i), results->boolean->origin);
  return results_keep (results, MEMO_KERN, g_memdup2 (&kern, sizeof kern), kern_free);
}
