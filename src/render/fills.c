#include "render/fills.h"

#include "base/error.h"
#include "model/analysis/caveats.h"
#include "model/text/notation.h"

#define MOST_IN_LEGEND 24

/* In ems. */
#define LEGEND_ROW 1.6

/* For each fill, the directions of its lines in degrees. */
static const struct {
  double angles[2];
  int count;
  Dash dash;
} patterns[N_FILLS] = {
  { { 45 }, 1 }, { { 135 }, 1 }, { { 20 }, 1, DASH_SPECKS }, { { 0 }, 1 }, { { 45, 135 }, 2 }, { { 90 }, 1 },
};

static bool
shows_material (const Results *results, int material)
{
  for (guint i = 0; i < results->regions->len; i++) {
    const Region *region = &g_array_index (results->regions, Region, i);

    if (region->substance.material == material && region->lamina.area > 0)
      return true;
  }
  return false;
}

bool
substances_differ (const Results *results)
{
  for (guint i = 1; i < results->regions->len; i++)
    if (g_array_index (results->regions, Region, i).substance.material !=
        g_array_index (results->regions, Region, 0).substance.material)
      return true;
  return false;
}

/* Each line starts a whole number of dashes from the screen's corner. */
static void
trace_lines (Pen *pen, double degrees, Box span)
{
  Vec2 along = screen_direction (degrees);
  Vec2 across = vec2_left (along);
  double spacing = 0.42 * pen_em (pen) * (pen->style->hatched ? 1 : 1.5);
  double period = SPECK_SPACING * pen->style->weight;
  double reach = vec2_length (box_size (span)) / 2;
  double first = floor ((vec2_dot (box_centre (span), across) - reach) / spacing);
  double start = period * floor ((vec2_dot (box_centre (span), along) - reach) / period - 1);

  for (int i = 0; i <= 2 * reach / spacing + 1; i++) {
    Vec2 from = vec2_step (vec2_scale (across, (first + i) * spacing), along,
                           start + fmod (first + i, 2) * period / 2);

    cairo_move_to (pen->cr, from.x, from.y);
    cairo_rel_line_to (pen->cr, along.x * (2 * reach + 3 * period), along.y * (2 * reach + 3 * period));
  }
}

void
fills_paint (Pen *pen, int fill, bool patterned, Box span)
{
  const Style *style = pen->style;

  pen_colour (pen, style->fills[fill]);
  cairo_fill_preserve (pen->cr);
  cairo_save (pen->cr);
  if ((patterned || style->hatched) && !box_is_empty (span)) {
    cairo_clip (pen->cr);
    for (int i = 0; i < patterns[fill].count; i++)
      trace_lines (pen, patterns[fill].angles[i], span);
    pen_stroke (pen,
                colour_faded (style->ink, style->hatched        ? 1
                                          : patterns[fill].dash ? 0.4
                                          : style->printed      ? 0.35
                                                                : 0.2),
                patterns[fill].dash ? 1.2
                : style->hatched    ? 0.45
                                    : 0.8,
                patterns[fill].dash);
  }
  cairo_restore (pen->cr);
  cairo_new_path (pen->cr);
}

void
fills_hatch (Pen *pen, double degrees, Box span)
{
  cairo_clip (pen->cr);
  if (!box_is_empty (span))
    trace_lines (pen, degrees, span);
  pen_stroke (pen, colour_faded (pen->style->ink, 0.6), 0.8, DASH_NONE);
}

void
fills_paint_swatch (Pen *pen, int fill, Box box)
{
  pen_trace_box (pen, box);
  fills_paint (pen, fill, true, box);
  pen_trace_box (pen, box);
  pen_stroke (pen, pen->style->ink, 1, DASH_NONE);
}

/* From the lower right @corner. It only measures if @labels is NULL. Returns the number of rows. */
static int
set_legend (Pen *pen, Labels *labels, const Results *results, Layers layers, bool swatches, Vec2 corner)
{
  const Sketch *sketch = results->sketch;
  double em = pen_em (pen), right = corner.x - 0.8 * em;
  Lettering lettering = { pen->style->ink, .halo = true, .most_width = 9 * em };
  Vec2 at = vec2 (right, corner.y - 1.1 * em);
  int rows = 1;

  for (int i = (int) MIN (sketch->materials->len, MOST_IN_LEGEND) - 1;
       i >= 0 && swatches && substances_differ (results); i--) {
    g_autofree char *name = notation_quote (sketch_material (sketch, i)->element->name);

    if (!shows_material (results, i))
      continue;
    double width = pen_measure (pen, name, lettering).x;

    if (at.x < width + 3 * em) {
      at = vec2 (right, at.y - LEGEND_ROW * em);
      rows++;
    }
    Box swatch = { { at.x - width - 2.2 * em, at.y - 0.55 * em },
                   { at.x - width - 0.4 * em, at.y + 0.55 * em } };

    if (labels) {
      labels_avoid_box (labels, box_union (swatch, pen_write (pen, name, lettering, at, vec2 (1, 0.5))));
      fills_paint_swatch (pen, sketch_fill_of (sketch, i), swatch);
    }
    at.x = swatch.min.x - 1.2 * em;
  }
  if (!(layers & LAYER_CENTROID) || !caveat_marks_bare_shape (results))
    return at.x < right ? rows : 0;
  const char *key = _ ("C: centroid of the shape alone");

  lettering.most_width = 0;
  if (at.x < right && at.x < pen_measure (pen, key, lettering).x + em) {
    at = vec2 (right, at.y - LEGEND_ROW * em);
    rows++;
  }
  if (labels)
    labels_avoid_box (labels, pen_write (pen, key, lettering, at, vec2 (1, 0.5)));
  return rows;
}

void
fills_paint_legend (Pen *pen, Labels *labels, const Results *results, Layers layers, bool swatches)
{
  set_legend (pen, labels, results, layers, swatches, pen->view.size);
}

double
fills_legend_height (Pen *pen, const Results *results, Layers layers, double width)
{
  int rows = set_legend (pen, NULL, results, layers, true, vec2 (width, 0));

  return rows > 0 ? (rows * LEGEND_ROW + 0.4) * pen_em (pen) : 0;
}
