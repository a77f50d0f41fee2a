/* The small view of the body. It hides while there is none. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_BODY_VIEW (body_view_get_type ())
G_DECLARE_FINAL_TYPE (BodyView, body_view, STEINER, BODY_VIEW, GtkDrawingArea)

void body_view_attach (BodyView *self, Editor *editor);
