/* A figure, or pages to turn, as they will be exported. It emits "dragged" when another program is given
 * them. */
#pragma once

#include "app/widgets/widget.h"
#include "render/pages/export.h"

#define TYPE_EXPORT_PREVIEW (export_preview_get_type ())
G_DECLARE_FINAL_TYPE (ExportPreview, export_preview, STEINER, EXPORT_PREVIEW, AdwBin)

/* What @export points to must last while it is shown. Returns false, and shows why, if it is refused. */
bool export_preview_show (ExportPreview *self, const Export *export);

/* Shows @reason in its place, as an error unless it is only that there is a @wait. */
void export_preview_withhold (ExportPreview *self, const GError *reason, bool wait);
