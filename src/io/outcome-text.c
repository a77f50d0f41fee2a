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

char *
outcome_to_text (const Outcome *outcome)
{
  const Results *results = outcome->results;
  const Document *document = results->sketch->document;
  Summary summary = { results, display_in (document->unit, outcome->unit, TEXT_DIGITS) };
  GString *out = g_string_new (outcome->file);

  if (document->title)
    g_string_append_printf (out, ": %s", document->title);
  g_string_append_c (out, '\n');
  if (document_count (document, ROLE_PARAMETER) > 0)
    append_table (out, _ ("Parameters"), summary_parameters (results->sketch, TEXT_DIGITS));
  append_table (out, _ ("Section"), summary_section (&summary));
  if (results_have_area (results)) {
    append_table (out, _ ("Bounds"), summary_bounds (&summary));
    append_table (out, _ ("Second moments"), summary_moments (&summary, 0, about_count (results)));
    append_table (out, _ ("Principal axes"), summary_principal (&summary, ABOUT_CENTROID));
    summary.display.digits = USUAL_DIGITS;
    append_table (out, _ ("Working, about the centroid"),
                  working_table (results, &summary.display, (WorkingChoice){ MOMENT_IX, ABOUT_CENTROID }, 0,
                                 results->sketch->parts->len));
  }
  return g_string_free (out, FALSE);
}
