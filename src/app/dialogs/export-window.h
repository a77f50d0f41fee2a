/* The export dialog, with its preview. */
#pragma once

#include "app/widgets/widget.h"
#include "render/pages/export.h"

#define TYPE_EXPORT_WINDOW (export_window_get_type ())
G_DECLARE_FINAL_TYPE (ExportWindow, export_window, STEINER, EXPORT_WINDOW, AdwWindow)

/* It keeps what it needs of @figure, which has some area. Its own options take the place of the layers and
 * the style. @beside is a file in the folder to start in, or NULL. It emits "done" (const char *message). */
ExportWindow *export_window_new (GtkWindow *parent, GSettings *settings, const Figure *figure,
                                 const char *beside);
