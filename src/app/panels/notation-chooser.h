/* Chooses the convention that symbols and signs follow, as a named set or option by option. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_NOTATION_CHOOSER (notation_chooser_get_type ())
G_DECLARE_FINAL_TYPE (NotationChooser, notation_chooser, STEINER, NOTATION_CHOOSER, GtkBox)

void notation_chooser_attach (NotationChooser *self, Editor *editor, GSettings *settings);
