/* An entry for one place in the document. What is typed shows at once, and is one undo step. */
#pragma once

#include "app/widgets/widget.h"
#include "editor/binding.h"

#define TYPE_BINDING_ENTRY (binding_entry_get_type ())
G_DECLARE_FINAL_TYPE (BindingEntry, binding_entry, STEINER, BINDING_ENTRY, GtkEntry)

/* The reason for a refusal goes in @reason. */
void binding_entry_attach (BindingEntry *self, Editor *editor, Binding binding, GtkLabel *reason);

/* Points it at another place, unless it is there already. */
void binding_entry_move (BindingEntry *self, Binding binding);

/* Dragging @grip sideways then changes the value. */
void binding_entry_add_grip (BindingEntry *self, GtkWidget *grip);
