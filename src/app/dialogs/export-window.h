/* The export dialog: it saves, copies or prints what its options and its preview show. */
#pragma once

#include "app/dialogs/export-draft.h"
#include "app/widgets/widget.h"

#define TYPE_EXPORT_WINDOW (export_window_get_type ())
G_DECLARE_FINAL_TYPE (ExportWindow, export_window, STEINER, EXPORT_WINDOW, AdwWindow)

/* Takes over @draft. @beside is a file in the folder to start in, or NULL. It emits "done" (const char
 * *message). */
ExportWindow *export_window_new (GtkWindow *parent, ExportDraft *draft, const char *beside);
