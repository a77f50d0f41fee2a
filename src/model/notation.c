#include "model/notation.h"

#include <stdbool.h>
#include <string.h>

typedef enum {
  RUN_TEXT,
  RUN_ITALIC,
  RUN_SUBSCRIPT
} RunStyle;

char *
notation_quote (const char *text)
{
  GString *quoted = g_string_new (text);

  g_string_replace (quoted, "$", "$$", 0);
  return g_strdelimit (g_string_free (quoted, FALSE), "\n\r\t", ' ');
}

static bool
is_letter (const char *at)
{
  return g_unichar_isalpha (g_utf8_get_char (at)) || g_unichar_ismark (g_utf8_get_char (at));
}

/* Finds the end of the run of one style that starts at *@start, and moves that past any "_". */
static const char *
find_run (const char **start, bool in_symbol, RunStyle *style)
{
  const char *end = *start;

  *style = !in_symbol ? RUN_TEXT : *end == '_' ? RUN_SUBSCRIPT : is_letter (end) ? RUN_ITALIC : RUN_TEXT;
  if (!in_symbol)
    return end + 1 + strcspn (end + 1, "$");
  if (*style == RUN_TEXT)
    return g_utf8_next_char (end);
  if (*style == RUN_SUBSCRIPT)
    *start = ++end;
  while (is_letter (end) || (*style == RUN_SUBSCRIPT && g_ascii_isdigit (*end)))
    end = g_utf8_next_char (end);
  return end;
}

static char *
convert (const char *at, void (*append) (GString *, const char *, RunStyle))
{
  GString *out = g_string_new (NULL);
  bool in_symbol = false;

  while (*at) {
    RunStyle style;

    if (*at == '$' && (in_symbol || at[1] != '$')) {
      in_symbol = !in_symbol;
      at++;
      continue;
    }
    at += *at == '$';
    const char *end = find_run (&at, in_symbol, &style);
    g_autofree char *run = g_strndup (at, end - at);

    append (out, run, style);
    at = end;
  }
  return g_string_free (out, FALSE);
}

static void
append_plain (GString *out, const char *run, RunStyle style)
{
  g_string_append (out, run);
}

static void
append_markup (GString *out, const char *run, RunStyle style)
{
  g_autofree char *escaped = g_markup_escape_text (run, -1);

  if (style == RUN_TEXT)
    g_string_append (out, escaped);
  /* Fonts that draw the bar to the right of its own origin make PDF readers put it before its letter. */
  else if (style == RUN_ITALIC && strstr (run, "\u0304"))
    g_string_append_printf (out, "<span face='DejaVu Sans' style='italic' line_height='0.6'>%s</span>",
                            escaped);
  else if (style == RUN_ITALIC)
    g_string_append_printf (out, "<i>%s</i>", escaped);
  else
    g_string_append_printf (out, "<span size='80%%' rise='-2pt' line_height='0.6'>%s</span>", escaped);
}

char *
notation_to_plain (const char *notation)
{
  return convert (notation, append_plain);
}
char *
notation_to_markup (const char *notation)
{
  return convert (notation, append_markup);
}
