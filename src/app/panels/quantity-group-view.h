/* One group of results under a heading that folds it away. It hides while the group does not apply. */
#pragma once

#include "app/widgets/widget.h"
#include "model/quantities/summary.h"

#define TYPE_QUANTITY_GROUP_VIEW (quantity_group_view_get_type ())
G_DECLARE_FINAL_TYPE (QuantityGroupView, quantity_group_view, STEINER, QUANTITY_GROUP_VIEW, GtkBox)

QuantityGroupView *quantity_group_view_new (Editor *editor, QuantityGroupId id, bool expanded);

/* The tables of a group, fitted to the width of the results panel. */
GPtrArray *quantity_group_tables (Editor *editor, QuantityGroupId id);

/* Shows each of @tables, which it empties, in a TableView of its own in @box. */
void box_show_tables (GtkBox *box, GPtrArray *tables);

/* Hides @label if the group has none. */
void label_show_caveat (GtkLabel *label, Editor *editor, QuantityGroupId id);
