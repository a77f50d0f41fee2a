/* One line of the table of points. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_POINT_ROW (point_row_get_type ())
G_DECLARE_FINAL_TYPE (PointRow, point_row, STEINER, POINT_ROW, GtkBox)

GtkWidget *point_row_new (Editor *editor, guint index);
