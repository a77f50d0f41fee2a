/* Sends the report to a printer. */
#pragma once

#include "app/widgets/widget.h"
#include "render/pages/report.h"

/* Returns when the dialog has been answered and the pages are drawn. A failure is shown over @parent. */
void print_report (GtkWindow *parent, const Figure *figure, Paper paper);
