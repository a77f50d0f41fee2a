#include "model/working/working-choice.h"

#include "model/text/notation.h"

char *
working_name_part (const Results *results, guint part)
{
  g_autofree char *label = notation_quote (element_label (sketch_part (results->sketch, part)->element));

  return g_strdup_printf ("%u  %s", part + 1, label);
}
