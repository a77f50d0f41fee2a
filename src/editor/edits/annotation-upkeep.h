/* Keeps annotations with their parts as those are changed, reordered, deleted and copied. */
#pragma once

#include "editor/edits/edit.h"

/* After parts have been reordered or deleted, and before any is edited. */
void annotation_upkeep_order (Edit *edit);

/* Where @edit has turned a part or given it other sides in @after, brings its annotations along. Returns
 * whether that changed the edit. */
bool annotation_upkeep_changes (Edit *edit, const Sketch *after);

/* Copies the annotations that lie wholly on @parts of @source, for copies of those parts that stand in
 * @target from the index @first. */
void annotation_upkeep_copy (const Sketch *source, const GArray *parts, Document *target, guint first);
