/* What must be said beside a group of results: what it assumes, how good it is, or why it is withheld. */
#pragma once

#include "model/analysis/results.h"

/* Plain sentences, or NULL. All need some area, and the last four an outline. */
char *caveat_of_section (const Results *results);
char *caveat_of_transformed (const Results *results);
char *caveat_of_moduli (const Results *results);
char *caveat_of_cuts (const Results *results);
char *caveat_of_stress (const Results *results);
char *caveat_of_torsion (const Results *results);

/* What stands in place of those four. */
char *caveat_of_no_outline (void);

/* Whether the section is a composite, so that results that take no account of materials must say so. */
bool caveat_marks_bare_shape (const Results *results);

/* @label for such a result, with that mark where it is needed. */
char *caveat_label (const Results *results, const char *label);

/* Adds to the Warnings those caveats that a program's reader would otherwise miss. */
void caveats_warn (const Results *results, GArray *warnings);
