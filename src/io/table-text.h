/* Tables as text for the clipboard. */
#pragma once

#include "model/text/table.h"

typedef enum {
  TABLE_SPREADSHEET, /* tabs between cells, and numbers in full with no shared power of ten */
  TABLE_MARKDOWN,
  TABLE_LATEX,
} TableFormat;

char *table_to_text (const Table *table, TableFormat format);

/* One cell as a spreadsheet takes it. A number has the locale's decimal mark. */
char *cell_to_text (const Cell *cell);
