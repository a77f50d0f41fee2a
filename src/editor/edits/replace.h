/* Swaps a part for another shape. */
#pragma once

#include "editor/edits/edit.h"
#include "model/document/catalogue.h"

/* Gives the one selected part the kind and the sizes of @model. It keeps its joints, name, material and pose.
 *  */
void replace_shape (Edit *edit, const Element *model);

/* The same with a section, whose name it takes unless it has one of the user's own. */
void replace_with_section (Edit *edit, const CatalogueEntry *entry);

/* The section that a part is named after, however that is spelt; or NULL. */
const CatalogueEntry *section_named_by (const Element *part);

/* Whether a part has the kind and the sizes of that section. */
bool part_is_section (const Sketch *sketch, const Placed *part, const CatalogueEntry *entry);

/* The next larger (+1) or smaller (−1) of its family, or NULL. */
const CatalogueEntry *section_next (const CatalogueEntry *entry, int direction);
