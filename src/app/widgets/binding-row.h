/* An entry with its label, its unit or value, and room for a refusal. It hides while it has no place. */
#pragma once

#include "app/widgets/widget.h"
#include "editor/binding.h"

#define TYPE_BINDING_ROW (binding_row_get_type ())
G_DECLARE_FINAL_TYPE (BindingRow, binding_row, STEINER, BINDING_ROW, GtkBox)

/* Its label joins @labels. */
BindingRow *binding_row_new (Editor *editor, Binding binding, GtkSizeGroup *labels);
void binding_row_move (BindingRow *self, Binding binding);
