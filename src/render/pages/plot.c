#include "render/pages/plot.h"

#include "base/number.h"
#include "model/text/display.h"
#include "model/text/notation.h"
#include "render/labels.h"

typedef struct {
  Box values; /* at the edges of the frame */
  Vec2 steps; /* between ticks */
  Box frame;  /* on the screen */
  Scale scale;
} Chart;

static Vec2
to_screen (const Chart *chart, Vec2 point)
{
  Vec2 share = { (point.x - chart->values.min.x) / box_size (chart->values).x,
                 (point.y - chart->values.min.y) / box_size (chart->values).y };

  return vec2 (chart->frame.min.x + share.x * box_size (chart->frame).x,
               chart->frame.max.y - share.y * box_size (chart->frame).y);
}

static ShortText
tick_text (double value, double step)
{
  return display_number (number_to_multiple (value, step), 12);
}

static Chart
lay_out (Pen *pen, const ParameterSweep *sweep, const Display *display)
{
  const Vec2 *points = (const Vec2 *) sweep->points->data;
  double em = pen_em (pen);
  Chart chart = { box_empty () };
  double widest = 0;

  for (guint i = 0; i < sweep->points->len; i++)
    if (!isnan (points[i].y))
      chart.values = box_include (chart.values, points[i]);
  chart.values.min.x = points[0].x;
  chart.values.max.x = points[sweep->points->len - 1].x;
  if (!isnan (sweep->current.y) && sweep->current.x >= chart.values.min.x &&
      sweep->current.x <= chart.values.max.x)
    chart.values = box_include (chart.values, sweep->current);

  /* A result that does not change must not have its rounding magnified into a curve. */
  double size = fmax (-chart.values.min.y, chart.values.max.y);
  double span = box_size (chart.values).y > 1e-9 * size + 1e-200 ? box_size (chart.values).y
                : size > 1e-200                                  ? size
                                                                 : 1;

  chart.steps = vec2 (number_round_step (box_size (chart.values).x * 6 * em / pen->view.size.x),
                      number_round_step (span * 3 * em / pen->view.size.y));
  chart.values.min.y = chart.steps.y * floor (chart.values.min.y / chart.steps.y - 0.01);
  chart.values.max.y = chart.steps.y * ceil (chart.values.max.y / chart.steps.y + 0.01);
  chart.scale = scale_fit (display, sweep->quantity ? sweep->quantity->dimension : DIMENSION_NONE, size, 0);
  for (int i = 0; i <= round (box_size (chart.values).y / chart.steps.y); i++)
    widest =
        fmax (widest, pen_measure (pen,
                                   tick_text ((chart.values.min.y + i * chart.steps.y) * chart.scale.factor,
                                              chart.steps.y * chart.scale.factor)
                                       .text,
                                   (Lettering){ 0 })
                          .x);
  chart.frame =
      (Box){ { widest + 1.6 * em, 2.6 * em }, vec2_sub (pen->view.size, vec2 (2.4 * em, 3.6 * em)) };
  return chart;
}

static void
paint_grid (Pen *pen, const Chart *chart)
{
  Lettering lettering = { pen->style->dim };
  double gap = 0.4 * pen_em (pen);
  double first = ceil (chart->values.min.x / chart->steps.x - 1e-9);

  for (int i = 0; first + i <= chart->values.max.x / chart->steps.x + 1e-9; i++) {
    double x = (first + i) * chart->steps.x;
    Vec2 foot = to_screen (chart, vec2 (x, chart->values.min.y));

    pen_trace_line (pen, foot, vec2 (foot.x, chart->frame.min.y));
    pen_stroke (pen, pen->style->grid_major, 1, DASH_NONE);
    pen_write (pen, tick_text (x, chart->steps.x).text, lettering, vec2 (foot.x, foot.y + gap),
               vec2 (0.5, 0));
  }
  for (int i = 0; i <= round (box_size (chart->values).y / chart->steps.y); i++) {
    double y = chart->values.min.y + i * chart->steps.y;
    Vec2 side = to_screen (chart, vec2 (chart->values.min.x, y));

    pen_trace_line (pen, side, vec2 (chart->frame.max.x, side.y));
    pen_stroke (pen, fabs (y) < chart->steps.y / 2 ? pen->style->dim : pen->style->grid_major, 1, DASH_NONE);
    pen_write (pen, tick_text (y * chart->scale.factor, chart->steps.y * chart->scale.factor).text, lettering,
               vec2 (side.x - gap, side.y), vec2 (1, 0.5));
  }
  pen_trace_box (pen, chart->frame);
  pen_stroke (pen, pen->style->dim, 1, DASH_NONE);
}

static void
paint_curve (Pen *pen, Labels *labels, const Chart *chart, const ParameterSweep *sweep)
{
  const Vec2 *points = (const Vec2 *) sweep->points->data;
  guint count = sweep->points->len;

  /* Where there is no result, the chart is shaded. */
  for (guint i = 0; i < count; i++)
    if (isnan (points[i].y))
      pen_trace_box (
          pen,
          box_between (to_screen (chart, vec2 (points[i > 0 ? i - 1 : i].x, chart->values.min.y)),
                       to_screen (chart, vec2 (points[i + 1 < count ? i + 1 : i].x, chart->values.max.y))));
  cairo_save (pen->cr);
  cairo_set_fill_rule (pen->cr, CAIRO_FILL_RULE_WINDING);
  pen_fill (pen, colour_faded (pen->style->dim, 0.15));
  cairo_restore (pen->cr);
  for (guint i = 0; i < count; i++) {
    Vec2 at = to_screen (chart, points[i]);

    if (isnan (at.y)) {
      cairo_new_sub_path (pen->cr);
      continue;
    }
    cairo_line_to (pen->cr, at.x, at.y);
    if (i > 0 && !isnan (points[i - 1].y))
      labels_avoid_line (labels, to_screen (chart, points[i - 1]), at);
  }
  pen_stroke (pen, pen->style->accent, 2.2, DASH_NONE);
}

static void
paint_current (Pen *pen, Labels *labels, const Chart *chart, const ParameterSweep *sweep,
               const Display *display)
{
  Vec2 at = to_screen (chart, sweep->current);
  Colour colour = pen->style->axes[0];

  if (!box_contains (box_grow (chart->frame, 0.01), at))
    return;
  pen_trace_line (pen, vec2 (chart->frame.min.x, at.y), at);
  pen_trace_line (pen, at, vec2 (at.x, chart->frame.max.y));
  pen_stroke (pen, colour, 1, DASH_SHORT);
  pen_trace_circle (pen, at, 0.33 * pen_em (pen));
  pen_fill (pen, colour);
  labels_avoid_box (labels, box_around (at, 0.4 * pen_em (pen)));
  labels_avoid_line (labels, vec2 (chart->frame.min.x, at.y), at);
  labels_avoid_line (labels, at, vec2 (at.x, chart->frame.max.y));
  labels_add (labels, at, vec2 (1, 1), (Lettering){ colour, .bold = true, .halo = true }, "%s = %s: %s",
              sweep->parameter, display_number (sweep->current.x, display->digits).text,
              display_measure (display, chart->scale.dimension, sweep->current.y).text);
}

void
plot_paint (Pen *pen, const ParameterSweep *sweep, int digits)
{
  Display display = display_in (sweep->unit, sweep->unit, digits);
  Chart chart = lay_out (pen, sweep, &display);
  g_autoptr (Labels) labels = labels_new (pen);
  g_autofree char *result = notation_quote (sweep->result);
  ShortText unit = scale_unit (chart.scale);
  g_autofree char *heading =
      *unit.text ? g_strdup_printf ("%s  (%s)", result, g_strchomp (unit.text)) : g_strdup (result);
  Lettering lettering = { pen->style->ink, .bold = true, .most_width = box_size (chart.frame).x };

  paint_grid (pen, &chart);
  pen_write (pen, heading, lettering, vec2 (chart.frame.min.x, chart.frame.min.y - 0.5 * pen_em (pen)),
             vec2 (0, 1));
  pen_write (pen, sweep->parameter, lettering,
             vec2 (box_centre (chart.frame).x, pen->view.size.y - 0.4 * pen_em (pen)), vec2 (0.5, 1));
  paint_curve (pen, labels, &chart, sweep);
  paint_current (pen, labels, &chart, sweep, &display);
  labels_write (labels);
}
