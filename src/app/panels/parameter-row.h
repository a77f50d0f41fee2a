/* The name and value of one parameter. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_PARAMETER_ROW (parameter_row_get_type ())
G_DECLARE_FINAL_TYPE (ParameterRow, parameter_row, STEINER, PARAMETER_ROW, GtkBox)

GtkWidget *parameter_row_new (Editor *editor, guint index);
