/* Keeps the name of a catalogue section from vouching for sizes that it no longer has. */
#pragma once

#include "editor/edits/edit.h"

/* Marks the name of each such part that @edit has resized in @after. Returns whether that changed the edit.
 */
bool catalogue_names_mark_altered (Edit *edit, const Sketch *after);
