#include "io/outcome.h"

#include "model/working.h"

#include <glib/gi18n.h>

#define TEXT_DIGITS 7

/* Takes over @table. */
static void
append_table (GString *out, const char *heading, Table *table)
{
  g_string_append_printf (out, "\n%s\n", heading);
  table_append_text (table, "  ", out);
  table_free (table);
}

static Table *
list_parameters (const Sketch *sketch)
{
  Table *table = table_new (2);

  for (guint i = 0; i < document_count (sketch->document, ROLE_PARAMETER); i++) {
    table_add (table, CELL_LEFT, "%s", document_get (sketch->document, ROLE_PARAMETER, i)->name);
    table_add (table, CELL_RIGHT, "%s", display_number (sketch->parameters[i], TEXT_DIGITS).text);
  }
  return table;
}

char *
outcome_to_text (const Outcome *outcome)
{
  const Results *results = outcome->results;
  const Document *document = results->sketch->document;
  Display display = display_in (document->unit, outcome->unit, TEXT_DIGITS);
  GString *out = g_string_new (outcome->file);

  if (document->title)
    g_string_append_printf (out, ": %s", document->title);
  g_string_append_c (out, '\n');
  if (document_count (document, ROLE_PARAMETER) > 0)
    append_table (out, _ ("Parameters"), list_parameters (results->sketch));
  append_table (out, _ ("Section"), summary_section (results, &display));
  if (results_have_area (results)) {
    append_table (out, _ ("Bounds"), summary_bounds (results, &display));
    append_table (out, _ ("Second moments"), summary_moments (results, &display, 0, about_count (results)));
    append_table (out, _ ("Principal axes"), summary_principal (results, &display));
    display.digits = USUAL_DIGITS;
    append_table (out, _ ("Working, about the centroid"),
                  working_table (results, &display, (WorkingChoice){ MOMENT_IX, ABOUT_CENTROID }, 0,
                                 results->sketch->parts->len));
  }
  return g_string_free (out, FALSE);
}
