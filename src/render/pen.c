#include "render/pen.h"

#include "model/text/convention.h"
#include "render/typeset.h"

/* Beyond this margin nothing shows, however thick its line. */
#define MARGIN 20
/* An edge that reaches further out than this is cut up. */
#define OVERSHOOT 2000
/* How far a drawn curve may stray, in screen units. It suits a figure magnified many times. */
#define STRAY 0.005

static PangoLayout *
create_layout (cairo_t *cr)
{
  PangoLayout *layout = pango_cairo_create_layout (cr);
  cairo_font_options_t *options = cairo_font_options_create ();

  /* Unhinted metrics lay text out alike at every resolution. */
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (pango_layout_get_context (layout), options);
  pango_context_set_round_glyph_positions (pango_layout_get_context (layout), FALSE);
  cairo_font_options_destroy (options);
  pango_layout_set_wrap (layout, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_auto_dir (layout, FALSE);
  return layout;
}

#define MOST_ON_SHELF 500

GHashTable *
pen_shelf_new (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_object_unref);
}

Pen
pen_new (cairo_t *cr, const Style *style, Viewport view)
{
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  return (Pen){ cr, style, view, NULL };
}

Pen
pen_for_measuring (const Style *style)
{
  cairo_surface_t *nowhere = cairo_recording_surface_create (CAIRO_CONTENT_COLOR, NULL);
  cairo_t *cr = cairo_create (nowhere);
  Pen pen = { NULL, style, .layout = create_layout (cr) };

  cairo_destroy (cr);
  cairo_surface_destroy (nowhere);
  return pen;
}

void
pen_clear (Pen *pen)
{
  g_clear_object (&pen->layout);
}

void
pen_colour (Pen *pen, Colour colour)
{
  cairo_set_source_rgba (pen->cr, colour.red, colour.green, colour.blue, colour.alpha);
}

void
pen_stroke (Pen *pen, Colour colour, double width, Dash dash)
{
  static const struct {
    int count;
    double lengths[4];
  } patterns[] = {
    [DASH_DOTS] = { 2, { 2, 3 } },
    [DASH_SHORT] = { 2, { 5, 3 } },
    [DASH_CENTRE_LINE] = { 4, { 12, 3, 2, 3 } },
    [DASH_SPECKS] = { 2, { 1.2, SPECK_SPACING - 1.2 } },
  };
  double lengths[4];

  for (int i = 0; i < 4; i++)
    lengths[i] = patterns[dash].lengths[i] * pen->style->weight;
  pen_colour (pen, colour);
  cairo_set_line_width (pen->cr, width * pen->style->weight);
  cairo_set_miter_limit (pen->cr, 3);
  cairo_set_dash (pen->cr, lengths, patterns[dash].count, 0);
  cairo_stroke (pen->cr);
}

void
pen_fill (Pen *pen, Colour colour)
{
  pen_colour (pen, colour);
  cairo_fill (pen->cr);
}

void
pen_fill_and_stroke (Pen *pen, Colour fill, Colour line, double width)
{
  pen_colour (pen, fill);
  cairo_fill_preserve (pen->cr);
  pen_stroke (pen, line, width, DASH_NONE);
}

static void
reach (Pen *pen, Vec2 point)
{
  double x, y;

  cairo_get_current_point (pen->cr, &x, &y);
  if (!cairo_has_current_point (pen->cr) || fabs (x - point.x) + fabs (y - point.y) > 0.01)
    cairo_line_to (pen->cr, point.x, point.y);
}

static Vec2
clamped (Vec2 point, Box box)
{
  return vec2 (CLAMP (point.x, box.min.x, box.max.x), CLAMP (point.y, box.min.y, box.max.y));
}

/* The cubic that shares a conic's end tangents and midpoint strays by about (1 − w)²/200 of the
 * control point's distance from the chord. */
static bool
needs_halving (const Edge *edge)
{
  return edge->kind == EDGE_CONIC &&
         (1 - edge->weight) * (1 - edge->weight) / 200 *
                 vec2_distance (edge->p[1], vec2_lerp (edge->p[0], edge->p[2], 0.5)) >
             STRAY;
}

static void
trace_edge (Pen *pen, const Edge *edge, int depth)
{
  Box shown = box_grow (viewport_screen (&pen->view), MARGIN);
  Box hull = edge_hull (edge);
  const Vec2 *p = edge->p;

  if (!box_overlaps (hull, shown) || depth > 60) {
    /* Pressed against the margin it still winds round the screen the same way. */
    reach (pen, clamped (p[0], shown));
    reach (pen, clamped (edge_end (edge), shown));
    return;
  }
  if (!box_encloses (box_grow (shown, OVERSHOOT), hull) || needs_halving (edge)) {
    for (int i = 0; i < 2; i++) {
      Edge half = edge_slice (edge, i / 2.0, (i + 1) / 2.0);

      trace_edge (pen, &half, depth + 1);
    }
    return;
  }
  reach (pen, p[0]);
  if (edge->kind == EDGE_LINE) {
    cairo_line_to (pen->cr, p[1].x, p[1].y);
  } else {
    double pull = 4 * edge->weight / (3 * (1 + edge->weight));
    Vec2 first = edge->kind == EDGE_CUBIC ? p[1] : vec2_lerp (p[0], p[1], pull);
    Vec2 second = edge->kind == EDGE_CUBIC ? p[2] : vec2_lerp (p[2], p[1], pull);

    cairo_curve_to (pen->cr, first.x, first.y, second.x, second.y, edge_end (edge).x, edge_end (edge).y);
  }
}

void
pen_trace_line (Pen *pen, Vec2 from, Vec2 to)
{
  Edge line = edge_line (from, to);

  cairo_new_sub_path (pen->cr);
  trace_edge (pen, &line, 0);
}

void
pen_trace_loop (Pen *pen, Loop loop, Transform to_screen)
{
  cairo_new_sub_path (pen->cr);
  for (guint i = 0; i < loop.count; i++) {
    Edge edge = edge_transform (&loop.edges[i], to_screen);

    trace_edge (pen, &edge, 0);
  }
  if (loop_is_closed (loop))
    cairo_close_path (pen->cr);
}

void
pen_trace_path (Pen *pen, const Path *path, Transform to_screen)
{
  for (guint i = 0; i < path->loop_ends->len; i++)
    pen_trace_loop (pen, path_loop (path, i), to_screen);
}

void
pen_trace_box (Pen *pen, Box box)
{
  Box shown = box_grow (viewport_screen (&pen->view), MARGIN);
  Vec2 min = clamped (box.min, shown);
  Vec2 max = clamped (box.max, shown);

  cairo_rectangle (pen->cr, min.x, min.y, max.x - min.x, max.y - min.y);
}

void
pen_trace_circle (Pen *pen, Vec2 centre, double radius)
{
  pen_trace_arc (pen, centre, radius, 0, 360);
}

void
pen_trace_arc (Pen *pen, Vec2 centre, double radius, double from, double to)
{
  if (!box_overlaps (box_around (centre, radius + MARGIN), viewport_screen (&pen->view)))
    return;
  cairo_new_sub_path (pen->cr);
  cairo_arc (pen->cr, centre.x, centre.y, radius, angle_to_radians (-fmax (from, to)),
             angle_to_radians (-fmin (from, to)));
}

void
pen_arrowhead (Pen *pen, Vec2 tip, Vec2 direction, Colour colour)
{
  Vec2 base = vec2_step (tip, direction, -0.7 * pen_em (pen));
  Vec2 side = vec2_scale (vec2_left (direction), 0.2 * pen_em (pen));

  if (!box_contains (box_grow (viewport_screen (&pen->view), MARGIN), tip))
    return;
  cairo_move_to (pen->cr, tip.x, tip.y);
  cairo_line_to (pen->cr, base.x + side.x, base.y + side.y);
  cairo_line_to (pen->cr, base.x - side.x, base.y - side.y);
  pen_fill (pen, colour);
}

static double
font_size_of (const Pen *pen, Lettering lettering)
{
  return fmax (pen_em (pen) * (lettering.size > 0 ? lettering.size : 1), pen->style->least_font_size);
}

static void
lay_out (Pen *pen, const char *notation, Lettering lettering)
{
  PangoFontDescription *font = pango_font_description_new ();

  pango_font_description_set_family_static (font, pen->style->font_family);
  pango_font_description_set_absolute_size (font, font_size_of (pen, lettering) * PANGO_SCALE);
  pango_font_description_set_weight (font, lettering.bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_layout_set_font_description (pen->layout, font);
  pango_font_description_free (font);
  pango_layout_set_width (pen->layout,
                          lettering.most_width > 0 ? (int) ceil (lettering.most_width * PANGO_SCALE) : -1);
  pango_layout_set_ellipsize (pen->layout, lettering.wraps ? PANGO_ELLIPSIZE_NONE : PANGO_ELLIPSIZE_END);
  typeset_keep_legible (pango_layout_get_context (pen->layout), pen->style->least_font_size);
  typeset (pen->layout, notation);
}

static void
take_from_shelf (Pen *pen, const char *notation, Lettering lettering)
{
  g_autofree char *key =
      g_strdup_printf ("%u %s %d %d %d %d %s", convention_edition (), pen->style->font_family,
                       (int) (font_size_of (pen, lettering) * PANGO_SCALE), lettering.bold,
                       (int) ceil (lettering.most_width * PANGO_SCALE), lettering.wraps, notation);
  PangoLayout *kept = g_hash_table_lookup (pen->shelf, key);

  if (kept) {
    g_set_object (&pen->layout, kept);
    return;
  }
  g_autoptr (PangoLayout) last = pen->layout;

  /* A copy shares the context, which is slow to make. */
  pen->layout = last ? pango_layout_copy (last) : create_layout (pen->cr);
  lay_out (pen, notation, lettering);
  if (g_hash_table_size (pen->shelf) >= MOST_ON_SHELF)
    g_hash_table_remove_all (pen->shelf);
  g_hash_table_insert (pen->shelf, g_steal_pointer (&key), g_object_ref (pen->layout));
}

Vec2
pen_measure (Pen *pen, const char *notation, Lettering lettering)
{
  int width, height;

  if (pen->shelf) {
    take_from_shelf (pen, notation, lettering);
  } else {
    pen->layout = pen->layout ? pen->layout : create_layout (pen->cr);
    lay_out (pen, notation, lettering);
  }
  pango_layout_get_size (pen->layout, &width, &height);
  return vec2_scale (vec2 (width, height), 1.0 / PANGO_SCALE);
}

Box
pen_write (Pen *pen, const char *notation, Lettering lettering, Vec2 at, Vec2 anchor)
{
  Vec2 size = pen_measure (pen, notation, lettering);
  Vec2 corner = vec2 (at.x - anchor.x * size.x, at.y - anchor.y * size.y);
  Box box = { corner, vec2_add (corner, size) };

  if (!box_overlaps (box, viewport_screen (&pen->view)))
    return box;
  if (lettering.halo) {
    cairo_rectangle (pen->cr, corner.x - 2, corner.y, size.x + 4, size.y);
    pen_fill (pen, colour_faded (pen->style->paper, pen->style->hatched ? 1 : 0.85));
  }
  pen_colour (pen, lettering.colour);
  cairo_move_to (pen->cr, corner.x, corner.y);
  typeset_show (pen->cr, pen->layout);
  cairo_new_path (pen->cr);
  return box;
}
