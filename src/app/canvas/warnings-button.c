#include "app/canvas/warnings-button.h"

#include "editor/view.h"

struct _WarningsButton {
  AdwBin parent_instance;

  GtkMenuButton *button;
  GtkLabel *label;
  GtkListBox *list;

  Editor *editor;
};

G_DEFINE_FINAL_TYPE (WarningsButton, warnings_button, ADW_TYPE_BIN)

/* NULL if there are none. An empty sheet has no area either, but that is no news. */
static const GArray *
current_warnings (Editor *editor)
{
  const GArray *warnings = editor_is_behind (editor) ? NULL : editor->evaluation->warnings;

  return warnings && warnings->len > 0 && editor->sketch->parts->len > 0 ? warnings : NULL;
}

static void
refresh (WarningsButton *self, Changes changes)
{
  const GArray *warnings = current_warnings (self->editor);

  /* It would be in the way of a drawing. */
  gtk_widget_set_visible (GTK_WIDGET (self), warnings && !self->editor->gesture);
  if (!warnings || !(changes & (CHANGED_RESULTS | CHANGED_SKETCH)))
    return;
  g_autofree char *count =
      g_strdup_printf (ngettext ("%u warning", "%u warnings", warnings->len), warnings->len);

  label_show (self->label, warnings->len == 1 ? g_array_index (warnings, Warning, 0).text : count);
  widget_set_spoken (self->button, gtk_label_get_label (self->label));
}

static void
on_show (WarningsButton *self)
{
  const GArray *warnings = current_warnings (self->editor);

  for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index (self->list, 0));)
    gtk_list_box_remove (self->list, GTK_WIDGET (row));
  for (guint i = 0; warnings && i < warnings->len; i++)
    gtk_list_box_append (self->list,
                         g_object_new (GTK_TYPE_LABEL, "label", g_array_index (warnings, Warning, i).text,
                                       "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "width-chars", 44,
                                       "max-width-chars", 44, "xalign", 0.0, NULL));
  gtk_widget_child_focus (GTK_WIDGET (self->list), GTK_DIR_TAB_FORWARD);
}

static void
on_row_activated (WarningsButton *self, GtkListBoxRow *row)
{
  const GArray *warnings = current_warnings (self->editor);
  guint index = gtk_list_box_row_get_index (row);

  gtk_menu_button_popdown (self->button);
  if (!warnings || index >= warnings->len)
    return;
  Warning warning = g_array_index (warnings, Warning, index);

  if (warning.part >= 0)
    editor_select_one (self->editor, warning.part);
  if (warning.kind != WARNING_NO_AREA)
    view_centre_on (self->editor, warning.point);
  gtk_widget_activate_action (GTK_WIDGET (self), "win.focus-canvas", NULL);
}

void
warnings_button_attach (WarningsButton *self, Editor *editor)
{
  self->editor = editor;
  widget_follow (self, editor, G_CALLBACK (refresh));
}

static void
warnings_button_class_init (WarningsButtonClass *klass)
{
  USE_TEMPLATE ("warnings-button.ui");
  BIND_CHILD (WarningsButton, button);
  BIND_CHILD (WarningsButton, label);
  BIND_CHILD (WarningsButton, list);
  BIND_CALLBACK (on_show);
  BIND_CALLBACK (on_row_activated);
}

static void
warnings_button_init (WarningsButton *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
