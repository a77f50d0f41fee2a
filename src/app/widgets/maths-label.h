/* A label that typesets its notation, and wraps it. */
#pragma once

#include "app/widgets/widget.h"
#include "model/text/table.h"

#define TYPE_MATHS_LABEL (maths_label_get_type ())
G_DECLARE_FINAL_TYPE (MathsLabel, maths_label, STEINER, MATHS_LABEL, GtkWidget)

/* It may be made as narrow as @least_ems. */
void maths_label_show (MathsLabel *self, const char *notation, CellStyle style, int least_ems);
