#include "config.h"

#include "render/pages/report.h"

#include "base/error.h"
#include "model/text/notation.h"
#include "render/pages/pagination.h"
#include "render/pages/title-block.h"

/* In points. */
#define MARGIN 50.0
#define TOP_MARGIN 40.0
#define UNDER_TITLE_BLOCK 14.0
#define FONT_SIZE 9.0

#define MOST_PARTS 2000

struct Report {
  Figure figure;
  ReportKind kind;
  char *heading[N_HEADING_FIELDS];
  Vec2 size;
  Box text; /* where it stands on each page */
  GArray *blocks, *bands, *placements;
  guint pages;
};

Vec2
paper_size (Paper paper)
{
  return paper == PAPER_LETTER ? vec2 (612, 792) : vec2 (210 / 25.4 * 72, 297 / 25.4 * 72);
}

static Style
text_style (const Report *report)
{
  Style style = style_for_paper (report->figure.hatched);

  style.font_size = FONT_SIZE;
  /* Powers and subscripts keep a book's proportions, and a wide table can be set smaller. */
  style.least_font_size = 0;
  return style;
}

static const char *
shown_title (const Report *report)
{
  return report->figure.layers & LAYER_TITLE ? report->figure.title : "";
}

static TitleBlock
title_block_of (const Report *report, guint page)
{
  TitleBlock block = { shown_title (report), .page = page + 1, .pages = report->pages };

  for (HeadingField field = 0; field < N_HEADING_FIELDS; field++)
    block.fields[field] = report->heading[field];
  return block;
}

static void
lay_out (Report *report)
{
  const Figure *figure = &report->figure;
  Style style = text_style (report);
  g_auto (Pen) pen = pen_for_measuring (&style);
  TitleBlock block = title_block_of (report, 0);
  double width = report->size.x - 2 * MARGIN, top = 0;

  report->text = (Box){ { MARGIN, TOP_MARGIN }, vec2_sub (report->size, vec2 (MARGIN, MARGIN)) };
  if (report->kind == REPORT_SHEET)
    report->text.min.y += title_block_height (&pen, &block, width) + UNDER_TITLE_BLOCK;
  else
    top = figure_paint_heading (NULL, figure, vec2 (0, 0), width);
  report->blocks =
      derivation_of_report (figure->results, &figure->display, report->kind, figure->uv_axes, figure->layers);
  report->bands = bands_set (&pen, figure, report->blocks, width);
  report->placements = paginate (report->bands, box_size (report->text), top);
  report->pages = 1;
  for (guint i = 0; i < report->placements->len; i++)
    report->pages = g_array_index (report->placements, Placement, i).page + 1;
}

Report *
report_new (const Figure *figure, ReportOptions options, GError **error)
{
  const Sketch *sketch = figure->results->sketch;

  if (sketch->parts->len > MOST_PARTS) {
    refuse (error, _ ("a report lists every part, and can hold at most 2,000; export a figure instead"));
    return NULL;
  }
  Report *report = g_new (Report, 1);

  *report = (Report){ *figure, options.kind, .size = paper_size (options.paper) };
  for (HeadingField field = 0; field < N_HEADING_FIELDS; field++)
    report->heading[field] =
        g_strdup ((options.heading ? options.heading : sketch->document->heading)[field]);
  if (options.kind == REPORT_FULL)
    report->figure.layers |= PAGE_LAYERS;
  /* The principal axes are those of a body's outline, which its solution does not work out. */
  if (options.kind == REPORT_SOLUTION && sketch->solid)
    report->figure.layers &= ~LAYER_PRINCIPAL;
  if (figure->uv_axes.about != figure->about)
    report->figure.uv_axes = (UvAxes){ figure->about };
  report->figure.print_width = 0;
  lay_out (report);
  return report;
}

void
report_free (Report *report)
{
  g_array_unref (report->placements);
  g_array_unref (report->bands);
  g_array_unref (report->blocks);
  for (HeadingField field = 0; field < N_HEADING_FIELDS; field++)
    g_free (report->heading[field]);
  g_free (report);
}

guint
report_count_pages (const Report *report)
{
  return report->pages;
}

/* In the lettering of a figure, in which it was measured. */
static void
paint_title (const Report *report, cairo_t *cr)
{
  Style style = style_for_paper (report->figure.hatched);
  g_auto (Pen) pen = pen_new (cr, &style, (Viewport){ .scale = 1, .size = report->size });

  figure_paint_heading (&pen, &report->figure, report->text.min, box_size (report->text).x);
}

/* A sheet has its title and its page at the top, and says at the foot what made it. */
static void
paint_footer (const Report *report, Pen *pen, guint page)
{
  g_autofree char *title = notation_quote (shown_title (report));
  g_autofree char *number = g_strdup_printf (_ ("Page %u of %u"), page + 1, report->pages);
  g_autofree char *program = g_strdup_printf (_ ("Calculated with Steiner %s"), VERSION);
  Lettering lettering = { pen->style->dim, 0.9, .most_width = 0.7 * box_size (report->text).x };
  double y = report->size.y - 0.8 * MARGIN;

  pen_write (pen, report->kind == REPORT_SHEET ? program : title, lettering, vec2 (MARGIN, y), vec2 (0, 0));
  if (report->kind != REPORT_SHEET)
    pen_write (pen, number, lettering, vec2 (report->text.max.x, y), vec2 (1, 0));
}

void
report_paint (const Report *report, guint page, cairo_t *cr)
{
  Style style = text_style (report);
  g_auto (Pen) pen = pen_new (cr, &style, (Viewport){ .scale = 1, .size = report->size });
  TitleBlock block = title_block_of (report, page);
  double width = box_size (report->text).x;

  if (report->kind == REPORT_SHEET)
    title_block_paint (&pen, &block, vec2 (MARGIN, TOP_MARGIN), width);
  else if (page == 0)
    paint_title (report, cr);
  for (guint i = 0; i < report->placements->len; i++)
    if (g_array_index (report->placements, Placement, i).page == page)
      band_paint (&pen, &report->figure, &g_array_index (report->placements, Placement, i), report->text.min,
                  width);
  paint_footer (report, &pen, page);
}
