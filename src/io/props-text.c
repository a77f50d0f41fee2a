#include "io/props.h"

#include "model/algebra/term-write.h"
#include "model/quantities/letters.h"
#include "model/text/convention.h"
#include "model/text/notation.h"
#include "model/working/working.h"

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

static void
append_formulas (GString *out, const Results *results)
{
  const GArray *formulas = letters_of (results)->formulas;
  g_autoptr (GPtrArray) notes = letters_notes (results, true);

  g_string_append_printf (out, "\n%s\n", _ ("Formulas"));
  for (guint i = 0; i < formulas->len; i++) {
    const Formula *formula = &g_array_index (formulas, Formula, i);
    g_autofree char *text = formula->term ? term_to_text (formula->term) : NULL;

    if (text)
      g_string_append_printf (out, "  %s = %s\n", formula->key, text);
  }
  for (guint i = 0; i < notes->len; i++)
    g_string_append_printf (out, "  %s\n", (const char *) notes->pdata[i]);
}

char *
props_to_text (const Props *props)
{
  const Results *results = props->results;
  const Document *document = results->sketch->document;
  Summary summary = { results, display_in (document->unit, props->unit, TEXT_DIGITS) };
  GString *out = g_string_new (props->file);

  if (document->title)
    g_string_append_printf (out, ": %s", document->title);
  g_string_append_c (out, '\n');
  if (document_count (document, ROLE_PARAMETER) > 0)
    append_table (out, _ ("Parameters"), summary_parameters (results->sketch, TEXT_DIGITS));
  for (QuantityGroupId id = 0; id < N_QUANTITY_GROUPS; id++) {
    if (!summary_shows (results, id))
      continue;
    g_autoptr (GPtrArray) tables =
        summary_group (&summary, id, quantity_group_count_records (id, results), G_MAXUINT);
    g_autofree char *caveat = quantity_group_caveat (id, results);
    g_autofree char *title = quantity_group_title (id, results);

    append_table (out, title, g_ptr_array_steal_index (tables, 0));
    if (id == QUANTITIES_MOMENTS) {
      g_autofree char *convention = notation_to_plain (convention_statement ());

      g_string_append_printf (out, "  %s\n", convention);
    }
    if (caveat)
      g_string_append_printf (out, "  %s\n", caveat);
  }
  summary.display.digits = USUAL_DIGITS;
  for (Subject subject = 0; subject < N_SUBJECTS; subject++) {
    g_autofree char *heading = g_strdup_printf (_ ("Working: %s"), subject_label (subject));

    if (subject_applies (subject, results))
      append_table (
          out, heading,
          working_table (results, &summary.display, (WorkingChoice){ .subject = subject }, 0, G_MAXUINT));
  }
  if (letters_of (results))
    append_formulas (out, results);
  return g_string_free (out, FALSE);
}
