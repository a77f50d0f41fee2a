#include "model/analysis/results.h"

#include "geometry/scalar.h"

/* Below this ratio of i2 to i1, working one out from the other would cancel too many digits. */
#define SLENDER 1e-4

AxesMoments
axes_moments_from (Inertia inertia, double area)
{
  double ip = inertia.ix + inertia.iy;

  return (AxesMoments){ inertia, ip, sqrt (fmax (inertia.ix, 0) / area), sqrt (fmax (inertia.iy, 0) / area),
                        sqrt (fmax (ip, 0) / area) };
}

bool
results_are_slender_and_turned (const Results *results)
{
  return results->outlined && results->principal.i2 < SLENDER * results->principal.i1 &&
         results->centroidal.inertia.ixy != 0;
}

AxesMoments
results_about (const Results *results, Vec2 point, double degrees)
{
  const Principal *principal = &results->principal;
  Vec2 offset = transform_point_back (transform_place (point, degrees, false), results->centroid);
  Inertia turned =
      results_are_slender_and_turned (results) && fmod (degrees, 90) != 0
          ? inertia_turn ((Inertia){ principal->i1, principal->i2, 0 }, degrees - principal->angle)
          : inertia_turn (results->centroidal.inertia, degrees);
  Inertia inertia = inertia_shift (turned, results->area, offset);

  inertia.ixy = zero_noise (inertia.ixy, 1e-13 * sqrt (fabs (inertia.ix * inertia.iy)));
  return axes_moments_from (inertia, results->area);
}

Lamina
results_add_given (const Results *results, Lamina sum, const gsize *offset)
{
  for (int cuts = 0; cuts < 2 && !results->outlined; cuts++)
    for (guint i = 0; i < results->sketch->parts->len; i++) {
      const Placed *part = sketch_part (results->sketch, i);

      if (placed_counts_as (part, FORM_GIVEN) && part->element->cut == cuts) {
        Substance substance = substance_of (results->sketch, part);

        sum = lamina_add (sum, results->rows[i], offset ? G_STRUCT_MEMBER (double, &substance, *offset) : 1);
      }
    }
  return sum;
}

Lamina
results_weigh (const Results *results, gsize offset)
{
  Lamina sum = { 0 };

  for (guint i = 0; i < results->regions->len; i++) {
    const Region *region = &g_array_index (results->regions, Region, i);

    sum = lamina_add (sum, region->lamina, G_STRUCT_MEMBER (double, &region->substance, offset));
  }
  sum = results_add_given (results, sum, &offset);
  return sum.area > 0
             ? lamina_without_noise (sum, results->extent, 4 * fabs (sum.area) / sqrt (results->area))
             : sum;
}

Vec2
results_centre (const Results *results)
{
  return results_have_area (results) && !body_has_centre (results->body) ? results->centroid
                                                                         : results->centre_of_gravity;
}

Box
results_span (const Results *results)
{
  return sketch_mirror_span (results->sketch, results->extent);
}

gconstpointer
results_recall (const Results *results, MemoId id)
{
  return g_atomic_pointer_get (&results->memos[id].value);
}

gconstpointer
results_keep (const Results *results, MemoId id, gpointer value, GDestroyNotify destroy)
{
  if (value && g_atomic_pointer_compare_and_exchange (&results->memos[id].value, NULL, value))
    results->memos[id].destroy = destroy;
  else if (value)
    destroy (value);
  return results_recall (results, id);
}

static void
wires_free (Wires *wires)
{
  g_array_unref (wires->runs);
  g_free (wires);
}

static void
body_free (Body *body)
{
  g_free (body->moments);
  g_free (body->rows);
  g_free (body);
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
  boolean_unref (results->boolean);
  g_clear_pointer (&results->regions, g_array_unref);
  g_clear_pointer (&results->wires, wires_free);
  g_clear_pointer (&results->body, body_free);
  g_free (results->rows);

  g_free (results->axes);
  for (MemoId id = 0; id < N_MEMOS; id++)
    if (results->memos[id].value)
      results->memos[id].destroy (results->memos[id].value);
  g_free (results->memos);
}

void
results_unref (Results *results)
{
  g_atomic_rc_box_release_full (results, results_clear);
}
