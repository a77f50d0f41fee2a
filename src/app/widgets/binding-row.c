#include "app/widgets/binding-row.h"

#include "app/widgets/binding-entry.h"

struct _SlotRow {
  GtkBox parent_instance;

  GtkLabel *label, *note, *reason;
  SlotEntry *entry;
  GtkCheckButton *check;

  Editor *editor;
  Slot slot;
};

G_DEFINE_FINAL_TYPE (SlotRow, slot_row, GTK_TYPE_BOX)

static void
refresh (SlotRow *self, Changes changes)
{
  if (!(changes & (CHANGED_SKETCH | CHANGED_SELECTION)))
    return;
  SlotState state = slot_read (self->editor, self->slot);

  gtk_widget_set_visible (GTK_WIDGET (self), state.label != NULL);
  if (!state.label)
    return;
  bool is_flag = state.attribute && state.attribute->range == RANGE_FLAG;
  g_autofree char *note = slot_note (self->editor, state);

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
on_toggled (SlotRow *self)
{
  SlotState state = slot_read (self->editor, self->slot);
  bool wanted = gtk_check_button_get_active (self->check);

  if (!state.attribute || state.attribute->range != RANGE_FLAG || wanted == (state.expr != NULL))
    return;
  editor_settle (self->editor);
  if (slot_preview_text (self->editor, self->slot, wanted ? "1" : "", NULL))
    editor_commit (self->editor);
}

void
slot_row_move (SlotRow *self, Slot slot)
{
  if (slot_equal (slot, self->slot))
    return;
  self->slot = slot;
  slot_entry_move (self->entry, slot);
  refresh (self, CHANGED_ALL);
}

SlotRow *
slot_row_new (Editor *editor, Slot slot, GtkSizeGroup *labels)
{
  SlotRow *self = g_object_new (TYPE_SLOT_ROW, NULL);

  self->editor = editor;
  self->slot = slot;
  gtk_size_group_add_widget (labels, GTK_WIDGET (self->label));
  slot_entry_attach (self->entry, editor, slot, self->reason);
  if (slot.kind == SLOT_VALUE || slot.kind == SLOT_NODE)
    slot_entry_add_grip (self->entry, GTK_WIDGET (self->label));
  widget_follow (self, editor, G_CALLBACK (refresh));
  return self;
}

static void
slot_row_class_init (SlotRowClass *klass)
{
  g_type_ensure (TYPE_SLOT_ENTRY);
  USE_TEMPLATE ("binding-row.ui");
  BIND_CHILD (SlotRow, label);
  BIND_CHILD (SlotRow, entry);
  BIND_CHILD (SlotRow, check);
  BIND_CHILD (SlotRow, note);
  BIND_CHILD (SlotRow, reason);
  BIND_CALLBACK (on_toggled);
}

static void
slot_row_init (SlotRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
