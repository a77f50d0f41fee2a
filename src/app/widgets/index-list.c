#include "app/widgets/index-list.h"

typedef struct {
  Editor *editor;
  RowFunc make_row;
  bool selectable;
} Maker;

static void
on_bind (GtkListItemFactory *factory, GtkListItem *item, Maker *maker)
{
  gtk_list_item_set_activatable (item, maker->selectable);
  gtk_list_item_set_selectable (item, maker->selectable);
  gtk_list_item_set_child (item, maker->make_row (maker->editor, gtk_list_item_get_position (item)));
}

static void
on_unbind (GtkListItemFactory *factory, GtkListItem *item)
{
  gtk_list_item_set_child (item, NULL);
}

void
index_list_set_up (GtkListView *view, Editor *editor, RowFunc make_row, bool selectable)
{
  g_autoptr (GtkListItemFactory) factory = gtk_signal_list_item_factory_new ();
  GListModel *items = G_LIST_MODEL (gtk_string_list_new (NULL));
  g_autoptr (GtkSelectionModel) model = selectable ? GTK_SELECTION_MODEL (gtk_multi_selection_new (items))
                                                   : GTK_SELECTION_MODEL (gtk_no_selection_new (items));
  Maker *maker = g_new (Maker, 1);

  *maker = (Maker){ editor, make_row, selectable };
  g_object_set_data_full (G_OBJECT (factory), "maker", maker, g_free);
  g_signal_connect (factory, "bind", G_CALLBACK (on_bind), maker);
  g_signal_connect (factory, "unbind", G_CALLBACK (on_unbind), NULL);
  gtk_list_view_set_factory (view, factory);
  gtk_list_view_set_model (view, model);
}

/* Items come and go only at the end, so each keeps its position. */
void
index_list_resize (GtkListView *view, guint count)
{
  GListModel *model = G_LIST_MODEL (gtk_list_view_get_model (view));
  guint old = g_list_model_get_n_items (model);
  guint kept = MIN (old, count);

  if (count == old)
    return;
  g_autofree const char **added = g_new0 (const char *, count - kept + 1);
  g_autoptr (GtkStringList) items = NULL;

  for (guint i = 0; i < count - kept; i++)
    added[i] = "";
  g_object_get (model, "model", &items, NULL);
  gtk_string_list_splice (items, kept, old - kept, added);
}

void
index_list_reveal (GtkListView *view, guint index)
{
  gtk_widget_activate_action (GTK_WIDGET (view), "list.scroll-to-item", "u", index);
}
