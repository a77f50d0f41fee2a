/* Shows a Table as labels, and lets its values be picked and copied.
 *
 * Signals: "row-hovered" (int row, or −1), "row-picked" and "row-opened" (int row). "whole-table" may return
 * the Table that a copy should hold, if that is more than is shown. Actions: table.copy-value,
 * table.copy-latex, and table.copy with "spreadsheet", "markdown" or "latex". */
#pragma once

#include "app/widgets/widget.h"
#include "model/text/table.h"

#define TYPE_TABLE_VIEW (table_view_get_type ())
G_DECLARE_FINAL_TYPE (TableView, table_view, STEINER, TABLE_VIEW, GtkWidget)

/* Takes over @table, which may be NULL. */
void table_view_show (TableView *self, Table *table);

/* For one that can scroll sideways, where formulas should wrap only if they are very long. */
void table_view_make_roomy (TableView *self);

/* Of a row that has no formula. */
int table_view_get_row_height (TableView *self);
int table_view_get_row_top (TableView *self, guint row);

/* Each has a bit for each of the first 64 rows. */
void table_view_light_rows (TableView *self, guint64 selected, guint64 hovered);
void table_view_mark_rows (TableView *self, guint64 openable, guint64 opened);
