/* Tables on a page. Each is set across a width, in smaller letters if it would not fit. */
#pragma once

#include "model/text/table.h"
#include "render/pen.h"

/* The height of a row that holds no formula. */
static inline double
table_row_height (const Pen *pen)
{
  return 1.38 * pen_em (pen);
}

/* Returns the height of each row. */
double *table_measure_rows (Pen *pen, const Table *table, double width);
double table_height (Pen *pen, const Table *table, double width);

/* Sets the header and the rows from @first up to @end, from the screen point @corner. The columns suit the
 * whole table. */
void table_paint_rows (Pen *pen, const Table *table, guint first, guint end, Vec2 corner, double width);

static inline void
table_paint (Pen *pen, const Table *table, Vec2 corner, double width)
{
  table_paint_rows (pen, table, table->header_rows, table_rows (table), corner, width);
}

/* Whether any cell is a formula or a sentence, which may take several lines. */
bool table_wraps (const Table *table);

/* The least width at which its letters keep their size, if each such cell has @room. */
double table_natural_width (Pen *pen, const Table *table, double room);

/* The width, up to @most, at which its columns stand comfortably apart. */
double table_easy_width (Pen *pen, const Table *table, double most);
