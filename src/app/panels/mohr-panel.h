/* The principal axes and Mohr's circle for a chosen point, with the u–v axes. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_MOHR_PANEL (mohr_panel_get_type ())
G_DECLARE_FINAL_TYPE (MohrPanel, mohr_panel, STEINER, MOHR_PANEL, GtkBox)

void mohr_panel_attach (MohrPanel *self, Editor *editor);
