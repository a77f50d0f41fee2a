/* The properties of the section, and Mohr’s circle. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_RESULTS_PANEL (results_panel_get_type ())
G_DECLARE_FINAL_TYPE (ResultsPanel, results_panel, STEINER, RESULTS_PANEL, GtkBox)

void results_panel_attach (ResultsPanel *self, Editor *editor, GSettings *settings);
