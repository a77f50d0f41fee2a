#include "model/analysis/shear-cuts.h"

#include "base/error.h"
#include "geometry/scalar.h"
#include "mechanics/slicer.h"
#include "model/analysis/stiffness.h"

#define MOST_EDGES_CUT 4000000

guint
cuts_count (const Results *results)
{
  return MIN (results->sketch->axes->len, MAX (MOST_EDGES_CUT / results->outline->edges->len, 2));
}

/* The first moment about @centre of the area beyond the cut, along the cut's own axes. */
static Vec2
moment_beyond (const Boolean *boolean, const Placed *axes, Vec2 centre, double *chord)
{
  double degrees = axes->values[VALUE_ANGLE];
  double level = vec2_cross (angle_direction (degrees), vec2_sub (axes->place.origin, centre));
  g_autoptr (Slicer) slicer =
      slicer_new (boolean->outline, frame_for (boolean, centre, degrees), boolean->tolerance);

  if (chord)
    *chord = slicer_chord (slicer, level);
  return slicer_above (slicer, level).moment;
}

/* The shear force is the rate at which the moment grows along the beam, and so gives the rate at which the
 * normal force on the area beyond the cut does. */
static double
find_flow (const Results *results, const Placed *axes)
{
  const Stiffness *stiffness = stiffness_of (results);
  const double *load = results->sketch->load->values;
  Vec2 gradient = stiffness_gradient (stiffness, vec2 (load[LOAD_VX], load[LOAD_VY]));
  double flow = 0;

  for (guint i = 0; i < results->regions->len; i++) {
    const Region *region = &g_array_index (results->regions, Region, i);
    Vec2 moment = moment_beyond (region->boolean, axes, stiffness->centre, NULL);

    flow += stiffness_ratio (stiffness, &region->substance) *
            vec2_dot (gradient, vec2_turn (moment, angle_direction (axes->values[VALUE_ANGLE])));
  }
  return zero_noise (flow, vec2_length (gradient) * stiffness->area * results->tolerance);
}

static Cut
find_cut (const Results *results, const Placed *axes)
{
  Cut cut = { .flow = NAN };

  cut.q = zero_noise (moment_beyond (results->boolean, axes, results->centroid, &cut.chord).y,
                      results->area * results->tolerance);
  if (sketch_is_loaded (results->sketch, LOAD_VX, LOAD_VY) && stiffness_of (results)->lacking < 0)
    cut.flow = find_flow (results, axes);
  cut.shear = cut.chord > 0 ? cut.flow / cut.chord : NAN;
  return cut;
}

const Cut *
cuts_get (const Results *results, guint axes)
{
  const Cut *known = results_recall (results, MEMO_CUTS);

  if (!known) {
    Cut *cuts = g_new (Cut, cuts_count (results));

    for (guint i = 0; i < cuts_count (results); i++)
      cuts[i] = find_cut (results, sketch_axes (results->sketch, i));
    known = results_keep (results, MEMO_CUTS, cuts, g_free);
  }
  return &known[axes];
}

char *
cuts_describe_miss (const Results *results, guint axes)
{
  g_autofree char *name = excerpt (sketch_axes (results->sketch, axes)->element->name);

  return g_strdup_printf (_ ("The cut along “%s” misses the section."), name);
}
