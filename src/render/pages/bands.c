#include "render/pages/bands.h"

#include "render/body-picture.h"
#include "render/maps.h"
#include "render/pages/figure-frame.h"
#include "render/table-paint.h"

/* In points. */
#define INDENT 12.0
#define EQUATION_GAP 16.0
#define BOX_PADDING 3.0
#define AFTER_BOX 1.5
#define AFTER_TABLE 3.0
#define MOST_PANEL_HEIGHT 260.0
#define MOST_DRAWING_HEIGHT 380.0
#define LEAST_DRAWING_HEIGHT 270.0
#define ROOM_FOR_MAP 120.0 /* its legend, and the labels of its extremes */
#define MOHR_HEIGHT 240.0
#define LEAST_MOHR_HEIGHT 170.0
#define PICTURE_HEIGHT 170.0
#define LEAST_PICTURE_HEIGHT 110.0
#define PICTURE_WIDTH 340.0

/* Equations that share a line start at one of so many stops, and so line up with those above. */
#define TAB_STOPS 8

/* A piece of text, or a table within a narrow band. */
typedef struct {
  const Block *block;
  char *notation; /* NULL for a table */
  Vec2 corner, size;
  double baseline; /* from its top */
  double room;     /* the width at which it wraps */
  bool boxed, wrapped;
} Item;

typedef struct {
  Pen *pen;
  const Figure *figure;
  double width;
  const Block *next, *end;
} Setter;

static void
item_clear (gpointer item)
{
  g_free (((Item *) item)->notation);
}

static void
band_clear (gpointer data)
{
  Band *band = data;

  g_clear_pointer (&band->items, g_array_unref);
  g_free (band->rows);
}

static Band
band_of_items (const Block *block)
{
  Band band = { block, g_array_new (FALSE, FALSE, sizeof (Item)) };

  g_array_set_clear_func (band.items, item_clear);
  return band;
}

static Lettering
lettering_for (const Pen *pen, const Block *block, double room)
{
  return (Lettering){ pen->style->ink, block->type == BLOCK_HEADING ? 1.3 : 1, block->type != BLOCK_LINE,
                      .most_width = room, .wraps = block->type == BLOCK_LINE };
}

static double
space_before (const Block *block)
{
  return block->type == BLOCK_HEADING ? 13 : block->type == BLOCK_LINE ? 3 : 6;
}

static double
indent_of (const Block *block)
{
  return block->type == BLOCK_HEADING || block->type == BLOCK_SUBHEADING ? 0 : INDENT;
}

/* The bytes of a block's notation from @first up to @end. */
static Item
measure_text (Pen *pen, const Block *block, gsize first, gsize end, double room, bool boxed)
{
  double padding = boxed ? BOX_PADDING : 0;
  Item item = { block, g_strndup (block->notation + first, end - first), .room = room - 2 * padding, boxed };

  item.size = vec2_add (pen_measure (pen, item.notation, lettering_for (pen, block, item.room)),
                        vec2 (2 * padding + boxed * AFTER_BOX, padding));
  item.baseline = pen_baseline (pen) + padding / 2;
  item.wrapped = pango_layout_get_line_count (pen->layout) > 1;
  return item;
}

/* Adds its text; or what comes before its answer, the answer, and any rest. */
static void
add_line (Pen *pen, Band *band, const Block *block, double room)
{
  const gsize ends[] = { 0, block->answer, block->answer_end, strlen (block->notation) };

  for (int i = 0; i < 3; i++)
    if (ends[i + 1] > ends[i] || (i == 2 && ends[3] == 0))
      g_array_append_vals (band->items,
                           (Item[]){ measure_text (pen, block, ends[i], ends[i + 1], room, i == 1) }, 1);
}

/* Puts the items from @first up to @end on one baseline, under what the band holds so far. */
static void
close_row (Band *band, guint first, guint end)
{
  double top = band->height, baseline = 0;

  for (guint i = first; i < end; i++)
    baseline = fmax (baseline, g_array_index (band->items, Item, i).baseline);
  for (guint i = first; i < end; i++) {
    Item *item = &g_array_index (band->items, Item, i);

    item->corner.y = top + baseline - item->baseline;
    band->height = fmax (band->height, item->corner.y + item->size.y);
  }
}

/* An answer that has no room after its working goes below it. */
static void
set_long_line (Band *band, guint first, double left, double room)
{
  double x = 0;

  for (guint i = first; i < band->items->len; i++) {
    Item *item = &g_array_index (band->items, Item, i);

    if (x > 0 && x + item->size.x > room) {
      close_row (band, first, i);
      band->height += 1;
      first = i;
      x = fmin (2 * INDENT, fmax (room - item->size.x, 0));
    }
    item->corner.x = left + x;
    x = item->wrapped ? room : x + item->size.x;
  }
  close_row (band, first, band->items->len);
}

/* Starts each equation at least @gap after the last, and at a multiple of @stop. Returns where they end. */
static double
space_out (Band *band, guint first, double left, double gap, double stop)
{
  double x = 0;

  for (guint i = first; i < band->items->len; i++) {
    Item *item = &g_array_index (band->items, Item, i);

    if (i > first && item->block != item[-1].block)
      x = stop > 0 ? stop * ceil ((x + gap) / stop) : x + gap;
    item->corner.x = left + x;
    x += item->size.x;
  }
  return x;
}

/* Sets the next block, and as many equations as fit beside it. */
static void
set_row (Setter *setter, Band *band, double width)
{
  const Block *start = setter->next;
  double left = indent_of (start), room = width - left;
  guint first = band->items->len;

  add_line (setter->pen, band, setter->next++, room);
  bool shares = start->equation && !g_array_index (band->items, Item, first).wrapped;

  for (; shares && setter->next < setter->end && setter->next->equation; setter->next++) {
    guint before = band->items->len;

    add_line (setter->pen, band, setter->next, room);
    if (space_out (band, first, left, EQUATION_GAP, 0) > room ||
        g_array_index (band->items, Item, before).wrapped) {
      g_array_set_size (band->items, before);
      break;
    }
  }
  double count = (double) (setter->next - start);

  if (count == 1) {
    set_long_line (band, first, left, room);
    return;
  }
  if (space_out (band, first, left, EQUATION_GAP, room / TAB_STOPS) > room)
    space_out (band, first, left, (room - space_out (band, first, left, 0, 0)) / (count - 1), 0);
  close_row (band, first, band->items->len);
}

/* Sets a subheading and all that is under it for one column. Takes nothing if they do not fit one. */
static bool
set_panel (Setter *setter, Band *band)
{
  double width = (setter->width - COLUMN_GUTTER) / 2;
  Setter trial = *setter;
  bool fits = true;

  *band = band_of_items (setter->next);
  do {
    const Block *block = trial.next;

    band->height += block == band->block ? 0 : 3;
    if (block->type != BLOCK_TABLE) {
      set_row (&trial, band, width);
      continue;
    }
    double easy = table_easy_width (trial.pen, block->table, setter->width);
    Item item = { block, NULL, { INDENT, band->height }, { fmin (easy, width - INDENT) } };

    fits &= table_natural_width (trial.pen, block->table, setter->width) <= width - INDENT;
    band->height += table_height (trial.pen, block->table, item.size.x);
    g_array_append_val (band->items, item);
    trial.next++;
  } while (trial.next < trial.end && (trial.next->type == BLOCK_LINE || trial.next->type == BLOCK_TABLE));
  band->narrow = fits && band->height <= MOST_PANEL_HEIGHT;
  if (band->narrow)
    *setter = trial;
  else
    band_clear (band);
  return band->narrow;
}

/* A table of sums takes the whole width. */
static double
table_width (Pen *pen, const Table *table, double width)
{
  return table->has_sums ? width - INDENT : table_easy_width (pen, table, width - INDENT);
}

static Band
set_table (Setter *setter)
{
  const Block *block = setter->next++;
  Band band = { block, .height = AFTER_TABLE,
                .rows = table_measure_rows (setter->pen, block->table, setter->width - INDENT) };

  for (guint row = 0; row < table_rows (block->table); row++)
    band.height += band.rows[row];
  return band;
}

static Figure
figure_for (const Figure *figure, const Block *block)
{
  Figure shown = *figure;

  if (block->type == BLOCK_SIZES_DRAWING) {
    shown.layers &= LAYER_SECTION | LAYER_JOINT_LINES | QUESTION_LAYERS;
    shown.uv_axes = (UvAxes){ 0 };
  } else if (block->type == BLOCK_RESULTS_DRAWING) {
    /* The plastic axes would crowd the centroid's dimensions, and their table says where they are. */
    shown.layers &= ~LAYER_MODULI;
    if (shown.layers & LAYER_ALL_DIMENSIONS)
      shown.layers &= ~(LAYER_ALL_DIMENSIONS | LAYER_NUMBERS);
  }
  return shown;
}

/* Its height is 0 if there is nothing to show. */
static Band
set_picture (Setter *setter)
{
  const Block *block = setter->next++;
  Figure figure = figure_for (setter->figure, block);

  if (block->type == BLOCK_MOHR)
    return (Band){ block, .height = MOHR_HEIGHT, .least = LEAST_MOHR_HEIGHT };
  if (block->type == BLOCK_PICTURE)
    return figure.layers & LAYER_PICTURE && body_picture_applies (figure.results)
               ? (Band){ block, .height = PICTURE_HEIGHT, .least = LEAST_PICTURE_HEIGHT }
               : (Band){ block };
  double more = maps_apply (figure.results, figure.layers) ? ROOM_FOR_MAP : 0;
  double height = figure_frame_height (&figure, setter->width, MOST_DRAWING_HEIGHT + more);

  return (Band){ block, .height = height, .least = fmin (height, LEAST_DRAWING_HEIGHT + more) };
}

static Band
set_band (Setter *setter)
{
  const Block *block = setter->next;
  Band band;

  if (!block->notation && !block->table)
    return set_picture (setter);
  if (block->table) {
    band = set_table (setter);
  } else if (!block->panel || !set_panel (setter, &band)) {
    band = band_of_items (block);
    set_row (setter, &band, setter->width);
  }
  band.least = band.height;
  return band;
}

GArray *
bands_set (Pen *pen, const Figure *figure, const GArray *blocks, double width)
{
  GArray *bands = g_array_new (FALSE, FALSE, sizeof (Band));
  const Block *first = &g_array_index (blocks, Block, 0);
  Setter setter = { pen, figure, width, first, first + blocks->len };

  g_array_set_clear_func (bands, band_clear);
  while (setter.next < setter.end) {
    Band band = set_band (&setter);

    band.before = space_before (band.block) + (band.narrow ? 2 : 0);
    band.leads = setter.next[-1].leads;
    band.clings = setter.next[-1].clings;
    if (band.height > 0)
      g_array_append_val (bands, band);
    else
      band_clear (&band);
  }
  return bands;
}

static void
paint_item (Pen *pen, const Item *item, Vec2 origin)
{
  Vec2 corner = vec2_add (origin, item->corner);

  if (!item->notation) {
    table_paint (pen, item->block->table, corner, item->size.x);
    return;
  }
  if (item->boxed) {
    pen_trace_box (pen, (Box){ corner, vec2_add (corner, vec2 (item->size.x - AFTER_BOX, item->size.y)) });
    pen_stroke (pen, pen->style->ink, 0.9, DASH_NONE);
    corner = vec2_add (corner, vec2 (BOX_PADDING, BOX_PADDING / 2));
  }
  pen_write (pen, item->notation, lettering_for (pen, item->block, item->room), corner, vec2 (0, 0));
}

/* Pictures keep the lettering of a figure, whatever that of the text. */
static void
paint_picture (const Pen *text, const Figure *figure, const Block *block, Box box)
{
  Style style = style_for_paper (figure->hatched);
  g_auto (Pen) pen = pen_new (text->cr, &style, text->view);
  Figure shown = figure_for (figure, block);
  Vec2 aside = { (box_size (box).x - PICTURE_WIDTH) / 2, 0 };
  Box middle = { vec2_add (box.min, aside), vec2_sub (box.max, aside) };

  if (block->type == BLOCK_MOHR)
    figure_paint_mohr (&pen, &shown, middle);
  else if (block->type == BLOCK_PICTURE)
    figure_paint_picture (&pen, &shown, middle);
  else
    figure_paint_drawing (&pen, &shown, box);
}

void
band_paint (Pen *pen, const Figure *figure, const Placement *placement, Vec2 origin, double width)
{
  const Band *band = placement->band;
  Vec2 corner = vec2_add (origin, placement->corner);

  if (band->rows)
    table_paint_rows (pen, band->block->table, placement->first, placement->end,
                      vec2 (corner.x + INDENT, corner.y), table_width (pen, band->block->table, width));
  else if (!band->items)
    paint_picture (pen, figure, band->block,
                   (Box){ corner, vec2_add (corner, vec2 (width, placement->height)) });
  for (guint i = 0; band->items && i < band->items->len; i++)
    paint_item (pen, &g_array_index (band->items, Item, i), corner);
}
