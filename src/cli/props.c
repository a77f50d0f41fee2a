#include "cli/command.h"

#include "base/language.h"
#include "io/props.h"
#include "model/exact/exact-results.h"

#include <glib/gi18n.h>

Status
command_props (int argc, char **argv)
{
  gboolean json = FALSE;
  gboolean csv = FALSE;
  gboolean torsion = FALSE;
  gboolean formulas = FALSE;
  const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, _ ("Print a line of JSON for each file"), NULL },
    { "csv", 0, 0, G_OPTION_ARG_NONE, &csv, _ ("Print a header, and a row of CSV for each file"), NULL },
    { "torsion", 0, 0, G_OPTION_ARG_NONE, &torsion, _ ("Solve for torsion and the shear centre too") },
    { "formulas", 0, 0, G_OPTION_ARG_NONE, &formulas,
      _ ("Give exact formulas in the document’s parameters too") },
    G_OPTION_ENTRY_NULL,
  };
  g_auto (CommonOptions) options = { .caveats = true };
  g_autoptr (PropsSheet) sheet = props_sheet_new ();
  Status status = STATUS_DONE;
  const char *separator = "";

  if (!command_parse (argc, argv, _ ("FILE…"), _ ("Prints the properties of each section."), entries,
                      &options))
    return STATUS_BAD_USAGE;
  if (json)
    language_make_neutral ();
  if (json && csv)
    return command_misused ("%s", _ ("choose either --json or --csv"));
  if (formulas && csv)
    return command_misused ("%s", _ ("formulas come as text or with --json, but not with --csv"));

  options.prepared = torsion ? LAYER_TORSION : 0;
  for (guint i = 0; options.files[i]; i++) {
    g_auto (Input) input = { 0 };

    if (!command_load (i, &options, &input)) {
      status = STATUS_BAD_INPUT;
      continue;
    }
    if (formulas)
      letters_prepare (input.results, NULL);
    Props props = { input.name, input.results, input.warnings, input.unit };
    if (csv) {
      props_sheet_add (sheet, &props);
    } else {
      g_autofree char *text = json ? props_to_json (&props) : props_to_text (&props);

      command_print (separator);
      command_print (text);
      separator = json ? "" : "\n";
    }
  }

  g_autofree char *rows = props_sheet_to_csv (sheet);
  command_print (rows);
  return status;
}
