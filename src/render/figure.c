#include "render/figure.h"

#include "model/annotation.h"
#include "model/notation.h"
#include "render/dimension.h"
#include "render/grid.h"
#include "render/mohr.h"
#include "render/section.h"
#include "render/table-paint.h"

#include <glib/gi18n.h>

/* The full figure is A4 on its side. */
#define PAGE_WIDTH 842.0
#define PAGE_HEIGHT 595.0
#define LONE_DRAWING_WIDTH 560.0
#define MARGIN 28.0
#define TITLE_HEIGHT 25.0
#define UNIT_HEIGHT 17.0
#define COLUMN_WIDTH 236.0
#define TABLES_HEIGHT 300.0
#define TURNED_HEIGHT 46.0
#define MOHR_SIZE 310.0

/* The figure's table has room for this many named axes beside the centroid and the origin. */
#define MOST_NAMED_COLUMNS 2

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

/* The section and its annotations, with the origin and the named axes if they are near enough not to dwarf
 * it. */
static Box
choose_subject (const Figure *figure)
{
  const Results *results = figure->results;
  Box near = box_grow (results->bounds, 0.75 * box_extent (results->bounds));
  Box subject = results->bounds;

  for (guint about = ABOUT_ORIGIN;
       about < (figure->layers & LAYER_AXES ? about_count (results) : ABOUT_FIRST_NAMED); about++)
    if (box_contains (near, about_point (results, about)))
      subject = box_include (subject, about_point (results, about));
  return figure->layers & LAYER_DIMENSIONS ? box_union (subject, annotations_bounds (results)) : subject;
}

/* What labels need on each side of the subject: left and top, then right and bottom. */
static Box
choose_margins (const Figure *figure)
{
  const Results *results = figure->results;
  Box subject = choose_subject (figure);
  double em = style_for_paper (false).font_size;
  double digits = 0.6 * MAX (figure->display.digits - USUAL_DIGITS, 0);
  double left = figure->layers & LAYER_CENTROID ? 11 + digits : 6.5;
  double right = 7;
  bool measured = !(figure->layers & LAYER_DIMENSIONS);
  Annotation annotation;

  for (guint i = 0; i < results->sketch->annotations->len && figure->layers & LAYER_DIMENSIONS; i++)
    if (annotation_resolve (results, sketch_annotation (results->sketch, i), &annotation)) {
      double outward = (annotation.label.x - box_centre (subject).x) / box_size (subject).x;
      double *margin = outward < 0 ? &left : &right;

      measured |= annotation.type != ANNOTATION_NOTE;
      if (annotation.text && fabs (outward) > 0.25)
        *margin = fmax (*margin, fmin (0.6 * (double) g_utf8_strlen (annotation.text, -1), WIDEST_NOTE) + 1);
    }
  return (Box){ { left * em, 6.6 * em }, { fmax (right, measured ? 0 : 9 + digits) * em, 6.6 * em } };
}

double
figure_drawing_height (const Figure *figure, double width, double most)
{
  Box margins = choose_margins (figure);
  Vec2 size = box_size (choose_subject (figure));

  return fmin ((width - margins.min.x - margins.max.x) * size.y / size.x + margins.min.y + margins.max.y + 1,
               most);
}

void
figure_paint_drawing (const Pen *page, const Figure *figure, Box box)
{
  Pen pen = begin_panel (page, box);
  g_autoptr (Labels) labels = labels_new (&pen);
  Box margins = choose_margins (figure);
  Box subject = choose_subject (figure);
  Overlay overlay = { figure->results, figure->display, figure->layers, figure->turned, true };

  viewport_fit (&pen.view, subject, (Box){ margins.min, vec2_sub (pen.view.size, margins.max) });
  Box span = box_grow (viewport_box_to_screen (&pen.view, subject), 3.3 * pen_em (&pen));

  span.min.x += 1.8 * pen_em (&pen);
  span.max.y -= 1.8 * pen_em (&pen);
  section_paint (&pen, figure->results, viewport_screen (&pen.view), false);
  grid_paint_axes (&pen, span);
  if (figure->hatched)
    labels_halo_within (labels, viewport_box_to_screen (&pen.view, figure->results->bounds));
  overlay_paint (&pen, labels, &overlay);
  grid_label_axes (&pen, labels, span);
  overlay_finish (&pen, labels, &overlay);
  end_panel (&pen);
}

void
figure_paint_mohr (const Pen *page, const Figure *figure, Box box)
{
  Pen pen = begin_panel (page, box);
  g_autoptr (Labels) labels = labels_new (&pen);

  mohr_paint (&pen, labels, figure->results, figure->turned, &figure->display);
  end_panel (&pen);
}

double
figure_paint_heading (Pen *page, const Figure *figure, Vec2 corner, double width)
{
  double used = figure->layers & LAYER_TITLE ? TITLE_HEIGHT : 0;
  bool lengths = figure->layers & LAYER_SECTION || figure->display.symbolic;
  g_autofree char *title = notation_quote (figure->title);
  g_autofree char *unit = display_describe (figure->results->sketch, &figure->display);

  if (page && used > 0) {
    Lettering lettering = { page->style->ink, 1.7, true };

    /* A long title is set smaller before it is cut short. */
    lettering.size =
        fmax (lettering.size * fmin (0.99 * width / pen_measure (page, title, lettering).x, 1), 1.1);
    lettering.most_width = width;
    pen_write (page, title, lettering, corner, vec2 (0, 0));
  }
  if (page && lengths)
    pen_write (page, unit, (Lettering){ page->style->dim }, vec2 (corner.x, corner.y + used), vec2 (0, 0));
  return used + (lengths ? UNIT_HEIGHT : 0);
}

/* Takes over @table, and returns the height used. */
static double
paint_block (Pen *page, const char *heading, Table *table, Vec2 corner, double width)
{
  g_autoptr (Table) owned = table;
  double used = table_row_height (page) + 1;

  pen_write (page, heading, (Lettering){ page->style->ink, .bold = true, .most_width = width }, corner,
             vec2 (0, 0));
  return used +
         (owned ? table_paint (page, owned, vec2 (corner.x, corner.y + used), width) + 0.6 * pen_em (page)
                : 0);
}

static double
paint_tables (Pen *page, const Figure *figure, Vec2 corner)
{
  Summary summary = { figure->results, figure->display };
  guint named =
      figure->layers & LAYER_AXES ? MIN (figure->results->sketch->axes->len, MOST_NAMED_COLUMNS) : 0;
  g_autofree char *principal = about_heading (figure->results, figure->turned.about, _ ("Principal axes"));
  Vec2 at = corner;

  at.y += paint_block (page, _ ("Section"), summary_section (&summary), at, COLUMN_WIDTH);
  at.y += paint_block (page, _ ("Second moments"), summary_moments (&summary, 0, ABOUT_FIRST_NAMED + named),
                       at, COLUMN_WIDTH);
  at.y += paint_block (page, principal, summary_principal (&summary, figure->turned.about), at, COLUMN_WIDTH);
  return at.y - corner.y;
}

static void
paint_mohr_block (Pen *page, const Figure *figure, Box box)
{
  g_autofree char *heading = mohr_heading (figure->results, figure->turned, &figure->display);

  box.min.y += paint_block (page, heading, NULL, box.min, box_size (box).x);
  if (figure->turned.shown) {
    g_autoptr (Table) table = turned_table (figure->results, &figure->display, figure->turned);

    box.max.y -= TURNED_HEIGHT;
    table_paint (page, table, vec2 (box.min.x, box.max.y + 4), fmin (box_size (box).x, COLUMN_WIDTH));
  }
  figure_paint_mohr (page, figure, box);
}

Vec2
figure_size (const Figure *figure)
{
  bool tables = figure->layers & LAYER_RESULTS;
  bool mohr = figure->layers & LAYER_MOHR;
  double frame = 2 * MARGIN + figure_paint_heading (NULL, figure, vec2 (0, 0), 0);

  if (!(figure->layers & LAYER_SECTION))
    return vec2 (MARGIN + tables * (COLUMN_WIDTH + MARGIN) + mohr * (MOHR_SIZE + MARGIN), frame + MOHR_SIZE);
  if (!tables && !mohr)
    return vec2 (LONE_DRAWING_WIDTH + 2 * MARGIN,
                 frame + figure_drawing_height (figure, LONE_DRAWING_WIDTH, 480));
  return vec2 (PAGE_WIDTH, tables && mohr
                               ? PAGE_HEIGHT
                               : frame + fmax (figure_drawing_height (figure, 480, 480), TABLES_HEIGHT));
}

void
figure_paint (const Figure *figure, cairo_t *cr)
{
  Style style = style_for_paper (figure->hatched);
  g_auto (Pen) page = pen_new (cr, &style, (Viewport){ .scale = 1, .size = figure_size (figure) });
  Box body = box_grow (viewport_screen (&page.view), -MARGIN);
  Box column = body;
  bool drawing = figure->layers & LAYER_SECTION;

  if (!figure->transparent) {
    pen_colour (&page, style.paper);
    cairo_paint (cr);
  }
  if (drawing && figure->layers & (LAYER_RESULTS | LAYER_MOHR)) {
    column.min.x = body.max.x - (figure->layers & LAYER_RESULTS ? COLUMN_WIDTH : MOHR_SIZE);
    body.max.x = column.min.x - MARGIN / 2;
  }
  body.min.y += figure_paint_heading (&page, figure, body.min, box_size (body).x);
  if (drawing)
    figure_paint_drawing (&page, figure, body);
  else
    column = body;

  /* The circle stands under the tables beside a drawing, and otherwise next to them. */
  if (figure->layers & LAYER_RESULTS) {
    double height = paint_tables (&page, figure, column.min);

    column.min = vec2_add (column.min, drawing ? vec2 (0, height) : vec2 (COLUMN_WIDTH + MARGIN, 0));
  }
  column.max.y = fmin (column.max.y, column.min.y + MOHR_SIZE + TURNED_HEIGHT);
  if (figure->layers & LAYER_MOHR)
    paint_mohr_block (&page, figure, column);
}
