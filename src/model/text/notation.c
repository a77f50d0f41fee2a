#include "model/text/notation.h"

#include <string.h>

char *
notation_quote (const char *text)
{
  GString *quoted = g_string_new (text);

  g_string_replace (quoted, "$", "$$", 0);
  g_string_replace (quoted, "\ufffc", "\ufffd", 0);
  return g_strdelimit (g_string_free (quoted, FALSE), "\n\r\t", ' ');
}

bool
notation_is_stacked (const char *notation)
{
  g_autoptr (GPtrArray) runs = strchr (notation, '\\') ? runs_parse (notation) : NULL;

  return runs && runs_are_stacked (runs);
}

/* In line, as plain text or as markup */

typedef struct {
  GString *out;
  bool markup;
  StackFunc stack;
  gpointer data;
} Line;

static void append_runs (Line line, const GPtrArray *runs);

static void
append_part (Line line, const Run *run, int part)
{
  bool bracket = run->kind == RUN_BRACKETS || run_needs_brackets (run, part);

  g_string_append (line.out, bracket ? "(" : "");
  append_runs (line, run->parts[part]);
  g_string_append (line.out, bracket ? ")" : "");
}

static void
open_script (GString *out, bool raised)
{
  g_string_append_printf (out, "<span size='80%%' rise='%s' line_height='0.6'>", raised ? "3.5pt" : "-2pt");
}

static void
append_script (Line line, const Run *run, int part, bool raised)
{
  if (!line.markup) {
    g_string_append_c (line.out, raised ? '^' : '_');
    append_part (line, run, part);
    return;
  }
  open_script (line.out, raised);
  append_runs ((Line){ line.out, true }, run->parts[part]);
  g_string_append (line.out, "</span>");
}

static void
append_leaf (GString *out, const Run *run)
{
  g_autofree char *escaped = g_markup_escape_text (run->text, -1);

  if (run->kind == RUN_SUBSCRIPT) {
    open_script (out, false);
    g_string_append_printf (out, "%s</span>", escaped);
  } else if (run->kind != RUN_ITALIC) {
    g_string_append (out, escaped);
  } else if (strstr (escaped, "\u0304") || strstr (escaped, "π") || strstr (escaped, "α")) {
    /* Fonts that draw the bar to the right of its own origin make PDF readers put it before its letter. And
     * in some, π and α look like n and a. */
    g_string_append_printf (out, "<span face='DejaVu Sans' style='italic' line_height='0.6'>%s</span>",
                            escaped);
  } else {
    g_string_append_printf (out, "<i>%s</i>", escaped);
  }
}

static void
append_run (Line line, const Run *run, int *lift)
{
  g_autofree char *figures = run->kind == RUN_POWER ? run_raise_figures (run) : NULL;

  if (!run->parts[0] && line.markup) {
    append_leaf (line.out, run);
  } else if (!run->parts[0] || figures) {
    g_string_append (line.out, figures ? figures : run->text);
  } else if (run->kind == RUN_POWER) {
    append_script (line, run, 0, true);
  } else if (line.stack && line.stack (run, lift, line.data)) {
    g_string_append (line.out, "\ufffc");
  } else if (run->kind == RUN_LIMITS) {
    g_string_append (line.out, run->text);
    append_script (line, run, 0, false);
    append_script (line, run, 1, true);
  } else {
    g_string_append (line.out, run->text);
    append_part (line, run, 0);
    if (run->kind == RUN_FRACTION) {
      g_string_append_c (line.out, '/');
      append_part (line, run, 1);
    }
  }
}

/* In line, what follows a root or a fraction must be seen not to be part of it. */
static void
append_runs (Line line, const GPtrArray *runs)
{
  int lift = 0;

  for (guint i = 0; i < runs->len; i++) {
    const Run *run = runs->pdata[i];
    bool lifted = run->kind == RUN_POWER && lift > 0;

    if (lifted)
      g_string_append_printf (line.out, "<span rise='%d'>", lift);
    lift = 0;
    append_run (line, run, &lift);
    g_string_append (line.out, lifted ? "</span>" : "");
    RunKind next = ((const Run *) runs->pdata[MIN (i + 1, runs->len - 1)])->kind;

    if ((run->kind == RUN_ROOT || run->kind == RUN_FRACTION) && !g_str_has_suffix (line.out->str, "\ufffc") &&
        (next == RUN_ITALIC || next == RUN_BRACKETS))
      g_string_append (line.out, "·");
  }
}

char *
notation_to_plain (const char *notation)
{
  g_autoptr (GPtrArray) runs = runs_parse (notation);
  Line line = { g_string_new (NULL) };

  append_runs (line, runs);
  return g_string_free (line.out, FALSE);
}

char *
runs_to_markup (const GPtrArray *runs, StackFunc stack, gpointer data)
{
  Line line = { g_string_new (NULL), true, stack, data };

  append_runs (line, runs);
  return g_string_free (line.out, FALSE);
}

char *
notation_to_markup (const char *notation)
{
  g_autoptr (GPtrArray) runs = runs_parse (notation);

  return runs_to_markup (runs, NULL, NULL);
}

/* LaTeX */

/* Returns the length of what it has put in, or 0 if @at is no sign that needs LaTeX's maths mode. */
static gsize
append_sign (GString *out, const char *at)
{
  static const char *const signs[][2] = {
    { "x̄", "\\bar{x}" },  { "ȳ", "\\bar{y}" },  { "z̄", "\\bar{z}" },  { "Ī", "\\bar{I}" },
    { "Σ", "\\Sigma{}" }, { "Δ", "\\Delta{}" }, { "−", "-" },         { "·", "\\cdot{}" },
    { "×", "\\times{}" }, { "∫", "\\int{}" },   { "°", "^\\circ{}" }, { "′", "'" },
    { "\u2009", "\\," },  { "<", "<" },         { ">", ">" },         { "|", "|" },
  };
  static const char *const greek[] = { "alpha",     "beta", "gamma", "delta",    "epsilon", "zeta", "eta",
                                       "theta",     "iota", "kappa", "lambda",   "mu",      "nu",   "xi",
                                       "mathit{o}", "pi",   "rho",   "varsigma", "sigma",   "tau",  "upsilon",
                                       "varphi",    "chi",  "psi",   "omega" };
  static const char raised[] = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  gunichar letter = g_utf8_get_char (at) - g_utf8_get_char ("α");
  const char *end = at;

  for (gsize i = 0; i < G_N_ELEMENTS (signs); i++)
    if (g_str_has_prefix (at, signs[i][0])) {
      g_string_append (out, signs[i][1]);
      return strlen (signs[i][0]);
    }
  if (letter < G_N_ELEMENTS (greek)) {
    g_string_append_printf (out, "\\%s{}", greek[letter]);
    return strlen ("α");
  }
  for (const char *found; *end && (found = g_utf8_strchr (raised, -1, g_utf8_get_char (end)));
       end = g_utf8_next_char (end))
    g_string_append_printf (out, "%s%c", end == at ? "^{" : "",
                            "0123456789-"[g_utf8_pointer_to_offset (raised, found)]);
  g_string_append (out, end > at ? "}" : "");
  return end - at;
}

static void
append_latex_text (GString *out, const char *text, bool maths)
{
  for (gsize used; *text; text += MAX (used, 1)) {
    g_autoptr (GString) sign = g_string_new (NULL);

    used = append_sign (sign, text);
    if (used > 0)
      g_string_append_printf (out, maths ? "%s" : "$%s$", sign->str);
    else if (strchr ("\\^~", *text))
      g_string_append (out, *text == '\\' ? "\\textbackslash{}" : *text == '^' ? "\\^{}" : "\\~{}");
    else if (*text == '$')
      g_string_append (out, "\\textdollar{}");
    else
      g_string_append_printf (out, "%s%c", strchr ("&%#_{}", *text) ? "\\" : "", *text);
  }
}

static void
append_latex_maths (GString *out, const Run *run)
{
  static const char *const round[][3] = {
    [RUN_SIGNS] = { "", "" },
    [RUN_ITALIC] = { "", "" },
    [RUN_FUNCTION] = { "\\mathrm{", "}" },
    [RUN_SUBSCRIPT] = { "_{", "}" },
    [RUN_POWER] = { "^{", "}" },
    [RUN_BRACKETS] = { "\\left(", "\\right)" },
    [RUN_ROOT] = { "\\sqrt{", "}" },
    [RUN_FRACTION] = { "\\frac{", "}{", "}" },
    [RUN_LIMITS] = { "_{", "}^{", "}" },
  };

  if (run->kind == RUN_LIMITS)
    g_string_append (out, g_str_equal (run->text, "Σ") ? "\\sum" : "\\int");
  g_string_append (out, round[run->kind][0]);
  if (!run->parts[0])
    append_latex_text (out, run->text, true);
  for (int part = 0; part < (run->parts[1] ? 2 : 1); part++) {
    for (guint i = 0; run->parts[part] && i < run->parts[part]->len; i++)
      append_latex_maths (out, run->parts[part]->pdata[i]);
    g_string_append (out, round[run->kind][part + 1]);
  }
}

char *
notation_to_latex (const char *notation)
{
  g_autoptr (GPtrArray) runs = runs_parse (notation);
  GString *latex = g_string_new (NULL);

  for (guint i = 0; i < runs->len; i++) {
    const Run *run = runs->pdata[i];

    if (run->kind == RUN_TEXT) {
      append_latex_text (latex, run->text, false);
    } else {
      append_latex_maths (g_string_append_c (latex, '$'), run);
      g_string_append_c (latex, '$');
    }
  }
  /* Neighbouring pieces of maths become one. */
  g_string_replace (latex, "$$", "", 0);
  return g_string_free (latex, FALSE);
}
