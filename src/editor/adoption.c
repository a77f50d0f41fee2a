#include "editor/adoption.h"

#include "editor/display-options.h"
#include "editor/edits/annotation-ends.h"
#include "editor/edits/driving.h"
#include "model/analysis/measure.h"

#include <glib/gi18n.h>

DimensionLayout *
adoption_lay_out (Editor *editor)
{
  const Results *results = editor_current_results (editor);
  double em = editor->em / editor->view.scale;

  if (!dimension_layout_applies (results, editor->layers, em))
    return NULL;
  Display display = display_options_summary (editor, results).display;

  return dimension_layout_new (results, &display, editor_shown_layers (editor), em);
}

/* The centroid may lie on a point by chance, and would not stay there. */
static AnnotationEnd
end_at_point (const Results *results, Vec2 point, Vec2 other)
{
  AnnotationEnd end = annotation_end_at_point (results, point, &other);

  return end.part == 0 ? (AnnotationEnd){ point, 0, NAN } : end;
}

static bool
find_end (const Results *results, const Callout *callout, int index, AnnotationEnd *end)
{
  const Annotation *annotation = &callout->annotation;
  double reach = 1e-3 * box_extent (results->extent);
  Edge edge;

  if (annotation_is_of_an_arc (annotation->type))
    return annotation_end_at_edge (results->sketch, annotation->ends[0],
                                   fmax (reach, 0.03 * annotation->value), true, end, &edge);
  /* A slope is kept at the end of its edge that it is nearer to. */
  if (annotation_is_angular (annotation->type))
    return annotation_end_at_edge (results->sketch,
                                   vec2_lerp (annotation->centre, callout->measure->ends[index],
                                              annotation->type == ANNOTATION_SLOPE ? 0.4 : 0.8),
                                   reach, false, end, &edge);
  *end = end_at_point (results, annotation->ends[index], annotation->ends[1 - index]);
  return true;
}

bool
adoption_choose (Editor *editor, const Callout *callout)
{
  g_autoptr (Results) results = results_ref (editor_current_results (editor));
  const Annotation *annotation = &callout->annotation;
  AnnotationEnd end;

  editor_choose_mark (editor, (Mark){ .index = -1 });
  g_auto (Edit) edit = editor_begin (editor, NULL);
  Element *element = document_add (edit.document, element_new (&annotation_kinds[annotation->type]));

  for (int i = 0; i < annotation_count_ends (annotation->type); i++) {
    if (!find_end (results, callout, i, &end))
      return false;
    annotation_end_store (&edit, element, i, end);
  }
  if (!annotation_place_label (&edit, results, element, annotation->label))
    return false;
  if (!(editor->layers & LAYER_DIMENSIONS))
    display_options_set_layers (editor, editor->layers | LAYER_DIMENSIONS);
  return editor_try_annotation (editor, &edit);
}

/* The size of @part that is the radius of its arcs, or −1. */
static int
find_radius_value (const Placed *part, double radius)
{
  const Attribute *attributes = part->element->kind->attributes;

  for (int i = VALUE_FIRST_SIZE; part->element->kind->form == FORM_OUTLINE && attributes[i].name; i++)
    if (part->element->values[i] && strstr (attributes[i].name, "radius") &&
        fabs (part->values[i] - radius) <= 1e-6 * radius)
      return i;
  return -1;
}

/* "4 × ⌀12" speaks for four holes, so all four follow the one that @edit has changed. */
static void
spread_radius (const Results *results, Edit *edit, guint index)
{
  const Placed *placed = sketch_annotation (edit->base, index);
  const Plan *plan = plan_of (results, true);
  Annotation own;

  if (!annotation_resolve (results, placed, &own) || !annotation_is_of_an_arc (own.type))
    return;
  const Measure *shared = plan_find_shared (plan, &own);
  double radius = vec2_distance (own.ends[0], own.centre);
  guint driven = (guint) placed->values[END_PART] - 1;
  int value = find_radius_value (sketch_part (edit->base, driven), radius);
  Expr *now = value >= 0 ? document_get (edit->document, ROLE_PART, driven)->values[value] : NULL;

  if (!shared || !now || now == sketch_part (edit->base, driven)->element->values[value])
    return;
  for (guint i = 0; i < plan->sides->len; i++) {
    const Side *side = sides_at (plan->sides, i);
    AnnotationEnd end;
    Edge edge;

    if (measure_is_of_side (shared, side, plan->near) &&
        annotation_end_at_edge (edit->base, side->middle, 0.03 * radius, true, &end, &edge) &&
        end.part - 1 != driven && find_radius_value (sketch_part (edit->base, end.part - 1), radius) >= 0)
      element_set (edit_part (edit, end.part - 1),
                   find_radius_value (sketch_part (edit->base, end.part - 1), radius), expr_ref (now));
  }
}

bool
adoption_drive (Editor *editor, Edit *edit, guint index, const Expr *typed, double wanted, GError **error)
{
  if (!driving_set (edit, index, typed, wanted, error))
    return false;
  if (!(editor->layers & LAYER_ALL_DIMENSIONS) ||
      !annotation_is_of_an_arc (annotation_type (sketch_annotation (edit->base, index)->element)))
    return true;
  g_autoptr (Results) results = results_new (edit->base, NULL, NULL);

  if (results_have_anything (results))
    spread_radius (results, edit, index);
  return true;
}

void
adoption_remove (Editor *editor, Edit *edit, guint index)
{
  const Results *results = editor->layers & LAYER_ALL_DIMENSIONS ? editor_final_results (editor, NULL) : NULL;

  if (!results_have_anything (results) || !plan_would_replace (results, index)) {
    g_ptr_array_remove_index (edit->document->elements[ROLE_ANNOTATION], index);
    return;
  }
  Element *element = document_edit (edit->document, ROLE_ANNOTATION, index);

  element_set (element, annotation_omitted_value (annotation_type (element)), expr_new_number (1));
}

bool
adoption_can_restore (Editor *editor)
{
  for (guint i = 0; i < editor->base->annotations->len; i++)
    if (annotation_is_omitted (sketch_annotation (editor->base, i)->element))
      return true;
  return false;
}

void
adoption_restore (Editor *editor, int unused)
{
  editor_choose_mark (editor, (Mark){ .index = -1 });
  g_auto (Edit) edit = editor_begin (editor, _ ("Restore Dimensions"));

  for (guint i = edit.base->annotations->len; i-- > 0;)
    if (annotation_is_omitted (sketch_annotation (edit.base, i)->element))
      g_ptr_array_remove_index (edit.document->elements[ROLE_ANNOTATION], i);
  editor_apply (editor, &edit);
}
