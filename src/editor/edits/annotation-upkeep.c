#include "editor/edits/annotation-upkeep.h"

#include "model/analysis/annotation.h"
#include "model/document/annotation-sides.h"
#include "model/expr/expr-rewrite.h"

/* Directions this near are the same. */
#define PARALLEL 1e-9

void
annotation_upkeep_copy (const Document *source, GHashTable *copies, Document *target)
{
  for (guint i = 0; i < document_count (source, ROLE_ANNOTATION); i++) {
    g_autoptr (Element) copy = element_duplicate (document_get (source, ROLE_ANNOTATION, i));
    bool whole = true;

    for (int end = 0; end < annotation_count_ends (annotation_type (copy)); end++) {
      copy->ends[end] = GPOINTER_TO_UINT (g_hash_table_lookup (copies, GUINT_TO_POINTER (copy->ends[end])));
      whole = whole && copy->ends[end];
    }
    if (whole)
      document_add (target, g_steal_pointer (&copy));
  }
}

void
annotation_upkeep_prune (Document *document)
{
  g_autoptr (GHashTable) numbers = document_number_parts (document);

  for (guint i = document_count (document, ROLE_ANNOTATION); i-- > 0;) {
    const ElementId *ends = document_get (document, ROLE_ANNOTATION, i)->ends;

    if ((ends[0] && !part_number (numbers, ends[0])) || (ends[1] && !part_number (numbers, ends[1])))
      g_ptr_array_remove_index (document->elements[ROLE_ANNOTATION], i);
  }
}

/* Whether all its ends have been turned or mirrored alike, and if so how. */
static bool
find_turn (const Sketch *before, const Sketch *after, const Placed *annotation, Transform *turn)
{
  for (int end = 0; end < annotation_count_ends (annotation_type (annotation->element)); end++) {
    if (!annotation->element->ends[end])
      return false;
    Transform old = sketch_part_at_end (before, annotation, end)->place;
    Transform new = sketch_part_at_end (after, annotation, end)->place;
    Transform each = { transform_direction (new, transform_direction_back (old, vec2 (1, 0))),
                       transform_direction (new, transform_direction_back (old, vec2 (0, 1))) };

    if (end > 0 && vec2_distance (each.x, turn->x) + vec2_distance (each.y, turn->y) > PARALLEL)
      return false;
    *turn = each;
  }
  return vec2_distance (turn->x, vec2 (1, 0)) + vec2_distance (turn->y, vec2 (0, 1)) > PARALLEL;
}

static void
flip_offset (Element *annotation, bool flip)
{
  if (flip && annotation->values[VALUE_OFFSET])
    element_set (annotation, VALUE_OFFSET, expr_negate (annotation->values[VALUE_OFFSET]));
}

/* A horizontal dimension that is given a quarter turn becomes a vertical one. At other angles it becomes
 * aligned, if that measures the same. */
static void
turn_length (const Sketch *before, const Placed *annotation, Transform turn, Element *copy)
{
  Vec2 old = annotation_type (copy) == ANNOTATION_HORIZONTAL ? vec2 (0, 1) : vec2 (1, 0);
  Vec2 normal = transform_direction (turn, old);
  Annotation was;

  if (fabs (normal.x * normal.y) <= PARALLEL) {
    copy->kind = &annotation_kinds[fabs (normal.y) > 0.5 ? ANNOTATION_HORIZONTAL : ANNOTATION_VERTICAL];
    flip_offset (copy, normal.x + normal.y < 0);
    return;
  }
  /* Both ends are on parts, so of the results only the sketch is needed. */
  if (annotation_resolve (&(Results){ .sketch = (Sketch *) before }, annotation, &was)) {
    Vec2 span = vec2_unit (transform_direction (turn, vec2_sub (was.ends[1], was.ends[0])));

    if (fabs (vec2_dot (span, normal)) <= PARALLEL) {
      copy->kind = &annotation_kinds[ANNOTATION_ALIGNED];
      flip_offset (copy, vec2_cross (span, normal) < 0);
    }
  }
}

static void
follow_turn (Edit *edit, const Sketch *after, const Placed *annotation, Element *copy)
{
  AnnotationType type = annotation_type (copy);
  Transform turn = { { 0, 0 } };

  if (!find_turn (edit->base, after, annotation, &turn))
    return;
  if (type == ANNOTATION_NOTE) {
    const double *values = annotation->values;
    Vec2 leader = transform_direction (turn, vec2 (values[VALUE_OFFSET], values[VALUE_NOTE_DY]));

    edit_set_number (edit, &copy->values[VALUE_OFFSET], values[VALUE_OFFSET], leader.x);
    edit_set_number (edit, &copy->values[VALUE_NOTE_DY], values[VALUE_NOTE_DY], leader.y);
  } else if (type == ANNOTATION_ALIGNED) {
    flip_offset (copy, vec2_cross (turn.x, turn.y) < 0);
  } else if (annotation_is_along_an_axis (type)) {
    turn_length (edit->base, annotation, turn, copy);
  }
}

bool
annotation_upkeep_changes (Edit *edit, const Sketch *after)
{
  GPtrArray *annotations = edit->document->elements[ROLE_ANNOTATION];
  bool changed = false;

  for (guint i = MIN (edit->base->annotations->len, annotations->len); i-- > 0;) {
    const Placed *annotation = sketch_annotation (edit->base, i);

    /* One that the edit has touched is as the edit wants it. */
    if (annotation->element != annotations->pdata[i])
      continue;
    g_autoptr (Element) copy = element_copy (annotation->element);
    bool kept = annotation_follow_sides (edit->base, after, annotation, copy);

    follow_turn (edit, after, annotation, copy);
    if (kept && element_equal (copy, annotation->element))
      continue;
    changed = true;
    g_ptr_array_remove_index (annotations, i);
    if (kept)
      g_ptr_array_insert (annotations, (int) i, g_steal_pointer (&copy));
  }
  return changed;
}
