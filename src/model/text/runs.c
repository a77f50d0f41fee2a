#include "model/text/runs.h"

#include "model/text/convention.h"

#include <string.h>

static void
run_free (gpointer data)
{
  Run *run = data;

  g_free (run->text);
  for (int i = 0; i < 2; i++)
    g_clear_pointer (&run->parts[i], g_ptr_array_unref);
  g_free (run);
}

static Run *
add (GPtrArray *runs, RunKind kind, const char *text, gsize length)
{
  Run *run = g_memdup2 (&(Run){ kind, g_strndup (text, length) }, sizeof (Run));

  g_ptr_array_add (runs, run);
  return run;
}

static bool
is_letter (const char *at)
{
  return g_unichar_isalpha (g_utf8_get_char (at)) || g_unichar_ismark (g_utf8_get_char (at));
}

static const char *
read_symbol (GPtrArray *runs, const char *at)
{
  g_autoptr (GString) symbol = g_string_new (NULL);
  g_autoptr (GString) subscript = g_string_new (NULL);

  for (; is_letter (at); at = g_utf8_next_char (at))
    g_string_append_unichar (symbol, g_utf8_get_char (at));
  if (*at == '_')
    for (at++; is_letter (at) || g_ascii_isdigit (*at) || g_str_has_prefix (at, "′");
         at = g_utf8_next_char (at))
      g_string_append_unichar (subscript, g_utf8_get_char (at));
  convention_respell (symbol, subscript);
  if (symbol->len > 0)
    add (runs, RUN_ITALIC, symbol->str, symbol->len);
  if (subscript->len > 0)
    add (runs, RUN_SUBSCRIPT, subscript->str, subscript->len);
  return at;
}

/* As in b1 and t_w. */
static void
add_name (GPtrArray *runs, const char *name, gsize length)
{
  gsize stem = MAX (strcspn (name, "_0123456789}"), 1);
  gsize rest = stem + (name[stem] == '_');

  gsize letters = rest < length ? stem : length;

  /* A word is upright, or it would be taken for a product. */
  add (runs, g_utf8_strlen (name, (gssize) letters) > 1 ? RUN_FUNCTION : RUN_ITALIC, name, letters);
  if (rest < length)
    add (runs, RUN_SUBSCRIPT, name + rest, length - rest);
}

static const char *read_maths (GPtrArray *runs, const char *at);

static const char *
read_parts (Run *run, int count, const char *at)
{
  for (int i = 0; i < count; i++) {
    run->parts[i] = g_ptr_array_new_with_free_func (run_free);
    at = read_maths (run->parts[i], at + (*at == '{'));
    at += *at == '}';
  }
  return at;
}

/* Reads on from a backslash. */
static const char *
read_command (GPtrArray *runs, const char *at)
{
  static const struct {
    char letter;
    RunKind kind;
    int parts;
    const char *text;
  } commands[] = { { 'p', RUN_BRACKETS, 1, "" },
                   { 'r', RUN_ROOT, 1, "√" },
                   { 'f', RUN_FRACTION, 2, "" },
                   { 'i', RUN_LIMITS, 2, "∫" },
                   { 's', RUN_LIMITS, 2, "Σ" } };

  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    if (*at == commands[i].letter)
      return read_parts (add (runs, commands[i].kind, commands[i].text, strlen (commands[i].text)),
                         commands[i].parts, at + 1);
  if (!g_str_has_prefix (at, "t{") && !g_str_has_prefix (at, "v{"))
    return at + (*at == ',');
  gsize length = strcspn (at + 2, "}");

  if (*at == 'v')
    add_name (runs, at + 2, length);
  else
    add (runs, RUN_FUNCTION, at + 2, length);
  return at + 2 + length + (at[2 + length] == '}');
}

/* Up to a closing brace or a dollar sign. */
static const char *
read_maths (GPtrArray *runs, const char *at)
{
  while (*at && *at != '}' && *at != '$') {
    const char *start = at;

    while (*at && !strchr ("}$\\^_", *at) && (!is_letter (at) || g_str_has_prefix (at, "Σ")))
      at = g_utf8_next_char (at);
    if (at > start)
      add (runs, RUN_SIGNS, start, at - start);
    else if (*at == '\\')
      at = read_command (runs, at + 1);
    else if (*at == '^')
      at = read_parts (add (runs, RUN_POWER, "", 0), 1, at + 1);
    else
      at = read_symbol (runs, at);
  }
  return at;
}

GPtrArray *
runs_parse (const char *at)
{
  GPtrArray *runs = g_ptr_array_new_with_free_func (run_free);

  while (*at)
    if (*at == '$' && at[1] != '$') {
      at = read_maths (runs, at + 1);
      at += *at != '\0';
    } else {
      at += *at == '$';
      gsize length = 1 + strcspn (at + 1, "$");

      add (runs, RUN_TEXT, at, length);
      at += length;
    }
  return runs;
}

bool
runs_are_stacked (const GPtrArray *runs)
{
  for (guint i = 0; i < runs->len; i++) {
    const Run *run = runs->pdata[i];

    if (run->kind == RUN_ROOT || run->parts[1] ||
        (run->kind == RUN_BRACKETS && runs_are_stacked (run->parts[0])))
      return true;
  }
  return false;
}

bool
run_needs_brackets (const Run *run, int part)
{
  const GPtrArray *runs = run->parts[part];
  bool numerator = run->kind == RUN_FRACTION && part == 0;
  int factors = 0;

  for (guint i = 0; i < runs->len; i++) {
    const Run *each = runs->pdata[i];

    if (each->kind == RUN_FRACTION ||
        (each->kind == RUN_SIGNS && (strstr (each->text, " + ") || strstr (each->text, " − "))))
      return true;
    factors += each->kind != RUN_SUBSCRIPT && (each->kind != RUN_POWER || run->kind != RUN_FRACTION);
    factors += strstr (each->text, "·") || strstr (each->text, "×");
  }
  return !numerator && factors > 1;
}

char *
run_raise_figures (const Run *power)
{
  static const char *const raised[] = { "⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹" };
  const Run *figures = power->parts[0]->len == 1 ? power->parts[0]->pdata[0] : NULL;

  if (!figures || figures->kind != RUN_SIGNS || figures->text[strspn (figures->text, "0123456789")])
    return NULL;
  GString *text = g_string_new (NULL);

  for (const char *at = figures->text; *at; at++)
    g_string_append (text, raised[*at - '0']);
  return g_string_free (text, FALSE);
}
