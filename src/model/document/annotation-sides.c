#include "model/document/annotation-sides.h"

#include "geometry/path-place.h"
#include "model/document/annotation-kinds.h"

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
  bool needs_arc = annotation_is_of_an_arc (type) || end[END_CENTRE] != 0;

  if (!edge)
    return NAN;
  Vec2 point = edge_point (edge, needs_arc && t == 0 ? 0.5 : t);
  double at = path_nearest_place (
      new->path, !needs_arc && end[END_AT] == floor (end[END_AT]) ? nearest_corner (new, point, type) : point,
      ANY_SIDE);

  edge = path_locate (new->path, at, &t);
  return !edge || (needs_arc && edge->kind != EDGE_CONIC) ? NAN : at;
}

bool
annotation_follow_sides (const Sketch *before, const Sketch *after, const Placed *annotation, Element *copy)
{
  for (int end = 0; end < annotation_count_ends (annotation_type (copy)); end++) {
    const double *values = &annotation->values[end_first_value (end)];

    if (!annotation->element->ends[end] || isnan (values[END_AT]))
      continue;
    const Placed *old = sketch_part_at_end (before, annotation, end);
    const Placed *new = sketch_part_at_end (after, annotation, end);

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

Sketch *
annotations_carry_over (const Sketch *before, Sketch *after)
{
  if (before->annotations->len == 0)
    return sketch_ref (after);
  g_autoptr (Document) document = document_copy (after->document);

  for (guint i = before->annotations->len; i-- > 0;)
    if (!annotation_follow_sides (before, after, sketch_annotation (before, i),
                                  document_edit (document, ROLE_ANNOTATION, i)))
      g_ptr_array_remove_index (document->elements[ROLE_ANNOTATION], i);
  Sketch *carried = sketch_new (document, after, NULL);

  g_assert (carried);
  return carried;
}
