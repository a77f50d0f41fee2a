/* The list of materials. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_MATERIALS_WINDOW (materials_window_get_type ())
G_DECLARE_FINAL_TYPE (MaterialsWindow, materials_window, STEINER, MATERIALS_WINDOW, AdwWindow)

GtkWindow *materials_window_new (GtkWindow *parent, Editor *editor);
