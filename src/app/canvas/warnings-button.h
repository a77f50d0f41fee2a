/* Shows the gravest warning, and opens a list of all that leads to each place. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_WARNINGS_BUTTON (warnings_button_get_type ())
G_DECLARE_FINAL_TYPE (WarningsButton, warnings_button, STEINER, WARNINGS_BUTTON, AdwBin)

void warnings_button_attach (WarningsButton *self, Editor *editor);
