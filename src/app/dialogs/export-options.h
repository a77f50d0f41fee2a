/* The presets of the export dialog, and the options of the one that is chosen. It emits "changed". */
#pragma once

#include "app/dialogs/export-draft.h"
#include "app/widgets/widget.h"

#define TYPE_EXPORT_OPTIONS (export_options_get_type ())
G_DECLARE_FINAL_TYPE (ExportOptions, export_options, STEINER, EXPORT_OPTIONS, AdwBin)

/* It shows and changes @draft, which must last until it is given NULL. */
void export_options_attach (ExportOptions *self, ExportDraft *draft);

/* Refuses what has been typed and cannot be used. */
bool export_options_check (ExportOptions *self, GError **error);
