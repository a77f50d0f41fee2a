/* Dragging a part from some other widget onto the canvas. */
#pragma once

#include "app/canvas/canvas.h"

/* Called when a press on @source has become a drag, to start the editor's gesture. */
typedef void (*CarryFunc) (gpointer data, GtkWidget *source);

void drag_to_canvas_add (GtkWidget *source, Editor *editor, Canvas *canvas, CarryFunc start, gpointer data);
