#include "app/panels/parts-panel.h"

#include "app/panels/part-row.h"
#include "app/widgets/index-list.h"

struct _PartsPanel {
  GtkBox parent_instance;

  GtkListView *list;
  GtkWidget *scroller, *empty;

  Editor *editor;
  bool refreshing;
};

G_DEFINE_FINAL_TYPE (PartsPanel, parts_panel, GTK_TYPE_BOX)

static void
show_selection (PartsPanel *self)
{
  const GArray *selection = self->editor->selection;
  GtkSelectionModel *model = gtk_list_view_get_model (self->list);
  g_autoptr (GtkBitset) selected = gtk_bitset_new_empty ();
  g_autoptr (GtkBitset) all = gtk_bitset_new_range (0, self->editor->sketch->parts->len);

  for (guint i = 0; i < selection->len; i++)
    gtk_bitset_add (selected, selection_at (selection, i));
  gtk_selection_model_set_selection (model, selected, all);
  if (selection->len == 1)
    index_list_reveal (self->list, selection_at (selection, 0));
}

static void
refresh (PartsPanel *self, Changes changes)
{
  guint count = self->editor->sketch->parts->len;

  if (!(changes & (CHANGED_SKETCH | CHANGED_SELECTION)))
    return;
  self->refreshing = true;
  index_list_resize (self->list, count);
  gtk_widget_set_visible (self->scroller, count > 0);
  gtk_widget_set_visible (self->empty, count == 0);
  if (changes & CHANGED_SELECTION)
    show_selection (self);
  self->refreshing = false;
}

static void
on_selection_changed (PartsPanel *self)
{
  g_autoptr (GtkBitset) selected = gtk_selection_model_get_selection (gtk_list_view_get_model (self->list));
  g_autoptr (GArray) selection = selection_new ();
  GtkBitsetIter iter;
  guint index;

  if (self->refreshing)
    return;
  for (bool more = gtk_bitset_iter_init_first (&iter, selected, &index); more;
       more = gtk_bitset_iter_next (&iter, &index))
    g_array_append_val (selection, index);
  editor_select (self->editor, selection);
}

static void
on_activate (PartsPanel *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.rename", NULL);
}

void
parts_panel_attach (PartsPanel *self, Editor *editor)
{
  self->editor = editor;
  index_list_set_up (self->list, editor, part_row_new, true);
  g_signal_connect_object (gtk_list_view_get_model (self->list), "selection-changed",
                           G_CALLBACK (on_selection_changed), self, G_CONNECT_SWAPPED);
  widget_follow (self, editor, G_CALLBACK (refresh));
}

static void
parts_panel_class_init (PartsPanelClass *klass)
{
  USE_TEMPLATE ("parts-panel.ui");
  BIND_CHILD (PartsPanel, list);
  BIND_CHILD (PartsPanel, scroller);
  BIND_CHILD (PartsPanel, empty);
  BIND_CALLBACK (on_activate);
}

static void
parts_panel_init (PartsPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
