#include "render/dimension.h"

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
  labels_add (labels, vec2_lerp (first, second, 0.5), side, (Lettering){ pen->style->ink }, "%s", notation);
}
