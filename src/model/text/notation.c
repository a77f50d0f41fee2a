#include "model/text/notation.h"

#include <stdbool.h>
#include <string.h>

typedef enum {
  RUN_TEXT,
  RUN_ITALIC,
  RUN_SUBSCRIPT,
  RUN_LOWER_LIMIT,
  RUN_UPPER_LIMIT,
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
  if (*end == '{' || *end == '|') {
    *style = *end == '{' ? RUN_LOWER_LIMIT : RUN_UPPER_LIMIT;
    *start = ++end;
    return end + strcspn (end, "|}");
  }
  if (*style == RUN_TEXT)
    return g_utf8_next_char (end);
  if (*style == RUN_SUBSCRIPT)
    *start = ++end;
  while (is_letter (end) ||
         (*style == RUN_SUBSCRIPT && (g_ascii_isdigit (*end) || g_str_has_prefix (end, "′"))))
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

    if (*run)
      append (out, run, style);
    at = end + (style == RUN_UPPER_LIMIT && *end);
  }
  return g_string_free (out, FALSE);
}

static void
append_plain (GString *out, const char *run, RunStyle style)
{
  g_string_append (out, style == RUN_LOWER_LIMIT ? "_" : style == RUN_UPPER_LIMIT ? "^" : "");
  g_string_append (out, run);
}

static void
append_markup (GString *out, const char *run, RunStyle style)
{
  g_autofree char *escaped = g_markup_escape_text (run, -1);

  if (style == RUN_TEXT)
    g_string_append (out, escaped);
  /* Fonts that draw the bar to the right of its own origin make PDF readers put it before its letter. And in
   * some, π and α look like n and a. */
  else if (style == RUN_ITALIC && (strstr (run, "\u0304") || strstr (run, "π") || strstr (run, "α")))
    g_string_append_printf (out, "<span face='DejaVu Sans' style='italic' line_height='0.6'>%s</span>",
                            escaped);
  else if (style == RUN_ITALIC)
    g_string_append_printf (out, "<i>%s</i>", escaped);
  else
    g_string_append_printf (out, "<span size='80%%' rise='%s' line_height='0.6'>%s</span>",
                            style == RUN_UPPER_LIMIT ? "3.5pt" : "-2pt", escaped);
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

/* Returns the length of what it has put into LaTeX's maths mode, or 0 if @at needs nothing of the kind. */
static gsize
append_maths (GString *out, const char *at)
{
  static const char *const signs[][2] = {
    { "x̄", "\\bar{x}" },  { "ȳ", "\\bar{y}" }, { "Ī", "\\bar{I}" }, { "θ", "\\theta{}" },
    { "Σ", "\\Sigma{}" }, { "−", "-" },        { "·", "\\cdot{}" }, { "×", "\\times{}" },
    { "∫", "\\int" },     { "½", "\\frac12" }, { "⅓", "\\frac13" }, { "°", "^\\circ" },
    { "<", "<" },         { ">", ">" },        { "|", "|" },
  };
  static const char raised[] = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  const char *end = at;

  for (gsize i = 0; i < G_N_ELEMENTS (signs); i++)
    if (g_str_has_prefix (at, signs[i][0])) {
      g_string_append_printf (out, "$%s$", signs[i][1]);
      return strlen (signs[i][0]);
    }
  for (const char *found; *end && (found = g_utf8_strchr (raised, -1, g_utf8_get_char (end)));
       end = g_utf8_next_char (end))
    g_string_append_printf (out, "%s%c", end == at ? "$^{" : "",
                            "0123456789-"[g_utf8_pointer_to_offset (raised, found)]);
  g_string_append (out, end > at ? "}$" : "");
  return end - at;
}

static void
append_latex (GString *out, const char *run, RunStyle style)
{
  if (style >= RUN_SUBSCRIPT) {
    g_autoptr (GString) subscript = g_string_new (run);

    g_string_replace (subscript, "′", "'", 0);
    g_string_replace (subscript, "−", "-", 0);
    g_string_append_printf (out, "$%c{%s}$", style == RUN_UPPER_LIMIT ? '^' : '_', subscript->str);
    return;
  }
  for (gsize used; *run; run += MAX (used, 1)) {
    used = append_maths (out, run);
    if (used > 0)
      continue;
    if (style == RUN_ITALIC && g_ascii_isalpha (*run))
      g_string_append_printf (out, "$%c$", *run);
    else if (strchr ("\\^~", *run))
      g_string_append (out, *run == '\\' ? "\\textbackslash{}" : *run == '^' ? "\\^{}" : "\\~{}");
    else if (*run == '$')
      g_string_append (out, "\\textdollar{}");
    else
      g_string_append_printf (out, "%s%c", strchr ("&%#_{}", *run) ? "\\" : "", *run);
  }
}

char *
notation_to_latex (const char *notation)
{
  g_autofree char *pieces = convert (notation, append_latex);
  GString *latex = g_string_new (pieces);

  /* Neighbouring pieces of maths become one. */
  g_string_replace (latex, "$$", "", 0);
  return g_string_free (latex, FALSE);
}
