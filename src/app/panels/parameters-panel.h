/* The parameters of the document. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_PARAMETERS_PANEL (parameters_panel_get_type ())
G_DECLARE_FINAL_TYPE (ParametersPanel, parameters_panel, STEINER, PARAMETERS_PANEL, GtkBox)

void parameters_panel_attach (ParametersPanel *self, Editor *editor);
