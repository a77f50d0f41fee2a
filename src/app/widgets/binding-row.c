#include "app/widgets/binding-row.h"

#include "app/widgets/binding-entry.h"
#include "model/document/shape-graph.h"
#include "model/text/convention.h"

struct _BindingRow {
  GtkBox parent_instance;

  GtkLabel *label, *note, *reason;
  BindingEntry *entry;
  GtkCheckButton *check;

  Editor *editor;
  Binding binding;
};

G_DEFINE_FINAL_TYPE (BindingRow, binding_row, GTK_TYPE_BOX)

static bool
is_of_graph (const Attribute *attribute)
{
  for (int i = GRAPH_FROM; i <= GRAPH_LOWER; i++)
    if (attribute == &shape_graph.attributes[i])
      return true;
  return false;
}

static void
refresh (BindingRow *self, Changes changes)
{
  if (!(changes & (CHANGED_SKETCH | CHANGED_SELECTION)))
    return;
  BindingState state = binding_read (self->editor, self->binding);

  gtk_widget_set_visible (GTK_WIDGET (self), state.label != NULL);
  if (!state.label)
    return;
  bool is_flag = state.attribute && state.attribute->range == RANGE_FLAG;
  g_autofree char *note = binding_note (self->editor, state);

  /* A graph's formulas are typed in x, whatever the axes are called. */
  if (!is_of_graph (state.attribute))
    state.label = convention_label (state.label);
  if (!g_str_equal (gtk_label_get_label (self->label), state.label)) {
    label_show (self->label, state.label);
    widget_set_spoken (self->entry, state.label);
    widget_set_spoken (self->check, state.label);
  }
  label_show (self->note, note);
  gtk_widget_set_visible (GTK_WIDGET (self->note),
                          state.attribute && !is_flag && state.attribute->range != RANGE_FORMULA);
  gtk_widget_set_visible (GTK_WIDGET (self->entry), !is_flag);
  gtk_widget_set_visible (GTK_WIDGET (self->check), is_flag);
  gtk_check_button_set_active (self->check, is_flag && state.expr);
}

static void
on_toggled (BindingRow *self)
{
  BindingState state = binding_read (self->editor, self->binding);
  bool wanted = gtk_check_button_get_active (self->check);

  if (!state.attribute || state.attribute->range != RANGE_FLAG || wanted == (state.expr != NULL))
    return;
  editor_settle (self->editor);
  if (binding_preview_text (self->editor, self->binding, wanted ? "1" : "", NULL))
    editor_commit (self->editor);
}

void
binding_row_move (BindingRow *self, Binding binding)
{
  if (binding_equal (binding, self->binding))
    return;
  self->binding = binding;
  binding_entry_move (self->entry, binding);
  refresh (self, CHANGED_ALL);
}

BindingRow *
binding_row_new (Editor *editor, Binding binding, GtkSizeGroup *labels)
{
  BindingRow *self = g_object_new (TYPE_BINDING_ROW, NULL);

  self->editor = editor;
  self->binding = binding;
  gtk_size_group_add_widget (labels, GTK_WIDGET (self->label));
  binding_entry_attach (self->entry, editor, binding, self->reason);
  if (binding.kind == BINDING_VALUE || binding.kind == BINDING_NODE)
    binding_entry_add_grip (self->entry, GTK_WIDGET (self->label));
  widget_follow (self, editor, G_CALLBACK (refresh));
  return self;
}

static void
binding_row_class_init (BindingRowClass *klass)
{
  g_type_ensure (TYPE_BINDING_ENTRY);
  USE_TEMPLATE ("binding-row.ui");
  BIND_CHILD (BindingRow, label);
  BIND_CHILD (BindingRow, entry);
  BIND_CHILD (BindingRow, check);
  BIND_CHILD (BindingRow, note);
  BIND_CHILD (BindingRow, reason);
  BIND_CALLBACK (on_toggled);
}

static void
binding_row_init (BindingRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
