/* Asks which parameters to vary and what targets to meet, and applies the answer. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_SOLVE_WINDOW (solve_window_get_type ())
G_DECLARE_FINAL_TYPE (SolveWindow, solve_window, STEINER, SOLVE_WINDOW, AdwWindow)

GtkWindow *solve_window_new (GtkWindow *parent, Editor *editor);
