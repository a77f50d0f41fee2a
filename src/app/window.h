/* The window of one document. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_WINDOW (window_get_type ())
G_DECLARE_FINAL_TYPE (SteinerWindow, window, STEINER, WINDOW, AdwApplicationWindow)

SteinerWindow *window_new (GtkApplication *application, GSettings *settings);
Editor *window_get_editor (SteinerWindow *self);

/* Opens the file in this window if that has nothing to lose, and otherwise in a new one. */
void window_open (SteinerWindow *self, GFile *file);

/* Asks about any work that a crash has left behind. */
void window_offer_recovery (SteinerWindow *self);
