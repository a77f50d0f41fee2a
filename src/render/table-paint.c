#include "render/table-paint.h"

#define COLUMN_GAP 0.8
#define LONGEST_NAME 9

static Lettering
lettering_for (const Pen *pen, const Cell *cell)
{
  const Style *style = pen->style;
  Colour colour = cell->style & CELL_DIM      ? style->dim
                  : cell->style & CELL_AXIS_1 ? style->axes[0]
                  : cell->style & CELL_AXIS_2 ? style->axes[1]
                                              : style->ink;

  return (Lettering){ colour, 1, (cell->style & CELL_BOLD) != 0, false,
                      cell->style & CELL_NAME ? LONGEST_NAME * pen_em (pen) : 0 };
}

/* Fills @widths, and returns their sum with the gaps between. */
static double
measure_columns (Pen *pen, const Table *table, double *widths)
{
  double total = (table->columns - 1) * COLUMN_GAP * pen_em (pen);

  for (guint column = 0; column < table->columns; column++) {
    for (guint row = 0; row < table_rows (table); row++)
      widths[column] =
          fmax (widths[column], pen_measure (pen, table_cell (table, row, column)->notation,
                                             lettering_for (pen, table_cell (table, row, column)))
                                    .x);
    total += widths[column];
  }
  return total;
}

double
table_paint (Pen *pen, const Table *table, Vec2 corner, double width)
{
  g_autofree double *widths = g_new0 (double, table->columns);
  double natural = measure_columns (pen, table, widths);
  double shrink = fmin (width / natural, 1);
  double x = corner.x;
  guint numeric = 0;

  /* Spare width goes before each column of numbers, so that a unit stays beside its number. */
  for (guint column = 0; column < table->columns; column++)
    numeric += (table_cell (table, 0, column)->style & CELL_RIGHT) != 0;
  for (guint column = 0; column < table->columns; column++) {
    if (table_cell (table, 0, column)->style & CELL_RIGHT)
      x += fmax (width - natural, 0) / numeric;
    for (guint row = 0; row < table_rows (table); row++) {
      const Cell *cell = table_cell (table, row, column);
      Lettering lettering = lettering_for (pen, cell);
      double right = (cell->style & CELL_RIGHT) != 0;

      lettering.size *= shrink;
      lettering.most_width *= shrink;
      if (*cell->notation)
        pen_write (pen, cell->notation, lettering,
                   vec2 (x + right * widths[column] * shrink, corner.y + row * table_row_height (pen)),
                   vec2 (right, 0));
    }
    x += (widths[column] + COLUMN_GAP * pen_em (pen)) * shrink;
  }
  return table_rows (table) * table_row_height (pen);
}
