#include "io/import/sheet.h"

#include "base/error.h"
#include "base/limits.h"
#include "io/text.h"

#include <math.h>
#include <string.h>

#define DIGITS "0123456789"
#define MOST_COLUMNS 64

/* The lines that the separator is judged by. */
#define SAMPLE_LINES 300

/* A space as the separator stands for any run of white space. */
static char **
split (const char *line, char separator)
{
  GPtrArray *cells = g_ptr_array_new ();
  g_autoptr (GString) cell = g_string_new (NULL);
  bool quoted = false;

  /* The sign that makes a header a comment is no column. */
  for (const char *at = line + (separator == ' ' && *line == '#'); cells->len < MOST_COLUMNS; at++) {
    bool ends = !*at || (!quoted && (separator == ' ' ? g_ascii_isspace (*at) : *at == separator));

    if (ends && (separator != ' ' || cell->len > 0))
      g_ptr_array_add (cells, g_strstrip (g_strdup (cell->str)));
    if (ends)
      g_string_truncate (cell, 0);
    else if (*at == '"' && (quoted ? at[1] != '"' : cell->len == strspn (cell->str, " ")))
      quoted = !quoted;
    else
      g_string_append_c (cell, *(at += *at == '"' && quoted));
    if (!*at)
      break;
  }
  g_ptr_array_add (cells, NULL);
  return (char **) g_ptr_array_free (cells, FALSE);
}

static bool
looks_numeric (const char *cell)
{
  const char *digits = cell + (*cell == '-' || *cell == '+');
  const char *end = digits + strspn (digits, DIGITS ".,'");

  if (end == digits || !g_ascii_isdigit (end[-1]) != (end[-1] == '.' && end > digits + 1))
    return false;
  if (*end == 'e' || *end == 'E')
    end += 1 + strspn (end + 1, "+-" DIGITS);
  return !*end;
}

/* The earlier wins a tie: "0,5;0,25" has two numbers whether it is split at the semicolon or at the commas.
 */
static char
choose_separator (char **lines)
{
  char best = ',';
  guint most = 0;

  for (const char *separator = "\t;| ,"; *separator; separator++) {
    guint rows = 0;

    for (guint i = 0, seen = 0; lines[i] && seen < SAMPLE_LINES; seen += *lines[i++] != '\0') {
      g_auto (GStrv) cells = split (lines[i], *separator);
      guint numbers = 0;

      for (char **cell = cells; *cell; cell++)
        numbers += looks_numeric (*cell);
      rows += numbers >= 2;
    }
    if (rows > most) {
      most = rows;
      best = *separator;
    }
  }
  return best;
}

/* Whether each @mark in @cell could stand between thousands. */
static bool
could_group (const char *cell, char mark)
{
  const char *digits = cell + (*cell == '-' || *cell == '+');
  const char *at = digits + strspn (digits, DIGITS);

  if (*at != mark || at == digits || at > digits + 3 || *digits == '0')
    return false;
  for (; *at == mark; at += 4)
    if (strspn (at + 1, DIGITS) != 3)
      return false;
  return !strchr (at, mark) && !strpbrk (at, "eE");
}

typedef struct {
  bool decimal[2];     /* that a point, and a comma, is the decimal mark somewhere */
  const char *doubted; /* a number that only such evidence can settle */
  int line;
} Evidence;

static void
weigh (Evidence *evidence, const char *cell, int line)
{
  for (int i = 0; i < 2; i++) {
    const char *mark = strchr (cell, ".,"[i]);
    bool alone = mark && !strpbrk (mark + 1, ".,");

    evidence->decimal[i] |= alone && !could_group (cell, *mark);
    evidence->decimal[1 - i] |= mark && !alone && could_group (cell, *mark);
    if (i == 1 && alone && could_group (cell, ',') && !evidence->doubted)
      *evidence = (Evidence){ { evidence->decimal[0], evidence->decimal[1] }, cell, line };
  }
}

static void
respell (char *cell, char thousands)
{
  bool grouped = could_group (cell, thousands);
  char *out = cell;

  for (const char *at = cell; *at; at++)
    if (*at != '\'' && !(grouped && *at == thousands))
      *out++ = (char) (*at == ',' ? '.' : *at);
  *out = '\0';
}

/* Semicolons go with decimal commas. */
static bool
settle_marks (GArray *list, char separator, CommaRule commas, GError **error)
{
  SheetRow *rows = (SheetRow *) list->data;
  Evidence evidence = { { false, false } };

  for (guint i = 0; i < list->len; i++)
    for (char **cell = rows[i].cells; *cell; cell++)
      if (looks_numeric (*cell))
        weigh (&evidence, *cell, rows[i].line);
  bool open = evidence.doubted && evidence.decimal[0] == evidence.decimal[1];

  if (open && separator != ';' && commas == COMMA_REFUSE) {
    refuse (error,
            _ ("“%s” is ambiguous: its comma could be a decimal or a thousands mark; write the numbers with "
               "no thousands marks and a decimal point"),
            evidence.doubted);
    return error_add_place (error, evidence.line, NULL);
  }
  bool comma =
      open ? separator == ';' || commas == COMMA_DECIMAL : evidence.decimal[1] && !evidence.decimal[0];

  for (guint i = 0; i < list->len; i++)
    for (char **cell = rows[i].cells; *cell; cell++)
      if (looks_numeric (*cell))
        respell (*cell, comma && evidence.decimal[1] && !evidence.decimal[0] ? '.' : comma ? '\'' : ',');
  return true;
}

static void
row_clear (gpointer row)
{
  g_strfreev (((SheetRow *) row)->cells);
}

/* True minus signs become plain ones, and the fixed spaces that group digits go. */
static char **
read_lines (GBytes *contents, GError **error)
{
  g_autoptr (GString) bytes = text_widen (contents, error);
  guint lines = 0;

  if (!bytes || (strlen (bytes->str) < bytes->len &&
                 !refuse (error, _ ("this is not text; from a spreadsheet, save it as CSV"))))
    return NULL;
  g_autofree char *text = text_to_utf8 (bytes->str, "CP1252");

  g_string_truncate (bytes, 0);
  for (const char *at = text; *at; at = g_utf8_next_char (at)) {
    gunichar letter = g_utf8_get_char (at);

    lines += letter == '\n';
    if (letter != 0xa0 && letter != 0x202f && letter != 0xfeff && letter != 0x1a)
      g_string_append_unichar (bytes, letter == 0x2212 ? '-' : letter);
  }
  if (lines <= MAX_POINTS + 1000)
    return g_strsplit_set (bytes->str, "\n", -1);
  refuse (error, _ ("the drawing has more than 2,000,000 points, which is the limit"));
  return NULL;
}

GArray *
sheet_read (GBytes *contents, CommaRule commas, GError **error)
{
  g_auto (GStrv) lines = read_lines (contents, error);
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (SheetRow));

  if (!lines)
    return NULL;
  char separator = choose_separator (lines);

  g_array_set_clear_func (rows, row_clear);
  for (int i = 0; lines[i]; i++)
    if (lines[i][strspn (lines[i], " \t,;|\"")]) {
      SheetRow row = { i + 1, split (lines[i], separator) };

      row.count = g_strv_length (row.cells);
      g_array_append_val (rows, row);
    }
  return settle_marks (rows, separator, commas, error) ? g_steal_pointer (&rows) : NULL;
}

double
sheet_number (const SheetRow *row, int column)
{
  char *end;

  if (column < 0 || (guint) column >= row->count || !looks_numeric (row->cells[column]))
    return NAN;
  double number = g_ascii_strtod (row->cells[column], &end);

  return !*end && fabs (number) < 1e100 ? number : NAN;
}
