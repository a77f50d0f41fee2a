/* Tables on a page. */
#pragma once

#include "model/text/table.h"
#include "render/pen.h"

/* The height of one row. */
static inline double
table_row_height (const Pen *pen)
{
  return 1.38 * pen_em (pen);
}

/* Sets the header and the rows from @first up to @end across @width from the screen point @corner, in smaller
 * letters if they would not fit. The columns suit the whole table. Returns the height. */
double table_paint_rows (Pen *pen, const Table *table, guint first, guint end, Vec2 corner, double width);

static inline double
table_paint (Pen *pen, const Table *table, Vec2 corner, double width)
{
  return table_paint_rows (pen, table, table->header_rows, table_rows (table), corner, width);
}

/* The width at which its columns stand comfortably apart. */
double table_easy_width (Pen *pen, const Table *table);
