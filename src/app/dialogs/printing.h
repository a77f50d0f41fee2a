/* Sends a figure or pages to a printer. */
#pragma once

#include "app/widgets/widget.h"
#include "render/pages/export.h"

/* Returns when the dialog has been answered and the pages are drawn, and what @export points to must last
 * until then. A failure is shown over @parent. */
void print_export (GtkWindow *parent, const Export *export);
