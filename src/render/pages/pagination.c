#include "render/pages/pagination.h"

/* In points: the most room that is left empty to keep a short table, or the steps of one part, together. */
#define SMALL_HOLE 110.0

/* A table leaves no fewer on either page. */
#define FEWEST_ROWS 2

/* Pictures are tried at so many heights. */
#define N_SQUEEZES 6

typedef struct {
  GPtrArray *bands; /* in the order in which they are placed */
  Vec2 size;
  double squeeze; /* from 0 with pictures at their full height, to 1 at their least */
  double small_hole;
  GArray *placements;
  guint page;
  double y;
  double waste; /* grows with the large holes */
} Pager;

static const Band *
band_at (const Pager *pager, guint index)
{
  return index < pager->bands->len ? pager->bands->pdata[index] : NULL;
}

static double
room_left (const Pager *pager)
{
  return pager->size.y - pager->y + 1e-6;
}

static double
space_above (const Pager *pager, const Band *band)
{
  return pager->y > 0 ? band->before : 0;
}

static void
turn_page (Pager *pager)
{
  if (pager->y == 0)
    return;
  pager->waste += pow (fmax (room_left (pager) - SMALL_HOLE, 0), 2);
  pager->page++;
  pager->y = 0;
}

static void
put (Pager *pager, Placement placement)
{
  placement.page = pager->page;
  g_array_append_val (pager->placements, placement);
}

static double
rows_height (const Band *band, guint first, guint end)
{
  double height = 0;

  for (guint row = 0; row < band->block->table->header_rows; row++)
    height += band->rows[row];
  for (guint row = first; row < end; row++)
    height += band->rows[row];
  return height;
}

/* The height of as much as cannot be split. */
static double
least_height (const Band *band)
{
  const Table *table = band->block->table;

  if (band->rows && table_rows (table) >= table->header_rows + 2 * FEWEST_ROWS)
    return rows_height (band, table->header_rows, table->header_rows + FEWEST_ROWS);
  return band->least;
}

/* Of the band at @index and those that it leads; or, if @whole, those that it clings to as well. */
static double
run_height (const Pager *pager, guint index, bool whole)
{
  double height = 0;

  for (const Band *band; (band = band_at (pager, index)) && height <= pager->size.y; index++) {
    height += band->before + (whole ? band->least : least_height (band));
    if (!band->leads && !(whole && band->clings))
      break;
  }
  return height;
}

static bool
starts_section (const Band *band)
{
  return !band || band->block->type == BLOCK_HEADING;
}

/* A section that is only a picture lets the next one go first, rather than leave a hole. */
static bool
defer_picture (Pager *pager, guint index)
{
  const Band *picture = band_at (pager, index + 1);
  guint end = index + 3;

  if (!starts_section (band_at (pager, index)) || !picture || picture->items || picture->rows ||
      !band_at (pager, index + 2) || !starts_section (band_at (pager, index + 2)) ||
      run_height (pager, index + 2, false) > room_left (pager))
    return false;
  while (!starts_section (band_at (pager, end)))
    end++;
  for (int i = 0; i < 2; i++)
    g_ptr_array_insert (pager->bands, (int) end - 1, g_ptr_array_steal_index (pager->bands, index));
  return true;
}

/* Turns the page if the band at @index is to start the next one. */
static void
make_room (Pager *pager, guint index)
{
  const Band *last = index > 0 ? band_at (pager, index - 1) : NULL;
  bool small = room_left (pager) <= pager->small_hole;

  if (last && last->leads) {
    if (band_at (pager, index)->before + least_height (band_at (pager, index)) > room_left (pager))
      turn_page (pager);
  } else if (run_height (pager, index, small && !(last && last->clings)) > room_left (pager) &&
             (small || !defer_picture (pager, index))) {
    turn_page (pager);
  }
}

static void
place_table (Pager *pager, const Band *band)
{
  guint rows = table_rows (band->block->table), first = band->block->table->header_rows;
  double after = band->height - rows_height (band, first, rows);

  pager->y += space_above (pager, band);
  for (;;) {
    guint end = MIN (first + 1, rows);
    double height = rows_height (band, first, end);

    while (end < rows && height + band->rows[end] <= room_left (pager))
      height += band->rows[end++];
    if (end < rows && end + FEWEST_ROWS > rows && rows > first + FEWEST_ROWS)
      end = rows - FEWEST_ROWS;
    put (pager, (Placement){ band, .corner = { 0, pager->y }, .first = first, .end = end });
    pager->y += rows_height (band, first, end) + after;
    if (end == rows)
      return;
    turn_page (pager);
    first = end;
  }
}

static void
place_whole (Pager *pager, const Band *band)
{
  pager->y += space_above (pager, band);
  double height = fmax (
      fmin (band->height - pager->squeeze * (band->height - band->least), room_left (pager)), band->least);

  put (pager, (Placement){ band, .corner = { 0, pager->y }, .height = height });
  pager->y += height;
}

static double
column_height (const Pager *pager, guint first, guint end)
{
  double height = 0;

  for (guint i = first; i < end; i++)
    height += band_at (pager, i)->before + band_at (pager, i)->height;
  return height;
}

/* The height of those bands in two columns that are as even as can be. The second starts at @split. */
static double
balance (const Pager *pager, guint first, guint end, guint *split)
{
  double best = INFINITY;

  for (guint i = first + 1; i <= end; i++) {
    double height = fmax (column_height (pager, first, i), column_height (pager, i, end));

    if (height <= best) {
      best = height;
      *split = i;
    }
  }
  return best;
}

/* Places as many narrow bands from @first as the page holds. Returns the index after them. */
static guint
place_columns (Pager *pager, guint first)
{
  guint end = first + 1, split = end;

  while (band_at (pager, end) && band_at (pager, end)->narrow &&
         balance (pager, first, end + 1, &split) <= room_left (pager))
    end++;
  double height = balance (pager, first, end, &split);
  double top = pager->y + space_above (pager, band_at (pager, first));

  for (guint i = first; i < end; i++)
    put (pager, (Placement){ band_at (pager, i),
                             .corner = { i < split ? 0 : (pager->size.x + COLUMN_GUTTER) / 2,
                                         top + column_height (pager, i < split ? first : split, i) } });
  pager->y = top + height - band_at (pager, first)->before;
  return end;
}

static Pager
try_squeeze (const GArray *bands, Vec2 size, double top, double squeeze, double small_hole)
{
  g_autoptr (GPtrArray) order = g_ptr_array_sized_new (bands->len);
  Pager pager = {
    order, size, squeeze, small_hole, g_array_new (FALSE, FALSE, sizeof (Placement)), .y = top
  };

  for (guint i = 0; i < bands->len; i++)
    g_ptr_array_add (order, &g_array_index (bands, Band, i));
  for (guint i = 0; i < order->len;) {
    make_room (&pager, i);
    if (band_at (&pager, i)->narrow)
      i = place_columns (&pager, i);
    else if (band_at (&pager, i)->rows)
      place_table (&pager, band_at (&pager, i++));
    else
      place_whole (&pager, band_at (&pager, i++));
  }
  pager.bands = NULL;
  return pager;
}

/* The pictures are as large as they can be with the fewest pages and the smallest holes. Only to save a page
 * is what clings together parted. */
GArray *
paginate (const GArray *bands, Vec2 size, double top)
{
  Pager best = try_squeeze (bands, size, top, 0, SMALL_HOLE);

  for (int i = 1; i < 2 * N_SQUEEZES; i++) {
    bool tight = i >= N_SQUEEZES;
    Pager other = try_squeeze (bands, size, top, i % N_SQUEEZES / (N_SQUEEZES - 1.0), tight ? 0 : SMALL_HOLE);
    bool better = other.page != best.page ? other.page < best.page : !tight && other.waste < best.waste;

    g_array_unref (better ? best.placements : other.placements);
    if (better)
      best = other;
  }
  return best.placements;
}
