/* The canvas with what lies on and under it: the tools, the welcome, the warnings and the status bar. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/widgets/widget.h"
#include "editor/tools/pattern.h"

#define TYPE_CANVAS_PANE (canvas_pane_get_type ())
G_DECLARE_FINAL_TYPE (CanvasPane, canvas_pane, STEINER, CANVAS_PANE, GtkBox)

void canvas_pane_attach (CanvasPane *self, Editor *editor, GSettings *settings, GMenuModel *layers);
Canvas *canvas_pane_get_canvas (CanvasPane *self);
void canvas_pane_ask_pattern (CanvasPane *self, PatternKind kind);
