#include "model/analysis/stress.h"

#include "geometry/extreme.h"
#include "geometry/scalar.h"

bool
stress_applies (const Results *results)
{
  return results_have_outline (results) && sketch_is_loaded (results->sketch, LOAD_N, LOAD_MY) &&
         stiffness_of (results)->lacking < 0;
}

static double
evaluate (const Results *results, const Stress *stress, const Region *region, Vec2 point)
{
  const Stiffness *stiffness = stiffness_of (results);
  double bending = vec2_dot (stress->gradient, vec2_sub (point, stiffness->centre));

  return stiffness_ratio (stiffness, &region->substance) *
         zero_noise (stress->mean + bending, 1e-11 * fabs (bending));
}

/* @way is 1 for the greatest, and −1 for the least. */
static Extreme
find_extreme (const Results *results, const Stress *stress, const Region *region, double way)
{
  Vec2 uphill = isnan (stress->angle) ? vec2 (0, 1) : vec2_unit (stress->gradient);
  Vec2 point =
      vec2_add (path_extreme (region->boolean->outline, vec2_scale (uphill, way)), region->boolean->origin);

  return (Extreme){ evaluate (results, stress, region, point),
                    { zero_noise (point.x, results->tolerance), zero_noise (point.y, results->tolerance) } };
}

static void
widen (StressRange *range, StressRange other)
{
  if (other.max.value > range->max.value)
    range->max = other.max;
  if (other.min.value < range->min.value)
    range->min = other.min;
}

static void
add_to_material (GArray *materials, StressRange range)
{
  guint at = 0;

  while (at < materials->len && g_array_index (materials, StressRange, at).material < range.material)
    at++;
  if (at < materials->len && g_array_index (materials, StressRange, at).material == range.material)
    widen (&g_array_index (materials, StressRange, at), range);
  else
    g_array_insert_val (materials, at, range);
}

static void
stress_free (gpointer stress)
{
  g_array_unref (((Stress *) stress)->materials);
  g_free (stress);
}

const Stress *
stress_of (const Results *results)
{
  if (results_recall (results, MEMO_STRESS))
    return results_recall (results, MEMO_STRESS);
  const Stiffness *stiffness = stiffness_of (results);
  const double *load = results->sketch->load->values;
  Stress stress = { { -1, { -INFINITY }, { INFINITY } },
                    g_array_new (FALSE, FALSE, sizeof (StressRange)),
                    load[LOAD_N] / stiffness->area,
                    stiffness_gradient (stiffness, vec2 (-load[LOAD_MY], load[LOAD_MX])),
                    NAN,
                    { NAN, NAN } };
  double steepness = vec2_length (stress.gradient);

  if (steepness > 1e-12 * fabs (stress.mean) / box_extent (results->bounds)) {
    stress.angle = zero_noise (angle_normalise (2 * angle_of (stress.gradient) + 180) / 2, 1e-10);
    stress.angle = stress.angle < -90 + 1e-10 ? 90 : stress.angle;
    stress.neutral = vec2_step (stiffness->centre, vec2_unit (stress.gradient), -stress.mean / steepness);
  }
  for (guint i = 0; i < results->regions->len; i++) {
    const Region *region = &g_array_index (results->regions, Region, i);

    if (region->lamina.area <= 0)
      continue;
    StressRange range = { region->substance.material, find_extreme (results, &stress, region, 1),
                          find_extreme (results, &stress, region, -1) };

    widen (&stress.whole, range);
    if (stiffness->several)
      add_to_material (stress.materials, range);
  }
  return results_keep (results, MEMO_STRESS, g_memdup2 (&stress, sizeof stress), stress_free);
}

double
stress_at (const Results *results, Vec2 point)
{
  for (guint i = 0; i < results->regions->len; i++) {
    const Region *region = &g_array_index (results->regions, Region, i);

    if (path_contains (region->boolean->outline, vec2_sub (point, region->boolean->origin)))
      return evaluate (results, stress_of (results), region, point);
  }
  return NAN;
}

bool
load_find_point (const Results *results, Vec2 *point)
{
  if (!results_have_area (results) || !sketch_is_loaded (results->sketch, LOAD_N, LOAD_N))
    return false;
  const double *load = results->sketch->load->values;

  *point = vec2_step (stiffness_of (results)->centre, vec2 (-load[LOAD_MY], load[LOAD_MX]), 1 / load[LOAD_N]);
  return isfinite (point->x) && isfinite (point->y);
}

char *
load_describe (const Sketch *sketch, const Display *display, int first, int last)
{
  static const char *const symbols[] = { "N", "M_x", "M_y", "V_x", "V_y" };
  GString *text = g_string_new (NULL);

  for (int i = first; i <= last; i++)
    if (sketch_is_loaded (sketch, i, i))
      g_string_append_printf (
          text, "%s$%s$\u00a0=\u00a0%s", text->len > 0 ? ";  " : "", symbols[i],
          display_measure (display, kind_load.attributes[i].dimension, sketch->load->values[i]).text);
  return g_string_free (text, FALSE);
}
