#include "render/mohr.h"

#include "model/language.h"
#include "model/number.h"

#include <glib/gi18n.h>

/* Below this share of its centre, a circle's radius is lost in the digits shown. */
#define LEAST_RADIUS 1e-9

typedef struct {
  Pen *pen;
  Labels *labels;
  Scale scale;
  double mean, radius;
  Vec2 centre; /* on the screen */
  double left; /* where the upright axis stands */
  bool broken; /* the origin is too far to show, so the level axis has a break in it */
} Plot;

static Vec2
locate (const Plot *plot, double moment, double product)
{
  return viewport_to_screen (&plot->pen->view, vec2 (moment, product));
}

/* Shows the origin if that leaves the circle most of its size. */
static void
frame (Plot *plot)
{
  Viewport *view = &plot->pen->view;
  double em = pen_em (plot->pen);
  Box room = { { 1.2 * em, 2.6 * em }, { view->size.x - 2.4 * em, view->size.y - 1.8 * em } };
  double half = plot->radius > 0 ? plot->radius : 0.4 * plot->mean;
  Box circle = box_around (vec2 (plot->mean, 0), half);
  Viewport whole = *view;

  viewport_fit (&whole, box_include (circle, vec2 (0, 0)), room);
  viewport_fit (view, circle, (Box){ { room.min.x + 3.2 * em, room.min.y }, room.max });
  plot->broken = plot->radius > 0 && whole.scale < 0.7 * view->scale;
  if (!plot->broken)
    *view = whole;
  plot->left = plot->broken ? room.min.x : locate (plot, 0, 0).x;
  plot->centre = locate (plot, plot->mean, 0);
}

static void
paint_axes (const Plot *plot, const Display *display)
{
  Pen *pen = plot->pen;
  double em = pen_em (pen);
  double y = plot->centre.y;
  Vec2 right = vec2 (pen->view.size.x - 0.2 * em, y);
  Vec2 top = vec2 (plot->left, 0.2 * em);
  Vec2 bottom = vec2 (plot->left, pen->view.size.y - 0.6 * em);
  Lettering lettering = { pen->style->dim, 0.85 };

  cairo_move_to (pen->cr, plot->left, y);
  for (int i = 0; plot->broken && i < 4; i++)
    cairo_line_to (pen->cr, plot->left + (0.6 + 0.25 * i) * em, y + (i == 1 ? -0.4 : i == 2 ? 0.4 : 0) * em);
  cairo_line_to (pen->cr, right.x, y);
  pen_trace_line (pen, bottom, top);
  pen_stroke (pen, pen->style->dim, 0.9, DASH_NONE);
  pen_arrowhead (pen, right, vec2 (1, 0), pen->style->dim);
  pen_arrowhead (pen, top, vec2 (0, -1), pen->style->dim);
  labels_avoid_line (plot->labels, vec2 (plot->left, y), right);
  labels_avoid_line (plot->labels, bottom, top);
  labels_add (plot->labels, top, vec2 (1, 0.2), lettering, "$I_xy$   %s",
              scale_unit (display, DIMENSION_INERTIA, plot->scale).text);
  labels_add (plot->labels, vec2 (right.x - 0.4 * em, y), vec2 (0, 1), lettering, "$I$");
}

/* Ticks come last, and one whose number has no room goes without it. */
static void
paint_ticks (const Plot *plot)
{
  Pen *pen = plot->pen;
  double em = pen_em (pen);
  double from = viewport_to_plane (&pen->view, vec2 (plot->left + (plot->broken ? 2.2 : 0.5) * em, 0)).x;
  double to = viewport_to_plane (&pen->view, vec2 (pen->view.size.x - 1.5 * em, 0)).x;
  double step = number_round_step ((to - from) * plot->scale.factor / 6);
  Lettering lettering = { pen->style->dim, 0.75 };

  for (int i = 0; i < 8; i++) {
    double value = (ceil (from * plot->scale.factor / step) + i) * step;
    Vec2 at = locate (plot, value / plot->scale.factor, 0);
    ShortText text = display_number (value, 12);
    Vec2 size = pen_measure (pen, text.text, lettering);
    Vec2 corner = vec2 (at.x - size.x / 2, at.y + 0.3 * em);

    if (value / plot->scale.factor > to)
      break;
    pen_trace_line (pen, vec2 (at.x, at.y - 0.2 * em), vec2 (at.x, at.y + 0.2 * em));
    pen_stroke (pen, pen->style->dim, 0.9, DASH_NONE);
    if (labels_has_room (plot->labels, (Box){ corner, vec2_add (corner, size) }))
      labels_avoid_box (plot->labels,
                        box_grow (pen_write (pen, text.text, lettering, corner, vec2 (0, 0)), 2));
  }
}

static void
paint_dot (const Plot *plot, Vec2 at, Colour colour)
{
  double radius = 0.25 * pen_em (plot->pen);

  pen_trace_circle (plot->pen, at, radius);
  pen_fill (plot->pen, colour);
  labels_avoid_box (plot->labels, box_around (at, radius));
}

static void
paint_point (const Plot *plot, const char *name, double moment, double product)
{
  Vec2 at = locate (plot, moment, product);
  Colour colour = plot->pen->style->accent;
  double outward = at.x < plot->centre.x ? -1 : 1;
  /* On the level axis the principal moments' names take the space above. */
  Vec2 side = fabs (at.y - plot->centre.y) < 1 ? vec2 (-0.4 * outward, 1)
                                               : vec2 (0.3 * outward, at.y < plot->centre.y ? -1 : 1);
  const char *separator = comma_is_decimal () ? "; " : ", ";

  paint_dot (plot, at, colour);
  labels_add (plot->labels, at, side, (Lettering){ colour, 0.85 }, "%s (%s%s%s)", name,
              display_number (moment * plot->scale.factor, 4).text, separator,
              display_number (product * plot->scale.factor, 4).text);
}

/* The diameter turns through 2θ from X to I₁, as the axes turn through θ. */
static void
paint_diameter (const Plot *plot, Inertia inertia, double angle)
{
  Pen *pen = plot->pen;
  Vec2 x = locate (plot, inertia.ix, inertia.ixy);
  Vec2 y = locate (plot, inertia.iy, -inertia.ixy);
  double radius = 0.36 * plot->radius * pen->view.scale;

  pen_trace_line (pen, x, y);
  pen_stroke (pen, pen->style->accent, 1.4, DASH_NONE);
  labels_avoid_line (plot->labels, x, y);
  if (angle != 0) {
    pen_trace_arc (pen, plot->centre, radius, -2 * angle, 0);
    pen_stroke (pen, pen->style->axes[0], 1, DASH_NONE);
    labels_avoid_arc (plot->labels, plot->centre, radius, -2 * angle, 0);
    labels_add (plot->labels, vec2_step (plot->centre, screen_direction (-angle), radius),
                screen_direction (-angle), (Lettering){ pen->style->axes[0], 0.85 }, "2$θ$");
  }
  paint_point (plot, "X", inertia.ix, inertia.ixy);
  paint_point (plot, "Y", inertia.iy, -inertia.ixy);
}

static void
paint_circle (const Plot *plot, Inertia inertia, Principal principal)
{
  Pen *pen = plot->pen;

  for (int i = 0; i < 2; i++)
    labels_add (plot->labels, locate (plot, i == 0 ? principal.i1 : principal.i2, 0),
                vec2 (i == 0 ? 1 : -1, -1), (Lettering){ pen->style->axes[i], .bold = true }, "$I_%d$",
                i + 1);
  paint_diameter (plot, inertia, principal.angle);
  for (int i = 0; i < 2; i++)
    paint_dot (plot, locate (plot, i == 0 ? principal.i1 : principal.i2, 0), pen->style->axes[i]);
}

static void
paint_lone_point (const Plot *plot)
{
  const Style *style = plot->pen->style;
  Vec2 note = vec2 ((plot->left + plot->pen->view.size.x) / 2, plot->centre.y + 2.5 * pen_em (plot->pen));

  paint_dot (plot, plot->centre, style->accent);
  labels_add (plot->labels, plot->centre, vec2 (0, -1), (Lettering){ style->accent, 0.85 },
              "X = Y = $I_1$ = $I_2$ = %s", display_number (plot->mean * plot->scale.factor, 4).text);
  labels_add (plot->labels, note, vec2 (0, 1), (Lettering){ style->dim, 0.85 }, "%s",
              _ ("Every axis is principal"));
}

void
mohr_paint (Pen *pen, Labels *labels, Inertia inertia, Principal principal, const Display *display)
{
  Plot plot = { pen, labels, scale_fit (display, DIMENSION_INERTIA, principal.i1, 0),
                (principal.i1 + principal.i2) / 2, (principal.i1 - principal.i2) / 2 };

  if (plot.radius <= LEAST_RADIUS * plot.mean)
    plot.radius = 0;
  frame (&plot);
  if (plot.radius > 0) {
    pen_trace_circle (pen, plot.centre, plot.radius * pen->view.scale);
    pen_fill_and_stroke (pen, colour_faded (pen->style->fill, 0.4), pen->style->ink, 1.3);
    labels_avoid_arc (labels, plot.centre, plot.radius * pen->view.scale, 0, 360);
  }
  paint_axes (&plot, display);
  if (plot.radius > 0)
    paint_circle (&plot, inertia, principal);
  else
    paint_lone_point (&plot);
  labels_write (labels);
  paint_ticks (&plot);
}
