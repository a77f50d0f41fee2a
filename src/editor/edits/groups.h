/* Parts that have the same group are selected together, and so are moved, copied and switched off together.
 */
#pragma once

#include "editor/edits/edit.h"

/* Adds to @selection the other parts of each group that it has a part of. */
void groups_complete (const Sketch *sketch, GArray *selection);

/* The group of a selection of several parts, if they all have the same; else NULL. */
const char *groups_common (const Sketch *sketch, const GArray *selection);

/* Refuses the name of another group. */
bool groups_rename (Edit *edit, const char *name, GError **error);

/* Makes the selected parts one new group, or takes them out of theirs. */
void groups_form (Edit *edit);
void groups_dissolve (Edit *edit);

/* The @count parts from @first are copies. Gives them groups of their own; a lone member gets none. @names
 * has the groups that are taken, and gains the new ones. */
void groups_separate_copies (Document *document, guint first, guint count, GHashTable *names);

/* The set of the groups that the first @count parts are in. */
GHashTable *groups_list (const Document *document, guint count);
