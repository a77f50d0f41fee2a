#include "io/recovery.h"

#include "base/error.h"
#include "io/steiner-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#define NOTE_EXTENSION ".note"

struct Recovery {
  char *copy_path, *note_path;
  int note;    /* open and locked, or −1 */
  int writing; /* atomic */

  /* While there is a writer, all else belongs to it. */
  GThread *writer;
  Document *document;
  char *note_text; /* the checksum, a line end and the path; empty if there is no file */
};

char *
recovery_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "steiner", "recovery", NULL);
}

static Recovery *
recovery_named (const char *folder, const char *name)
{
  g_autofree char *stem = g_build_filename (folder, name, NULL);
  Recovery *recovery = g_new (Recovery, 1);

  *recovery =
      (Recovery){ g_strconcat (stem, FILE_EXTENSION, NULL), g_strconcat (stem, NOTE_EXTENSION, NULL), -1 };
  return recovery;
}

Recovery *
recovery_new (const char *folder)
{
  g_autofree char *name = g_uuid_string_random ();

  return recovery_named (folder, name);
}

static void
unlock (Recovery *recovery)
{
  if (recovery->note >= 0)
    (void) close (recovery->note);
  recovery->note = -1;
}

static bool
lock (Recovery *recovery)
{
  if (recovery->note >= 0)
    return true;
  recovery->note = g_open (recovery->note_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  /* On a file system without locks, an offer too many is better than no copy. */
  if (recovery->note >= 0 && flock (recovery->note, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    unlock (recovery);
  return recovery->note >= 0;
}

void
recovery_free (Recovery *recovery)
{
  recovery_wait (recovery, NULL);
  unlock (recovery);
  g_free (recovery->copy_path);
  g_free (recovery->note_path);
  g_free (recovery);
}

/* Returns a GError, or NULL. */
static gpointer
write_copy (gpointer data)
{
  Recovery *recovery = data;
  g_autoptr (Document) document = g_steal_pointer (&recovery->document);
  g_autofree char *note = g_steal_pointer (&recovery->note_text);
  g_autofree char *folder = g_path_get_dirname (recovery->copy_path);
  gssize length = (gssize) strlen (note);
  GError *error = NULL;

  if (g_mkdir_with_parents (folder, 0700) != 0 || !lock (recovery) ||
      pwrite (recovery->note, note, length, 0) != length || ftruncate (recovery->note, length) != 0)
    refuse (&error, "%s", g_strerror (errno));
  else
    steiner_save (document, recovery->copy_path, &error);
  g_atomic_int_set (&recovery->writing, false);
  return error;
}

void
recovery_keep (Recovery *recovery, Document *document, const HomeFile *home)
{
  recovery_wait (recovery, NULL);
  document_seal (document);
  recovery->document = document_ref (document);
  recovery->note_text = home->path ? g_strconcat (home->checksum, "\n", home->path, NULL) : g_strdup ("");
  g_atomic_int_set (&recovery->writing, true);
  recovery->writer = g_thread_new ("recovery", write_copy, recovery);
}

bool
recovery_is_writing (const Recovery *recovery)
{
  return g_atomic_int_get (&recovery->writing);
}

bool
recovery_wait (Recovery *recovery, GError **error)
{
  GError *failure = recovery->writer ? g_thread_join (g_steal_pointer (&recovery->writer)) : NULL;

  if (failure)
    g_propagate_error (error, failure);
  return failure == NULL;
}

void
recovery_discard (Recovery *recovery)
{
  recovery_wait (recovery, NULL);
  if (recovery->note < 0)
    return;
  (void) g_unlink (recovery->copy_path);
  (void) g_unlink (recovery->note_path);
  unlock (recovery);
}

GPtrArray *
recovery_find_orphans (const char *folder)
{
  GPtrArray *orphans = g_ptr_array_new_with_free_func ((GDestroyNotify) recovery_free);
  g_autoptr (GDir) entries = g_dir_open (folder, 0, NULL);

  for (const char *entry; entries && (entry = g_dir_read_name (entries));) {
    if (!g_str_has_suffix (entry, FILE_EXTENSION))
      continue;
    g_autofree char *name = g_strndup (entry, strlen (entry) - strlen (FILE_EXTENSION));
    g_autoptr (Recovery) recovery = recovery_named (folder, name);

    if (lock (recovery))
      g_ptr_array_add (orphans, g_steal_pointer (&recovery));
  }
  return orphans;
}

const char *
recovery_path (const Recovery *recovery)
{
  return recovery->copy_path;
}

Document *
recovery_read (const Recovery *recovery, HomeFile *home, GError **error)
{
  g_autofree char *note = NULL;
  const char *end = g_file_get_contents (recovery->note_path, &note, NULL, NULL) ? strchr (note, '\n') : NULL;

  if (end && g_path_is_absolute (end + 1))
    *home = (HomeFile){ g_strdup (end + 1), g_strndup (note, end - note), NULL };
  return steiner_load (recovery->copy_path, error);
}
