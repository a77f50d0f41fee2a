/* Keeps annotations with their parts as those are changed, deleted and copied. */
#pragma once

#include "editor/edits/edit.h"

/* Removes those that are on a part that has gone. */
void annotation_upkeep_prune (Document *document);

/* Where @edit has turned a part or given it other sides in @after, brings its annotations along. Returns
 * whether that changed the edit. */
bool annotation_upkeep_changes (Edit *edit, const Sketch *after);

/* Copies the annotations that lie wholly on parts that have been copied to @target. @copies leads from the id
 * of each such part to its id there. */
void annotation_upkeep_copy (const Document *source, GHashTable *copies, Document *target);
