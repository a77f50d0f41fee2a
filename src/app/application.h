/* The application: its windows, and what they share. */
#pragma once

#include "app/window.h"

#define TYPE_APPLICATION (application_get_type ())
G_DECLARE_FINAL_TYPE (Application, application, STEINER, APPLICATION, AdwApplication)

/* NULL if its settings are not installed. */
Application *application_new (void);

/* A blank window, not yet shown. */
SteinerWindow *application_new_window (Application *self);
