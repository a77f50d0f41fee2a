#include "io/table-text.h"

#include "model/text/notation.h"

#include <math.h>
#include <string.h>

char *
cell_to_text (const Cell *cell)
{
  if (cell->formula)
    return g_strdup (cell->formula);
  /* The last digits of a double are only rounding. */
  if (!isnan (cell->value))
    return g_strdup_printf ("%.13g", cell->value == 0 ? 0 : cell->value);
  g_autofree char *plain = notation_to_plain (cell->bare ? cell->bare : cell->notation);
  GString *text = g_string_new (plain);

  /* A spreadsheet would run these as formulas, or look for a closing quote. */
  if (cell->spoken)
    g_string_replace (text, "−", "-", 1);
  else if (*plain && strchr ("=+-@\"", *plain))
    g_string_prepend_c (text, '\'');
  return g_string_free (text, FALSE);
}

static char *
cell_to_markdown (const Cell *cell)
{
  g_autofree char *plain = notation_to_plain (cell->notation);
  GString *text = g_string_new (NULL);

  for (const char *at = plain; *at; at++)
    g_string_append_printf (text, "%s%c", strchr ("\\`*_[]<>|&$~", *at) ? "\\" : "", *at);
  return g_string_free (text, FALSE);
}

/* A spreadsheet would run a formula that starts with a sign. */
static char *
cell_to_spreadsheet (const Cell *cell)
{
  return cell->formula && *cell->formula == '-' ? g_strconcat ("'", cell->formula, NULL)
                                                : cell_to_text (cell);
}

static char *
cell_to_latex (const Cell *cell)
{
  return notation_to_latex (cell->notation);
}

static void
append_rows (GString *out, const Table *table, guint first, guint end, char *(*spell) (const Cell *),
             const char *before, const char *between, const char *after)
{
  for (guint i = first * table->columns; i < end * table->columns; i++) {
    g_autofree char *text = spell (&g_array_index (table->cells, Cell, i));

    g_string_append_printf (out, "%s%s%s", i % table->columns == 0 ? before : between, text,
                            (i + 1) % table->columns == 0 ? after : "");
  }
}

/* Markdown has exactly one header row, so a column's unit joins its name. */
static void
append_markdown (GString *out, const Table *table)
{
  for (guint column = 0; column < table->columns; column++) {
    g_string_append (out, "| ");
    for (guint row = 0; row < table->header_rows; row++) {
      g_autofree char *text = cell_to_markdown (table_cell (table, row, column));

      if (*text)
        g_string_append_printf (out, row > 0 ? "(%s) " : "%s ", text);
    }
  }
  g_string_append (out, "|\n");
  for (guint column = 0; column < table->columns; column++)
    g_string_append (out, table_is_numeric (table, column) ? "|---:" : "|:---");
  g_string_append (out, "|\n");
  append_rows (out, table, table->header_rows, table_rows (table), cell_to_markdown, "| ", " | ", " |\n");
}

static void
append_latex (GString *out, const Table *table)
{
  guint sums = table_rows (table) - table->has_sums;
  guint ends[] = { 0, table->header_rows, sums, table_rows (table) };

  g_string_append (out, "\\begin{tabular}{");
  for (guint column = 0; column < table->columns; column++)
    g_string_append_c (out, table_is_numeric (table, column) ? 'r' : 'l');
  g_string_append (out, "}\n\\hline\n");
  for (int i = 0; i < 3; i++) {
    append_rows (out, table, ends[i], ends[i + 1], cell_to_latex, "", " & ", " \\\\\n");
    g_string_append (out, ends[i] < ends[i + 1] ? "\\hline\n" : "");
  }
  g_string_append (out, "\\end{tabular}\n");
}

char *
table_to_text (const Table *table, TableFormat format)
{
  GString *out = g_string_new (NULL);

  /* Steps are paragraphs, and not a table. */
  if (format != TABLE_SPREADSHEET && table->cells->len > 0 && table_cell (table, 0, 0)->style & CELL_SPANS)
    append_rows (out, table, 0, table_rows (table), format == TABLE_LATEX ? cell_to_latex : cell_to_markdown,
                 "", "", "\n\n");
  else if (format == TABLE_MARKDOWN)
    append_markdown (out, table);
  else if (format == TABLE_LATEX)
    append_latex (out, table);
  else
    append_rows (out, table, 0, table_rows (table), cell_to_spreadsheet, "", "\t", "\n");
  return g_string_free (out, FALSE);
}
