#include "render/dimension.h"

#include "base/error.h"
#include "model/text/notation.h"

static Lettering
lettering_for (const Pen *pen)
{
  return (Lettering){ pen->style->ink, .most_width = WIDEST_NOTE * pen_em (pen), .wraps = true };
}

/* Draws the witness line from @point, and returns where it meets the dimension line. */
static Vec2
paint_witness (Pen *pen, Labels *labels, Vec2 point, Vec2 through, Vec2 side)
{
  double distance = vec2_dot (vec2_sub (through, point), side);
  double gap = copysign (0.3 * pen_em (pen), distance);
  Vec2 foot = vec2_step (point, side, distance);

  if (fabs (distance) > fabs (gap)) {
    pen_trace_line (pen, vec2_step (point, side, gap), vec2_step (foot, side, gap));
    pen_stroke (pen, pen->style->dim, 0.7, DASH_NONE);
    labels_avoid_line (labels, point, vec2_step (foot, side, gap));
  }
  return foot;
}

void
dimension_paint (Pen *pen, Labels *labels, Vec2 a, Vec2 b, Vec2 through, Vec2 side, const char *notation)
{
  Vec2 first = paint_witness (pen, labels, a, through, side);
  Vec2 second = paint_witness (pen, labels, b, through, side);
  Vec2 along = vec2_unit (vec2_sub (second, first));
  double length = vec2_distance (first, second);
  /* Where the arrows do not fit between the witness lines they point in from outside. */
  double tail = length < 2 * pen_em (pen) ? 1.2 * pen_em (pen) : 0;

  if (length > 0) {
    pen_trace_line (pen, vec2_step (first, along, -tail), vec2_step (second, along, tail));
    pen_stroke (pen, pen->style->ink, 0.8, DASH_NONE);
    labels_avoid_line (labels, vec2_step (first, along, -tail), vec2_step (second, along, tail));
    pen_arrowhead (pen, first, vec2_scale (along, tail > 0 ? 1 : -1), pen->style->ink);
    pen_arrowhead (pen, second, vec2_scale (along, tail > 0 ? -1 : 1), pen->style->ink);
  }
  labels_add (labels, vec2_lerp (first, second, 0.5), side, lettering_for (pen), "%s", notation);
}

static void
paint_leader (Pen *pen, Labels *labels, Vec2 tip, Vec2 tail, Vec2 side, const char *notation)
{
  if (vec2_distance (tip, tail) > 0.7 * pen_em (pen)) {
    pen_trace_line (pen, tail, tip);
    pen_stroke (pen, pen->style->ink, 0.8, DASH_NONE);
    pen_arrowhead (pen, tip, vec2_scale (side, -1), pen->style->ink);
    labels_avoid_line (labels, tail, tip);
  }
  labels_add (labels, tail, side, lettering_for (pen), "%s", notation);
}

static void
paint_angle (Pen *pen, Labels *labels, const Annotation *angle, const char *notation)
{
  Vec2 centre = viewport_to_screen (&pen->view, angle->centre);
  double radius = vec2_distance (angle->label, angle->centre) * pen->view.scale;
  bool cramped = radius * angle_to_radians (angle->value) < 2 * pen_em (pen);

  for (int i = 0; i < 2; i++) {
    Vec2 arm = screen_direction (angle->start + i * angle->sweep);
    Vec2 foot = paint_witness (pen, labels, viewport_to_screen (&pen->view, angle->ends[i]),
                               vec2_step (centre, arm, radius), arm);

    pen_arrowhead (pen, foot,
                   vec2_scale (vec2_left (arm), ((i == 0) == (angle->sweep > 0)) != cramped ? 1 : -1),
                   pen->style->ink);
  }
  pen_trace_arc (pen, centre, radius, angle->start, angle->start + angle->sweep);
  pen_stroke (pen, pen->style->ink, 0.8, DASH_NONE);
  labels_avoid_arc (labels, centre, radius, angle->start, angle->start + angle->sweep);
  labels_add (labels, viewport_to_screen (&pen->view, angle->label),
              screen_direction (angle->start + angle->sweep / 2), lettering_for (pen), "%s", notation);
}

static char *
describe_value (const Annotation *annotation, const Display *display)
{
  if (annotation->type == ANNOTATION_ANGLE)
    return g_strconcat (display_number (annotation->value, display->digits).text, "°", NULL);
  return g_strconcat (
      annotation->type != ANNOTATION_RADIUS ? ""
      : display->symbolic                   ? "R = "
                                            : "R",
      display_on_drawing (display, display_number (annotation->value * display->per_unit, display->digits))
          .text,
      NULL);
}

static char *
describe (const Annotation *annotation, const Display *display)
{
  if (annotation->type == ANNOTATION_NOTE)
    return notation_quote (annotation->text ? annotation->text : "…");
  if (!annotation->text)
    return describe_value (annotation, display);
  g_autofree char *text = notation_quote (annotation->text);
  g_autofree char *value =
      annotation_text_misleads (annotation, display->document) ? describe_value (annotation, display) : NULL;

  /* Translators: the text that a user has put on a dimension, and then what it really measures. */
  return value ? g_strdup_printf (_ ("“%s” (really %s)"), text, value) : g_steal_pointer (&text);
}

void
annotation_paint (Pen *pen, Labels *labels, const Annotation *annotation, const Display *display)
{
  g_autofree char *notation = describe (annotation, display);
  Vec2 first = viewport_to_screen (&pen->view, annotation->ends[0]);
  Vec2 label = viewport_to_screen (&pen->view, annotation->label);
  Vec2 side = vec2 (annotation->side.x, -annotation->side.y);

  if (annotation->type == ANNOTATION_ANGLE)
    paint_angle (pen, labels, annotation, notation);
  else if (annotation_count_ends (annotation->type) == 1)
    paint_leader (pen, labels, first, label, side, notation);
  else
    dimension_paint (pen, labels, first, viewport_to_screen (&pen->view, annotation->ends[1]), label, side,
                     notation);
}
