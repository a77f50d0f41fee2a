/* An entry with its label, its unit or value, and room for a refusal. It hides while it has no place. */
#pragma once

#include "app/widgets/widget.h"
#include "editor/binding.h"

#define TYPE_SLOT_ROW (slot_row_get_type ())
G_DECLARE_FINAL_TYPE (SlotRow, slot_row, STEINER, SLOT_ROW, GtkBox)

/* Its label joins @labels. */
SlotRow *slot_row_new (Editor *editor, Slot slot, GtkSizeGroup *labels);
void slot_row_move (SlotRow *self, Slot slot);
