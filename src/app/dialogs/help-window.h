/* The manual, with a list of its pages. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_HELP_WINDOW (help_window_get_type ())
G_DECLARE_FINAL_TYPE (HelpWindow, help_window, STEINER, HELP_WINDOW, AdwWindow)

/* There is only one, which every document's window shares. */
void help_window_present (void);
