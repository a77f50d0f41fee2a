#include "render/pages/report.h"

#include "base/error.h"
#include "model/text/notation.h"
#include "model/working/derivation.h"
#include "render/body-picture.h"
#include "render/pages/figure-frame.h"
#include "render/table-paint.h"

/* In points. */
#define MARGIN 54.0
#define INDENT 14.0
#define MOST_DRAWING_HEIGHT 380.0
#define MOHR_WIDTH 340.0
#define MOHR_HEIGHT 260.0
#define PICTURE_HEIGHT 170.0

#define MOST_PARTS 2000

/* A table of up to this many rows is never split, and a longer one leaves at least half as many on a page. */
#define SHORT_TABLE 12

/* A block, or some rows of a table, on a page. */
typedef struct {
  const Block *block;
  guint page;
  double y;
  guint first, end;
} Piece;

struct Report {
  Figure figure;
  Vec2 size;
  GArray *blocks;
  GArray *pieces;
  guint pages;
};

Vec2
paper_size (Paper paper)
{
  return paper == PAPER_LETTER ? vec2 (612, 792) : vec2 (210 / 25.4 * 72, 297 / 25.4 * 72);
}

static double
text_width (const Report *report)
{
  return report->size.x - 2 * MARGIN;
}

static double
drawing_height (const Report *report)
{
  return figure_frame_height (&report->figure, text_width (report), MOST_DRAWING_HEIGHT);
}

static Lettering
lettering_for (const Report *report, const Pen *pen, BlockType type)
{
  return (Lettering){ pen->style->ink, type == BLOCK_HEADING ? 1.3 : 1, type != BLOCK_LINE,
                      .most_width = text_width (report) - INDENT, .wraps = type == BLOCK_LINE };
}

static double
space_before (const Block *block)
{
  return block->type == BLOCK_HEADING      ? 18
         : block->type == BLOCK_SUBHEADING ? 8
         : block->type == BLOCK_LINE       ? 3.5
                                           : 8;
}

/* The height of as much as must stay together: all of it, or the start of a long table. */
static double
least_height (const Report *report, Pen *pen, const Block *block)
{
  if (block->type == BLOCK_MOHR)
    return MOHR_HEIGHT;
  if (block->type == BLOCK_PICTURE)
    return body_picture_applies (report->figure.results) ? PICTURE_HEIGHT : 0;
  if (block->type != BLOCK_TABLE)
    return pen_measure (pen, block->notation, lettering_for (report, pen, block->type)).y;
  g_autofree double *heights = table_measure_rows (pen, block->table, text_width (report) - INDENT);
  guint rows = table_rows (block->table);
  double height = 0;

  for (guint row = 0; row < (rows <= SHORT_TABLE ? rows : SHORT_TABLE / 2); row++)
    height += heights[row];
  return height;
}

static double
run_height (const Report *report, Pen *pen, const Block *block)
{
  double height = 0;

  do
    height += space_before (block) + least_height (report, pen, block);
  while (block++->leads);
  return height;
}

static void
turn_page (Piece *cursor)
{
  cursor->page++;
  cursor->y = MARGIN;
}

static void
place_table (Report *report, Pen *pen, Piece *cursor)
{
  const Table *table = cursor->block->table;
  g_autofree double *heights = table_measure_rows (pen, table, text_width (report) - INDENT);
  double bottom = 0;

  for (cursor->first = table->header_rows;; cursor->first = cursor->end) {
    bottom = cursor->y;
    for (guint row = 0; row < table->header_rows; row++)
      bottom += heights[row];
    for (cursor->end = cursor->first;
         cursor->end < table_rows (table) &&
         (cursor->end == cursor->first || bottom + heights[cursor->end] <= report->size.y - MARGIN + 1e-6);
         cursor->end++)
      bottom += heights[cursor->end];
    /* The sums do not go over by themselves. */
    if (cursor->end + 1 == table_rows (table) && cursor->end > cursor->first + 1)
      cursor->end--;
    g_array_append_val (report->pieces, *cursor);
    if (cursor->end == table_rows (table))
      break;
    turn_page (cursor);
  }
  cursor->y = bottom + 3;
}

static void
paginate (Report *report, Pen *pen)
{
  Piece cursor = { .y = MARGIN + figure_paint_heading (NULL, &report->figure, vec2 (0, 0), 0) +
                        drawing_height (report) };

  for (guint i = 0; i < report->blocks->len; i++) {
    const Block *block = &g_array_index (report->blocks, Block, i);
    bool led = i > 0 && block[-1].leads;
    double height = least_height (report, pen, block);

    if (cursor.y + (led ? space_before (block) + height : run_height (report, pen, block)) >
        report->size.y - MARGIN)
      turn_page (&cursor);
    else
      cursor.y += space_before (block);
    cursor.block = block;
    if (block->type == BLOCK_TABLE) {
      place_table (report, pen, &cursor);
    } else {
      g_array_append_val (report->pieces, cursor);
      cursor.y += height;
    }
  }
  report->pages = cursor.page + 1;
}

Report *
report_new (const Figure *figure, Paper paper, GError **error)
{
  if (figure->results->sketch->parts->len > MOST_PARTS) {
    refuse (error, _ ("a report lists every part, and can hold at most 2,000; export a figure instead"));
    return NULL;
  }
  Report *report = g_new (Report, 1);

  UvAxes uv_axes = figure->uv_axes.about == figure->about ? figure->uv_axes : (UvAxes){ figure->about };

  *report = (Report){ *figure, paper_size (paper),
                      derivation_of_report (figure->results, &figure->display,
                                            (Question){ uv_axes, (figure->layers & LAYER_PRINCIPAL) != 0 }),
                      g_array_new (FALSE, FALSE, sizeof (Piece)) };
  report->figure.layers |= LAYER_TITLE | LAYER_SECTION;
  report->figure.uv_axes = uv_axes;

  Style style = style_for_paper (figure->hatched);
  g_auto (Pen) pen = pen_for_measuring (&style);

  paginate (report, &pen);
  return report;
}

void
report_free (Report *report)
{
  g_array_unref (report->pieces);
  g_array_unref (report->blocks);
  g_free (report);
}

guint
report_count_pages (const Report *report)
{
  return report->pages;
}

static void
paint_piece (const Report *report, Pen *pen, const Piece *piece)
{
  const Block *block = piece->block;
  Vec2 corner = { MARGIN + (block->type > BLOCK_SUBHEADING ? INDENT : 0), piece->y };

  if (block->type == BLOCK_TABLE)
    table_paint_rows (pen, block->table, piece->first, piece->end, corner,
                      block->table->has_sums
                          ? text_width (report) - INDENT
                          : table_easy_width (pen, block->table, text_width (report) - INDENT));
  else if (block->type == BLOCK_MOHR)
    figure_paint_mohr (pen, &report->figure,
                       (Box){ corner, vec2_add (corner, vec2 (MOHR_WIDTH, MOHR_HEIGHT)) });
  else if (block->type == BLOCK_PICTURE && body_picture_applies (report->figure.results))
    figure_paint_picture (pen, &report->figure,
                          (Box){ corner, vec2_add (corner, vec2 (MOHR_WIDTH, PICTURE_HEIGHT)) });
  else if (block->notation)
    pen_write (pen, block->notation, lettering_for (report, pen, block->type), corner, vec2 (0, 0));
}

static void
paint_footer (const Report *report, Pen *pen, guint page)
{
  g_autofree char *title = notation_quote (report->figure.title);
  g_autofree char *number = g_strdup_printf (_ ("Page %u of %u"), page + 1, report->pages);
  Lettering lettering = { pen->style->dim, 0.85, .most_width = 0.7 * text_width (report) };
  double y = report->size.y - 0.75 * MARGIN;

  pen_write (pen, title, lettering, vec2 (MARGIN, y), vec2 (0, 0));
  pen_write (pen, number, lettering, vec2 (report->size.x - MARGIN, y), vec2 (1, 0));
}

void
report_paint (const Report *report, guint page, cairo_t *cr)
{
  Style style = style_for_paper (report->figure.hatched);
  g_auto (Pen) pen = pen_new (cr, &style, (Viewport){ .scale = 1, .size = report->size });

  if (page == 0) {
    double top =
        MARGIN + figure_paint_heading (&pen, &report->figure, vec2 (MARGIN, MARGIN), text_width (report));

    figure_paint_drawing (
        &pen, &report->figure,
        (Box){ { MARGIN, top }, { report->size.x - MARGIN, top + drawing_height (report) } });
  }
  for (guint i = 0; i < report->pieces->len; i++)
    if (g_array_index (report->pieces, Piece, i).page == page)
      paint_piece (report, &pen, &g_array_index (report->pieces, Piece, i));
  paint_footer (report, &pen, page);
}
