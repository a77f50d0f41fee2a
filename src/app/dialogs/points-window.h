/* The points of the selected polygon, as a table to type in. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_POINTS_WINDOW (points_window_get_type ())
G_DECLARE_FINAL_TYPE (PointsWindow, points_window, STEINER, POINTS_WINDOW, AdwWindow)

GtkWindow *points_window_new (GtkWindow *parent, Editor *editor);
