/* Chooses the digits and the unit in which results are shown. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_DISPLAY_BUTTON (display_button_get_type ())
G_DECLARE_FINAL_TYPE (DisplayButton, display_button, STEINER, DISPLAY_BUTTON, AdwBin)

void display_button_attach (DisplayButton *self, Editor *editor, GSettings *settings);
