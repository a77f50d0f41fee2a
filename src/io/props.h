/* What is printed about one input. */
#pragma once

#include "model/analysis/warnings.h"

typedef struct {
  const char *file; /* as it was named, in UTF-8 */
  const Results *results;
  const GArray *warnings;
  Unit unit; /* to print lengths in */
} Outcome;

/* One line of JSON, with its line end. */
char *outcome_to_json (const Outcome *outcome);

/* Aligned tables, for people. */
char *outcome_to_text (const Outcome *outcome);

/* Collects a row for each input. The columns are all those that any of them has. */
typedef struct OutcomeSheet OutcomeSheet;

OutcomeSheet *outcome_sheet_new (void);
void outcome_sheet_free (OutcomeSheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (OutcomeSheet, outcome_sheet_free)
void outcome_sheet_add (OutcomeSheet *sheet, const Outcome *outcome);

/* Empty if there are no rows. */
char *outcome_sheet_to_csv (const OutcomeSheet *sheet);
