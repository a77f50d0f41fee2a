#include "model/results.h"

#include "model/error.h"

#include <float.h>

/* Below this ratio of i2 to i1, working one out from the other would cancel too many digits. */
#define SLENDER 1e-4

static double
zero_noise (double value, double noise)
{
  return fabs (value) <= noise ? 0 : value;
}

/* The rounding in the coordinates of something that lies in @bounds. */
static double
length_noise (Box bounds)
{
  return 8 * DBL_EPSILON * box_magnitude (bounds);
}

/* What moving a boundary @length long by @shift does to the moments, with the sums' own rounding. */
static double
inertia_noise (Lamina lamina, double length, double shift)
{
  return fabs (lamina.inertia.ix + lamina.inertia.iy) * (1e-13 + shift * length / fabs (lamina.area));
}

Lamina
lamina_without_noise (Lamina lamina, Box bounds, double length)
{
  double noise = fmax (length_noise (bounds), 1e-14 * box_extent (bounds));

  lamina.centroid = vec2 (zero_noise (lamina.centroid.x, noise), zero_noise (lamina.centroid.y, noise));
  lamina.inertia.ixy = zero_noise (lamina.inertia.ixy, inertia_noise (lamina, length, length_noise (bounds)));
  return lamina;
}

static AxesMoments
complete_moments (Inertia inertia, double area)
{
  double ip = inertia.ix + inertia.iy;

  return (AxesMoments){ inertia, ip, sqrt (fmax (inertia.ix, 0) / area), sqrt (fmax (inertia.iy, 0) / area),
                        sqrt (fmax (ip, 0) / area) };
}

static bool
is_slender_and_turned (const Results *results)
{
  return results->principal.i2 < SLENDER * results->principal.i1 && results->centroidal.inertia.ixy != 0;
}

AxesMoments
results_about (const Results *results, Vec2 point, double degrees)
{
  const Principal *principal = &results->principal;
  Vec2 offset = transform_point_back (transform_place (point, degrees, false), results->centroid);
  Inertia turned =
      is_slender_and_turned (results) && fmod (degrees, 90) != 0
          ? inertia_turn ((Inertia){ principal->i1, principal->i2, 0 }, degrees - principal->angle)
          : inertia_turn (results->centroidal.inertia, degrees);
  Inertia inertia = inertia_shift (turned, results->area, offset);

  inertia.ixy = zero_noise (inertia.ixy, 1e-13 * sqrt (fabs (inertia.ix * inertia.iy)));
  return complete_moments (inertia, results->area);
}

/* @boolean's outline is measured from its own origin, which keeps the digits of a distant section. */
static void
measure_section (Results *results, const Boolean *boolean)
{
  Lamina section = lamina_of_outline (boolean->outline, transform_move (vec2 (0, 0)));

  if (section.area <= 0)
    return;
  results->area = section.area;
  results->perimeter = path_length (boolean->outline);
  results->bounds = box_move (path_bounds (boolean->outline, transform_move (vec2 (0, 0))), boolean->origin);
  section.centroid = vec2_add (section.centroid, boolean->origin);
  section = lamina_without_noise (section, results->bounds, results->perimeter);
  results->centroid = section.centroid;
  results->centroidal = complete_moments (section.inertia, section.area);
  results->principal = inertia_principal (
      section.inertia, inertia_noise (section, results->perimeter, length_noise (results->bounds)));
  if (is_slender_and_turned (results))
    results->principal.i2 =
        lamina_of_outline (boolean->outline, transform_place (vec2 (0, 0), -results->principal.angle, false))
            .inertia.iy;

  results->origin = results_about (results, vec2 (0, 0), 0);
  for (guint i = 0; i < results->sketch->axes->len; i++) {
    const Placed *axes = sketch_axes (results->sketch, i);

    results->axes[i] = results_about (results, axes->place.origin, axes->values[VALUE_ANGLE]);
  }
}

static void
measure_parts (Results *results, const Boolean *boolean)
{
  lamina_of_changes (boolean, results->rows, results->sketch->parts->len);
  for (guint i = 0; i < results->sketch->parts->len; i++) {
    Box bounds = sketch_part (results->sketch, i)->bounds;

    /* A row's boundary is not kept, so that of a square of the same area stands in for it. */
    if (results->rows[i].area != 0)
      results->rows[i] =
          lamina_without_noise (results->rows[i], bounds, 4 * sqrt (fabs (results->rows[i].area)));
  }
}

Results *
results_new (Sketch *sketch, GCancellable *cancellable, GError **error)
{
  guint count = sketch->parts->len;
  g_autofree Operand *operands = g_new (Operand, count);

  for (guint i = 0; i < count; i++) {
    const Placed *part = sketch_part (sketch, i);

    operands[i] = (Operand){ placed_is_active (part) ? part->path : NULL, part->place, part->bounds,
                             part->element->cut };
  }
  g_autoptr (Boolean) boolean = boolean_new (operands, count, cancellable);
  if (!boolean) {
    if (!g_cancellable_set_error_if_cancelled (cancellable, error))
      refuse (error,
              _ ("the outlines cross one another too many times to be united; use fewer overlapping parts"));
    return NULL;
  }

  Results *results = g_atomic_rc_box_new0 (Results);
  results->sketch = sketch_ref (sketch);
  results->tolerance = boolean->tolerance;
  results->rows = g_new (Lamina, count);
  results->axes = g_new0 (AxesMoments, sketch->axes->len);
  measure_parts (results, boolean);
  measure_section (results, boolean);

  results->exposed = g_steal_pointer (&boolean->exposed);
  results->knots = g_array_ref (boolean->knots);
  for (guint i = 0; i < results->knots->len; i++)
    g_array_index (results->knots, Knot, i).point =
        vec2_add (g_array_index (results->knots, Knot, i).point, boolean->origin);
  results->outline = g_steal_pointer (&boolean->outline);
  for (guint i = 0; i < results->outline->edges->len; i++)
    g_array_index (results->outline->edges, Edge, i) =
        edge_transform (path_edge (results->outline, i), transform_move (boolean->origin));
  return results;
}

Results *
results_for_document (Document *document, GError **error)
{
  g_autoptr (Sketch) sketch = sketch_new (document, NULL, error);

  return sketch ? results_new (sketch, NULL, error) : NULL;
}

Results *
results_ref (Results *results)
{
  return g_atomic_rc_box_acquire (results);
}

static void
results_clear (gpointer data)
{
  Results *results = data;

  sketch_unref (results->sketch);
  path_free (results->outline);
  g_array_unref (results->knots);
  g_free (results->rows);
  g_free (results->exposed);
  g_free (results->axes);
}

void
results_unref (Results *results)
{
  g_atomic_rc_box_release_full (results, results_clear);
}
