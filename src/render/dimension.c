#include "render/dimension.h"

/* Against the outline's 1.7. */
#define LINE_WIDTH 0.7
#define WITNESS_WIDTH 0.6

static Lettering
lettering_for (const Pen *pen)
{
  return (Lettering){ pen->style->ink, .most_width = WIDEST_NOTE * pen_em (pen), .wraps = true };
}

static Vec2
on_screen (const Pen *pen, Vec2 point)
{
  return viewport_to_screen (&pen->view, point);
}

static void
paint_witness (Pen *pen, Labels *labels, Vec2 point, Vec2 foot)
{
  Vec2 gap = vec2_scale (vec2_unit (vec2_sub (foot, point)), 0.3 * pen_em (pen));

  if (vec2_distance (point, foot) > 0.3 * pen_em (pen)) {
    pen_trace_line (pen, vec2_add (point, gap), vec2_add (foot, gap));
    pen_stroke (pen, pen->style->dim, WITNESS_WIDTH, DASH_NONE);
    labels_avoid_line (labels, point, vec2_add (foot, gap));
  }
}

static void
paint_stretch (Pen *pen, Labels *labels, Vec2 from, Vec2 to)
{
  pen_trace_line (pen, from, to);
  pen_stroke (pen, pen->style->ink, LINE_WIDTH, DASH_NONE);
  labels_avoid_line (labels, from, to);
}

/* It breaks where the text stands in it. */
static void
paint_line (Pen *pen, Labels *labels, const Callout *callout, Segment line, bool broken)
{
  Vec2 along = vec2_unit (vec2_sub (line.to, line.from));
  double length = vec2_distance (line.from, line.to);
  double text = broken ? vec2_dot (vec2_sub (box_centre (callout->box), line.from), along) : INFINITY;
  double half = callout_text_length (callout, along, pen_em (pen) / pen->view.scale) / 2;

  if (text - half > 0)
    paint_stretch (pen, labels, on_screen (pen, line.from),
                   on_screen (pen, vec2_step (line.from, along, fmin (text - half, length))));
  if (text + half < length)
    paint_stretch (pen, labels, on_screen (pen, vec2_step (line.from, along, text + half)),
                   on_screen (pen, line.to));
}

static void
paint_arrow (Pen *pen, Labels *labels, Vec2 tip, Vec2 direction)
{
  pen_arrowhead (pen, on_screen (pen, tip), vec2 (direction.x, -direction.y), pen->style->ink);
  labels_avoid_arrow (labels, on_screen (pen, tip), vec2 (direction.x, -direction.y));
}

static void
paint_length (Pen *pen, Labels *labels, const Callout *callout, bool broken)
{
  const Vec2 *line = callout->annotation.line;
  Vec2 along = vec2_unit (vec2_sub (line[1], line[0]));
  Callout bare = *callout;

  bare.box = broken ? bare.box : box_empty ();
  if (vec2_equal (line[0], line[1]))
    return;
  paint_line (pen, labels, callout, callout_full_line (&bare, pen_em (pen) / pen->view.scale), broken);
  for (int end = 0; end < 2; end++)
    paint_arrow (pen, labels, line[end], vec2_scale (along, (end == 0) == callout->tight ? 1 : -1));
}

static void
paint_leader (Pen *pen, Labels *labels, const Callout *callout)
{
  const Annotation *annotation = &callout->annotation;

  if (vec2_distance (annotation->line[0], annotation->line[1]) * pen->view.scale <=
      ARROW_LENGTH * pen_em (pen))
    return;
  paint_line (pen, labels, callout, (Segment){ annotation->line[0], annotation->line[1] },
              callout_is_spoke (callout));
  paint_arrow (pen, labels, annotation->line[0], vec2_scale (annotation->side, -1));
  if (callout->across)
    paint_arrow (pen, labels, annotation->line[1], annotation->side);
}

static void
paint_angle (Pen *pen, Labels *labels, const Callout *callout)
{
  const Annotation *angle = &callout->annotation;
  Vec2 centre = on_screen (pen, angle->centre);
  double radius = vec2_distance (angle->line[0], angle->centre) * pen->view.scale;
  double way = angle->sweep > 0 ? 1 : -1;
  double head = fmin (angle_from_radians (ARROW_LENGTH * pen_em (pen) / radius), 45);
  double tail = callout->tight ? 1.7 * head * way : 0;

  /* An arrow lies along the chord of the arc that it covers. */
  for (int end = 0; end < 2; end++) {
    double out = (end == 0) == callout->tight ? way : -way;

    paint_arrow (pen, labels, angle->line[end],
                 angle_direction (angle->start + end * angle->sweep + out * (90 - head / 2)));
  }
  pen_trace_arc (pen, centre, radius, angle->start - tail, angle->start + angle->sweep + tail);
  pen_stroke (pen, pen->style->ink, LINE_WIDTH, DASH_NONE);
  labels_avoid_arc (labels, centre, radius, angle->start, angle->start + angle->sweep);
}

static void
paint_lines (Pen *pen, Labels *labels, const Callout *callout, bool broken)
{
  const Annotation *annotation = &callout->annotation;

  if (annotation_is_of_an_arc (annotation->type) || annotation->type == ANNOTATION_NOTE) {
    paint_leader (pen, labels, callout);
    return;
  }
  for (int end = 0; end < 2; end++)
    paint_witness (pen, labels, on_screen (pen, annotation->ends[end]),
                   on_screen (pen, annotation->line[end]));
  if (annotation_is_angular (annotation->type))
    paint_angle (pen, labels, callout);
  else
    paint_length (pen, labels, callout, broken);
}

/* A label with no side to go to stays where it is. */
void
callout_paint (Pen *pen, Labels *labels, const Callout *callout)
{
  paint_lines (pen, labels, callout, true);
  labels_add (labels, on_screen (pen, box_centre (callout->box)), vec2 (0, 0), (Lettering){ pen->style->ink },
              "%s", callout->text);
}

/* Text that would touch anything else leaves its line. */
void
annotation_paint (Pen *pen, Labels *labels, const Annotation *annotation, const char *notation)
{
  Vec2 size = vec2_scale (pen_measure (pen, notation, lettering_for (pen)), 1 / pen->view.scale);
  Callout callout = callout_of_annotation (annotation, size, pen_em (pen) / pen->view.scale);
  Vec2 label = on_screen (pen, callout.annotation.label);
  Box box = viewport_box_to_screen (&pen->view, callout.box);
  bool in_line = box_contains (callout.box, annotation->label) &&
                 box_encloses (viewport_screen (&pen->view), box) &&
                 labels_has_room (labels, box_grow (box, 0.75 * pen_em (pen)));

  paint_lines (pen, labels, &callout, in_line);
  labels_add (labels, label, in_line ? vec2 (0, 0) : vec2 (annotation->side.x, -annotation->side.y),
              lettering_for (pen), "%s", notation);
}

void
dimension_paint (Pen *pen, Labels *labels, Vec2 a, Vec2 b, Vec2 through, Vec2 side, const char *notation)
{
  Annotation annotation = { ANNOTATION_ALIGNED, .side = { side.x, -side.y } };

  for (int end = 0; end < 2; end++) {
    Vec2 point = end == 0 ? a : b;

    annotation.ends[end] = viewport_to_plane (&pen->view, point);
    annotation.line[end] =
        viewport_to_plane (&pen->view, vec2_step (point, side, vec2_dot (vec2_sub (through, point), side)));
  }
  annotation.label = vec2_lerp (annotation.line[0], annotation.line[1], 0.5);
  annotation_paint (pen, labels, &annotation, notation);
}
