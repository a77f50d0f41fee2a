#include "app/widgets/binding-entry.h"

#include "base/language.h"

/* Half an expression is no mistake yet, so a refusal waits this many milliseconds. */
#define PAUSE 600
#define PIXELS_PER_STEP 3

struct _BindingEntry {
  GtkEntry parent_instance;

  Editor *editor;
  Binding binding;
  GtkLabel *reason;

  bool typed; /* it holds the user's text, and not the document's */
  bool busy;  /* it is itself changing its text or the document */
  bool dragging;
  GError *refusal; /* of the typed text */
  guint pause_timer;
};

G_DEFINE_FINAL_TYPE (BindingEntry, binding_entry, GTK_TYPE_ENTRY)

static void
mark (BindingEntry *self, const GError *error)
{
  g_clear_handle_id (&self->pause_timer, g_source_remove);
  if (!error && !gtk_widget_has_css_class (GTK_WIDGET (self), "error"))
    return;
  widget_set_class (self, "error", error != NULL);
  label_show_error (self->reason, error);
  gtk_accessible_update_state (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_STATE_INVALID,
                               error ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  error ? error->message : "", -1);
}

static void
show_document (BindingEntry *self)
{
  BindingState state = binding_read (self->editor, self->binding);

  self->typed = false;
  g_clear_error (&self->refusal);
  mark (self, NULL);
  if (!state.label)
    return;
  ShortText fallback = display_number (isnan (state.value) ? 0 : state.value, 6);
  const char *blank = state.mixed                      ? _ ("Various")
                      : state.attribute && !state.expr ? fallback.text
                                                       : state.blank;

  g_autofree char *text = state.attribute ? language_mark_decimals (state.text) : g_strdup (state.text);

  self->busy = true;
  if (!g_str_equal (gtk_editable_get_text (GTK_EDITABLE (self)), text))
    gtk_editable_set_text (GTK_EDITABLE (self), text);
  self->busy = false;
  if (g_strcmp0 (gtk_entry_get_placeholder_text (GTK_ENTRY (self)), blank) != 0)
    gtk_entry_set_placeholder_text (GTK_ENTRY (self), blank);
}

/* Refused text stays to be mended until something else is selected or changed. */
static void
refresh (BindingEntry *self, Changes changes)
{
  if (!self->busy &&
      changes & (self->typed ? CHANGED_SELECTION | CHANGED_HISTORY : CHANGED_SELECTION | CHANGED_SKETCH))
    show_document (self);
}

static void
show_refusal (BindingEntry *self)
{
  mark (self, self->refusal);
  self->busy = true;
  if (!self->editor->gesture)
    editor_revert (self->editor);
  self->busy = false;
}

static void
on_pause (gpointer data)
{
  STEINER_BINDING_ENTRY (data)->pause_timer = 0;
  show_refusal (data);
}

static void
on_changed (BindingEntry *self)
{
  if (self->busy || !binding_read (self->editor, self->binding).label)
    return;
  self->typed = self->busy = true;
  g_clear_error (&self->refusal);
  mark (self, NULL);
  if (!binding_preview_text (self->editor, self->binding, gtk_editable_get_text (GTK_EDITABLE (self)),
                             &self->refusal))
    self->pause_timer = g_timeout_add_once (PAUSE, on_pause, self);
  self->busy = false;
}

static void
finish (BindingEntry *self)
{
  if (self->refusal) {
    show_refusal (self);
  } else if (self->typed) {
    editor_commit (self->editor);
    show_document (self);
  }
}

/* What a gesture shows is not in the document yet, so it cannot be typed over. */
static void
on_enter (BindingEntry *self)
{
  if (self->editor && self->editor->gesture)
    editor_settle (self->editor);
}

/* A row that is scrolled out of a list is unmapped, and GTK then fails to stop the cursor's blinking for a
 * selection. */
static void
on_selected (GtkEditable *self)
{
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)) && gtk_editable_get_selection_bounds (self, NULL, NULL))
    gtk_editable_set_position (self, -1);
}

static void
on_activate (BindingEntry *self)
{
  finish (self);
  if (!self->refusal)
    gtk_editable_select_region (GTK_EDITABLE (self), 0, -1);
}

/* With nothing to take back, the key is left to the window. */
static bool
take_back (BindingEntry *self)
{
  bool under_way = self->typed || self->dragging;

  self->dragging = false;
  if (under_way)
    editor_revert (self->editor);
  show_document (self);
  return under_way;
}

static gboolean
on_key_pressed (BindingEntry *self, guint keyval)
{
  if (keyval == GDK_KEY_Escape)
    return take_back (self);
  if ((keyval != GDK_KEY_Up && keyval != GDK_KEY_Down) || self->binding.kind != BINDING_VALUE)
    return GDK_EVENT_PROPAGATE;
  finish (self);
  if (!self->refusal &&
      binding_preview_steps (self->editor, self->binding, keyval == GDK_KEY_Up ? 1 : -1, NULL))
    editor_commit (self->editor);
  return GDK_EVENT_STOP;
}

static void
on_drag_begin (BindingEntry *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  finish (self);
  editor_settle (self->editor);
  show_document (self);
  self->dragging = binding_read (self->editor, self->binding).attribute != NULL;
}

static void
on_drag_update (BindingEntry *self, double dx)
{
  g_autoptr (GError) error = NULL;

  if (!self->dragging)
    return;
  binding_preview_steps (self->editor, self->binding, (int) (dx / PIXELS_PER_STEP), &error);
  mark (self, error);
}

static void
on_drag_end (BindingEntry *self)
{
  if (self->dragging)
    editor_commit (self->editor);
  self->dragging = false;
  show_document (self);
}

void
binding_entry_add_grip (BindingEntry *self, GtkWidget *grip)
{
  GtkGesture *drag = gtk_gesture_drag_new ();

  gtk_widget_set_cursor_from_name (grip, "ew-resize");
  gtk_widget_add_controller (grip, GTK_EVENT_CONTROLLER (drag));
  g_signal_connect_object (drag, "drag-begin", G_CALLBACK (on_drag_begin), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (drag, "drag-update", G_CALLBACK (on_drag_update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (drag, "drag-end", G_CALLBACK (on_drag_end), self, G_CONNECT_SWAPPED);
}

void
binding_entry_move (BindingEntry *self, Binding binding)
{
  self->binding = binding;
  show_document (self);
}

void
binding_entry_attach (BindingEntry *self, Editor *editor, Binding binding, GtkLabel *reason)
{
  self->editor = editor;
  self->binding = binding;
  self->reason = g_object_ref (reason);
  widget_follow (self, editor, G_CALLBACK (refresh));
}

static void
binding_entry_dispose (GObject *object)
{
  BindingEntry *self = STEINER_BINDING_ENTRY (object);

  if (self->editor)
    g_signal_handlers_disconnect_by_data (self->editor, self);
  self->editor = NULL;
  self->typed = false;
  g_clear_handle_id (&self->pause_timer, g_source_remove);
  g_clear_error (&self->refusal);
  g_clear_object (&self->reason);
  G_OBJECT_CLASS (binding_entry_parent_class)->dispose (object);
}

static void
binding_entry_class_init (BindingEntryClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = binding_entry_dispose;
  USE_TEMPLATE ("binding-entry.ui");
  BIND_CALLBACK (on_changed);
  BIND_CALLBACK (on_activate);
  BIND_CALLBACK (on_key_pressed);
  BIND_CALLBACK (on_enter);
  BIND_CALLBACK (on_selected);
  BIND_CALLBACK (finish);
}

static void
binding_entry_init (BindingEntry *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
