/* An entry for one place in the document. What is typed shows at once, and is one undo step. */
#pragma once

#include "app/widgets/widget.h"
#include "editor/binding.h"

#define TYPE_SLOT_ENTRY (slot_entry_get_type ())
G_DECLARE_FINAL_TYPE (SlotEntry, slot_entry, STEINER, SLOT_ENTRY, GtkEntry)

/* The reason for a refusal goes in @reason. */
void slot_entry_attach (SlotEntry *self, Editor *editor, Slot slot, GtkLabel *reason);

/* Points it at another place, unless it is there already. */
void slot_entry_move (SlotEntry *self, Slot slot);

/* Dragging @grip sideways then changes the value. */
void slot_entry_add_grip (SlotEntry *self, GtkWidget *grip);
