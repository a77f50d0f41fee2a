#include "config.h"

#include "model/language.h"

#include <glib/gi18n.h>
#include <locale.h>

void
language_set_up (void)
{
  (void) setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}

bool
comma_is_decimal (void)
{
  return *localeconv ()->decimal_point == ',';
}
