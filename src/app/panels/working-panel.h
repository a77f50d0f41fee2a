/* The working table and its steps. Of a long table only the rows in sight are made, between the header and
 * the sums. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_WORKING_PANEL (working_panel_get_type ())
G_DECLARE_FINAL_TYPE (WorkingPanel, working_panel, STEINER, WORKING_PANEL, GtkBox)

void working_panel_attach (WorkingPanel *self, Editor *editor);
