/* Keeping unsaved work safe from a crash, and offering it back. */
#include "app/window-private.h"

#include "app/widgets/prompts.h"
#include "base/error.h"
#include "io/file.h"

/* In milliseconds. */
#define INTERVAL 1500

static void
check_last_write (SteinerWindow *self)
{
  g_autoptr (GError) error = NULL;

  if (recovery_wait (self->recovery, &error) || self->recovery_failed)
    return;
  g_autofree char *text = g_strdup_printf (_ ("Save soon. No recovery copy can be kept: %s"), error->message);

  self->recovery_failed = true;
  window_toast (self, text);
}

/* It runs once more after the last write, to learn how that went. */
static gboolean
on_timer (gpointer data)
{
  SteinerWindow *self = data;

  /* A slow disk must not hold up the window. */
  if (recovery_is_writing (self->recovery))
    return G_SOURCE_CONTINUE;
  check_last_write (self);
  if (window_document (self) == self->recovered) {
    self->recovery_timer = 0;
    return G_SOURCE_REMOVE;
  }
  g_clear_pointer (&self->recovered, document_unref);
  self->recovered = document_ref (window_document (self));
  recovery_keep (self->recovery, self->recovered, &self->home);
  return G_SOURCE_CONTINUE;
}

void
window_update_recovery (SteinerWindow *self)
{
  if (!window_is_modified (self)) {
    g_clear_handle_id (&self->recovery_timer, g_source_remove);
    g_clear_pointer (&self->recovered, document_unref);
    recovery_discard (self->recovery);
  } else if (!self->recovery_timer) {
    self->recovery_timer = g_timeout_add (INTERVAL, on_timer, self);
  }
}

/* The window takes the copy over as its own, so that there is never a moment without one. */
static void
restore (SteinerWindow *self, Recovery *orphan)
{
  g_auto (HomeFile) home = { NULL };
  g_autoptr (GError) error = NULL;
  g_autoptr (Document) document = recovery_read (orphan, &home, &error);
  SteinerWindow *target = document ? window_adopt (self, document, &home, &error) : NULL;

  if (target) {
    recovery_free (target->recovery);
    target->recovery = orphan;
  } else {
    dialog_show_error (self, _ ("Could Not Restore"), recovery_path (orphan), error);
    recovery_free (orphan);
  }
}

static void
on_answer (GObject *dialog, const char *answer, SteinerWindow *self)
{
  GPtrArray *orphans = g_object_get_data (dialog, "orphans");

  while (orphans->len > 0 && g_str_equal (answer, "restore"))
    restore (self, g_ptr_array_steal_index (orphans, 0));
  for (guint i = 0; i < orphans->len && g_str_equal (answer, "discard"); i++)
    recovery_discard (orphans->pdata[i]);
}

static char *
name_orphan (const Recovery *orphan)
{
  g_auto (HomeFile) home = { NULL };
  g_autoptr (Document) document = recovery_read (orphan, &home, NULL);

  return home.path ? g_filename_display_basename (home.path)
                   : excerpt (document && document->title ? document->title : _ ("Untitled"));
}

void
window_offer_recovery (SteinerWindow *self)
{
  const Answer answers[] = { { "later", _ ("_Not Now") },
                             { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
                             { "restore", _ ("_Restore"), ADW_RESPONSE_SUGGESTED },
                             { NULL } };
  g_autofree char *folder = recovery_folder ();
  g_autoptr (GPtrArray) orphans = recovery_find_orphans (folder);
  g_autoptr (GString) body = g_string_new (_ ("Steiner was stopped before this work was saved:"));

  if (orphans->len == 0)
    return;
  for (guint i = 0; i < orphans->len; i++) {
    g_autofree char *name = name_orphan (orphans->pdata[i]);

    g_string_append_printf (body, "\n%s", name);
  }
  GtkWidget *dialog = dialog_ask (self, _ ("Restore Unsaved Work?"), body->str, answers);

  g_object_set_data_full (G_OBJECT (dialog), "orphans", g_steal_pointer (&orphans),
                          (GDestroyNotify) g_ptr_array_unref);
  g_signal_connect (dialog, "response", G_CALLBACK (on_answer), self);
}
