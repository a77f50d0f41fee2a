#include "editor/edits/annotation-ends.h"

#include "geometry/path-place.h"

#include "base/number.h"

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
rank_part (const Placed *part, Vec2 point, AnnotationEnd *tip)
{
  Vec2 local = transform_point_back (part->place, point);
  double reach = TOUCHING * box_extent (part->bounds) + 1e-13 * box_magnitude (part->bounds);

  *tip = (AnnotationEnd){ .at = NAN };
  if (part->element->kind->centred && vec2_length (local) <= reach)
    return RANK_DEFINITE;
  if (part->element->kind->form == FORM_GIVEN ||
      !box_contains (box_grow (part->bounds, box_extent (part->bounds)), point))
    return RANK_NONE;
  if (!isinf (path_distance (part->path, local, reach))) {
    tip->at = path_nearest_place (part->path, local, ANY_SIDE);
    return tip->at == floor (tip->at) ? RANK_DEFINITE : RANK_EDGE;
  }
  tip->centre = find_arc_about (part->path, local, reach, &tip->at);
  if (tip->centre)
    return RANK_DEFINITE;
  tip->point = local;
  return kind_is_area (part->element->kind) && path_contains (part->path, local) ? RANK_INSIDE : RANK_NONE;
}

AnnotationEnd
annotation_end_at_point (const Results *results, Vec2 point, const Vec2 *other)
{
  bool at_centroid = results_have_area (results) &&
                     vec2_distance (point, results->centroid) <= TOUCHING * box_extent (results->bounds);
  AnnotationEnd best = { at_centroid ? vec2 (0, 0) : point, 0, NAN, at_centroid };
  int highest = at_centroid ? 2 * RANK_CENTROID : 1;

  for (guint i = 0; i < results->sketch->parts->len; i++) {
    const Placed *part = sketch_part (results->sketch, i);
    AnnotationEnd tip, unused;
    Rank rank = placed_is_active (part) ? rank_part (part, point, &tip) : RANK_NONE;
    int score =
        2 * (int) rank + (rank != RANK_NONE && other && rank_part (part, *other, &unused) > RANK_INSIDE);

    if (score >= highest) {
      highest = score;
      best = tip;
      best.part = i + 1;
    }
  }
  return best;
}

bool
annotation_end_at_edge (const Sketch *sketch, Vec2 point, double reach, bool arc, AnnotationEnd *tip,
                        Edge *edge)
{
  *tip = (AnnotationEnd){ .part = 0 };
  for (guint i = 0; i < sketch->parts->len; i++) {
    const Placed *part = sketch_part (sketch, i);
    Vec2 local = transform_point_back (part->place, point);
    Vec2 centre;
    double radius;

    if (!placed_is_active (part) || part->element->kind->form == FORM_GIVEN ||
        !box_contains (box_grow (part->bounds, reach), point))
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
        *tip = (AnnotationEnd){ { 0, 0 }, i + 1, path_nearest_place (part->path, nearest, ANY_SIDE) };
        *edge = edge_transform (each, part->place);
      }
    }
  }
  return tip->part > 0;
}

static Expr *
number_unless_zero (double number)
{
  return number != 0 ? expr_new_number (number) : NULL;
}

void
annotation_end_store (Edit *edit, Element *annotation, int end, AnnotationEnd tip)
{
  int first = end_first_value (end);

  element_set (annotation, first + END_X, number_unless_zero (number_tidy (tip.point.x, edit->scale)));
  element_set (annotation, first + END_Y, number_unless_zero (number_tidy (tip.point.y, edit->scale)));
  annotation->ends[end] = tip.part > 0 ? sketch_part (edit->base, tip.part - 1)->element->id : 0;
  element_set (annotation, first + END_AT, isnan (tip.at) ? NULL : expr_new_number (tip.at));
  element_set (annotation, first + END_CENTRE, number_unless_zero (tip.centre));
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
  return vec2_distance (point, annotation->centre) - vec2_distance (annotation->ends[0], annotation->centre);
}

bool
annotation_place_label (Edit *edit, const Results *results, Element *element, Vec2 point)
{
  g_autoptr (Placed) placed = sketch_place_annotation (edit->base, element, NULL);
  Annotation annotation;

  if (!placed || !annotation_resolve (results, placed, &annotation))
    return false;
  const double *values = placed->values;
  Vec2 reach = vec2_sub (point, annotation.ends[0]);
  double offset = annotation.type == ANNOTATION_NOTE        ? reach.x
                  : annotation_is_angular (annotation.type) ? vec2_distance (point, annotation.centre)
                  : annotation_is_of_an_arc (annotation.type)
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
