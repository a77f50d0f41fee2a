#include "editor/edits/annotation-upkeep.h"

#include "geometry/path-place.h"
#include "model/analysis/annotation.h"
#include "model/expr/expr-rewrite.h"

/* Directions this near are the same. */
#define PARALLEL 1e-9

/* The number of the part that an end is on, from 1; or 0. */
static guint
part_of (const Placed *annotation, int end)
{
  return (guint) annotation->values[end_first_value (end) + END_PART];
}

static int
count_ends (const Placed *annotation)
{
  return annotation_count_ends (annotation_type (annotation->element));
}

static void
set_part (Element *annotation, int end, guint index)
{
  element_set (annotation, end_first_value (end) + END_PART, expr_new_number (index + 1));
}

void
annotation_upkeep_copy (const Sketch *source, const GArray *parts, Document *target, guint first)
{
  for (guint i = 0; i < source->annotations->len; i++) {
    const Placed *annotation = sketch_annotation (source, i);
    g_autoptr (Element) copy = element_copy (annotation->element);
    bool whole = true;

    for (int end = 0; end < count_ends (annotation); end++) {
      guint position = 0;

      while (position < parts->len && selection_at (parts, position) + 1 != part_of (annotation, end))
        position++;
      whole = whole && position < parts->len;
      set_part (copy, end, first + position);
    }
    if (whole)
      document_add (target, g_steal_pointer (&copy))->line = 0;
  }
}

void
annotation_upkeep_order (Edit *edit)
{
  for (guint i = edit->base->annotations->len; i-- > 0;) {
    const Placed *annotation = sketch_annotation (edit->base, i);

    for (int end = 0; end < count_ends (annotation); end++) {
      guint old = part_of (annotation, end);
      guint index = 0;

      if (old > 0 && !g_ptr_array_find (edit->document->elements[ROLE_PART],
                                        sketch_part (edit->base, old - 1)->element, &index)) {
        g_ptr_array_remove_index (edit->document->elements[ROLE_ANNOTATION], i);
        break;
      }
      if (old > 0 && index + 1 != old)
        set_part (document_edit (edit->document, ROLE_ANNOTATION, i), end, index);
    }
  }
}

/* When a corner is rounded off, the dimension goes to the end of the fillet that keeps its value. */
static Vec2
nearest_corner (const Placed *part, Vec2 local, AnnotationType type)
{
  Vec2 weights = { type == ANNOTATION_HORIZONTAL ? 3 : 1, type == ANNOTATION_VERTICAL ? 3 : 1 };
  Vec2 best = local;
  double least = INFINITY;

  for (guint i = 0; i < part->path->edges->len; i++) {
    const Edge *edge = path_edge (part->path, i);
    Vec2 apart = transform_direction (part->place, vec2_sub (edge->p[0], local));
    double cost = weights.x * fabs (apart.x) + weights.y * fabs (apart.y);

    if (!edge->continues && cost < least) {
      least = cost;
      best = edge->p[0];
    }
  }
  return best;
}

/* The place that an end has now, or NaN if it needed an arc that has gone. */
static double
find_again (const Placed *old, const Placed *new, const double *end, AnnotationType type)
{
  double t = 0;
  const Edge *edge = path_locate (old->path, end[END_AT], &t);
  bool needs_arc = type == ANNOTATION_RADIUS || end[END_CENTRE] != 0;

  if (!edge)
    return NAN;
  Vec2 point = edge_point (edge, needs_arc && t == 0 ? 0.5 : t);
  double at = path_nearest_place (
      new->path, !needs_arc && end[END_AT] == floor (end[END_AT]) ? nearest_corner (new, point, type) : point,
      ANY_SIDE);

  edge = path_locate (new->path, at, &t);
  return !edge || (needs_arc && edge->kind != EDGE_CONIC) ? NAN : at;
}

/* Returns false if the annotation has lost what it measured. */
static bool
follow_sides (const Sketch *before, const Sketch *after, const Placed *annotation, Element *copy)
{
  for (int end = 0; end < count_ends (annotation); end++) {
    const double *values = &annotation->values[end_first_value (end)];
    guint part = part_of (annotation, end);

    if (part == 0 || isnan (values[END_AT]))
      continue;
    const Placed *old = sketch_part (before, part - 1);
    const Placed *new = sketch_part (after, part - 1);

    if (old == new || !old->path || !new->path ||
        path_count_sides (old->path) == path_count_sides (new->path))
      continue;
    double at = find_again (old, new, values, annotation_type (copy));

    if (isnan (at))
      return false;
    element_set (copy, end_first_value (end) + END_AT, expr_new_number (at));
  }
  return true;
}

/* Whether all its ends have been turned or mirrored alike, and if so how. */
static bool
find_turn (const Sketch *before, const Sketch *after, const Placed *annotation, Transform *turn)
{
  for (int end = 0; end < count_ends (annotation); end++) {
    if (part_of (annotation, end) == 0)
      return false;
    Transform old = sketch_part (before, part_of (annotation, end) - 1)->place;
    Transform new = sketch_part (after, part_of (annotation, end) - 1)->place;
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
  } else if (type <= ANNOTATION_VERTICAL) {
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
    bool kept = follow_sides (edit->base, after, annotation, copy);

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
