#include "io/home-file.h"

#include "io/file.h"
#include "io/steiner-file.h"

void
home_file_clear (HomeFile *home)
{
  g_clear_pointer (&home->path, g_free);
  g_clear_pointer (&home->checksum, g_free);
  g_clear_pointer (&home->saved, document_unref);
}

static char *
checksum_of (GBytes *contents)
{
  return g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, contents);
}

static void
remember (HomeFile *home, const char *path, GBytes *contents, Document *document)
{
  HomeFile next = { g_strdup (path), checksum_of (contents), document_ref (document) };

  home_file_clear (home);
  *home = next;
}

bool
home_file_load (HomeFile *home, const char *path, GError **error)
{
  g_autoptr (GBytes) contents = file_read (path, error);
  g_autoptr (Document) document = contents ? steiner_parse (contents, error) : NULL;

  if (document)
    remember (home, path, contents, document);
  return document != NULL;
}

bool
home_file_save (HomeFile *home, const char *path, Document *document, GError **error)
{
  g_autoptr (GBytes) contents = steiner_serialise_checked (document, error);

  if (!contents || !file_write (path, contents, error))
    return false;
  remember (home, path, contents, document);
  return true;
}

bool
home_file_lacks (const HomeFile *home, const Document *document)
{
  return !home->saved || !document_equal (home->saved, document);
}

/* Times can be too coarse or simply wrong on a shared drive, so the contents decide. */
bool
home_file_was_changed (const HomeFile *home)
{
  if (!home->path || !g_file_test (home->path, G_FILE_TEST_IS_REGULAR))
    return false;
  g_autoptr (GBytes) contents = file_read (home->path, NULL);
  g_autofree char *checksum = contents ? checksum_of (contents) : NULL;

  return g_strcmp0 (checksum, home->checksum) != 0;
}
