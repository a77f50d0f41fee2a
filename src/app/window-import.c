/* Bringing in drawings, coordinates and steel sections. */
#include "app/window-private.h"

#include "app/dialogs/import-window.h"
#include "app/widgets/prompts.h"
#include "base/error.h"
#include "editor/tools/commands.h"
#include "io/file.h"

#include <string.h>

static void
on_accepted (GtkWindow *dialog, Document *document, SteinerWindow *self)
{
  const char *title = g_object_get_data (G_OBJECT (dialog), "new-title");
  g_auto (HomeFile) home = { NULL };

  if (!title) {
    command_paste (self->editor, document);
    return;
  }
  document_set_title (document, title);
  window_adopt (self, document, &home, NULL);
}

/* With a @title the parts are to be a document of their own, and otherwise they join this one. */
static void
ask (SteinerWindow *self, Drawing *drawing, const char *name, const char *title)
{
  GtkWindow *dialog = import_window_new (GTK_WINDOW (self), drawing, name);

  g_object_set_data_full (G_OBJECT (dialog), "new-title", g_strdup (title), g_free);
  g_signal_connect_object (dialog, "accepted", G_CALLBACK (on_accepted), self, 0);
  gtk_window_present (dialog);
}

void
window_import (SteinerWindow *self, const char *path, bool adding)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (Drawing) drawing = import_read (path, &error);
  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *stem = file_stem (path);
  bool untouched = !self->home.path && !window_is_modified (self) && self->editor->base->parts->len == 0;

  if (drawing)
    ask (self, drawing, name, adding && !untouched ? NULL : stem);
  else
    dialog_show_error (self, _ ("Could Not Import"), path, error);
}

void
window_import_text (SteinerWindow *self, const char *text)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, strlen (text));
  g_autoptr (GError) error = NULL;
  bool svg = strstr (text, "<svg") != NULL;
  g_autoptr (Drawing) drawing =
      svg ? svg_read (bytes, &error) : coordinates_read (bytes, comma_rule_for_locale (), &error);

  /* Bare numbers are meant in the unit of the document that they are pasted into. */
  if (drawing && !svg && !drawing->unit_stated)
    drawing->unit = self->editor->base->scope.unit;
  if (drawing)
    ask (self, drawing, _ ("from the Clipboard"), NULL);
  else if (error_line (error) > 0)
    dialog_show_error (self, _ ("Could Not Paste"), _ ("Clipboard"), error);
  else
    window_toast (self, _ ("The clipboard holds no parts or coordinates"));
}

static void
import_chosen (gpointer self, const char *path)
{
  if (path)
    window_import (self, path, true);
}

static void
on_import (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  dialog_choose_file (self,
                      (FileQuestion){ _ ("Import"), openable_types + 1, ((SteinerWindow *) self)->home.path },
                      import_chosen);
}

static void
on_catalogue (GSimpleAction *action, GVariant *state, gpointer data)
{
  SteinerWindow *self = data;
  bool shown = g_variant_get_boolean (state);

  g_simple_action_set_state (action, state);
  if (!shown && gtk_widget_get_focus_child (GTK_WIDGET (self->catalogue)))
    gtk_widget_grab_focus (GTK_WIDGET (canvas_pane_get_canvas (self->pane)));
  gtk_widget_set_visible (GTK_WIDGET (self->catalogue), shown);
  gtk_widget_set_visible (self->lists, !shown);
  if (shown)
    catalogue_panel_begin (self->catalogue);
}

void
window_hide_catalogue (SteinerWindow *self)
{
  g_action_change_state (G_ACTION (window_find_action (self, "catalogue")), g_variant_new_boolean (FALSE));
}

void
window_add_import_actions (SteinerWindow *self)
{
  static const GActionEntry actions[] = { { "import", on_import },
                                          { "catalogue", .state = "false", .change_state = on_catalogue } };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  catalogue_panel_attach (self->catalogue, self->editor, canvas_pane_get_canvas (self->pane));
  g_signal_connect_swapped (self->catalogue, "done", G_CALLBACK (window_hide_catalogue), self);
}
