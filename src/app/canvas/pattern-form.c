#include "app/canvas/pattern-form.h"

#include "editor/view.h"
#include "model/text/convention.h"

struct _PatternForm {
  GtkBox parent_instance;

  GtkLabel *heading, *reason;
  GtkGrid *grid;
  GtkWidget *apply;

  Editor *editor;
  PatternKind kind;
  bool busy; /* it is itself changing its entries or the document */
};

G_DEFINE_FINAL_TYPE (PatternForm, pattern_form, GTK_TYPE_BOX)

static GtkWidget *
entry_at (PatternForm *self, int field)
{
  return gtk_grid_get_child_at (self->grid, 1, field);
}

static void
preview (PatternForm *self)
{
  const char *texts[PATTERN_FIELDS];
  g_autoptr (GError) error = NULL;
  int faulty;

  if (self->busy)
    return;
  for (int i = 0; i < PATTERN_FIELDS; i++)
    texts[i] = gtk_editable_get_text (GTK_EDITABLE (entry_at (self, i)));
  self->busy = true;
  if (!pattern_preview (self->editor, self->kind, texts, &faulty, &error))
    editor_revert (self->editor);
  self->busy = false;
  for (int i = 0; i < PATTERN_FIELDS; i++)
    widget_set_class (entry_at (self, i), "error", i == faulty);
  label_show_error (self->reason, error);
  gtk_widget_set_sensitive (self->apply, error == NULL);
}

static void
close_form (PatternForm *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.focus-canvas", NULL);
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

static void
on_apply (PatternForm *self)
{
  if (!gtk_widget_get_sensitive (self->apply))
    return;
  close_form (self);
  editor_commit (self->editor);
  if (!box_encloses (viewport_visible (&self->editor->view), self->editor->sketch->bounds))
    editor_fit_view (self->editor);
}

static void
on_cancel (PatternForm *self)
{
  close_form (self);
  editor_revert (self->editor);
}

static gboolean
on_key_pressed (PatternForm *self, guint keyval)
{
  if (keyval == GDK_KEY_Escape)
    on_cancel (self);
  return keyval == GDK_KEY_Escape;
}

/* Any other edit has settled the pattern. */
static void
refresh (PatternForm *self, Changes changes)
{
  if (!self->busy && changes & (CHANGED_SKETCH | CHANGED_SELECTION))
    gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

void
pattern_form_ask (PatternForm *self, PatternKind kind)
{
  /* Asking again replaces the pattern on show. */
  if (gtk_widget_get_visible (GTK_WIDGET (self)))
    editor_revert (self->editor);
  editor_settle (self->editor);
  g_auto (GStrv) texts = pattern_suggest (self->editor, kind);

  self->kind = kind;
  self->busy = true;
  for (int i = 0; i < PATTERN_FIELDS; i++) {
    const Attribute *field = pattern_field (kind, i);
    GtkWidget *label = gtk_grid_get_child_at (self->grid, 0, i);

    gtk_widget_set_visible (label, field != NULL);
    gtk_widget_set_visible (entry_at (self, i), field != NULL);
    if (field) {
      label_show (GTK_LABEL (label), convention_label (_ (field->label)));
      widget_set_spoken (entry_at (self, i), convention_label (_ (field->label)));
      gtk_editable_set_text (GTK_EDITABLE (entry_at (self, i)), texts[i]);
    }
  }
  self->busy = false;
  label_show (self->heading, kind == PATTERN_LINEAR ? _ ("Linear pattern") : _ ("Circular pattern"));
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  gtk_widget_grab_focus (entry_at (self, 0));
  preview (self);
}

void
pattern_form_attach (PatternForm *self, Editor *editor)
{
  self->editor = editor;
  for (int i = 0; i < PATTERN_FIELDS; i++) {
    GtkWidget *entry =
        g_object_new (GTK_TYPE_ENTRY, "width-chars", 9, "max-width-chars", 9, "hexpand", TRUE, NULL);

    gtk_grid_attach (self->grid, g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, NULL), 0, i, 1, 1);
    gtk_grid_attach (self->grid, entry, 1, i, 1, 1);
    g_signal_connect_swapped (entry, "changed", G_CALLBACK (preview), self);
    g_signal_connect_swapped (entry, "activate", G_CALLBACK (on_apply), self);
  }
  widget_follow (self, editor, G_CALLBACK (refresh));
}

static void
pattern_form_class_init (PatternFormClass *klass)
{
  USE_TEMPLATE ("pattern-form.ui");
  BIND_CHILD (PatternForm, heading);
  BIND_CHILD (PatternForm, grid);
  BIND_CHILD (PatternForm, reason);
  BIND_CHILD (PatternForm, apply);
  BIND_CALLBACK (on_apply);
  BIND_CALLBACK (on_cancel);
  BIND_CALLBACK (on_key_pressed);
}

static void
pattern_form_init (PatternForm *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
