/* Lists whose rows know only their position, and read the rest from the editor. */
#pragma once

#include "app/widgets/widget.h"

typedef GtkWidget *(*RowFunc) (Editor *editor, guint index);

/* Gives @view a model, empty at first. Rows are made as they come into sight. */
void index_list_set_up (GtkListView *view, Editor *editor, RowFunc make_row, bool selectable);
void index_list_resize (GtkListView *view, guint count);
void index_list_reveal (GtkListView *view, guint index);
