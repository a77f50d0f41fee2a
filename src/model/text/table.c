#include "model/text/table.h"

#include "model/text/notation.h"

#include <glib/gi18n.h>
#include <math.h>

static void
cell_clear (gpointer data)
{
  g_free (((Cell *) data)->notation);
  g_free (((Cell *) data)->spoken);
  g_free (((Cell *) data)->bare);
  g_free (((Cell *) data)->formula);
}

Table *
table_new (guint columns)
{
  Table *table = g_new (Table, 1);

  *table = (Table){ columns, g_array_new (FALSE, FALSE, sizeof (Cell)) };
  g_array_set_clear_func (table->cells, cell_clear);
  return table;
}

void
table_free (Table *table)
{
  g_array_unref (table->cells);
  g_free (table);
}

bool
table_row_is_blank (const Table *table, guint row)
{
  for (guint column = 0; column < table->columns; column++)
    if (*table_cell (table, row, column)->notation)
      return false;
  return true;
}

void
table_add (Table *table, CellStyle style, const char *format, ...)
{
  Cell cell = { .style = style, .value = NAN };
  va_list arguments;

  va_start (arguments, format);
  cell.notation = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_array_append_val (table->cells, cell);
}

void
table_add_blank (Table *table)
{
  table_add (table, CELL_LEFT, "%s", "");
}

void
table_add_copy (Table *table, const Cell *cell)
{
  Cell copy = { g_strdup (cell->notation), cell->style,           cell->value,
                g_strdup (cell->spoken),   g_strdup (cell->bare), g_strdup (cell->formula) };

  g_array_append_val (table->cells, copy);
}

void
table_insert_line (Table *table, guint row, CellStyle style, const char *notation)
{
  for (guint column = 0; column < table->columns; column++) {
    Cell cell = { g_strdup (column == 0 ? notation : ""), column == 0 ? style | CELL_SPANS : CELL_LEFT, NAN };

    g_array_insert_val (table->cells, row * table->columns + column, cell);
  }
}

void
table_add_number (Table *table, CellStyle style, double value, Scale scale, const char *name)
{
  ShortText text = scale_format (scale, value);
  g_autofree char *spoken = g_strjoin (" ", name, text.text, scale_unit (scale).text, NULL);
  Cell cell = { g_strdup (text.text), style | CELL_RIGHT,
                value * display_factor (&scale.display, scale.dimension), notation_to_plain (spoken) };

  g_array_append_val (table->cells, cell);
}

void
table_add_formula (Table *table, CellStyle style, char *notation, char *text, const char *name)
{
  g_autofree char *spoken = g_strjoin (" ", name, notation, NULL);
  Cell cell = { notation, style | CELL_RIGHT | CELL_WRAPS, NAN, notation_to_plain (spoken), .formula = text };

  g_array_append_val (table->cells, cell);
}

void
table_add_unit (Table *table, CellStyle style, Scale scale)
{
  Cell cell = { g_strdup (scale_unit (scale).text), style | CELL_DIM, NAN };

  scale.exponent = 0;
  cell.bare = g_strdup (scale_unit (scale).text);
  g_array_append_val (table->cells, cell);
}

void
table_add_change (Table *table, const char *change, const char *name)
{
  g_autofree char *spoken = g_strdup_printf (_ ("Change in %s %s"), name, change);
  Cell cell = { g_strdup (change), CELL_RIGHT | CELL_SMALL, NAN, notation_to_plain (spoken) };

  g_array_append_val (table->cells, cell);
}

static int
terminal_width (const char *text)
{
  int width = 0;

  for (; *text; text = g_utf8_next_char (text))
    width += g_unichar_iszerowidth (g_utf8_get_char (text)) ? 0
             : g_unichar_iswide (g_utf8_get_char (text))    ? 2
                                                            : 1;
  return width;
}

void
table_append_text (const Table *table, const char *indent, GString *out)
{
  g_autofree int *widths = g_new0 (int, table->columns);
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < table->cells->len; i++) {
    g_ptr_array_add (texts, notation_to_plain (g_array_index (table->cells, Cell, i).notation));
    widths[i % table->columns] = MAX (widths[i % table->columns], terminal_width (texts->pdata[i]));
  }
  for (guint i = 0; i < table->cells->len; i++) {
    guint column = i % table->columns;
    int spare = widths[column] - terminal_width (texts->pdata[i]);
    int before = g_array_index (table->cells, Cell, i).style & CELL_RIGHT ? spare : 0;

    g_string_append_printf (out, "%s%*s%s%*s", column == 0 ? indent : "  ", before, "",
                            (const char *) texts->pdata[i], spare - before, "");
    if (column + 1 == table->columns) {
      while (out->len > 0 && out->str[out->len - 1] == ' ')
        g_string_truncate (out, out->len - 1);
      g_string_append_c (out, '\n');
    }
  }
}
