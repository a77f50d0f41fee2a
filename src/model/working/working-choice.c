#include "model/working/working-choice.h"

#include "model/quantities/letters.h"
#include "model/text/notation.h"

char *
working_name_part (const Results *results, guint part)
{
  g_autofree char *label = notation_quote (element_label (sketch_part (results->sketch, part)->element));

  return g_strdup_printf ("%u  %s", part + 1, label);
}

Spelling
working_choose_spelling (const Term *sum)
{
  return !sum ? SPELT_IN_NUMBERS : term_mentions (sum, NULL) ? SPELT_IN_LETTERS : SPELT_EXACTLY;
}

void
working_add_unit (Table *table, Spelling spelling, Scale scale)
{
  if (spelling == SPELT_IN_LETTERS)
    table_add_blank (table);
  else
    table_add_unit (table, CELL_RIGHT, spelling == SPELT_EXACTLY ? scale_of_formulas (scale) : scale);
}

void
working_add_value (Table *table, Spelling spelling, CellStyle style, const Term *exact, double value,
                   Scale scale, const char *name)
{
  if (spelling == SPELT_IN_NUMBERS || exact)
    table_add_answer (table, style, spelling == SPELT_IN_NUMBERS ? NULL : exact, value, 1, scale, name);
  else
    table_add (table, style | CELL_RIGHT, "%s",
               display_measure (&scale.display, scale.dimension, value).text);
}
