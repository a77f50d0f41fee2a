#include "render/mohr.h"

#include "base/language.h"
#include "base/number.h"
#include "model/analysis/caveats.h"
#include "model/text/convention.h"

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

/* One fewer than the tables have, as there is little room. */
static int
label_digits (const Plot *plot)
{
  return CLAMP (plot->scale.display.digits - 1, MIN (plot->scale.display.digits, 4), 6);
}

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
paint_axes (const Plot *plot)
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
  labels_add (plot->labels, top, vec2 (1, 0.2), lettering, "$I_xy$   %s", scale_unit (plot->scale).text);
  labels_add (plot->labels, vec2 (right.x - 0.4 * em, y), vec2 (0, 1), lettering, "$I$");
}

/* @side is the screen direction in which its number stands. One that has no room goes without it. */
static void
paint_tick (const Plot *plot, Vec2 at, Vec2 side, double number)
{
  Pen *pen = plot->pen;
  double em = pen_em (pen);
  Lettering lettering = { pen->style->dim, 0.75 };
  ShortText text = display_number (number, 12);
  Vec2 half = vec2_scale (pen_measure (pen, text.text, lettering), 0.5);

  pen_trace_line (pen, vec2_step (at, side, -0.2 * em), vec2_step (at, side, 0.2 * em));
  pen_stroke (pen, pen->style->dim, 0.9, DASH_NONE);
  for (int flip = 1; flip >= -1; flip -= 2) {
    Vec2 middle = vec2_step (at, side, flip * (0.35 * em + fabs (vec2_dot (half, side))));
    Box box = { vec2_sub (middle, half), vec2_add (middle, half) };

    if (box_encloses (viewport_screen (&pen->view), box) && labels_has_room (plot->labels, box)) {
      labels_avoid_box (plot->labels,
                        box_grow (pen_write (pen, text.text, lettering, box.min, vec2 (0, 0)), 2));
      return;
    }
  }
}

/* They come last, and have the same step on both axes. */
static void
paint_ticks (const Plot *plot)
{
  Pen *pen = plot->pen;
  double em = pen_em (pen);
  double factor = plot->scale.factor;
  double from =
      viewport_to_plane (&pen->view, vec2 (plot->left + (plot->broken ? 2.8 : 0.5) * em, 0)).x * factor;
  double to = viewport_to_plane (&pen->view, vec2 (pen->view.size.x - 1.5 * em, 0)).x * factor;
  double step = number_round_step ((to - from) / 6);

  for (int i = 0; i < 8; i++) {
    double number = (ceil (from / step) + i) * step;

    if (number <= to)
      paint_tick (plot, locate (plot, number / factor, 0), vec2 (0, 1), number);
  }
  for (int i = -4; i <= 4; i++) {
    double y = locate (plot, 0, i * step / factor).y;

    if (i != 0 && y > 1.8 * em && y < pen->view.size.y - em)
      paint_tick (plot, vec2 (plot->left, y), vec2 (1, 0), i * step);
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

static const char *
name_point (int axis)
{
  static const char *const names[] = { "X", "Y", "Z" };

  return names[*convention_label (axis == 0 ? "x" : "y") - 'x'];
}

static Inertia
as_shown (Inertia inertia)
{
  inertia.ixy = inertia.ixy != 0 ? convention_product_sign () * inertia.ixy : 0;
  return inertia;
}

static void
paint_point (const Plot *plot, const char *name, double moment, double product)
{
  Vec2 at = locate (plot, moment, product);
  Colour colour = plot->pen->style->accent;
  double outward = at.x < plot->centre.x ? -1 : 1;
  /* Near the level axis the principal moments' names are outside, so these go inside, one above and one
   * below. */
  Vec2 side = fabs (at.y - plot->centre.y) < 0.6 * pen_em (plot->pen)
                  ? vec2 (-outward, -outward)
                  : vec2 (0.3 * outward, at.y < plot->centre.y ? -1 : 1);
  const char *separator = comma_is_decimal () ? "; " : ", ";

  paint_dot (plot, at, colour);
  labels_add (plot->labels, at, side, (Lettering){ colour, 0.85 }, "%s (%s%s%s)", name,
              display_number (moment * plot->scale.factor, label_digits (plot)).text, separator,
              display_number (product * plot->scale.factor, label_digits (plot)).text);
}

/* The diameter turns through 2θ from X to I₁, as the axes turn through θ. With the other sign of the product,
 * it turns the other way. */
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
  paint_point (plot, name_point (0), inertia.ix, inertia.ixy);
  paint_point (plot, name_point (1), inertia.iy, -inertia.ixy);
}

/* The diameter of the u–v axes, with rings to take hold of. */
static void
paint_uv_axes (const Plot *plot, Inertia inertia)
{
  Pen *pen = plot->pen;
  Vec2 ends[] = { locate (plot, inertia.ix, inertia.ixy), locate (plot, inertia.iy, -inertia.ixy) };

  pen_trace_line (pen, ends[0], ends[1]);
  pen_stroke (pen, pen->style->snap, 1.8, pen->style->printed ? DASH_SHORT : DASH_NONE);
  labels_avoid_line (plot->labels, ends[0], ends[1]);
  for (int i = 0; i < 2; i++) {
    pen_trace_circle (pen, ends[i], 0.38 * pen_em (pen));
    pen_stroke (pen, pen->style->snap, 1.8, DASH_NONE);
    labels_avoid_box (plot->labels, box_around (ends[i], 0.38 * pen_em (pen)));
    labels_add (plot->labels, ends[i], vec2_sub (ends[i], plot->centre),
                (Lettering){ pen->style->snap, .bold = true }, i == 0 ? "U" : "V");
  }
}

static void
paint_circle (const Plot *plot, Inertia inertia, Principal principal)
{
  Pen *pen = plot->pen;

  for (int i = 0; i < 2; i++)
    labels_add (plot->labels, locate (plot, i == 0 ? principal.i1 : principal.i2, 0),
                vec2 (i == 0 ? 1 : -1, -1), (Lettering){ pen->style->axes[i], .bold = true }, "$I_%d$",
                i + 1);
  paint_diameter (plot, as_shown (inertia), convention_product_sign () * principal.angle);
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
              "%s = %s = $I_1$ = $I_2$ = %s", name_point (0), name_point (1),
              display_number (plot->mean * plot->scale.factor, label_digits (plot)).text);
  labels_add (plot->labels, note, vec2 (0, 1), (Lettering){ style->dim, 0.85 }, "%s",
              _ ("Every axis is principal"));
}

MohrPlace
mohr_paint (Pen *pen, Labels *labels, const Results *results, UvAxes uv_axes, const Display *display)
{
  Principal principal = uv_axes_principal (results, uv_axes.about);
  Plot plot = { pen, labels, scale_fit (display, DIMENSION_INERTIA, principal.i1, 0),
                (principal.i1 + principal.i2) / 2, (principal.i1 - principal.i2) / 2 };

  if (plot.radius <= LEAST_RADIUS * plot.mean)
    plot.radius = 0;
  frame (&plot);
  if (plot.radius > 0) {
    pen_trace_circle (pen, plot.centre, plot.radius * pen->view.scale);
    pen_fill_and_stroke (pen, colour_faded (pen->style->fills[0], 0.4), pen->style->ink, 1.3);
    labels_avoid_arc (labels, plot.centre, plot.radius * pen->view.scale, 0, 360);
  }
  paint_axes (&plot);
  if (plot.radius > 0)
    paint_circle (&plot, reference_axes_moments (results, uv_axes.about)->inertia, principal);
  else
    paint_lone_point (&plot);
  if (plot.radius > 0 && uv_axes.shown)
    paint_uv_axes (&plot, as_shown (uv_axes_inertia (results, uv_axes)));
  labels_write (labels);
  paint_ticks (&plot);
  return (MohrPlace){ plot.centre, plot.radius * pen->view.scale };
}

char *
mohr_heading (const Results *results, UvAxes uv_axes, const Display *display)
{
  g_autofree char *title = caveat_label (results, _ ("Mohr’s circle"));
  g_autofree char *name = reference_axes_heading (results, uv_axes.about, title);
  GString *heading = g_string_new (name);

  if (uv_axes.shown)
    g_string_append_printf (heading, _ (" · $u$ at %s"),
                            display_measure (display, DIMENSION_ANGLE, uv_axes.angle).text);
  return g_string_free (heading, FALSE);
}
