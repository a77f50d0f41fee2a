/* Changes to a document's materials.
 *
 * The first material is that of every part that names none. So before a document gets its first for some of
 * its parts, it gets one with no values, "Unspecified", for the rest. That goes when its last part is given
 * another. */
#pragma once

#include "editor/edits/edit.h"

typedef struct {
  const char *label; /* to be translated; NULL ends the table */
  double modulus, density;
  int fill;
} MaterialPreset;

extern const MaterialPreset material_presets[];

/* Adds the preset that @name is the translated label of, or else a material with no values yet. */
void material_add (Edit *edit, const char *name);

/* Gives it to the selected parts and to no other, adding it first if the document lacks it. */
void material_give (Edit *edit, const char *name);

/* The same, with the document's own steel if it has one. */
void material_give_steel (Edit *edit);

/* The selected parts are copies of those of @source, in order. Gives them the materials that they have there.
 * One whose name stands for other values here arrives under a new name. */
void material_bring (Edit *edit, const Sketch *source);

/* Parts keep the materials that they have. */
void material_make_first (Edit *edit, guint index);
void material_next_fill (Edit *edit, guint index);

/* Its parts get the first that is left, and the edit tells of that. */
void material_remove (Edit *edit, guint index);

/* Renames it in the parts too. */
bool material_rename (Document *document, guint index, const char *name, GError **error);
