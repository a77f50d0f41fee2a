#include "render/pages/figure.h"

#include "model/analysis/stress.h"
#include "model/quantities/letters.h"
#include "model/quantities/summary.h"
#include "model/text/convention.h"
#include "model/text/notation.h"
#include "render/body-picture.h"
#include "render/grid.h"
#include "render/maps.h"
#include "render/mohr.h"
#include "render/pages/figure-frame.h"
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

#define UV_TABLE_HEIGHT 46.0
#define MOHR_SIZE 310.0
#define LEAST_MOHR_HEIGHT 170.0
#define PICTURE_HEIGHT 150.0
#define PICTURE_DENSITY 5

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

void
figure_paint_drawing (const Pen *page, const Figure *figure, Box box)
{
  Pen pen = begin_panel (page, box);
  g_autoptr (Labels) labels = labels_new (&pen);
  Overlay overlay = figure_frame_overlay (figure);
  Box span = figure_frame_fit (figure, &pen.view);

  section_paint (&pen, figure->results, viewport_screen (&pen.view), false);
  maps_paint (&pen, figure->results, figure->layers);
  grid_paint_axes (&pen, span);
  if ((figure->hatched || maps_apply (figure->results, figure->layers)) &&
      results_have_area (figure->results))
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

  mohr_paint (&pen, labels, figure->results, figure->uv_axes, &figure->display);
  end_panel (&pen);
}

void
figure_paint_picture (const Pen *page, const Figure *figure, Box box)
{
  Pen pen = begin_panel (page, box);

  body_picture_paint (&pen, figure->results, PICTURE_DENSITY);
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

/* Beside the drawing stand columns of panels, each with a heading over a table, Mohr's circle or the picture.
 */
typedef struct {
  Layers layer;
  char *heading;
  Table *table; /* or NULL */
  char *note;   /* under it, or NULL */
  Box box;      /* from the top left of the first column */
} Panel;

typedef struct {
  GArray *panels;
  double most_height;
  Box used;
} Columns;

static void
panel_clear (gpointer panel)
{
  g_free (((Panel *) panel)->heading);
  g_free (((Panel *) panel)->note);
  g_clear_pointer (&((Panel *) panel)->table, table_free);
}

static double
row_height (void)
{
  Style style = style_for_paper (false);

  return table_row_height (&(Pen){ .style = &style });
}

/* It goes under the last if there is room, or else starts a column. Mohr's circle takes all the room there
 * is. */
static void
add_panel (Columns *columns, Panel panel, double height, bool apart)
{
  const Panel *last =
      columns->panels->len > 0 ? &g_array_index (columns->panels, Panel, columns->panels->len - 1) : NULL;
  bool under = last && !apart && last->box.max.y + height <= columns->most_height;
  bool circle = panel.layer == LAYER_MOHR;
  Vec2 corner =
      under ? vec2 (last->box.min.x, last->box.max.y) : vec2 (last ? last->box.max.x + MARGIN : 0, 0);

  if (circle)
    height = fmin (columns->most_height - corner.y, MOHR_SIZE + UV_TABLE_HEIGHT);
  panel.box = (Box){ corner, vec2_add (corner, vec2 (circle && !under ? MOHR_SIZE : COLUMN_WIDTH, height)) };
  columns->used = box_union (columns->used, panel.box);
  g_array_append_val (columns->panels, panel);
}

static Lettering
note_lettering (const Style *style)
{
  return (Lettering){ style->dim, 0.9, .most_width = COLUMN_WIDTH, .wraps = true };
}

static double
measure_panel (const Panel *panel)
{
  Style style = style_for_paper (false);
  g_auto (Pen) pen = pen_for_measuring (&style);

  return (panel->heading ? 1.5 : 0.5) * row_height () +
         (panel->table ? table_height (&pen, panel->table, COLUMN_WIDTH) : 0) +
         (panel->note ? pen_measure (&pen, panel->note, note_lettering (&style)).y : 0);
}

/* The load that a group is for, unless a legend gives it, and its caveat. NULL if there is neither. */
static char *
write_note (const Figure *figure, QuantityGroupId id)
{
  const Sketch *sketch = figure->results->sketch;
  bool legend = figure->layers & LAYER_SECTION && layers_show_stress (figure->layers);
  g_autofree char *load =
      id == QUANTITIES_CUTS ? load_describe (sketch, &figure->display, LOAD_VX, LOAD_VY)
      : id == QUANTITIES_MOMENTS && results_have_area (figure->results) ? g_strdup (convention_statement ())
      : id == QUANTITIES_STRESS && !legend ? load_describe (sketch, &figure->display, LOAD_N, LOAD_MY)
                                           : g_strdup ("");
  /* The section's heading says it in less room. */
  g_autofree char *caveat = id != QUANTITIES_SECTION ? quantity_group_caveat (id, figure->results) : NULL;
  g_autofree char *quoted = notation_quote (caveat ? caveat : "");

  return *load || *quoted ? g_strconcat (load, *load && *quoted ? "\n" : "", quoted, NULL) : NULL;
}

/* Long formulas take a table for each pair of axes. */
static void
add_group (Columns *columns, const Figure *figure, QuantityGroupId id, bool apart)
{
  const Results *results = figure->results;
  Summary summary = { results, figure->display };
  guint most = quantity_groups[id].each != EACH_AXES
                   ? MOST_NAMED_COLUMNS + 1
                   : ABOUT_FIRST_NAMED + (figure->layers & LAYER_AXES ? MOST_NAMED_COLUMNS : 0);
  g_autoptr (GPtrArray) tables = summary_group (&summary, id, most, summary_shows (results, id) ? most : 0);
  g_autofree char *note = write_note (figure, id);
  g_autofree char *title = quantity_group_title (id, results);

  for (bool first = true; tables->len > 0 || note; first = false) {
    Panel panel = { LAYER_RESULTS,
                    first ? reference_axes_heading (
                                results, id == QUANTITIES_PRINCIPAL ? figure->uv_axes.about : ABOUT_CENTROID,
                                title)
                          : NULL,
                    tables->len > 0 ? g_ptr_array_steal_index (tables, 0) : NULL };

    if (id == QUANTITIES_PRINCIPAL && panel.table) {
      table_free (panel.table);
      panel.table = summary_principal (&summary, figure->uv_axes.about);
    }
    panel.note = tables->len == 0 ? g_steal_pointer (&note) : NULL;
    add_panel (columns, panel, measure_panel (&panel), apart && first);
  }
}

/* With @apart, the first of them starts a new column if it can. */
static void
add_groups (Columns *columns, const Figure *figure, Place place, bool apart)
{
  guint before = columns->panels->len;

  for (QuantityGroupId id = 0; id < N_QUANTITY_GROUPS; id++)
    if (quantity_groups[id].place == place && quantity_group_is_wanted (id, figure->results, figure->layers))
      add_group (columns, figure, id, apart && columns->panels->len == before);
}

static void
add_letters_note (Columns *columns, const Figure *figure)
{
  g_autofree char *note = letters_describe (figure->results, &figure->display);
  Panel panel = { LAYER_RESULTS, .note = note ? notation_quote (note) : NULL };

  if (note)
    add_panel (columns, panel, measure_panel (&panel), false);
}

/* The body comes before the section that it is made from. */
static Columns
lay_out_columns (const Figure *figure)
{
  Columns columns = { g_array_new (FALSE, FALSE, sizeof (Panel)),
                      figure->layers & LAYER_SECTION ? PAGE_HEIGHT - 2 * MARGIN : MOHR_SIZE };

  g_array_set_clear_func (columns.panels, panel_clear);
  if (figure->layers & LAYER_PICTURE && body_picture_applies (figure->results))
    add_panel (&columns, (Panel){ LAYER_PICTURE }, PICTURE_HEIGHT, false);
  if (figure->layers & LAYER_RESULTS) {
    add_groups (&columns, figure, PLACE_BODY, false);
    add_groups (&columns, figure, PLACE_SECTION, true);
    add_groups (&columns, figure, PLACE_BESIDE, false);
    add_letters_note (&columns, figure);
  }
  if (figure->layers & LAYER_MOHR && results_have_area (figure->results))
    add_panel (&columns,
               (Panel){ LAYER_MOHR, mohr_heading (figure->results, figure->uv_axes, &figure->display) },
               LEAST_MOHR_HEIGHT, false);
  if (figure->layers & LAYER_RESULTS && results_have_area (figure->results))
    add_groups (&columns, figure, PLACE_FURTHER, true);
  return columns;
}

static void
paint_panel (Pen *page, const Figure *figure, const Panel *panel, Vec2 corner)
{
  Box box = box_move (panel->box, corner);
  double width = box_size (box).x;

  if (panel->heading) {
    pen_write (page, panel->heading, (Lettering){ page->style->ink, .bold = true, .most_width = width },
               box.min, vec2 (0, 0));
    box.min.y += row_height () + 1;
  }
  if (panel->layer == LAYER_MOHR && figure->uv_axes.shown) {
    g_autoptr (Table) table = uv_axes_table (figure->results, &figure->display, figure->uv_axes);

    box.max.y -= UV_TABLE_HEIGHT;
    table_paint (page, table, vec2 (box.min.x, box.max.y + 4), COLUMN_WIDTH);
  }
  if (panel->note)
    pen_write (page, panel->note, note_lettering (page->style),
               vec2 (box.min.x, box.max.y - 0.4 * row_height ()), vec2 (0, 1));
  if (panel->table)
    table_paint (page, panel->table, box.min, width);
  else if (!panel->note)
    (panel->layer == LAYER_MOHR ? figure_paint_mohr : figure_paint_picture) (page, figure, box);
}

static Vec2
page_size (const Figure *figure, const Columns *columns)
{
  double frame = 2 * MARGIN + figure_paint_heading (NULL, figure, vec2 (0, 0), 0);
  Vec2 used = columns->used.max;

  if (!(figure->layers & LAYER_SECTION))
    return vec2 (used.x + 2 * MARGIN, used.y + frame);
  if (columns->panels->len == 0)
    return vec2 (LONE_DRAWING_WIDTH + 2 * MARGIN,
                 frame + figure_frame_height (figure, LONE_DRAWING_WIDTH, 480));
  return vec2 (PAGE_WIDTH + (used.x > MOHR_SIZE ? used.x - COLUMN_WIDTH : 0),
               fmax (frame + figure_frame_height (figure, 480, 480), used.y + 2 * MARGIN));
}

bool
figure_is_blank (const Figure *figure)
{
  g_autoptr (GArray) panels = lay_out_columns (figure).panels;

  return panels->len == 0 && !(figure->layers & LAYER_SECTION);
}

Vec2
figure_size (const Figure *figure)
{
  Columns columns = lay_out_columns (figure);
  Vec2 size = page_size (figure, &columns);

  g_array_unref (columns.panels);
  return size;
}

void
figure_paint (const Figure *figure, cairo_t *cr)
{
  Style style = style_for_paper (figure->hatched);
  Columns columns = lay_out_columns (figure);
  g_auto (Pen) page = pen_new (cr, &style, (Viewport){ .scale = 1, .size = page_size (figure, &columns) });
  Box body = box_grow (viewport_screen (&page.view), -MARGIN);
  Vec2 corner = vec2 (body.max.x - columns.used.max.x, body.min.y);
  bool drawing = figure->layers & LAYER_SECTION;

  if (!figure->transparent) {
    pen_colour (&page, style.paper);
    cairo_paint (cr);
  }
  if (drawing && columns.panels->len > 0)
    body.max.x = corner.x - MARGIN / 2;
  body.min.y += figure_paint_heading (&page, figure, body.min, box_size (body).x);
  if (drawing)
    figure_paint_drawing (&page, figure, body);
  for (guint i = 0; i < columns.panels->len; i++)
    paint_panel (&page, figure, &g_array_index (columns.panels, Panel, i), drawing ? corner : body.min);
  g_array_unref (columns.panels);
}
