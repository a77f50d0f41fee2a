#include "model/analysis/annotation.h"

#include "geometry/path-place.h"

typedef struct {
  Vec2 point;
  bool on_edge;
  Edge edge;
  double t;
} End;

static bool
resolve_end (const Results *results, const double *values, End *end)
{
  *end = (End){ vec2 (values[END_X], values[END_Y]) };
  if (values[END_PART] == 0) {
    if (values[END_CENTRE] != 0)
      end->point = results->centroid;
    return values[END_CENTRE] == 0 || results_have_area (results);
  }
  const Placed *part = sketch_part (results->sketch, (guint) values[END_PART] - 1);

  if (!placed_is_active (part))
    return false;
  end->point = transform_point (part->place, end->point);
  if (isnan (values[END_AT]))
    return true;
  const Edge *edge = path_locate (part->path, values[END_AT], &end->t);

  if (!edge)
    return false;
  end->edge = edge_transform (edge, part->place);
  end->point = edge_point (&end->edge, end->t);
  end->on_edge = values[END_CENTRE] == 0;
  return end->on_edge || edge_centre (&end->edge, &end->point);
}

static bool
resolve_length (Annotation *annotation, double offset)
{
  Vec2 span = vec2_sub (annotation->ends[1], annotation->ends[0]);
  Vec2 normal = annotation->type == ANNOTATION_HORIZONTAL ? vec2 (0, 1)
                : annotation->type == ANNOTATION_VERTICAL ? vec2 (1, 0)
                                                          : vec2_left (vec2_unit (span));

  annotation->value = fabs (vec2_cross (span, normal));
  annotation->line[0] = vec2_step (annotation->ends[0], normal, offset);
  annotation->line[1] = vec2_step (annotation->ends[1], normal, offset - vec2_dot (span, normal));
  annotation->label = vec2_lerp (annotation->line[0], annotation->line[1], 0.5);
  annotation->side = vec2_scale (normal, offset < 0 ? -1 : 1);
  return vec2_length (normal) > 0;
}

static void
set_leader (Annotation *annotation, Vec2 offset, Vec2 usual_side)
{
  annotation->line[0] = annotation->ends[1] = annotation->ends[0];
  annotation->line[1] = annotation->label = vec2_add (annotation->ends[0], offset);
  annotation->side = vec2_length (offset) > 0 ? vec2_unit (offset) : usual_side;
}

static bool
resolve_radius (Annotation *annotation, const End *end, double offset)
{
  if (!end->on_edge || !edge_circle (&end->edge, &annotation->centre, &annotation->value))
    return false;
  Vec2 outward = vec2_unit (vec2_sub (end->point, annotation->centre));

  set_leader (annotation, vec2_scale (outward, offset), outward);
  annotation->value *= annotation->type == ANNOTATION_DIAMETER ? 2 : 1;
  return true;
}

void
annotation_set_arc (Annotation *annotation, const Vec2 arms[2], double radius)
{
  for (int i = 0; i < 2; i++)
    annotation->line[i] = vec2_step (annotation->centre, arms[i], radius);
  annotation->start = angle_of (arms[0]);
  annotation->sweep = angle_normalise (angle_of (arms[1]) - annotation->start);
  annotation->value = fabs (annotation->sweep);
  annotation->side = angle_direction (annotation->start + annotation->sweep / 2);
  annotation->label = vec2_step (annotation->centre, annotation->side, radius);
}

/* Of the four angles between two lines, it is the one whose arms hold the ends. */
static bool
resolve_angle (Annotation *annotation, const End ends[2], double radius)
{
  if (!ends[0].on_edge || !ends[1].on_edge)
    return false;
  Vec2 arms[2] = { edge_tangent (&ends[0].edge, ends[0].t), edge_tangent (&ends[1].edge, ends[1].t) };
  double sine = vec2_cross (arms[0], arms[1]);

  if (fabs (sine) < 1e-9)
    return false;
  annotation->centre = vec2_step (ends[0].point, arms[0],
                                  vec2_cross (vec2_sub (ends[1].point, ends[0].point), arms[1]) / sine);
  for (int i = 0; i < 2; i++)
    if (vec2_dot (vec2_sub (ends[i].point, annotation->centre), arms[i]) < 0)
      arms[i] = vec2_scale (arms[i], -1);
  annotation_set_arc (annotation, arms, radius);
  return true;
}

/* It stands at the nearer end of its edge, on the side where it is less than a right angle. */
static bool
resolve_slope (Annotation *annotation, const End *end, double radius)
{
  if (!end->on_edge || end->edge.kind != EDGE_LINE)
    return false;
  annotation->ends[1] = annotation->centre = end->edge.p[end->t > 0.5];
  Vec2 arm = vec2_unit (vec2_sub (end->edge.p[end->t <= 0.5], annotation->centre));

  annotation_set_arc (annotation, (Vec2[]){ arm, vec2 (arm.x < 0 ? -1 : 1, 0) }, radius);
  return fabs (arm.y) > 1e-9;
}

bool
annotation_resolve (const Results *results, const Placed *placed, Annotation *annotation)
{
  const double *values = placed->values;
  End ends[2] = { { { 0, 0 } } };

  *annotation = (Annotation){ annotation_type (placed->element), placed->element->name };
  for (int i = 0; i < annotation_count_ends (annotation->type); i++) {
    if (!resolve_end (results, &values[end_first_value (i)], &ends[i]))
      return false;
    annotation->ends[i] = ends[i].point;
  }
  switch (annotation->type) {
  case ANNOTATION_NOTE:
    set_leader (annotation, vec2 (values[VALUE_OFFSET], values[VALUE_NOTE_DY]), vec2 (1, 0));
    return true;
  case ANNOTATION_RADIUS:
  case ANNOTATION_DIAMETER:
    return resolve_radius (annotation, ends, values[VALUE_OFFSET]);
  case ANNOTATION_ANGLE:
    return resolve_angle (annotation, ends, fabs (values[VALUE_OFFSET]));
  case ANNOTATION_SLOPE:
    return resolve_slope (annotation, ends, fabs (values[VALUE_OFFSET]));
  default:
    if (!resolve_length (annotation, values[VALUE_OFFSET]))
      return false;
    if (annotation->value <= results->tolerance)
      annotation->value = 0;
    return true;
  }
}

bool
annotation_marks_centroid (const Placed *placed)
{
  for (int i = 0; i < annotation_count_ends (annotation_type (placed->element)); i++) {
    const double *values = &placed->values[end_first_value (i)];

    if (values[END_PART] == 0 && values[END_CENTRE] != 0)
      return true;
  }
  return false;
}

bool
annotation_find_shown (const Results *results, guint index, bool hides_answers, Annotation *annotation)
{
  const Placed *placed = sketch_annotation (results->sketch, index);

  return !annotation_is_omitted (placed->element) && !(hides_answers && annotation_marks_centroid (placed)) &&
         annotation_resolve (results, placed, annotation);
}

Box
annotations_bounds (const Results *results)
{
  Box box = box_empty ();
  Annotation annotation;

  for (guint i = 0; i < results->sketch->annotations->len; i++)
    if (annotation_find_shown (results, i, false, &annotation))
      box = box_include (box_union (box_union (box, box_between (annotation.ends[0], annotation.ends[1])),
                                    box_between (annotation.line[0], annotation.line[1])),
                         annotation.label);
  return box;
}

bool
annotation_text_misleads (const Annotation *annotation, Unit unit)
{
  const char *digits = annotation->text ? strpbrk (annotation->text, "0123456789") : NULL;
  double value;

  if (!digits)
    return false;
  g_autofree char *prefix = g_strstrip (g_strndup (annotation->text, digits - annotation->text));
  bool diameter =
      g_str_has_suffix (prefix, "⌀") || g_str_has_suffix (prefix, "Ø") || g_str_has_suffix (prefix, "ø");
  g_autoptr (Expr) expr = expr_parse (digits, COMMA_DECIMAL, NULL);

  /* In "d1" the digit is part of a name, and "2a" is no number either. */
  if ((digits > annotation->text && g_ascii_isalpha (digits[-1]) && !g_str_equal (prefix, "R")) || !expr ||
      !expr_evaluate (expr, &(Scope){ unit }, &value, NULL))
    return false;
  double truth = annotation->value * (diameter && annotation->type == ANNOTATION_RADIUS ? 2 : 1);

  return fabs (value - truth) > 5e-3 * truth;
}
