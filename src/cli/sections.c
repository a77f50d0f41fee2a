#include "cli/command.h"

#include "model/document/catalogue.h"

#include <glib/gi18n.h>

Status
command_sections (int argc, char **argv)
{
  g_autoptr (GOptionContext) context = g_option_context_new (_ ("[PATTERN]"));
  g_autoptr (GError) error = NULL;

  g_option_context_set_summary (
      context,
      _ ("Lists the steel sections whose names start as the pattern does, such as “ipe” or “w14x”."));
  if (!g_option_context_parse (context, &argc, &argv, &error))
    return command_misused ("%s", error->message);
  g_autofree char *joined = g_strjoinv (" ", argv + 1);
  g_autofree char *pattern = g_utf8_make_valid (joined, -1);
  g_autoptr (GPtrArray) found = catalogue_search (pattern, NULL, ORDER_CATALOGUE);

  for (guint i = 0; i < found->len; i++) {
    command_print (((const CatalogueEntry *) found->pdata[i])->name);
    command_print ("\n");
  }
  if (found->len > 0 || catalogue_find (pattern, &error))
    return STATUS_DONE;
  command_complain (pattern, 0, error->message);
  return STATUS_BAD_INPUT;
}
