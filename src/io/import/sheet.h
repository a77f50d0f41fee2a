/* Text from a spreadsheet or a CSV file, split into cells with whatever separator and decimal mark it has. */
#pragma once

#include "model/expr/expr.h"

typedef struct {
  int line;
  GStrv cells; /* trimmed; a number is respelt with a point and no thousands marks */
  guint count;
} SheetRow;

/* Returns the SheetRows that hold something. @commas decides 1,250 where nothing else does. */
GArray *sheet_read (GBytes *contents, CommaRule commas, GError **error);

/* NaN unless there is such a cell and it is a number. */
double sheet_number (const SheetRow *row, int column);
