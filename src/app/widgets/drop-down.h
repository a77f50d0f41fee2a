/* Drop-down lists whose items come from the document. */
#pragma once

#include "app/widgets/widget.h"

/* Gives it the @names (char *), unless it has them already, and selects one. Long names are cut short. */
void drop_down_fill (GtkDropDown *drop_down, const GPtrArray *names, guint selected);

/* Whether a change of selection comes from that, and not from the user. */
bool drop_down_is_filling (GtkDropDown *drop_down);

/* Lists the parameters, keeping the one that is chosen or else choosing @usual. */
void drop_down_fill_parameters (GtkDropDown *drop_down, const Document *document, guint usual);
