#include "render/backdrop.h"

#include "render/fills.h"
#include "render/grid.h"
#include "render/section.h"

#define SLOW (20 * G_TIME_SPAN_MILLISECOND)

void
backdrop_clear (Backdrop *backdrop)
{
  g_clear_pointer (&backdrop->surface, cairo_surface_destroy);
  g_clear_pointer (&backdrop->results, results_unref);
}

static bool
looks_alike (const Results *a, const Results *b)
{
  const Document *first = a->sketch->document, *second = b->sketch->document;

  if (document_count (first, ROLE_MATERIAL) != document_count (second, ROLE_MATERIAL))
    return false;
  for (guint i = 0; i < document_count (first, ROLE_MATERIAL); i++)
    if (document_get (first, ROLE_MATERIAL, i) != document_get (second, ROLE_MATERIAL, i))
      return false;
  return section_is_crowded (a) == section_is_crowded (b) && a->regions->len == b->regions->len &&
         substances_differ (a) == substances_differ (b);
}

/* Otherwise the section can differ only where a part does. */
static Box
find_damage (const Backdrop *backdrop, const Results *results)
{
  if (!backdrop->results || !results || !looks_alike (backdrop->results, results))
    return viewport_screen (&backdrop->view);
  const GPtrArray *before = backdrop->results->sketch->parts;
  const GPtrArray *after = results->sketch->parts;
  Box box = box_empty ();

  for (guint i = 0; i < MAX (before->len, after->len); i++) {
    const Placed *old = i < before->len ? before->pdata[i] : NULL;
    const Placed *new = i < after->len ? after->pdata[i] : NULL;

    if (old != new)
      box = box_union (box_union (box, old ? old->bounds : box), new ? new->bounds : box);
  }
  return box_is_empty (box) ? box : box_grow (viewport_box_to_screen (&backdrop->view, box), INK_REACH);
}

static void
repaint (Backdrop *backdrop, const Style *style, Results *results, Box region)
{
  cairo_t *cr = cairo_create (backdrop->surface);
  g_auto (Pen) pen = pen_new (cr, style, backdrop->view);

  if (box_overlaps (region, viewport_screen (&pen.view))) {
    /* Whole pixels, or the edge of the region would show as a seam. */
    region =
        (Box){ { floor (region.min.x), floor (region.min.y) }, { ceil (region.max.x), ceil (region.max.y) } };
    pen_trace_box (&pen, region);
    cairo_clip (cr);
    pen_colour (&pen, style->paper);
    cairo_paint (cr);
    grid_paint (&pen, backdrop->grid_step);
    grid_paint_axes (&pen, NULL, viewport_screen (&pen.view));
    if (results)
      section_paint (&pen, results, region, true);
  }
  cairo_destroy (cr);
  g_clear_pointer (&backdrop->results, results_unref);
  backdrop->results = results ? results_ref (results) : NULL;
}

static void
start_afresh (Backdrop *backdrop, const Pen *pen, Results *results, double grid_step, int density)
{
  gint64 started = g_get_monotonic_time ();

  backdrop_clear (backdrop);
  *backdrop =
      (Backdrop){ cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) ceil (pen->view.size.x) * density,
                                              (int) ceil (pen->view.size.y) * density),
                  density, NULL, pen->view, grid_step };
  cairo_surface_set_device_scale (backdrop->surface, density, density);
  repaint (backdrop, pen->style, results, viewport_screen (&pen->view));
  backdrop->took = g_get_monotonic_time () - started;
}

static void
paint_stretched (const Backdrop *backdrop, Pen *pen)
{
  Box old = viewport_box_to_screen (&pen->view, viewport_visible (&backdrop->view));
  double factor = pen->view.scale / backdrop->view.scale;

  pen_colour (pen, pen->style->paper);
  cairo_paint (pen->cr);
  if (factor < 0.01 || factor > 100 || !box_overlaps (old, viewport_screen (&pen->view)))
    return;
  cairo_save (pen->cr);
  cairo_translate (pen->cr, round (old.min.x), round (old.min.y));
  cairo_scale (pen->cr, factor, factor);
  cairo_set_source_surface (pen->cr, backdrop->surface, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (pen->cr), CAIRO_FILTER_FAST);
  cairo_paint (pen->cr);
  cairo_restore (pen->cr);
}

bool
backdrop_paint (Backdrop *backdrop, Pen *pen, Results *results, double grid_step, int density, bool hurry)
{
  bool fits = backdrop->surface && viewport_equal (&backdrop->view, &pen->view) &&
              backdrop->grid_step == grid_step && backdrop->density == density;

  if (!fits && hurry && backdrop->surface && backdrop->took > SLOW) {
    paint_stretched (backdrop, pen);
    return false;
  }
  if (!fits || (results && !backdrop->results))
    start_afresh (backdrop, pen, results, grid_step, density);
  else if (results != backdrop->results)
    repaint (backdrop, pen->style, results, find_damage (backdrop, results));
  cairo_set_source_surface (pen->cr, backdrop->surface, 0, 0);
  cairo_paint (pen->cr);
  return true;
}
