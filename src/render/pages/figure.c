#include "render/pages/figure.h"

#include "model/quantities/summary.h"
#include "model/text/notation.h"
#include "render/body-picture.h"
#include "render/depth-notes.h"
#include "render/fills.h"
#include "render/grid.h"
#include "render/maps.h"
#include "render/mohr.h"
#include "render/pages/figure-frame.h"
#include "render/pages/figure-panels.h"
#include "render/section.h"

/* Lengths are in the units of style_for_paper(), which are points until a printed width scales the page. */

/* With no printed width, the full figure is A4 on its side. */
#define PAGE_WIDTH 842.0
#define PAGE_HEIGHT 595.0
#define LONE_DRAWING_WIDTH 560.0
#define MOST_DRAWING_HEIGHT 480.0
#define MARGIN 28.0
#define COLUMN_WIDTH 236.0
#define PANEL_GAP 6.0

/* A figure of a given width goes on a page that has margins of its own. */
#define PRINTED_MARGIN 3.0
#define PRINTED_GAP 16.0

/* The least at which the subscripts of ordinary text are still large enough. */
#define LEAST_SCALE 0.88

/* A wider figure, such as a slide's, has larger text instead of more room. */
#define WIDEST_LONE_DRAWING 600.0
#define WIDEST_WITH_PANELS 640.0

/* From this width on, panels stand beside the drawing. */
#define WIDE_ENOUGH_BESIDE 600.0

#define MOHR_SIZE 310.0
#define LEAST_MOHR_HEIGHT 150.0
#define PRINTED_MOHR_HEIGHT 200.0
#define PICTURE_HEIGHT 144.0
#define PICTURE_DENSITY 5

/* In letters. */
#define LONGEST_TITLE 200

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

/* The key to the materials stands under the frame. A map has its own legend, within the frame. */
static double
legend_height (Pen *pen, const Figure *figure, double width)
{
  return maps_apply (figure->results, figure->layers)
             ? 0
             : fills_legend_height (pen, figure->results, figure->layers, width);
}

static double
drawing_height (Pen *pen, const Figure *figure, double width, double most)
{
  double legend = legend_height (pen, figure, width);

  return figure_frame_height (figure, width, fmax (most - legend, most / 2)) + legend;
}

void
figure_paint_drawing (const Pen *page, const Figure *figure, Box box)
{
  Pen pen = begin_panel (page, box);
  g_autoptr (Labels) labels = labels_new (&pen);
  Overlay overlay = figure_frame_overlay (figure);
  double legend = fmin (legend_height (&pen, figure, pen.view.size.x), 0.7 * pen.view.size.y);

  pen.view.size.y -= legend;
  Box span = figure_frame_fit (figure, &pen.view);

  pen.view.size.y += legend;
  viewport_pan (&pen.view, vec2 (0, -legend / 2));
  section_paint_figure (&pen, figure->results, figure->layers);
  maps_paint (&pen, figure->results, figure->layers);
  grid_paint_axes (&pen, figure->results, span);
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

/* Returns its height. */
static double
write_wrapped (Pen *pen, const char *notation, Lettering lettering, Vec2 corner, double width)
{
  lettering.most_width = width;
  lettering.wraps = true;
  return pen->cr ? box_size (pen_write (pen, notation, lettering, corner, vec2 (0, 0))).y
                 : pen_measure (pen, notation, lettering).y;
}

/* A long title is set smaller before it wraps. */
static double
write_title (Pen *pen, const char *title, Vec2 corner, double width)
{
  g_autofree char *start = g_utf8_substring (title, 0, MIN (g_utf8_strlen (title, -1), LONGEST_TITLE));
  g_autofree char *shown = g_strconcat (start, g_str_equal (start, title) ? "" : "…", NULL);
  g_autofree char *notation = notation_quote (shown);
  Lettering lettering = { pen->style->ink, width < 1.5 * COLUMN_WIDTH ? 1.25 : 1.7, true };

  lettering.size =
      fmax (lettering.size * fmin (0.98 * width / pen_measure (pen, notation, lettering).x, 1), 1.1);
  return write_wrapped (pen, notation, lettering, corner, width) + 0.1 * pen_em (pen);
}

static char *
describe_lengths (const Figure *figure)
{
  Display display = figure->display;

  /* A problem in letters has no values. */
  display.letters &= (figure->layers & (LAYER_CENTROID | LAYER_RESULTS)) != 0;
  g_autofree char *unit = display_describe (figure->results->sketch, &display);
  g_autofree char *depth = figure->layers & LAYER_DIMENSIONS
                               ? depth_notes_describe_whole (figure->results, &figure->display)
                               : NULL;

  return g_strjoin (" · ", unit, depth, NULL);
}

double
figure_paint_heading (Pen *page, const Figure *figure, Vec2 corner, double width)
{
  Style style = style_for_paper (false);
  g_auto (Pen) measuring = page ? (Pen){ 0 } : pen_for_measuring (&style);
  Pen *pen = page ? page : &measuring;
  double used = figure->layers & LAYER_TITLE ? write_title (pen, figure->title, corner, width) : 0;
  g_autofree char *unit = describe_lengths (figure);

  if (figure->layers & LAYER_SECTION || figure->display.symbolic)
    used +=
        write_wrapped (pen, unit, (Lettering){ pen->style->dim }, vec2 (corner.x, corner.y + used), width) +
        0.3 * pen_em (pen);
  return used;
}

/* Where everything goes. */
typedef struct {
  double scale; /* points to a unit */
  Style style;
  Vec2 size;
  Box heading, drawing;
  GArray *panels;
} Layout;

static void
layout_clear (Layout *layout)
{
  g_array_unref (layout->panels);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Layout, layout_clear)

static double
panel_height (const Panel *panel, double circle)
{
  return panel->height + (panel->layer == LAYER_MOHR      ? circle
                          : panel->layer == LAYER_PICTURE ? PICTURE_HEIGHT
                                                          : 0);
}

/* Each goes under the last if there is room, or else starts a column. Mohr's circle takes all the room there
 * is. Returns the size of them all. */
static Vec2
stand_in_columns (GArray *panels, double most_height)
{
  Vec2 used = { 0, 0 };

  for (guint i = 0; i < panels->len; i++) {
    Panel *panel = &g_array_index (panels, Panel, i);
    double height = panel_height (panel, LEAST_MOHR_HEIGHT);
    bool under = i > 0 && !panel->apart && panel[-1].box.max.y + PANEL_GAP + height <= most_height;
    bool circle = panel->layer == LAYER_MOHR;
    Vec2 corner = under ? vec2 (panel[-1].box.min.x, panel[-1].box.max.y + PANEL_GAP)
                        : vec2 (i > 0 ? used.x + MARGIN : 0, 0);

    if (circle)
      height = fmin (most_height - corner.y, panel_height (panel, MOHR_SIZE));
    panel->box =
        (Box){ corner, vec2_add (corner, vec2 (circle && !under ? MOHR_SIZE : COLUMN_WIDTH, height)) };
    used = vec2 (fmax (used.x, panel->box.max.x), fmax (used.y, panel->box.max.y));
  }
  return used;
}

static void
place_heading (Layout *layout, const Figure *figure, double margin, double width)
{
  layout->heading =
      (Box){ { margin, margin },
             { margin + width, margin + figure_paint_heading (NULL, figure, vec2 (0, 0), width) } };
}

/* The page grows to hold what is shown. */
static void
lay_out_freely (Layout *layout, const Figure *figure)
{
  g_auto (Pen) pen = pen_for_measuring (&layout->style);
  bool drawn = figure->layers & LAYER_SECTION;

  layout->panels = figure_panels_new (figure, &pen, COLUMN_WIDTH);
  bool alone = layout->panels->len == 0;
  Vec2 used = stand_in_columns (layout->panels, drawn ? PAGE_HEIGHT - 2 * MARGIN : MOHR_SIZE);
  double width = !drawn  ? used.x + 2 * MARGIN
                 : alone ? LONE_DRAWING_WIDTH + 2 * MARGIN
                         : PAGE_WIDTH + (used.x > MOHR_SIZE ? used.x - COLUMN_WIDTH : 0);
  double room = width - 2 * MARGIN - (drawn && !alone ? used.x + MARGIN / 2 : 0);

  place_heading (layout, figure, MARGIN, room);
  double top = layout->heading.max.y;
  Vec2 corner = vec2 (width - MARGIN - used.x, drawn ? MARGIN : top);
  double bottom =
      fmax (top + (drawn ? drawing_height (&pen, figure, room, MOST_DRAWING_HEIGHT) : 0), corner.y + used.y);

  for (guint i = 0; i < layout->panels->len; i++)
    g_array_index (layout->panels, Panel, i).box =
        box_move (g_array_index (layout->panels, Panel, i).box, corner);
  layout->drawing = (Box){ { MARGIN, top }, { MARGIN + room, bottom } };
  layout->size = vec2 (width, bottom + MARGIN);
}

/* Fills the two @columns in turn, the first with @count of the panels. Returns how far down they reach. */
static double
fill_columns (GArray *panels, const Box columns[2], guint count)
{
  double bottom = fmax (columns[0].min.y, columns[1].min.y);

  for (guint i = 0; i < panels->len; i++) {
    Panel *panel = &g_array_index (panels, Panel, i);
    Box column = columns[i >= count];
    double top = i == 0 || i == count ? column.min.y : panel[-1].box.max.y + PANEL_GAP;

    panel->box =
        (Box){ { column.min.x, top }, { column.max.x, top + panel_height (panel, PRINTED_MOHR_HEIGHT) } };
    bottom = fmax (bottom, panel->box.max.y);
  }
  return bottom;
}

/* How many panels the first column takes for the two to be shortest. */
static guint
balance_columns (GArray *panels, const Box columns[2])
{
  guint best = panels->len;
  double least = INFINITY;

  for (guint count = panels->len; count > 0; count--) {
    double bottom = fill_columns (panels, columns, count);

    if (bottom < least && (count == panels->len || g_array_index (panels, Panel, count).heading)) {
      least = bottom;
      best = count;
    }
  }
  return best;
}

static double
choose_scale (const Figure *figure, bool alone)
{
  return fmax (
      figure->print_width / (alone ? WIDEST_LONE_DRAWING : WIDEST_WITH_PANELS),
      CLAMP (figure->print_width / (2 * COLUMN_WIDTH + PRINTED_GAP + 2 * PRINTED_MARGIN), LEAST_SCALE, 1));
}

static bool
has_panels (const Figure *figure)
{
  Style style = style_for_paper (false);
  g_auto (Pen) pen = pen_for_measuring (&style);
  g_autoptr (GArray) panels = figure_panels_new (figure, &pen, COLUMN_WIDTH);

  return panels->len > 0;
}

/* Panels stand under the drawing, in one column or two. On a wide page the first of those is beside it. */
static void
lay_out_to_width (Layout *layout, const Figure *figure)
{
  bool drawn = figure->layers & LAYER_SECTION, alone = !has_panels (figure);

  layout->scale = choose_scale (figure, alone);
  layout->style.least_font_size /= fmin (layout->scale, 1);
  g_auto (Pen) pen = pen_for_measuring (&layout->style);
  double width = figure->print_width / layout->scale - 2 * PRINTED_MARGIN, right = PRINTED_MARGIN + width;
  bool beside = drawn && !alone && width >= WIDE_ENOUGH_BESIDE;
  bool paired = width + 1 >= 2 * COLUMN_WIDTH + PRINTED_GAP;
  double column = beside ? COLUMN_WIDTH : paired ? (width - PRINTED_GAP) / 2 : width;
  double room = beside ? width - column - PRINTED_GAP : width;

  layout->panels = figure_panels_new (figure, &pen, column);
  place_heading (layout, figure, PRINTED_MARGIN, room);
  double top = layout->heading.max.y;
  /* A drawing alone keeps to the shape of a slide once it is as wide as one. */
  double most = alone && layout->scale > 1.15 ? 0.49 * width : fmin (1.4 * room, MOST_DRAWING_HEIGHT);
  double foot = top + (drawn ? drawing_height (&pen, figure, room, most) : 0);
  double under = foot + (drawn && !alone ? PANEL_GAP : 0);
  Box columns[2];

  columns[beside] = (Box){ { PRINTED_MARGIN, under }, { PRINTED_MARGIN + (beside ? room : column), under } };
  columns[!beside] = (Box){ { right - column, beside ? PRINTED_MARGIN : under }, { right, under } };
  guint count = paired ? balance_columns (layout->panels, columns) : layout->panels->len;
  double bottom = fill_columns (layout->panels, columns, count);

  layout->drawing =
      (Box){ { PRINTED_MARGIN, top },
             { PRINTED_MARGIN + room, beside && count == layout->panels->len ? bottom : foot } };
  layout->size = vec2 (right + PRINTED_MARGIN, bottom + PRINTED_MARGIN);
}

static Layout
lay_out (const Figure *figure)
{
  Layout layout = { 1, style_for_paper (figure->hatched) };

  (figure->print_width > 0 ? lay_out_to_width : lay_out_freely) (&layout, figure);
  return layout;
}

bool
figure_is_blank (const Figure *figure)
{
  return !(figure->layers & LAYER_SECTION) && !has_panels (figure);
}

Vec2
figure_size (const Figure *figure)
{
  g_auto (Layout) layout = lay_out (figure);

  return vec2 (figure->print_width > 0 ? figure->print_width : layout.size.x, layout.size.y * layout.scale);
}

void
figure_paint (const Figure *figure, cairo_t *cr)
{
  g_auto (Layout) layout = lay_out (figure);

  cairo_save (cr);
  cairo_scale (cr, layout.scale, layout.scale);
  g_auto (Pen) page = pen_new (cr, &layout.style, (Viewport){ .scale = 1, .size = layout.size });

  if (!figure->transparent) {
    pen_colour (&page, layout.style.paper);
    cairo_paint (cr);
  }
  figure_paint_heading (&page, figure, layout.heading.min, box_size (layout.heading).x);
  if (figure->layers & LAYER_SECTION)
    figure_paint_drawing (&page, figure, layout.drawing);
  for (guint i = 0; i < layout.panels->len; i++) {
    const Panel *panel = &g_array_index (layout.panels, Panel, i);
    Box rest = figure_panels_write (&page, panel);

    if (panel->layer != LAYER_RESULTS)
      (panel->layer == LAYER_MOHR ? figure_paint_mohr : figure_paint_picture) (&page, figure, rest);
  }
  cairo_restore (cr);
}
