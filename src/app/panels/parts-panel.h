/* The parts, in the order in which they apply. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_PARTS_PANEL (parts_panel_get_type ())
G_DECLARE_FINAL_TYPE (PartsPanel, parts_panel, STEINER, PARTS_PANEL, GtkBox)

void parts_panel_attach (PartsPanel *self, Editor *editor);
