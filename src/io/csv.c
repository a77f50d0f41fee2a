#include "io/csv.h"

#include "base/number.h"

#include <string.h>

char *
csv_quote (const char *text)
{
  GString *cell = g_string_new (text);

  if (*text && strchr ("=+-@\t\r", *text))
    g_string_prepend_c (cell, '\'');
  if (strpbrk (text, ",\"\r\n")) {
    g_string_replace (cell, "\"", "\"\"", 0);
    g_string_append_c (g_string_prepend_c (cell, '"'), '"');
  }
  return g_string_free (cell, FALSE);
}

char *
parameter_sweep_to_csv (const ParameterSweep *sweep)
{
  g_autofree char *result = csv_quote (sweep->result);
  GString *out = g_string_new (NULL);

  g_string_append_printf (out, "%s,%s\n", sweep->parameter, result);
  for (guint i = 0; i < sweep->points->len; i++) {
    Vec2 point = g_array_index (sweep->points, Vec2, i);

    g_string_append_printf (out, "%s,%s\n", number_text (point.x).text,
                            isnan (point.y) ? "" : number_text (point.y).text);
  }
  return g_string_free (out, FALSE);
}
