#include "render/maps.h"

#include "model/analysis/stress.h"
#include "model/analysis/torsion-results.h"
#include "render/fills.h"
#include "render/section.h"

#include <glib/gi18n.h>

/* In ems. */
#define LEGEND_WIDTH 13

static bool
shows_stress (const Results *results, Layers layers)
{
  return layers_show_stress (layers) && stress_applies (results);
}

bool
maps_apply (const Results *results, Layers layers)
{
  return shows_stress (results, layers) || torsion_map_of (results, layers);
}

/* For a @share from −1 to 1. */
static Colour
colour_at (const Style *style, double share)
{
  Colour from = style->scale[1], to = style->scale[share < 0 ? 0 : 2];
  double way = fmin (fabs (share), 1);

  return (Colour){ from.red + way * (to.red - from.red), from.green + way * (to.green - from.green),
                   from.blue + way * (to.blue - from.blue), 1 };
}

static void
add_stop (cairo_pattern_t *pattern, double place, Colour colour)
{
  cairo_pattern_add_color_stop_rgb (pattern, place, colour.red, colour.green, colour.blue);
}

/* Fills what has been traced, with the share @low at the screen point @from and @high at @to. */
static void
fill_graded (Pen *pen, Vec2 from, Vec2 to, double low, double high)
{
  if (vec2_distance (from, to) < 1e-3 || low == high) {
    pen_fill (pen, colour_at (pen->style, (low + high) / 2));
    return;
  }
  cairo_pattern_t *pattern = cairo_pattern_create_linear (from.x, from.y, to.x, to.y);

  add_stop (pattern, 0, colour_at (pen->style, low));
  if (low * high < 0)
    add_stop (pattern, low / (low - high), colour_at (pen->style, 0));
  add_stop (pattern, 1, colour_at (pen->style, high));
  cairo_set_source (pen->cr, pattern);
  cairo_fill (pen->cr);
  cairo_pattern_destroy (pattern);
}

static void
trace (Pen *pen, const Boolean *boolean)
{
  pen_trace_path (pen, boolean->outline, viewport_map (&pen->view, transform_move (boolean->origin)));
}

static double
largest_stress (const Stress *stress)
{
  return fmax (fmax (stress->whole.max.value, -stress->whole.min.value), DBL_MIN);
}

/* The grading spans only what is on the screen, which keeps cairo's numbers small at any zoom. */
static void
paint_stress (Pen *pen, const Results *results, const Region *region)
{
  const Stress *stress = stress_of (results);
  const Stiffness *stiffness = stiffness_of (results);
  Vec2 uphill = isnan (stress->angle) ? vec2 (0, 1) : vec2_unit (stress->gradient);
  Transform along = { { uphill.x, -uphill.y }, { uphill.y, uphill.x }, { 0, 0 } };
  Box seen = box_common (viewport_visible (&pen->view), results->bounds);

  if (box_is_empty (seen))
    return;
  Vec2 middle = box_centre (seen);
  Box own = path_bounds (region->boolean->outline,
                         transform_then (transform_move (vec2_sub (region->boolean->origin, middle)), along));
  double reach = vec2_length (box_size (seen)) / 2;
  Vec2 ends[] = { vec2_step (middle, uphill, CLAMP (own.min.x, -reach, reach)),
                  vec2_step (middle, uphill, CLAMP (own.max.x, -reach, reach)) };
  double shares[2];

  for (int i = 0; i < 2; i++)
    shares[i] = stiffness_ratio (stiffness, &region->substance) *
                (stress->mean + vec2_dot (stress->gradient, vec2_sub (ends[i], stiffness->centre))) /
                largest_stress (stress);
  trace (pen, region->boolean);
  fill_graded (pen, viewport_to_screen (&pen->view, ends[0]), viewport_to_screen (&pen->view, ends[1]),
               shares[0], shares[1]);
}

static cairo_surface_t *
colour_map (const Style *style, const TorsionMap *map)
{
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, map->columns, map->rows);
  guint32 *pixels = (guint32 *) (gpointer) cairo_image_surface_get_data (image);
  guint32 palette[255];

  for (int i = 0; i < 255; i++) {
    Colour colour = colour_at (style, i / 127.0 - 1);

    palette[i] = (guint32) (255 * colour.red) << 16 | (guint32) (255 * colour.green) << 8 |
                 (guint32) (255 * colour.blue);
  }
  cairo_surface_flush (image);
  for (int i = 0; i < map->columns * map->rows; i++)
    pixels[i] = palette[isnan (map->values[i]) ? 127 : lroundf (127 * map->values[i]) + 127];
  cairo_surface_mark_dirty (image);
  return image;
}

static void
paint_torsion (Pen *pen, const Results *results, const TorsionMap *map)
{
  double cell = map->cell * pen->view.scale;
  Vec2 corner = viewport_to_screen (&pen->view, map->corner);

  /* Far in, one cell fills the screen; and far out, the map is a speck. */
  if (cell > 1000 || cell * MAX (map->columns, map->rows) < 2)
    return;
  cairo_surface_t *image = colour_map (pen->style, map);

  cairo_save (pen->cr);
  trace (pen, results->boolean);
  cairo_translate (pen->cr, corner.x, corner.y);
  cairo_scale (pen->cr, cell, -cell);
  cairo_set_source_surface (pen->cr, image, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (pen->cr), CAIRO_FILTER_BILINEAR);
  cairo_fill (pen->cr);
  cairo_restore (pen->cr);
  cairo_surface_destroy (image);
}

void
maps_paint (Pen *pen, const Results *results, Layers layers)
{
  if (!maps_apply (results, layers))
    return;
  if (torsion_map_of (results, layers))
    paint_torsion (pen, results, torsion_map_of (results, layers));
  for (guint i = 0; i < results->regions->len && shows_stress (results, layers); i++) {
    const Region *region = &g_array_index (results->regions, Region, i);

    if (region->lamina.area > 0)
      paint_stress (pen, results, region);
  }
  section_paint_outline (pen, results);
}

typedef struct {
  char *title; /* notation */
  const char *symbol;
  Dimension dimension;
  double low, high;
  double at_pointer; /* or NaN */
} Legend;

static Legend
legend_of_stress (const Overlay *overlay)
{
  const Results *results = overlay->results;
  double largest = largest_stress (stress_of (results));

  return (Legend){ load_describe (results->sketch, &overlay->display, LOAD_N, LOAD_MY),
                   "σ",
                   DIMENSION_STRESS,
                   -largest,
                   largest,
                   overlay->pointer ? stress_at (results, *overlay->pointer) : NAN };
}

/* The stress is for a torque of one of the units that moments are shown in. */
static Legend
legend_of_torsion (const Overlay *overlay, const TorsionMap *map)
{
  double at_pointer =
      overlay->pointer ? torsion_value_at (torsion_of (overlay->results), map->kind, *overlay->pointer) : NAN;
  double torque = 1 / display_factor (&overlay->display, DIMENSION_MOMENT);

  if (map->kind == MAP_OF_WARPING)
    return (Legend){ g_strdup (map->largest > 0 ? _ ("Warping about the shear centre")
                                                : _ ("The section does not warp")),
                     "ω",
                     DIMENSION_AREA,
                     -map->largest,
                     map->largest,
                     at_pointer };
  return (Legend){ g_strdup_printf (_ ("Shear stress under a torque of %s"),
                                    display_measure (&overlay->display, DIMENSION_MOMENT, torque).text),
                   "τ",
                   DIMENSION_STRESS,
                   0,
                   torque * map->largest,
                   torque * at_pointer };
}

static void
paint_legend (Pen *pen, Labels *labels, const Legend *legend, const Display *display, double foot)
{
  double em = pen_em (pen), right = pen->view.size.x - 0.8 * em;
  Lettering lettering = { pen->style->ink, .halo = true, .most_width = pen->view.size.x - 1.6 * em,
                          .wraps = true };
  g_autofree char *high = g_strconcat (legend->low < 0 ? "+" : "",
                                       display_measure (display, legend->dimension, legend->high).text, NULL);
  Box all = pen_write (pen, legend->title, lettering, vec2 (right, foot - 1.45 * em), vec2 (1, 1));

  if (legend->high > 0) {
    Box after = pen_write (pen, high, lettering, vec2 (right, foot - 0.6 * em), vec2 (1, 0.5));
    double width = CLAMP (after.min.x - box_size (after).x - em, 2 * em, LEGEND_WIDTH * em);
    Box bar = { { after.min.x - width - 0.4 * em, foot - 1.05 * em },
                { after.min.x - 0.4 * em, foot - 0.15 * em } };

    pen_trace_box (pen, bar);
    fill_graded (pen, bar.min, vec2 (bar.max.x, bar.min.y), legend->low / legend->high, 1);
    pen_trace_box (pen, bar);
    if (legend->low < 0)
      pen_trace_line (pen, vec2 (box_centre (bar).x, bar.min.y), vec2 (box_centre (bar).x, bar.max.y));
    pen_stroke (pen, pen->style->ink, 1, DASH_NONE);
    all = box_union (all, pen_write (pen, display_value (display, legend->dimension, legend->low).text,
                                     lettering, vec2 (bar.min.x - 0.4 * em, foot - 0.6 * em), vec2 (1, 0.5)));
  }
  labels_avoid_box (labels, all);
}

void
maps_label (Pen *pen, Labels *labels, const Overlay *overlay)
{
  if (!maps_apply (overlay->results, overlay->layers))
    return;
  const TorsionMap *map = torsion_map_of (overlay->results, overlay->layers);
  Legend legend = map ? legend_of_torsion (overlay, map) : legend_of_stress (overlay);
  Display display = overlay->display;

  /* A map is sampled, so it is good for fewer digits. */
  display.digits = map ? MIN (display.digits, 3) : display.digits;
  paint_legend (pen, labels, &legend, &display,
                pen->view.size.y - (substances_differ (overlay->results) ? 2.2 : 0.5) * pen_em (pen));
  if (!isnan (legend.at_pointer))
    labels_add (
        labels,
        vec2_step (viewport_to_screen (&pen->view, *overlay->pointer), vec2 (0.4, -0.4), pen_em (pen)),
        vec2 (1, -1), (Lettering){ pen->style->ink, .bold = true, .halo = true }, "$%s$ = %s", legend.symbol,
        display_measure (&display, legend.dimension, legend.at_pointer).text);
  g_free (legend.title);
}
