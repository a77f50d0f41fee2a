/* What is printed about one input. */
#pragma once

#include "model/analysis/warnings.h"

typedef struct {
  const char *file; /* as it was named, in UTF-8 */
  const Results *results;
  const GArray *warnings;
  Unit unit; /* to print lengths in */
} Props;

/* One line of JSON, with its line end. */
char *props_to_json (const Props *props);

/* Aligned tables, for people. */
char *props_to_text (const Props *props);

/* Collects a row for each input. The columns are all those that any of them has. */
typedef struct PropsSheet PropsSheet;

PropsSheet *props_sheet_new (void);
void props_sheet_free (PropsSheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (PropsSheet, props_sheet_free)
void props_sheet_add (PropsSheet *sheet, const Props *props);

/* Empty if there are no rows. */
char *props_sheet_to_csv (const PropsSheet *sheet);
