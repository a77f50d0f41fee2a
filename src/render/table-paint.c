#include "render/table-paint.h"

#define COLUMN_GAP 0.8
#define EASY_GAP 2.2
#define LONGEST_NAME 14

/* In a longer table only a cell with as many letters as any before it is measured. */
#define ROWS_ALWAYS_MEASURED 100

static Lettering
lettering_for (const Pen *pen, const Cell *cell)
{
  const Style *style = pen->style;
  Colour colour = cell->style & CELL_DIM      ? style->dim
                  : cell->style & CELL_AXIS_1 ? style->axes[0]
                  : cell->style & CELL_AXIS_2 ? style->axes[1]
                                              : style->ink;
  double longest = cell->style & CELL_RIGHT ? LONGEST_NAME / 2.0 : LONGEST_NAME;

  return (Lettering){ colour, 1, (cell->style & CELL_BOLD) != 0, false,
                      cell->style & CELL_NAME ? longest * pen_em (pen) : 0 };
}

/* Fills @widths, and returns their sum with the gaps between. */
static double
measure_columns (Pen *pen, const Table *table, double *widths)
{
  double total = (table->columns - 1) * COLUMN_GAP * pen_em (pen);

  for (guint column = 0; column < table->columns; column++) {
    glong longest = 0;

    for (guint row = 0; row < table_rows (table); row++) {
      const Cell *cell = table_cell (table, row, column);
      glong length = g_utf8_strlen (cell->notation, -1);

      if (row < ROWS_ALWAYS_MEASURED || length > longest || cell->style & CELL_BOLD)
        widths[column] =
            fmax (widths[column], pen_measure (pen, cell->notation, lettering_for (pen, cell)).x);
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

double
table_easy_width (Pen *pen, const Table *table)
{
  g_autofree double *widths = g_new0 (double, table->columns);

  return measure_columns (pen, table, widths) + count_numeric (table) * EASY_GAP * pen_em (pen);
}

static void
paint_rule (Pen *pen, Vec2 corner, double width, guint row)
{
  double y = corner.y + row * table_row_height (pen) - 0.05 * pen_em (pen);

  pen_trace_line (pen, vec2 (corner.x, y), vec2 (corner.x + width, y));
  pen_stroke (pen, pen->style->dim, 0.7, DASH_NONE);
}

double
table_paint_rows (Pen *pen, const Table *table, guint first, guint end, Vec2 corner, double width)
{
  g_autofree double *widths = g_new0 (double, table->columns);
  double natural = measure_columns (pen, table, widths);
  double shrink = fmin (width / natural, 1);
  guint lines = table->header_rows + end - first;

  for (guint line = 0; line < lines; line++) {
    double x = corner.x;

    for (guint column = 0; column < table->columns; column++) {
      const Cell *cell =
          table_cell (table, line < table->header_rows ? line : first + line - table->header_rows, column);
      Lettering lettering = lettering_for (pen, cell);
      double right = (cell->style & CELL_RIGHT) != 0;

      /* Spare width goes before each column of numbers, so that a unit stays beside its number. */
      if (table_is_numeric (table, column))
        x += fmax (width - natural, 0) / count_numeric (table);
      lettering.size *= shrink;
      lettering.most_width *= shrink;
      if (*cell->notation)
        pen_write (pen, cell->notation, lettering,
                   vec2 (x + right * widths[column] * shrink, corner.y + line * table_row_height (pen)),
                   vec2 (right, 0));
      x += (widths[column] + COLUMN_GAP * pen_em (pen)) * shrink;
    }
  }
  if (table->has_sums)
    paint_rule (pen, corner, width, table->header_rows);
  if (table->has_sums && end == table_rows (table))
    paint_rule (pen, corner, width, lines - 1);
  return lines * table_row_height (pen);
}
