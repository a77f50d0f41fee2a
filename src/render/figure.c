#include "render/figure.h"

#include "model/notation.h"
#include "model/summary.h"
#include "render/grid.h"
#include "render/mohr.h"
#include "render/overlay.h"
#include "render/section.h"
#include "render/table-paint.h"

#include <glib/gi18n.h>

/* A4 on its side. */
#define PAGE_WIDTH 842.0
#define PAGE_HEIGHT 595.0
#define MARGIN 28.0
#define TITLE_HEIGHT 44.0
#define COLUMN_WIDTH 236.0

/* The figure's table has room for this many named axes beside the centroid and the origin. */
#define MOST_NAMED_COLUMNS 2

Vec2
figure_size (const Figure *figure)
{
  return vec2 (PAGE_WIDTH, PAGE_HEIGHT);
}

/* A pen whose screen is @box of the page. end_panel() must follow. */
static Pen
begin_panel (const Pen *page, Box box)
{
  cairo_save (page->cr);
  cairo_translate (page->cr, box.min.x, box.min.y);
  cairo_rectangle (page->cr, 0, 0, box_size (box).x, box_size (box).y);
  cairo_clip (page->cr);
  return pen_new (page->cr, page->style, (Viewport){ .scale = 1, .size = box_size (box) });
}

static void
end_panel (Pen *panel)
{
  cairo_restore (panel->cr);
  pen_clear (panel);
}

/* The section, with the origin and the named axes where they are near enough not to dwarf it. */
static Box
choose_subject (const Results *results)
{
  Box near = box_grow (results->bounds, 0.75 * box_extent (results->bounds));
  Box subject = results->bounds;

  for (guint about = ABOUT_ORIGIN; about < about_count (results); about++)
    if (box_contains (near, about_point (results, about)))
      subject = box_include (subject, about_point (results, about));
  return subject;
}

static void
paint_drawing (const Pen *page, const Figure *figure, Box box)
{
  Pen pen = begin_panel (page, box);
  g_autoptr (Labels) labels = labels_new (&pen);
  double em = pen_em (&pen);
  Box subject = choose_subject (figure->results);

  viewport_fit (&pen.view, subject,
                (Box){ { 9.5 * em, 6 * em }, vec2_sub (pen.view.size, vec2 (8 * em, 5.5 * em)) });
  Box span = box_grow (viewport_box_to_screen (&pen.view, subject), 2.6 * em);

  grid_paint_axes (&pen, span);
  section_paint (&pen, figure->results, viewport_screen (&pen.view), false);
  overlay_paint (&pen, labels, figure->results, &figure->display,
                 OVERLAY_CENTROID | OVERLAY_PRINCIPAL | OVERLAY_NAMED_AXES | OVERLAY_NUMBERS | OVERLAY_SIZES);
  grid_label_axes (&pen, labels, span);
  labels_write (labels);
  end_panel (&pen);
}

static double
paint_heading (Pen *page, const char *heading, Vec2 corner)
{
  pen_write (page, heading, (Lettering){ page->style->ink, .bold = true, .most_width = COLUMN_WIDTH }, corner,
             vec2 (0, 0));
  return table_row_height (page) + 1;
}

/* Takes over @table, and returns the height used. */
static double
paint_block (Pen *page, const char *heading, Table *table, Vec2 corner)
{
  g_autoptr (Table) owned = table;
  double used = paint_heading (page, heading, corner);

  return used + table_paint (page, owned, vec2 (corner.x, corner.y + used), COLUMN_WIDTH) +
         0.6 * pen_em (page);
}

static void
paint_results (Pen *page, const Figure *figure, Box box)
{
  const Results *results = figure->results;
  const Display *display = &figure->display;
  Vec2 at = box.min;

  at.y += paint_block (page, _ ("Section"), summary_section (results, display), at);
  at.y += paint_block (page, _ ("Second moments"),
                       summary_moments (results, display, 0,
                                        MIN (about_count (results), ABOUT_FIRST_NAMED + MOST_NAMED_COLUMNS)),
                       at);
  at.y += paint_block (page, _ ("Principal axes"), summary_principal (results, display), at);
  at.y += paint_heading (page, _ ("Mohr’s circle"), at);

  Pen pen = begin_panel (page, (Box){ at, box.max });
  g_autoptr (Labels) labels = labels_new (&pen);
  mohr_paint (&pen, labels, results->centroidal.inertia, results->principal, display);
  end_panel (&pen);
}

void
figure_paint (const Figure *figure, cairo_t *cr)
{
  Style style = style_for_paper ();
  g_auto (Pen) page = pen_new (cr, &style, (Viewport){ .scale = 1, .size = figure_size (figure) });
  Box body = box_grow (viewport_screen (&page.view), -MARGIN);
  double divide = body.max.x - COLUMN_WIDTH;
  g_autofree char *title = notation_quote (figure->title);
  g_autofree char *units = g_strdup_printf (_ ("Lengths in %s"), figure->display.symbol);

  pen_colour (&page, style.paper);
  cairo_paint (cr);
  Box heading = pen_write (&page, title,
                           (Lettering){ style.ink, 1.7, true, .most_width = divide - body.min.x - MARGIN },
                           body.min, vec2 (0, 0));
  pen_write (&page, units, (Lettering){ style.dim }, vec2 (body.min.x, heading.max.y + 1), vec2 (0, 0));
  paint_drawing (&page, figure,
                 (Box){ { body.min.x, body.min.y + TITLE_HEIGHT }, { divide - MARGIN / 2, body.max.y } });
  paint_results (&page, figure, (Box){ { divide, body.min.y }, body.max });
}
