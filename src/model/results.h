/* The properties of a section, in its document's unit. They never change, so they can come from another
 * thread. */
#pragma once

#include "mechanics/moments.h"
#include "model/sketch.h"

/* About one pair of axes. */
typedef struct {
  Inertia inertia;
  double ip, kx, ky, kp;
} AxesMoments;

typedef struct {
  Sketch *sketch;
  Path *outline; /* material on the left of each edge */
  double tolerance;
  Lamina *rows;  /* the change that each part makes */
  bool *exposed; /* for each part, whether some of it is not under a later part */
  GArray *knots; /* Knot: where a part's outline crosses itself */
  double area;

  /* All zero when there is no area. */
  double perimeter;
  Vec2 centroid;
  Box bounds;
  AxesMoments origin, centroidal;
  AxesMoments *axes; /* for each named pair */
  Principal principal;
} Results;

/* Fails only if cancelled, or if the parts cross too often to be united in reasonable time. */
Results *results_new (Sketch *sketch, GCancellable *cancellable, GError **error);
Results *results_ref (Results *results);
void results_unref (Results *results);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Results, results_unref)

/* sketch_new() and results_new() in one step. */
Results *results_for_document (Document *document, GError **error);

/* @results may be NULL. */
static inline bool
results_have_area (const Results *results)
{
  return results && results->area > 0;
}

/* About axes through @point, turned through @degrees. There must be some area. */
AxesMoments results_about (const Results *results, Vec2 point, double degrees);

/* Sets to zero what differs from it only by rounding. @lamina lies in @bounds, with a boundary @length long.
 */
Lamina lamina_without_noise (Lamina lamina, Box bounds, double length);
