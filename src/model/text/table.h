/* A table ready to be shown, whether in a panel, a figure or a terminal. */
#pragma once

#include "model/text/display.h"

typedef enum {
  CELL_LEFT = 0,
  CELL_RIGHT = 1 << 0,
  CELL_DIM = 1 << 1,
  CELL_BOLD = 1 << 2,
  CELL_AXIS_1 = 1 << 3, /* in the colour of that principal axis */
  CELL_AXIS_2 = 1 << 4,
  CELL_SMALL = 1 << 5,
  CELL_NAME = 1 << 6,  /* a user's text, which may be cut short to fit */
  CELL_WRAPS = 1 << 7, /* mathematics or a sentence, which may be of any height */
  CELL_SPANS = 1 << 8, /* it is the first of its row, and takes the whole width */
} CellStyle;

typedef struct {
  char *notation; /* see notation.h */
  CellStyle style;
  double value;  /* in the display's unit and at full precision; NaN for text */
  char *spoken;  /* a number with its name and unit, in plain text; else NULL */
  char *bare;    /* a unit without its column's power of ten; else NULL */
  char *formula; /* as the expression language reads it; else NULL */
} Cell;

typedef struct {
  guint columns;
  GArray *cells; /* row by row */
  guint header_rows;
  bool has_sums; /* as its last row */
} Table;

Table *table_new (guint columns);
void table_free (Table *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Table, table_free)

static inline guint
table_rows (const Table *table)
{
  return table->columns > 0 ? table->cells->len / table->columns : 0;
}
static inline const Cell *
table_cell (const Table *table, guint row, guint column)
{
  return &g_array_index (table->cells, Cell, row * table->columns + column);
}

static inline bool
table_is_numeric (const Table *table, guint column)
{
  return (table_cell (table, 0, column)->style & CELL_RIGHT) != 0;
}

/* Such a row takes no room. */
bool table_row_is_blank (const Table *table, guint row);

/* Adds a cell of notation. */
void table_add (Table *table, CellStyle style, const char *format, ...) G_GNUC_PRINTF (3, 4);
void table_add_blank (Table *table);
void table_add_copy (Table *table, const Cell *cell);

/* Puts a row that is all one cell before @row. */
void table_insert_line (Table *table, guint row, CellStyle style, const char *notation);

/* Adds a right-aligned number. @name is notation. */
void table_add_number (Table *table, CellStyle style, double value, Scale scale, const char *name);

/* The same for a formula, of which it takes over the @notation and the @text. */
void table_add_formula (Table *table, CellStyle style, char *notation, char *text, const char *name);
void table_add_unit (Table *table, CellStyle style, Scale scale);

/* Adds the @change of the number called @name. */
void table_add_change (Table *table, const char *change, const char *name);

/* The table in aligned columns, each line after @indent. */
void table_append_text (const Table *table, const char *indent, GString *out);
