#include "app/panels/display-button.h"

#include "app/panels/notation-chooser.h"
#include "editor/display-options.h"

struct _DisplayButton {
  AdwBin parent_instance;

  GtkAdjustment *digits;
  GtkDropDown *unit;
  GtkStringList *units;
  NotationChooser *notation;

  Editor *editor;
  bool busy;
};

G_DEFINE_FINAL_TYPE (DisplayButton, display_button, ADW_TYPE_BIN)

/* The first choice is the document's own unit, whatever that becomes. */
static void
on_show (DisplayButton *self)
{
  const Sketch *sketch = self->editor->sketch;
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (0, NULL, TRUE);
  guint chosen = 0;

  g_ptr_array_add (names, _ ("As the document"));
  for (Unit unit = 0; unit < N_UNITS; unit++)
    g_ptr_array_add (names, (gpointer) unit_name (unit));
  for (guint i = 0; i < document_count (sketch->document, ROLE_PARAMETER); i++)
    if (parameter_can_be_unit (sketch, i))
      g_ptr_array_add (names, document_get (sketch->document, ROLE_PARAMETER, i)->name);
  if (self->editor->shown_unit && !self->editor->letters)
    g_ptr_array_find_with_equal_func (names, self->editor->shown_unit, g_str_equal, &chosen);
  self->busy = true;
  gtk_string_list_splice (self->units, 0, g_list_model_get_n_items (G_LIST_MODEL (self->units)),
                          (const char *const *) names->pdata);
  gtk_drop_down_set_selected (self->unit, chosen);
  self->busy = false;
}

static void
on_unit (DisplayButton *self)
{
  guint chosen = gtk_drop_down_get_selected (self->unit);

  if (self->editor && !self->busy)
    display_options_set_unit (self->editor,
                              chosen > 0 ? gtk_string_list_get_string (self->units, chosen) : NULL);
}

static void
on_digits (DisplayButton *self)
{
  display_options_set_digits (self->editor, (int) gtk_adjustment_get_value (self->digits));
}

void
display_button_attach (DisplayButton *self, Editor *editor, GSettings *settings)
{
  self->editor = editor;
  g_signal_connect_object (self->digits, "value-changed", G_CALLBACK (on_digits), self, G_CONNECT_SWAPPED);
  notation_chooser_attach (self->notation, editor, settings);
  g_settings_bind (settings, "digits", self->digits, "value", G_SETTINGS_BIND_DEFAULT);
}

static void
display_button_class_init (DisplayButtonClass *klass)
{
  g_type_ensure (TYPE_NOTATION_CHOOSER);
  USE_TEMPLATE ("display-button.ui");
  BIND_CHILD (DisplayButton, digits);
  BIND_CHILD (DisplayButton, unit);
  BIND_CHILD (DisplayButton, units);
  BIND_CHILD (DisplayButton, notation);
  BIND_CALLBACK (on_show);
  BIND_CALLBACK (on_unit);
}

static void
display_button_init (DisplayButton *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_adjustment_configure (self->digits, USUAL_DIGITS, FEWEST_DIGITS, MOST_DIGITS, 1, 1, 0);
}
