/* Opening and saving. */
#include "app/window-private.h"

#include "app/widgets/prompts.h"
#include "app/widgets/settings.h"
#include "base/error.h"
#include "editor/display-options.h"
#include "io/import/import.h"
#include "io/steiner-file.h"

static SteinerWindow *
find_window_of (SteinerWindow *self, const char *path)
{
  for (GList *each = gtk_application_get_windows (gtk_window_get_application (GTK_WINDOW (self))); each;
       each = each->next)
    if (G_OBJECT_TYPE (each->data) == G_OBJECT_TYPE (self) &&
        g_strcmp0 (((SteinerWindow *) each->data)->home.path, path) == 0)
      return each->data;
  return NULL;
}

static void
open_path (gpointer data, const char *path)
{
  SteinerWindow *self = data;
  SteinerWindow *holder = path ? find_window_of (self, path) : NULL;
  g_auto (HomeFile) home = { NULL };
  g_autoptr (GError) error = NULL;

  if (!path)
    return;
  if (import_takes (path))
    window_import (self, path, false);
  else if (holder && (window_is_modified (holder) || !home_file_was_changed (&holder->home)))
    gtk_window_present (GTK_WINDOW (holder));
  else if (home_file_load (&home, path, &error) &&
           window_adopt (holder ? holder : self, home.saved, &home, &error))
    settings_add_recent (self->settings, path);
  else
    dialog_show_error (self, _ ("Could Not Open the File"), path, error);
  if (!g_file_test (path, G_FILE_TEST_EXISTS))
    settings_drop_recent (self->settings, path);
}

void
window_open (SteinerWindow *self, GFile *file)
{
  g_autofree char *name = g_file_peek_path (file) ? g_file_get_path (file) : g_file_get_uri (file);

  open_path (self, name);
}

static void
choose_file (SteinerWindow *self, const char *title, const char *name, FileFunc chosen)
{
  g_auto (GStrv) recent = settings_get_recent (self->settings);
  FileType own[] = { openable_types[0], { NULL } };

  dialog_choose_file (self,
                      (FileQuestion){ title, name ? own : openable_types,
                                      self->home.path ? self->home.path : recent[0], name },
                      chosen);
}

static void
save_to (gpointer data, const char *path)
{
  SteinerWindow *self = data;
  g_autoptr (GError) error = NULL;
  bool closing = self->closing;

  self->closing = false;
  if (!path)
    return;
  if (!home_file_save (&self->home, path, window_document (self), &error)) {
    dialog_show_error (self, _ ("Could Not Save"), path, error);
    return;
  }
  settings_add_recent (self->settings, self->home.path);
  window_show_title (self);
  window_update_recovery (self);
  if (closing)
    gtk_window_close (GTK_WINDOW (self));
}

static void
save_as (SteinerWindow *self)
{
  g_autofree char *title = window_document_name (self);
  g_autofree char *name = self->home.path ? g_filename_display_basename (self->home.path)
                                          : g_strconcat (title, FILE_EXTENSION, NULL);

  editor_end_trial (self->editor);
  choose_file (self, _ ("Save As"), name, save_to);
}

static void
on_overwrite_answer (SteinerWindow *self, const char *answer)
{
  if (g_str_equal (answer, "save-as"))
    save_as (self);
  else
    save_to (self, g_str_equal (answer, "overwrite") ? self->home.path : NULL);
}

static void
save (SteinerWindow *self)
{
  const Answer answers[] = { { "cancel", _ ("_Cancel") },
                             { "overwrite", _ ("_Overwrite"), ADW_RESPONSE_DESTRUCTIVE },
                             { "save-as", _ ("Save _As…"), ADW_RESPONSE_SUGGESTED },
                             { NULL } };

  editor_end_trial (self->editor);
  if (!self->home.path)
    save_as (self);
  else if (home_file_was_changed (&self->home))
    g_signal_connect_swapped (dialog_ask (self, _ ("The File Has Changed"),
                                          _ ("Something else has written to it since it was opened. "
                                             "Overwriting it would lose those changes."),
                                          answers),
                              "response", G_CALLBACK (on_overwrite_answer), self);
  else
    save_to (self, self->home.path);
}

static void
on_closing_answer (SteinerWindow *self, const char *answer)
{
  if (g_str_equal (answer, "save")) {
    self->closing = true;
    save (self);
  } else if (g_str_equal (answer, "discard")) {
    g_clear_handle_id (&self->recovery_timer, g_source_remove);
    recovery_discard (self->recovery);
    gtk_window_destroy (GTK_WINDOW (self));
  }
}

void
window_ask_before_closing (SteinerWindow *self)
{
  const Answer answers[] = { { "cancel", _ ("_Cancel") },
                             { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
                             { "save", _ ("_Save"), ADW_RESPONSE_SUGGESTED },
                             { NULL } };
  g_autofree char *name = window_document_name (self);
  g_autofree char *shown = excerpt (name);
  g_autofree char *body =
      g_strdup_printf (_ ("“%s” has changes that will be lost unless they are saved."), shown);

  g_signal_connect_swapped (dialog_ask (self, _ ("Save Changes?"), body, answers), "response",
                            G_CALLBACK (on_closing_answer), self);
}

static void
on_open (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  choose_file (self, _ ("Open"), NULL, open_path);
}
static void
on_open_recent (GSimpleAction *action, GVariant *path, gpointer self)
{
  open_path (self, g_variant_get_bytestring (path));
}
static void
on_save (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  save (self);
}
static void
on_save_as (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  save_as (self);
}
static void
on_export (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  window_export (self);
}

static void
on_export_dxf (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  window_export_dxf (self);
}

static void
on_print (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  window_print (self);
}

static void
on_open_example (GSimpleAction *action, GVariant *name, gpointer self)
{
  g_autofree char *path =
      g_strconcat (RESOURCES "/examples/", g_variant_get_string (name, NULL), FILE_EXTENSION, NULL);
  g_autoptr (GBytes) contents = g_resources_lookup_data (path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
  g_auto (HomeFile) home = { .saved = contents ? steiner_parse (contents, NULL) : NULL };
  SteinerWindow *target = home.saved ? window_adopt (self, home.saved, &home, NULL) : NULL;

  if (target && g_str_has_suffix (g_variant_get_string (name, NULL), "-in-letters"))
    display_options_set_letters (target->editor, true);
}

static void
show_recent (SteinerWindow *self)
{
  g_auto (GStrv) paths = settings_get_recent (self->settings);
  g_autoptr (GMenuModel) examples = load_menu ("examples_menu");
  g_autoptr (GMenu) recent = g_menu_new ();
  g_autoptr (GMenu) menu = g_menu_new ();

  for (int i = 0; paths[i]; i++) {
    g_autofree char *name = g_filename_display_basename (paths[i]);
    g_autofree char *label = menu_quote (name);
    g_autoptr (GMenuItem) item = g_menu_item_new (label, NULL);

    g_menu_item_set_action_and_target_value (item, "win.open-recent", g_variant_new_bytestring (paths[i]));
    g_menu_append_item (recent, item);
  }
  if (paths[0])
    g_menu_append_section (menu, _ ("Recent Files"), G_MENU_MODEL (recent));
  g_menu_append_section (menu, _ ("Examples"), examples);
  adw_split_button_set_menu_model (self->open, G_MENU_MODEL (menu));
}

void
window_add_file_actions (SteinerWindow *self)
{
  static const GActionEntry actions[] = {
    { "open", on_open },
    { "open-recent", on_open_recent, "ay" },
    { "open-example", on_open_example, "s" },
    { "save", on_save },
    { "save-as", on_save_as },
    { "export", on_export },
    { "export-dxf", on_export_dxf },
    { "print", on_print },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  g_signal_connect_object (self->settings, "changed::recent-files", G_CALLBACK (show_recent), self,
                           G_CONNECT_SWAPPED);
  show_recent (self);
}
