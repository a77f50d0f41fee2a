/* Shows the step of the grid, and opens the settings for snapping. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_SNAP_BUTTON (snap_button_get_type ())
G_DECLARE_FINAL_TYPE (SnapButton, snap_button, STEINER, SNAP_BUTTON, AdwBin)

void snap_button_attach (SnapButton *self, Editor *editor, GSettings *settings);
