#include "editor/attach.h"

#include "geometry/path-place.h"
#include "model/number.h"

/* A snapped point is on a part if it is this near, as a share of the part's size. */
#define TOUCHING 1e-7

/* How well something serves as an end. */
typedef enum {
  RANK_NONE,
  RANK_INSIDE,
  RANK_EDGE,
  RANK_CENTROID,
  RANK_DEFINITE,
} Rank;

static bool
find_arc_about (const Path *path, Vec2 point, double reach, double *at)
{
  Vec2 centre;

  for (guint i = 0; i < path->edges->len; i++)
    if (edge_centre (path_edge (path, i), &centre) && vec2_distance (centre, point) <= reach) {
      *at = floor (path_nearest_place (path, edge_point (path_edge (path, i), 0.5), ANY_SIDE));
      return true;
    }
  return false;
}

/* Leaves the part's number to the caller. */
static Rank
rank_part (const Placed *part, Vec2 point, Attachment *attachment)
{
  Vec2 local = transform_point_back (part->place, point);
  double reach = TOUCHING * box_extent (part->bounds) + 1e-13 * box_magnitude (part->bounds);

  *attachment = (Attachment){ .at = NAN };
  if (part->element->kind->centred && vec2_length (local) <= reach)
    return RANK_DEFINITE;
  if (!box_contains (box_grow (part->bounds, box_extent (part->bounds)), point))
    return RANK_NONE;
  if (!isinf (path_distance (part->path, local, reach))) {
    attachment->at = path_nearest_place (part->path, local, ANY_SIDE);
    return attachment->at == floor (attachment->at) ? RANK_DEFINITE : RANK_EDGE;
  }
  attachment->centre = find_arc_about (part->path, local, reach, &attachment->at);
  if (attachment->centre)
    return RANK_DEFINITE;
  attachment->point = local;
  return path_contains (part->path, local) ? RANK_INSIDE : RANK_NONE;
}

Attachment
attach_to_point (const Results *results, Vec2 point, const Vec2 *other)
{
  bool at_centroid = results_have_area (results) &&
                     vec2_distance (point, results->centroid) <= TOUCHING * box_extent (results->bounds);
  Attachment best = { at_centroid ? vec2 (0, 0) : point, 0, NAN, at_centroid };
  int highest = at_centroid ? 2 * RANK_CENTROID : 1;

  for (guint i = 0; i < results->sketch->parts->len; i++) {
    const Placed *part = sketch_part (results->sketch, i);
    Attachment attachment, unused;
    Rank rank = placed_is_active (part) ? rank_part (part, point, &attachment) : RANK_NONE;
    int score =
        2 * (int) rank + (rank != RANK_NONE && other && rank_part (part, *other, &unused) > RANK_INSIDE);

    if (score >= highest) {
      highest = score;
      best = attachment;
      best.part = i + 1;
    }
  }
  return best;
}

bool
attach_to_edge (const Sketch *sketch, Vec2 point, double reach, bool arc, Attachment *attachment, Edge *edge)
{
  *attachment = (Attachment){ .part = 0 };
  for (guint i = 0; i < sketch->parts->len; i++) {
    const Placed *part = sketch_part (sketch, i);
    Vec2 local = transform_point_back (part->place, point);
    Vec2 centre;
    double radius;

    if (!placed_is_active (part) || !box_contains (box_grow (part->bounds, reach), point))
      continue;
    for (guint k = 0; k < part->path->edges->len; k++) {
      const Edge *each = path_edge (part->path, k);

      if (!box_contains (box_grow (edge_hull (each), reach), local) ||
          !(arc ? edge_circle (each, &centre, &radius) : each->kind == EDGE_LINE))
        continue;
      /* At the very end of an edge the place would belong to its neighbour. */
      Vec2 nearest = edge_point (each, CLAMP (edge_nearest (each, local), 0.01, 0.99));

      if (vec2_distance (nearest, local) <= reach) {
        reach = vec2_distance (nearest, local);
        *attachment = (Attachment){ { 0, 0 }, i + 1, path_nearest_place (part->path, nearest, ANY_SIDE) };
        *edge = edge_transform (each, part->place);
      }
    }
  }
  return attachment->part > 0;
}

static Expr *
number_unless_zero (double number)
{
  return number != 0 ? expr_new_number (number) : NULL;
}

void
attach_end (Edit *edit, Element *annotation, int end, Attachment attachment)
{
  int first = end_first_value (end);

  element_set (annotation, first + END_X, number_unless_zero (number_tidy (attachment.point.x, edit->scale)));
  element_set (annotation, first + END_Y, number_unless_zero (number_tidy (attachment.point.y, edit->scale)));
  element_set (annotation, first + END_PART, number_unless_zero (attachment.part));
  element_set (annotation, first + END_AT, isnan (attachment.at) ? NULL : expr_new_number (attachment.at));
  element_set (annotation, first + END_CENTRE, number_unless_zero (attachment.centre));
}

/* The leader of a radius swings round its arc. Returns its length. */
static double
swing_leader (const Sketch *sketch, Element *element, const double *values, const Annotation *annotation,
              Vec2 point)
{
  const Placed *part = sketch_part (sketch, (guint) values[END_PART] - 1);
  double at =
      path_nearest_place (part->path, transform_point_back (part->place, point), (int) values[END_AT]);

  element_set (element, END_AT, expr_new_number (fmin (number_to_multiple (at, 0.001), floor (at) + 0.999)));
  return vec2_distance (point, annotation->centre) - annotation->value;
}

bool
attach_place_label (Edit *edit, const Results *results, Element *element, Vec2 point)
{
  g_autoptr (Placed) placed = placed_new (element, &edit->base->scope, NULL);
  Annotation annotation;

  if (!placed || !annotation_resolve (results, placed, &annotation))
    return false;
  const double *values = placed->values;
  Vec2 reach = vec2_sub (point, annotation.ends[0]);
  double offset = annotation.type == ANNOTATION_NOTE    ? reach.x
                  : annotation.type == ANNOTATION_ANGLE ? vec2_distance (point, annotation.centre)
                  : annotation.type == ANNOTATION_RADIUS
                      ? swing_leader (edit->base, element, values, &annotation, point)
                      : vec2_dot (reach, annotation.side) * (values[VALUE_OFFSET] < 0 ? -1 : 1);
  double step = number_round_step (1e-5 * box_extent (box_include (edit->base->bounds, point)) + 1e-300);

  edit_set_number (edit, &element->values[VALUE_OFFSET], values[VALUE_OFFSET],
                   number_to_multiple (offset, step));
  if (annotation.type == ANNOTATION_NOTE)
    edit_set_number (edit, &element->values[VALUE_NOTE_DY], values[VALUE_NOTE_DY],
                     number_to_multiple (reach.y, step));
  return true;
}

void
attach_renumber (Edit *edit)
{
  GPtrArray *parts = edit->document->elements[ROLE_PART];

  for (guint i = edit->base->annotations->len; i-- > 0;) {
    const Placed *annotation = sketch_annotation (edit->base, i);

    for (int end = 0; end < annotation_count_ends (annotation_type (annotation->element)); end++) {
      guint old = (guint) annotation->values[end_first_value (end) + END_PART];
      guint index = 0;

      if (old > 0 && !g_ptr_array_find (parts, sketch_part (edit->base, old - 1)->element, &index)) {
        g_ptr_array_remove_index (edit->document->elements[ROLE_ANNOTATION], i);
        break;
      }
      if (old > 0 && index + 1 != old)
        element_set (document_edit (edit->document, ROLE_ANNOTATION, i), end_first_value (end) + END_PART,
                     expr_new_number (index + 1));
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

bool
attach_follow (Edit *edit, const Sketch *after)
{
  bool changed = false;

  for (guint i = MIN (edit->base->annotations->len, after->annotations->len); i-- > 0;) {
    const Placed *annotation = sketch_annotation (after, i);
    AnnotationType type = annotation_type (annotation->element);

    /* One that the edit has touched is as the edit wants it. */
    for (int end = 0; annotation->element == sketch_annotation (edit->base, i)->element &&
                      end < annotation_count_ends (type);
         end++) {
      const double *values = &annotation->values[end_first_value (end)];
      guint part = (guint) values[END_PART];

      if (part == 0 || part > edit->base->parts->len || isnan (values[END_AT]))
        continue;
      const Placed *old = sketch_part (edit->base, part - 1);
      const Placed *new = sketch_part (after, part - 1);

      if (!old->path || !new->path || old == new ||
          path_count_sides (old->path) == path_count_sides (new->path))
        continue;
      double at = find_again (old, new, values, type);

      changed = true;
      if (isnan (at)) {
        g_ptr_array_remove_index (edit->document->elements[ROLE_ANNOTATION], i);
        break;
      }
      element_set (document_edit (edit->document, ROLE_ANNOTATION, i), end_first_value (end) + END_AT,
                   expr_new_number (at));
    }
  }
  return changed;
}
