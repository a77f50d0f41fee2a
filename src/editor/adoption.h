/* Automatic dimensions are not in the document. One that is chosen is put there, so that it can be dragged,
 * typed on or removed like any other. */
#pragma once

#include "editor/editor.h"
#include "model/drafting/layout.h"

/* Those that the canvas shows now, or NULL. */
DimensionLayout *adoption_lay_out (Editor *editor);

/* Whether the document could hold it. */
static inline bool
adoption_is_possible (const Callout *callout)
{
  return callout->measure->type != ANNOTATION_NOTE && !callout->measure->of_axes;
}

/* Chooses it, on trial: it leaves the document again unless it is moved or changed itself. */
bool adoption_choose (Editor *editor, const Callout *callout);

/* As driving_set(). A radius or a diameter that is shown for several arcs changes them all. */
bool adoption_drive (Editor *editor, Edit *edit, guint index, const Expr *typed, double wanted,
                     GError **error);

/* Removes the annotation of that index from @edit. If an automatic one would take its place, it stays as
 * omitted. */
void adoption_remove (Editor *editor, Edit *edit, guint index);

bool adoption_can_restore (Editor *editor);
void adoption_restore (Editor *editor, int unused);
