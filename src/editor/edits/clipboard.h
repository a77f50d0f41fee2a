/* Parts on their way from one document to another. */
#pragma once

#include "editor/edits/edit.h"

/* A document of the selected parts, with their annotations and the parameters and materials that they need.
 */
Document *clipboard_copy (const Sketch *sketch, const GArray *selection);

/* Adds the parts of @clip at their true sizes, and selects them. A parameter or a material that the
 * document already has with another value arrives under a new name. */
bool clipboard_paste (Edit *edit, Document *clip, GError **error);
