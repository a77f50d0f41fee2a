#include "model/analysis/measure.h"

#include "base/error.h"
#include "geometry/scalar.h"
#include "model/analysis/body.h"

static bool
refuse_given_cut (const Sketch *sketch, GError **error)
{
  guint last = sketch->parts->len - 1;

  while (last > 0 && !(placed_counts_as (sketch_part (sketch, last), FORM_GIVEN) &&
                       sketch_part (sketch, last)->element->cut))
    last--;
  refuse (error,
          _ ("the cut takes away more area or second moment than there is; check its values and its place"));
  return error_add_element (error, sketch_part (sketch, last)->element);
}

/* The boolean's outline is measured from its own origin, which keeps the digits of a distant section. */
static bool
measure_section (Results *results, Lamina drawn, GError **error)
{
  const Boolean *boolean = results->boolean;

  Lamina section = results_add_given (results, drawn.area > 0 ? drawn : (Lamina){ 0 }, NULL);

  if (section.area <= 0)
    return section.area == 0 || refuse_given_cut (results->sketch, error);
  double length = results->outlined ? path_length (boolean->outline) : 4 * sqrt (section.area);
  Box bounds = results->outlined ? results->bounds : results->extent;

  section = lamina_without_noise (section, bounds, length);
  double noise = lamina_noise (section, bounds, length);

  results->area = section.area;
  results->perimeter = results->outlined ? length : NAN;
  results->centroid = section.centroid;
  results->centroidal = axes_moments_from (section.inertia, section.area);
  results->principal = inertia_principal (section.inertia, noise);
  if (!results->outlined && results->principal.i2 < -10 * noise)
    return refuse_given_cut (results->sketch, error);
  if (!results->outlined)
    results->principal.i2 = zero_noise (results->principal.i2, 10 * noise);
  if (results_are_slender_and_turned (results))
    results->principal.i2 =
        lamina_of_outline (boolean->outline, transform_place (vec2 (0, 0), -results->principal.angle, false))
            .inertia.iy;

  results->origin = results_about (results, vec2 (0, 0), 0);
  for (guint i = 0; i < results->sketch->axes->len; i++) {
    const Placed *axes = sketch_axes (results->sketch, i);

    results->axes[i] = results_about (results, axes->place.origin, axes->values[VALUE_ANGLE]);
  }
  return true;
}

static Lamina
row_of_given (const Placed *part)
{
  const double *v = part->values;
  double sign = part->element->cut ? -1 : 1;
  Inertia own = { sign * v[GIVEN_IX], sign * v[GIVEN_IY],
                  sign * v[GIVEN_IXY] * (part->element->mirror ? -1 : 1) };

  return (Lamina){ sign * v[GIVEN_AREA], part->place.origin, inertia_turn (own, -v[VALUE_ANGLE]) };
}

static void
measure_parts (Results *results)
{
  const Boolean *boolean = results->boolean;

  results->bounds = box_move (path_bounds (boolean->outline, transform_move (vec2 (0, 0))), boolean->origin);
  results->extent = results->bounds;
  lamina_of_changes (boolean, results->rows, results->sketch->parts->len);
  for (guint i = 0; i < results->sketch->parts->len; i++) {
    const Placed *part = sketch_part (results->sketch, i);

    if (placed_is_active (part) && part->element->kind->form != FORM_OUTLINE)
      results->extent = box_union (results->extent, part->bounds);
    if (placed_counts_as (part, FORM_GIVEN)) {
      results->rows[i] = row_of_given (part);
      results->outlined = false;
    }
    /* A row's boundary is not kept, so that of a square of the same area stands in for it. */
    if (results->rows[i].area != 0)
      results->rows[i] =
          lamina_without_noise (results->rows[i], part->bounds, 4 * sqrt (fabs (results->rows[i].area)));
  }
  if (box_is_empty (results->bounds))
    results->extent = box_with_room (results->extent);
}

static Vec2
find_centre_of_gravity (const Results *results)
{
  if (body_has_centre (results->body))
    return vec2 (results->body->centre.x, results->body->centre.y);
  if (results->wires && !results_have_area (results))
    return vec2 (results->wires->length.centre.x, results->wires->length.centre.y);
  return results->per_metre.mass > 0 ? results->per_metre.centre : results->centroid;
}

Results *
results_new (Sketch *sketch, GCancellable *cancellable, GError **error)
{
  g_autofree Operand *operands = operands_of (sketch);
  Boolean *boolean = operands_unite (operands, sketch->parts->len, cancellable, error);

  if (!boolean)
    return NULL;
  Lamina drawn = lamina_of_boolean (boolean);
  g_autoptr (Results) results = g_atomic_rc_box_new (Results);

  *results = (Results){
    .sketch = sketch_ref (sketch),
    .boolean = boolean,
    .outline = path_copy (boolean->outline, transform_move (boolean->origin)),
    .tolerance = boolean->tolerance,
    .regions = regions_find (sketch, boolean, drawn, cancellable, error),
    .rows = g_new (Lamina, sketch->parts->len),
    .outlined = true,
    .centroid = { NAN, NAN },
    .axes = g_new0 (AxesMoments, sketch->axes->len),
    .perimeter = NAN,
    .memos = g_new0 (Memo, N_MEMOS),
  };
  if (!results->regions)
    return NULL;
  measure_parts (results);
  if (!measure_section (results, drawn, error))
    return NULL;
  results->per_metre = per_metre_of (results);
  results->wires = wires_new (sketch);
  results->body = body_new (results);
  results->centre_of_gravity = find_centre_of_gravity (results);
  return g_steal_pointer (&results);
}

Results *
results_for_document (Document *document, GError **error)
{
  g_autoptr (Sketch) sketch = sketch_new (document, NULL, error);

  return sketch ? results_new (sketch, NULL, error) : NULL;
}
