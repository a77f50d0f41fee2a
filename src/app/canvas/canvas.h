/* The drawing. It passes the pointer and the keys to the editor, and paints what that holds. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_CANVAS (canvas_get_type ())
G_DECLARE_FINAL_TYPE (Canvas, canvas, STEINER, CANVAS, GtkDrawingArea)

void canvas_attach (Canvas *self, Editor *editor);

/* The modifier keys that are down in the event that @controller is handling. */
Modifiers modifiers_of (gpointer controller);
