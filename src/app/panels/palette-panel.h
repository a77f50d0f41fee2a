/* The shapes to drag onto the canvas, or to click and draw. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/widgets/widget.h"

#define TYPE_PALETTE_PANEL (palette_panel_get_type ())
G_DECLARE_FINAL_TYPE (PalettePanel, palette_panel, STEINER, PALETTE_PANEL, GtkBox)

void palette_panel_attach (PalettePanel *self, Editor *editor, Canvas *canvas);
