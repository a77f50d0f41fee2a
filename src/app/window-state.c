/* What the other files of the window ask of it. */
#include "app/window-private.h"

#include "base/error.h"
#include "io/file.h"
#include "io/steiner-file.h"

const FileType openable_types[] = { { N_ ("Steiner sections"), FILE_EXTENSION },
                                    { N_ ("DXF drawings"), ".dxf" },
                                    { N_ ("SVG drawings"), ".svg" },
                                    { N_ ("Coordinates as CSV"), ".csv" },
                                    { N_ ("Coordinates as text"), ".txt" },
                                    { NULL } };

Editor *
window_get_editor (SteinerWindow *self)
{
  return self->editor;
}

Document *
window_document (SteinerWindow *self)
{
  Editor *editor = self->editor;

  if (editor->before_trial && (editor->gesture || editor->sketch == editor->base))
    return editor->before_trial->document;
  return (editor->gesture ? editor->base : editor->sketch)->document;
}

bool
window_is_modified (SteinerWindow *self)
{
  return home_file_lacks (&self->home, window_document (self));
}

char *
window_document_name (SteinerWindow *self)
{
  const char *title = window_document (self)->title;

  return title ? g_strdup (title) : self->home.path ? file_stem (self->home.path) : g_strdup (_ ("Untitled"));
}

void
window_show_title (SteinerWindow *self)
{
  g_autofree char *name = window_document_name (self);
  g_autofree char *shown = excerpt (name);
  g_autofree char *title = g_strconcat (window_is_modified (self) ? "• " : "", shown, NULL);
  g_autofree char *file = self->home.path ? g_filename_display_basename (self->home.path) : g_strdup ("");

  adw_window_title_set_title (self->title, title);
  adw_window_title_set_subtitle (self->title, file);
  if (g_strcmp0 (gtk_window_get_title (GTK_WINDOW (self)), title) != 0)
    gtk_window_set_title (GTK_WINDOW (self), title);
}

void
window_toast (SteinerWindow *self, const char *text)
{
  toaster_show (&self->toaster, text, NULL, NULL);
}

/* An example that has only been looked at counts as blank. */
static bool
is_blank (SteinerWindow *self)
{
  return !self->home.path && !window_is_modified (self) && !history_redo_label (self->editor->history);
}

GSimpleAction *
window_find_action (SteinerWindow *self, const char *name)
{
  return G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name));
}

SteinerWindow *
window_adopt (SteinerWindow *self, Document *document, HomeFile *home, GError **error)
{
  bool reload = home->path && g_strcmp0 (home->path, self->home.path) == 0 && !window_is_modified (self);
  SteinerWindow *target = self;

  if (!reload && !is_blank (self))
    g_signal_emit_by_name (self, "create-window", &target);
  if (!editor_open (target->editor, document, error)) {
    if (target != self)
      gtk_window_destroy (GTK_WINDOW (target));
    return NULL;
  }
  home_file_clear (&target->home);
  target->home = *home;
  *home = (HomeFile){ NULL };
  g_signal_emit_by_name (target, "adopted");
  return target;
}
