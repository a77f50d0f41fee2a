/* What must be said beside a group of results: what it assumes, how good it is, or why it is withheld. */
#pragma once

#include "model/quantities/quantity.h"

/* Plain sentences, or NULL.  */
char *caveat_for (QuantityGroupId id, const Results *results);

/* Those of all the groups that are shown, each once. */
GPtrArray *caveats_list (const Results *results);

/* @label for a result that takes no account of materials, marked as such if the section is a composite. */
char *caveat_label (const Results *results, const char *label);

/* A group's title, marked in the same way where that applies. */
char *caveat_title (QuantityGroupId id, const Results *results);

/* Adds to the Warnings those caveats that a program's reader would otherwise miss. */
void caveats_warn (const Results *results, GArray *warnings);
