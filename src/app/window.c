#include "app/window-private.h"

#include "base/error.h"
#include "editor/guess.h"
#include "io/import/import.h"

G_DEFINE_FINAL_TYPE (SteinerWindow, window, ADW_TYPE_APPLICATION_WINDOW)

static void
on_notice (SteinerWindow *self, const char *text, gboolean offer_undo)
{
  toaster_show (&self->toaster, text, offer_undo ? _ ("_Undo") : NULL, offer_undo ? "win.undo" : NULL);
}

static void
on_offer (SteinerWindow *self, const char *text, const char *label, const char *command)
{
  g_autofree char *action = g_strconcat ("win.", command, NULL);

  self->offering = true;
  toaster_show (&self->toaster, text, label, action);
}

static void
show_step (GtkWidget *button, const char *verb, const char *label)
{
  g_autofree char *text = label ? g_strdup_printf ("%s: %s", verb, label) : g_strdup (verb);

  gtk_widget_set_tooltip_text (button, text);
}

static void
refresh (SteinerWindow *self, Changes changes)
{
  /* An offer is about the selected part. */
  if (changes & (CHANGED_HISTORY | CHANGED_SELECTION) && self->offering) {
    self->offering = false;
    toaster_withdraw (&self->toaster);
  }
  if (changes & CHANGED_HISTORY) {
    /* Its Undo would now take back something else. */
    toaster_withdraw (&self->toaster);
    show_step (self->undo, _ ("Undo"), history_undo_label (self->editor->history));
    show_step (self->redo, _ ("Redo"), history_redo_label (self->editor->history));
  }
  if (changes & (CHANGED_WANTS_TEXT | CHANGED_WANTS_SIZES))
    window_hide_catalogue (self);
  if (changes & CHANGED_WANTS_TEXT)
    inspector_focus_name (self->inspector);
  if (changes & CHANGED_WANTS_SIZES)
    inspector_focus_sizes (self->inspector);
  if (changes & CHANGED_SKETCH && !self->editor->gesture) {
    window_show_title (self);
    window_update_recovery (self);
  }
}

static gpointer
on_create_window (SteinerWindow *self)
{
  SteinerWindow *other = window_new (gtk_window_get_application (GTK_WINDOW (self)), self->settings);

  /* The next problem of a lesson must not open with its answers showing. */
  guess_hide_answers (other->editor, self->editor->answers_hidden);
  return other;
}

static void
on_adopted (SteinerWindow *self)
{
  refresh (self, CHANGED_ALL);
  if (window_document (self)->assumption)
    window_toast (self,
                  _ ("The file does not say clearly what the body is. See the warning for what is assumed."));
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (GTK_WIDGET (canvas_pane_get_canvas (self->pane)));
}

static void
remember_size (SteinerWindow *self)
{
  int width, height;

  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  g_settings_set (self->settings, "window-size", "(ii)", width, height);
  g_settings_set_boolean (self->settings, "maximized", gtk_window_is_maximized (GTK_WINDOW (self)));
}

/* It may last have stood on a larger screen. */
static void
restore_size (SteinerWindow *self)
{
  GListModel *monitors = gdk_display_get_monitors (gtk_widget_get_display (GTK_WIDGET (self)));
  int width, height, most_width = 0, most_height = 0;

  for (guint i = 0; i < g_list_model_get_n_items (monitors); i++) {
    g_autoptr (GdkMonitor) monitor = g_list_model_get_item (monitors, i);
    GdkRectangle area;

    gdk_monitor_get_geometry (monitor, &area);
    most_width = MAX (most_width, area.width);
    most_height = MAX (most_height, area.height);
  }
  g_settings_get (self->settings, "window-size", "(ii)", &width, &height);
  gtk_window_set_default_size (GTK_WINDOW (self), most_width > 0 ? CLAMP (width, 1, most_width) : -1,
                               most_height > 0 ? CLAMP (height, 1, most_height) : -1);
  if (g_settings_get_boolean (self->settings, "maximized"))
    gtk_window_maximize (GTK_WINDOW (self));
}

static gboolean
on_close_request (SteinerWindow *self)
{
  editor_end_trial (self->editor);
  remember_size (self);
  if (!window_is_modified (self))
    return GDK_EVENT_PROPAGATE;
  window_ask_before_closing (self);
  return GDK_EVENT_STOP;
}

static gboolean
on_drop (SteinerWindow *self, const GValue *value)
{
  for (const GSList *file = g_value_get_boxed (value); file; file = file->next)
    if (g_file_peek_path (file->data) && import_takes (g_file_peek_path (file->data)))
      window_import (self, g_file_peek_path (file->data), true);
    else
      window_open (self, file->data);
  return TRUE;
}

static void
start_blank (SteinerWindow *self)
{
  g_autofree char *name = g_settings_get_string (self->settings, "unit");
  Unit unit = UNIT_MM;

  unit_parse (name, &unit, NULL);
  self->home.saved = document_new (unit);
  editor_open (self->editor, self->home.saved, NULL);
}

SteinerWindow *
window_new (GtkApplication *application, GSettings *settings)
{
  SteinerWindow *self = g_object_new (TYPE_WINDOW, "application", application, NULL);
  Canvas *canvas = canvas_pane_get_canvas (self->pane);

  self->settings = g_object_ref (settings);
  start_blank (self);
  window_add_actions (self);
  window_add_file_actions (self);
  window_add_import_actions (self);

  g_autoptr (GMenuModel) layers = window_add_layer_actions (self);
  g_autoptr (GMenuModel) bodies = window_add_body_actions (self);

  gtk_menu_button_set_menu_model (self->body, bodies);
  canvas_pane_attach (self->pane, self->editor, settings, layers);
  palette_panel_attach (self->palette, self->editor, canvas);
  parts_panel_attach (self->parts, self->editor);
  inspector_attach (self->inspector, self->editor);
  parameters_panel_attach (self->parameters, self->editor);
  working_panel_attach (self->working, self->editor);
  results_panel_attach (self->results, self->editor, settings);
  g_signal_connect_swapped (self->editor, "notice", G_CALLBACK (on_notice), self);
  g_signal_connect_swapped (self->editor, "offer", G_CALLBACK (on_offer), self);
  widget_follow (self, self->editor, G_CALLBACK (refresh));
  restore_size (self);
  gtk_window_set_focus (GTK_WINDOW (self), GTK_WIDGET (canvas));
  return self;
}

static void
window_dispose (GObject *object)
{
  SteinerWindow *self = STEINER_WINDOW (object);

  /* This cuts the editor off from the widgets, which are about to go. */
  g_object_run_dispose (G_OBJECT (self->editor));
  g_clear_handle_id (&self->recovery_timer, g_source_remove);
  toaster_clear (&self->toaster);
  G_OBJECT_CLASS (window_parent_class)->dispose (object);
}

static void
window_finalize (GObject *object)
{
  SteinerWindow *self = STEINER_WINDOW (object);

  g_clear_pointer (&self->recovered, document_unref);
  recovery_free (self->recovery);
  home_file_clear (&self->home);
  g_object_unref (self->editor);
  g_object_unref (self->settings);
  G_OBJECT_CLASS (window_parent_class)->finalize (object);
}

static void
window_class_init (SteinerWindowClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = window_dispose;
  G_OBJECT_CLASS (klass)->finalize = window_finalize;
  g_signal_new_class_handler ("create-window", TYPE_WINDOW, G_SIGNAL_RUN_LAST, G_CALLBACK (on_create_window),
                              NULL, NULL, NULL, G_TYPE_POINTER, 0);
  g_signal_new_class_handler ("adopted", TYPE_WINDOW, G_SIGNAL_RUN_LAST, G_CALLBACK (on_adopted), NULL, NULL,
                              NULL, G_TYPE_NONE, 0);
  g_type_ensure (TYPE_CANVAS_PANE);
  g_type_ensure (TYPE_CATALOGUE_PANEL);
  g_type_ensure (TYPE_INSPECTOR);
  g_type_ensure (TYPE_PALETTE_PANEL);
  g_type_ensure (TYPE_PARAMETERS_PANEL);
  g_type_ensure (TYPE_PARTS_PANEL);
  g_type_ensure (TYPE_RESULTS_PANEL);
  g_type_ensure (TYPE_WORKING_PANEL);
  USE_TEMPLATE ("window.ui");
  BIND_CHILD (SteinerWindow, title);
  BIND_CHILD (SteinerWindow, open);
  BIND_CHILD (SteinerWindow, menu);
  BIND_CHILD (SteinerWindow, body);
  BIND_CHILD (SteinerWindow, undo);
  BIND_CHILD (SteinerWindow, redo);
  BIND_CHILD (SteinerWindow, toasts);
  BIND_CHILD (SteinerWindow, palette);
  BIND_CHILD (SteinerWindow, catalogue);
  BIND_CHILD (SteinerWindow, lists);
  BIND_CHILD (SteinerWindow, parts);
  BIND_CHILD (SteinerWindow, inspector);
  BIND_CHILD (SteinerWindow, parameters);
  BIND_CHILD (SteinerWindow, pane);
  BIND_CHILD (SteinerWindow, working);
  BIND_CHILD (SteinerWindow, results);
  BIND_CALLBACK (on_close_request);
}

static void
window_init (SteinerWindow *self)
{
  g_autofree char *folder = recovery_folder ();
  g_autoptr (GMenuModel) menu = load_menu ("main_menu");
  GtkDropTarget *drop = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  self->editor = editor_new ();
  self->recovery = recovery_new (folder);
  gtk_widget_init_template (GTK_WIDGET (self));
  window_guard_focus (GTK_WINDOW (self));
  self->toaster.overlay = self->toasts;
  gtk_menu_button_set_menu_model (self->menu, menu);
  /* The halves of a split button take no names from the template. */
  widget_set_spoken (gtk_widget_get_first_child (GTK_WIDGET (self->open)), _ ("Open"));
  widget_set_spoken (gtk_widget_get_last_child (GTK_WIDGET (self->open)), _ ("Recent Files and Examples"));
  g_signal_connect_swapped (drop, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drop));
}
