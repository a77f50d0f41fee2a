#include "app/dialogs/point-row.h"

#include "app/widgets/binding-entry.h"

struct _PointRow {
  GtkBox parent_instance;

  GtkLabel *number, *reason;
  GtkBox *cells;

  Editor *editor;
  guint index;
  GtkWidget *entries[NODE_VALUES];
};

G_DEFINE_FINAL_TYPE (PointRow, point_row, GTK_TYPE_BOX)

static void
refresh (PointRow *self, Changes changes)
{
  const Placed *part = editor_sole_part (self->editor);
  const GArray *nodes = part ? part->element->nodes : NULL;

  if (!(changes & (CHANGED_HISTORY | CHANGED_SELECTION)) || !nodes || self->index >= nodes->len)
    return;
  const Node *node = &g_array_index (nodes, Node, self->index);
  g_autofree char *number = g_strdup_printf (node->control       ? _ ("%u control")
                                             : node->starts_hole ? _ ("%u hole")
                                                                 : "%u",
                                             self->index + 1);

  label_show (self->number, number);
  widget_set_class (self->number, "accent", (int) self->index == self->editor->node);
  for (int i = 0; i < NODE_VALUES; i++) {
    const char *label =
        binding_read (self->editor, (Binding){ BINDING_NODE, ROLE_PART, self->index, i }).label;
    g_autofree char *spoken = label ? g_strdup_printf (_ ("%s of point %u"), label, self->index + 1) : NULL;

    gtk_widget_set_child_visible (self->entries[i], label != NULL);
    gtk_widget_set_tooltip_text (self->entries[i], spoken);
    widget_set_spoken (self->entries[i], spoken);
  }
}

static void
on_focus (PointRow *self)
{
  const Placed *part = editor_sole_part (self->editor);

  if (part && part->path && part->element->nodes && self->index < part->element->nodes->len)
    editor_choose_node (self->editor, (int) self->index);
}

GtkWidget *
point_row_new (Editor *editor, guint index)
{
  PointRow *self = g_object_new (TYPE_POINT_ROW, NULL);

  self->editor = editor;
  self->index = index;
  for (int i = 0; i < NODE_VALUES; i++) {
    self->entries[i] = g_object_new (TYPE_BINDING_ENTRY, NULL);
    binding_entry_attach (STEINER_BINDING_ENTRY (self->entries[i]), editor,
                          (Binding){ BINDING_NODE, ROLE_PART, index, i }, self->reason);
    gtk_box_append (self->cells, self->entries[i]);
  }
  widget_follow (self, editor, G_CALLBACK (refresh));
  return GTK_WIDGET (self);
}

static void
point_row_class_init (PointRowClass *klass)
{
  USE_TEMPLATE ("point-row.ui");
  BIND_CHILD (PointRow, number);
  BIND_CHILD (PointRow, cells);
  BIND_CHILD (PointRow, reason);
  BIND_CALLBACK (on_focus);
}

static void
point_row_init (PointRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
