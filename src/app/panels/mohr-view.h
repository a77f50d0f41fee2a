/* Mohr’s circle. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_MOHR_VIEW (mohr_view_get_type ())
G_DECLARE_FINAL_TYPE (MohrView, mohr_view, STEINER, MOHR_VIEW, GtkDrawingArea)

void mohr_view_attach (MohrView *self, Editor *editor);
