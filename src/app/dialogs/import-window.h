/* Previews what a drawing becomes, and lets its unit, layers and gap be chosen. Signal: "accepted" (Document
 * *). */
#pragma once

#include "app/widgets/widget.h"
#include "io/import/import.h"

#define TYPE_IMPORT_WINDOW (import_window_get_type ())
G_DECLARE_FINAL_TYPE (ImportWindow, import_window, STEINER, IMPORT_WINDOW, AdwWindow)

GtkWindow *import_window_new (GtkWindow *parent, Drawing *drawing, const char *name);
