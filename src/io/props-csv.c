#include "io/props.h"

#include "base/number.h"
#include "io/csv.h"
#include "model/quantities/quantity.h"

struct PropsSheet {
  GPtrArray *keys;     /* in the order first met */
  GHashTable *columns; /* key → its index + 1 */
  GPtrArray *rows;     /* each an array of cells, which may be short or hold NULLs */
};

PropsSheet *
props_sheet_new (void)
{
  PropsSheet *sheet = g_new (PropsSheet, 1);

  sheet->keys = g_ptr_array_new_with_free_func (g_free);
  sheet->columns = g_hash_table_new (g_str_hash, g_str_equal);
  sheet->rows = g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);
  return sheet;
}

void
props_sheet_free (PropsSheet *sheet)
{
  g_hash_table_unref (sheet->columns);
  g_ptr_array_unref (sheet->keys);
  g_ptr_array_unref (sheet->rows);
  g_free (sheet);
}

/* Takes over @cell, and puts it in the last row. */
static void
set_cell (PropsSheet *sheet, const char *key, char *cell)
{
  GPtrArray *row = sheet->rows->pdata[sheet->rows->len - 1];

  if (!g_hash_table_contains (sheet->columns, key)) {
    g_ptr_array_add (sheet->keys, g_strdup (key));
    g_hash_table_insert (sheet->columns, sheet->keys->pdata[sheet->keys->len - 1],
                         GUINT_TO_POINTER (sheet->keys->len));
  }
  g_ptr_array_set_size (row, (int) sheet->keys->len);
  row->pdata[GPOINTER_TO_UINT (g_hash_table_lookup (sheet->columns, key)) - 1] = cell;
}

static void
set_number (const char *key, double value, const Quantity *quantity, gpointer sheet)
{
  set_cell (sheet, key, g_strdup (number_text (value).text));
}

void
props_sheet_add (PropsSheet *sheet, const Props *props)
{
  g_ptr_array_add (sheet->rows, g_ptr_array_new_with_free_func (g_free));
  set_cell (sheet, "file", csv_quote (props->file));
  set_cell (sheet, "units", csv_quote (unit_name (props->unit)));
  quantities_visit (props->results, ALL_QUANTITIES, props->unit, set_number, sheet);
}

char *
props_sheet_to_csv (const PropsSheet *sheet)
{
  GString *out = g_string_new (NULL);
  guint width = sheet->keys->len;

  for (guint i = 0; i < width; i++) {
    g_autofree char *cell = csv_quote (sheet->keys->pdata[i]);

    g_string_append_printf (out, "%s%c", cell, i + 1 < width ? ',' : '\n');
  }
  for (guint k = 0; k < sheet->rows->len; k++) {
    const GPtrArray *row = sheet->rows->pdata[k];

    for (guint i = 0; i < width; i++)
      g_string_append_printf (out, "%s%c", i < row->len && row->pdata[i] ? (const char *) row->pdata[i] : "",
                              i + 1 < width ? ',' : '\n');
  }
  return g_string_free (out, FALSE);
}
