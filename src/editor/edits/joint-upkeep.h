/* Keeps joints through an edit that turns, mirrors or renumbers what they refer to, with nothing jumping.
 *
 * Loosening writes out where everything is, so that the edit can treat parts as free. Tightening then names
 * the same points again, and keeps each name only if it gives the place that the part now has. */
#pragma once

#include "editor/edits/edit.h"

typedef struct Loosened Loosened;

/* For an edit that is about to move the selected parts, or with @all every part and pair of axes. NULL if
 * there is no joint or anchor to look after. */
Loosened *joints_loosen (Edit *edit, bool all);

/* A joint whose leader has not moved with its follower is released, unless it still holds. After this call it
 * is kept with an offset instead. @loosened may be NULL. */
void joints_keep_leaders (Loosened *loosened);

/* Frees @loosened, which may be NULL. The parts must be those that were loosened, in the same order. */
void joints_tighten (Edit *edit, Loosened *loosened);

/* The parts from @first on are @count copies, in order, of others with the same keys. Gives them their own,
 * and makes their references to one another follow. @keys has those that are taken, and gains the new ones.
 */
void joints_separate_copies (Document *document, guint first, guint count, GHashTable *keys);
