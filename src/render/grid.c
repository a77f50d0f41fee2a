#include "render/grid.h"

#include "render/section.h"

#define LEAST_SPACING 6
#define LINES_PER_MAJOR 5

/* Filled whole pixels are both sharper and quicker than stroked lines. */
static void
paint_lines (Pen *pen, double step, Colour colour)
{
  Box visible = viewport_visible (&pen->view);
  Vec2 first = viewport_to_screen (
      &pen->view, vec2 (ceil (visible.min.x / step) * step, floor (visible.max.y / step) * step));
  double spacing = step * pen->view.scale;

  pen_colour (pen, colour);
  for (int i = 0; i * spacing < pen->view.size.x; i++) {
    cairo_rectangle (pen->cr, floor (first.x + i * spacing), 0, 1, pen->view.size.y);
    cairo_fill (pen->cr);
  }
  for (int i = 0; i * spacing < pen->view.size.y; i++) {
    cairo_rectangle (pen->cr, 0, floor (first.y + i * spacing), pen->view.size.x, 1);
    cairo_fill (pen->cr);
  }
}

void
grid_paint (Pen *pen, double step)
{
  while (step * pen->view.scale < LEAST_SPACING)
    step *= LINES_PER_MAJOR;
  paint_lines (pen, step, pen->style->grid_minor);
  paint_lines (pen, step * LINES_PER_MAJOR, pen->style->grid_major);
}

/* Axis 0 is x and axis 1 is y. Returns false if it misses @span. */
static bool
find_axis (const Pen *pen, Box span, int axis, Vec2 *tail, Vec2 *tip)
{
  Vec2 origin = viewport_to_screen (&pen->view, vec2 (0, 0));

  *tail = axis == 0 ? vec2 (span.min.x, origin.y) : vec2 (origin.x, span.max.y);
  *tip = axis == 0 ? vec2 (span.max.x, origin.y) : vec2 (origin.x, span.min.y);
  return box_contains (span, *tip);
}

void
grid_paint_axes (Pen *pen, const Results *results, Box span)
{
  Vec2 tail, tip;

  for (int axis = 0; axis < 2; axis++)
    if (find_axis (pen, span, axis, &tail, &tip)) {
      if (results)
        section_trace_axis (pen, results, tail, tip);
      else
        pen_trace_line (pen, tail, tip);
      pen_stroke (pen, pen->style->dim, pen->style->printed ? 0.7 : 0.9, DASH_NONE);
      pen_arrowhead (pen, tip, screen_direction (90 * axis), pen->style->dim);
    }
}

void
grid_label_axes (Pen *pen, Labels *labels, Box span)
{
  Vec2 tail, tip;

  for (int axis = 0; axis < 2; axis++)
    if (find_axis (pen, span, axis, &tail, &tip)) {
      labels_avoid_line (labels, tail, tip);
      labels_avoid_arrow (labels, tip, screen_direction (90 * axis));
      labels_add (labels, tip, axis == 0 ? vec2 (-0.3, -1) : vec2 (pen->style->printed ? -1 : 1, 0.3),
                  (Lettering){ pen->style->dim }, axis == 0 ? "$x$" : "$y$");
    }
  Vec2 origin = viewport_to_screen (&pen->view, vec2 (0, 0));

  if (pen->style->printed && box_contains (span, origin))
    labels_name_mark (labels, origin, 0.1 * pen_em (pen), false, vec2 (-1, 1), (Lettering){ pen->style->ink },
                      "$\\v{O}$");
}
