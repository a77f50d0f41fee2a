/* A collapsible part of the results panel, for the groups that the same layers draw. It works out nothing
 * while it is closed. */
#pragma once

#include "app/widgets/widget.h"
#include "model/analysis/layers.h"

#define TYPE_DESIGN_VIEW (design_view_get_type ())
G_DECLARE_FINAL_TYPE (DesignView, design_view, STEINER, DESIGN_VIEW, GtkBox)

DesignView *design_view_new (Editor *editor, Layers layers, const char *title);
