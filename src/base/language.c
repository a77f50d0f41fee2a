#include "config.h"

#include "base/language.h"

#include "base/program-files.h"

#include <glib/gi18n.h>
#include <locale.h>

void
language_set_up (void)
{
  g_autofree char *translations = program_file_find ("../po", "../share/locale");

  (void) setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, translations ? translations : LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}

bool
comma_is_decimal (void)
{
  return *localeconv ()->decimal_point == ',';
}

char *
language_mark_decimals (const char *text)
{
  return g_strdelimit (g_strdup (text), ".", comma_is_decimal () ? ',' : '.');
}

void
language_make_neutral (void)
{
  (void) setlocale (LC_MESSAGES, "C");
  (void) setlocale (LC_NUMERIC, "C");
}
