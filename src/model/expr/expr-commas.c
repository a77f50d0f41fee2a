/* Whether a comma in a number is a decimal or a thousands mark. */
#include "model/expr/expr-private.h"

#include "base/error.h"
#include "base/language.h"

#include <string.h>

CommaRule
comma_rule_for_locale (void)
{
  return comma_is_decimal () ? COMMA_DECIMAL : COMMA_THOUSANDS;
}

/* Appends one run of digits, points and commas, with its commas resolved. */
static bool
resolve_run (GString *out, const char *run, CommaRule rule, GError **error)
{
  bool grouped = g_regex_match_simple ("^[1-9][0-9]{0,2}(,[0-9]{3})+(\\.[0-9]*)?$", run, 0, 0);
  bool decimal =
      strchr (run, ',') == strrchr (run, ',') && !strchr (run, '.') && !g_str_has_suffix (run, ",");
  g_auto (GStrv) pieces = g_strsplit (run, ",", -1);
  g_autofree char *without = g_strjoinv ("", pieces);
  g_autofree char *pointed = g_strjoinv (".", pieces);
  g_autofree char *shown = excerpt (run);

  if (grouped && rule == COMMA_THOUSANDS)
    g_string_append (out, without);
  else if (decimal && (!grouped || rule == COMMA_DECIMAL))
    g_string_append (out, pointed);
  else if (decimal)
    return refuse (error, _ ("the comma in %s could be a decimal or a thousands mark; write %s or %s"), run,
                   pointed, without);
  else
    return refuse (error, _ ("“%s” is not a number; use one decimal mark and no thousands marks"), shown);
  return true;
}

char *
expr_resolve_commas (const char *text, CommaRule rule, GError **error)
{
  g_autoptr (GString) out = g_string_new (NULL);

  while (*text) {
    gsize length = strspn (text, "0123456789.,");

    if (length == 0)
      length = MAX (expr_skip_name (text), g_utf8_next_char (text)) - text;
    g_autofree char *run = g_strndup (text, length);

    if (!strchr (run, ','))
      g_string_append (out, run);
    else if (!resolve_run (out, run, rule, error))
      return NULL;
    text += length;
  }
  return g_strdup (out->str);
}
