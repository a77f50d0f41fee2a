/* Tables on a page. */
#pragma once

#include "model/table.h"
#include "render/pen.h"

/* The height of one row. */
static inline double
table_row_height (const Pen *pen)
{
  return 1.38 * pen_em (pen);
}

/* Sets @table across @width from the screen point @corner, in smaller letters if it would not fit.
 * Returns its height. */
double table_paint (Pen *pen, const Table *table, Vec2 corner, double width);
