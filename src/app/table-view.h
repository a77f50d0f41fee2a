/* A Table as rows of labels, which a screen reader can read. */
#pragma once

#include "app/widget.h"
#include "model/table.h"

#define TYPE_TABLE_VIEW (table_view_get_type ())
G_DECLARE_FINAL_TYPE (TableView, table_view, STEINER, TABLE_VIEW, GtkWidget)

/* Takes over @table, which may be NULL. */
void table_view_show (TableView *self, Table *table);

int table_view_get_row_height (TableView *self);
