#include "model/analysis/stiffness.h"

typedef struct {
  int first, lacking;
  bool several;
  double least, most;
} Survey;

static void
survey_substance (Survey *survey, const Sketch *sketch, Substance substance)
{
  if (substance.material < 0)
    return;
  survey->first = survey->first < 0 ? substance.material : survey->first;
  survey->several |= substance.material != survey->first;
  survey->least = fmin (survey->least, substance.modulus);
  survey->most = fmax (survey->most, substance.modulus);
  if (!sketch_material (sketch, substance.material)->element->values[MATERIAL_MODULUS])
    survey->lacking = substance.material;
}

static Survey
survey_used (const Results *results)
{
  const Sketch *sketch = results->sketch;
  Survey survey = { -1, -1, .least = INFINITY };

  for (guint i = 0; i < results->regions->len; i++)
    if (g_array_index (results->regions, Region, i).lamina.area > 0)
      survey_substance (&survey, sketch, g_array_index (results->regions, Region, i).substance);
  for (guint i = 0; i < sketch->parts->len && !results->outlined; i++)
    if (placed_counts_as (sketch_part (sketch, i), FORM_GIVEN))
      survey_substance (&survey, sketch, substance_of (sketch, sketch_part (sketch, i)));
  return survey;
}

const Stiffness *
stiffness_of (const Results *results)
{
  if (results_recall (results, MEMO_STIFFNESS))
    return results_recall (results, MEMO_STIFFNESS);
  Survey used = survey_used (results);
  Stiffness stiffness = { used.several, .lacking = used.most > 0 ? used.lacking : -1, .area = results->area,
                          .centre = results->centroid, .principal = results->principal };
  guint stated = 0;

  for (guint i = 0; i < results->sketch->materials->len; i++) {
    const Placed *material = sketch_material (results->sketch, i);

    stated += material->element->values[MATERIAL_MODULUS] != NULL;
    if (stiffness.reference == 0) {
      stiffness.reference = material->values[MATERIAL_MODULUS];
      stiffness.referent = (int) i;
    }
  }
  if (stated >= 2 && used.most > 0 && used.lacking < 0)
    stiffness.transformed = lamina_add ((Lamina){ 0 }, results_weigh (results, offsetof (Substance, modulus)),
                                        1 / stiffness.reference);
  stiffness.differ = stiffness.transformed.area > 0 && used.least < used.most;
  if (stiffness.differ) {
    Inertia inertia = stiffness.transformed.inertia;

    stiffness.area = stiffness.transformed.area;
    stiffness.centre = stiffness.transformed.centroid;
    stiffness.principal = inertia_principal (inertia, 1e-13 * (inertia.ix + inertia.iy));
  }
  return results_keep (results, MEMO_STIFFNESS, g_memdup2 (&stiffness, sizeof stiffness), g_free);
}

/* Along the principal axes the two directions do not mix. */
Vec2
stiffness_gradient (const Stiffness *stiffness, Vec2 moment)
{
  Vec2 axis = angle_direction (stiffness->principal.angle);

  return vec2_turn (vec2 (vec2_dot (moment, axis) / stiffness->principal.i2,
                          vec2_cross (axis, moment) / stiffness->principal.i1),
                    axis);
}
