/* One line of the list of parts. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_PART_ROW (part_row_get_type ())
G_DECLARE_FINAL_TYPE (PartRow, part_row, STEINER, PART_ROW, GtkBox)

GtkWidget *part_row_new (Editor *editor, guint index);
