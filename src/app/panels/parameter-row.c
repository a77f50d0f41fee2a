#include "app/panels/parameter-row.h"

#include "app/widgets/binding-entry.h"
#include "editor/tools/commands.h"

struct _ParameterRow {
  GtkBox parent_instance;

  BindingEntry *name, *value;
  GtkWidget *grip;
  GtkLabel *note, *reason;

  Editor *editor;
  guint index;
};

G_DEFINE_FINAL_TYPE (ParameterRow, parameter_row, GTK_TYPE_BOX)

static void
refresh (ParameterRow *self, Changes changes)
{
  BindingState state =
      changes & CHANGED_SKETCH
          ? binding_read (self->editor, (Binding){ BINDING_VALUE, ROLE_PARAMETER, self->index })
          : (BindingState){ NULL };

  if (!state.label)
    return;
  g_autofree char *note = binding_note (self->editor, state);
  g_autofree char *result = g_strconcat ("= ", note, NULL);

  label_show (self->note, result);
  gtk_widget_set_visible (GTK_WIDGET (self->note), *note != '\0');
  if (changes & CHANGED_HISTORY) {
    g_autofree char *spoken = g_strdup_printf (_ ("Value of %s"), state.label);

    widget_set_spoken (self->value, spoken);
  }
}

static void
on_remove (ParameterRow *self)
{
  command_remove_parameter (self->editor, self->index);
}

GtkWidget *
parameter_row_new (Editor *editor, guint index)
{
  ParameterRow *self = g_object_new (TYPE_PARAMETER_ROW, NULL);

  self->editor = editor;
  self->index = index;
  binding_entry_attach (self->name, editor, (Binding){ BINDING_NAME, ROLE_PARAMETER, index }, self->reason);
  binding_entry_attach (self->value, editor, (Binding){ BINDING_VALUE, ROLE_PARAMETER, index }, self->reason);
  binding_entry_add_grip (self->value, self->grip);
  widget_follow (self, editor, G_CALLBACK (refresh));
  return GTK_WIDGET (self);
}

static void
parameter_row_class_init (ParameterRowClass *klass)
{
  g_type_ensure (TYPE_BINDING_ENTRY);
  USE_TEMPLATE ("parameter-row.ui");
  BIND_CHILD (ParameterRow, name);
  BIND_CHILD (ParameterRow, value);
  BIND_CHILD (ParameterRow, grip);
  BIND_CHILD (ParameterRow, note);
  BIND_CHILD (ParameterRow, reason);
  BIND_CALLBACK (on_remove);
}

static void
parameter_row_init (ParameterRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
