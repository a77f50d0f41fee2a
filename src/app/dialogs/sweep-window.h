/* Plots a result against a parameter. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_SWEEP_WINDOW (sweep_window_get_type ())
G_DECLARE_FINAL_TYPE (SweepWindow, sweep_window, STEINER, SWEEP_WINDOW, AdwWindow)

GtkWindow *sweep_window_new (GtkWindow *parent, Editor *editor);
