/* The small view of the body. It hides while there is none. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_PICTURE_VIEW (picture_view_get_type ())
G_DECLARE_FINAL_TYPE (PictureView, picture_view, STEINER, PICTURE_VIEW, GtkDrawingArea)

void picture_view_attach (PictureView *self, Editor *editor);
