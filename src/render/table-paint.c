#include "render/table-paint.h"

#define COLUMN_GAP 0.8
#define EASY_GAP 2.2
#define LONGEST_NAME 14
#define LEAST_FORMULA 9

/* In a longer table only a cell with as many letters as any before it is measured. */
#define ROWS_ALWAYS_MEASURED 100

static Lettering
lettering_for (const Pen *pen, const Cell *cell, double room)
{
  const Style *style = pen->style;
  Colour colour = cell->style & CELL_DIM      ? style->dim
                  : cell->style & CELL_AXIS_1 ? style->axes[0]
                  : cell->style & CELL_AXIS_2 ? style->axes[1]
                                              : style->ink;
  double longest = cell->style & CELL_RIGHT ? LONGEST_NAME / 2.0 : LONGEST_NAME;

  if (cell->style & CELL_WRAPS)
    return (Lettering){ colour, 1, .most_width = room, .wraps = true };
  return (Lettering){ colour, 1, (cell->style & CELL_BOLD) != 0, false,
                      cell->style & CELL_NAME ? longest * pen_em (pen) : 0 };
}

/* Fills @widths, and returns their sum with the gaps between. */
static double
measure_columns (Pen *pen, const Table *table, double room, double *widths)
{
  double total = (table->columns - 1) * COLUMN_GAP * pen_em (pen);

  for (guint column = 0; column < table->columns; column++) {
    glong longest = 0;

    for (guint row = 0; row < table_rows (table); row++) {
      const Cell *cell = table_cell (table, row, column);
      glong length = g_utf8_strlen (cell->notation, -1);

      if (row < ROWS_ALWAYS_MEASURED || length > longest || cell->style & CELL_BOLD)
        widths[column] =
            fmax (widths[column], pen_measure (pen, cell->notation, lettering_for (pen, cell, room)).x);
      longest = row < table->header_rows ? 0 : MAX (longest, length);
    }
    total += widths[column];
  }
  return total;
}

static guint
count_numeric (const Table *table)
{
  guint count = 0;

  for (guint column = 0; column < table->columns; column++)
    count += table_is_numeric (table, column);
  return count;
}

bool
table_wraps (const Table *table)
{
  for (guint i = 0; i < table->cells->len; i++)
    if (g_array_index (table->cells, Cell, i).style & CELL_WRAPS)
      return true;
  return false;
}

typedef struct {
  const Table *table;
  double *widths, natural;
  double room; /* for a formula */
  double shrink;
} Grid;

/* Long formulas wrap before the letters shrink. */
static Grid
grid_new (Pen *pen, const Table *table, double width)
{
  Grid grid = { table, .room = width / 0.85 };

  do {
    g_free (grid.widths);
    grid.widths = g_new0 (double, table->columns);
    grid.room *= 0.85;
    grid.natural = measure_columns (pen, table, grid.room, grid.widths);
  } while (grid.natural > width && grid.room > LEAST_FORMULA * pen_em (pen) && table_wraps (table));
  grid.shrink = fmin (width / grid.natural, 1);
  return grid;
}

static Lettering
fit_lettering (const Pen *pen, const Grid *grid, const Cell *cell)
{
  Lettering lettering = lettering_for (pen, cell, grid->room);

  lettering.size *= grid->shrink;
  lettering.most_width *= grid->shrink;
  return lettering;
}

/* Returns its height, and gives how far down its baseline is; or 0 if its cells all start at its top. */
static double
measure_row (Pen *pen, const Grid *grid, guint row, double *baseline)
{
  double below = 0;

  *baseline = 0;
  for (guint column = 0; column < grid->table->columns; column++) {
    const Cell *cell = table_cell (grid->table, row, column);

    if (cell->style & CELL_WRAPS) {
      double height = pen_measure (pen, cell->notation, fit_lettering (pen, grid, cell)).y;

      *baseline = fmax (*baseline, pen_baseline (pen));
      below = fmax (below, height - pen_baseline (pen));
    }
  }
  return table_row_is_blank (grid->table, row)
             ? 0
             : fmax (*baseline + below + 0.25 * pen_em (pen), table_row_height (pen));
}

double *
table_measure_rows (Pen *pen, const Table *table, double width)
{
  Grid grid = table_wraps (table) ? grid_new (pen, table, width) : (Grid){ table };
  double *heights = g_new (double, table_rows (table)), baseline;

  for (guint row = 0; row < table_rows (table); row++)
    heights[row] = measure_row (pen, &grid, row, &baseline);
  g_free (grid.widths);
  return heights;
}

double
table_height (Pen *pen, const Table *table, double width)
{
  g_autofree double *heights = table_measure_rows (pen, table, width);
  double height = 0;

  for (guint row = 0; row < table_rows (table); row++)
    height += heights[row];
  return height;
}

double
table_natural_width (Pen *pen, const Table *table, double room)
{
  g_autofree double *widths = g_new0 (double, table->columns);

  return measure_columns (pen, table, room, widths);
}

double
table_easy_width (Pen *pen, const Table *table, double most)
{
  return fmin (table_natural_width (pen, table, most) + count_numeric (table) * EASY_GAP * pen_em (pen),
               most);
}

static void
paint_rule (Pen *pen, Vec2 corner, double width)
{
  double y = corner.y - 0.05 * pen_em (pen);

  pen_trace_line (pen, vec2 (corner.x, y), vec2 (corner.x + width, y));
  pen_stroke (pen, pen->style->dim, 0.7, DASH_NONE);
}

static double
paint_row (Pen *pen, const Grid *grid, guint row, Vec2 corner, double width)
{
  const Table *table = grid->table;
  double baseline, height = measure_row (pen, grid, row, &baseline);

  if (table->has_sums && (row == table->header_rows || row + 1 == table_rows (table)))
    paint_rule (pen, corner, width);
  for (guint column = 0; column < table->columns; column++) {
    const Cell *cell = table_cell (table, row, column);
    Lettering lettering = fit_lettering (pen, grid, cell);
    double right = (cell->style & CELL_RIGHT) != 0, drop = 0;

    /* Spare width goes before each column of numbers, so that a unit stays beside its number. */
    if (table_is_numeric (table, column))
      corner.x += fmax (width - grid->natural, 0) / count_numeric (table);
    if (baseline > 0) {
      pen_measure (pen, cell->notation, lettering);
      drop = baseline - pen_baseline (pen);
    }
    if (*cell->notation)
      pen_write (pen, cell->notation, lettering,
                 vec2 (corner.x + right * grid->widths[column] * grid->shrink, corner.y + drop),
                 vec2 (right, 0));
    corner.x += (grid->widths[column] + COLUMN_GAP * pen_em (pen)) * grid->shrink;
  }
  return height;
}

void
table_paint_rows (Pen *pen, const Table *table, guint first, guint end, Vec2 corner, double width)
{
  Grid grid = grid_new (pen, table, width);

  for (guint row = 0; row < table->header_rows; row++)
    corner.y += paint_row (pen, &grid, row, corner, width);
  if (table->has_sums && first > table->header_rows)
    paint_rule (pen, corner, width);
  for (guint row = first; row < end; row++)
    corner.y += paint_row (pen, &grid, row, corner, width);
  g_free (grid.widths);
}
