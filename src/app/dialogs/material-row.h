/* One material, with its fill and its values. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_MATERIAL_ROW (material_row_get_type ())
G_DECLARE_FINAL_TYPE (MaterialRow, material_row, STEINER, MATERIAL_ROW, GtkBox)

GtkWidget *material_row_new (Editor *editor, guint index);
