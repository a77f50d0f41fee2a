/* Finds steel sections, to be dragged onto the canvas. Signal: "done". */
#pragma once

#include "app/canvas/canvas.h"
#include "app/widgets/widget.h"

#define TYPE_CATALOGUE_PANEL (catalogue_panel_get_type ())
G_DECLARE_FINAL_TYPE (CataloguePanel, catalogue_panel, STEINER, CATALOGUE_PANEL, GtkBox)

void catalogue_panel_attach (CataloguePanel *self, Editor *editor, Canvas *canvas);

/* Call it on showing the panel. */
void catalogue_panel_begin (CataloguePanel *self);

/* After that: Enter is to put the section in place of the selected part. */
void catalogue_panel_ask_replacement (CataloguePanel *self);
