/* A small picture of a part. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_SHAPE_ICON (shape_icon_get_type ())
G_DECLARE_FINAL_TYPE (ShapeIcon, shape_icon, STEINER, SHAPE_ICON, GtkDrawingArea)

/* @part may be NULL. */
void shape_icon_show (ShapeIcon *self, Placed *part, bool cut);
