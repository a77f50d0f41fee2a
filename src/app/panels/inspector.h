/* The sizes and settings of the selection, or the title when nothing is selected. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_INSPECTOR (inspector_get_type ())
G_DECLARE_FINAL_TYPE (Inspector, inspector, STEINER, INSPECTOR, GtkBox)

void inspector_attach (Inspector *self, Editor *editor);
void inspector_focus_name (Inspector *self);
void inspector_focus_sizes (Inspector *self);
