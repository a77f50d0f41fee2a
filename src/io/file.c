#include "io/file.h"

#include "base/error.h"
#include "base/limits.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool
refuse_reading (GError **error, int code)
{
  return refuse (error, _ ("the file cannot be read: %s"), g_strerror (code));
}

static bool
read_stream (FILE *stream, GByteArray *contents, GError **error)
{
  guint8 block[65536];

  for (gsize length; (length = fread (block, 1, sizeof block, stream)) > 0;) {
    if (contents->len + length > MAX_FILE_BYTES)
      return refuse (error, _ ("the file is too large; the limit is %d MB"), MAX_FILE_MEGABYTES);
    g_byte_array_append (contents, block, length);
  }
  return !ferror (stream) || refuse_reading (error, errno);
}

GBytes *
file_read (const char *path, GError **error)
{
  g_autoptr (GByteArray) contents = g_byte_array_new ();
  FILE *stream = g_fopen (path, "rbe");

  if (!stream) {
    refuse_reading (error, errno);
    return NULL;
  }
  bool read = read_stream (stream, contents, error);
  (void) fclose (stream);
  return read ? g_byte_array_free_to_bytes (g_steal_pointer (&contents)) : NULL;
}

static bool
refuse_writing (GError **error, const char *cause)
{
  return refuse (error, _ ("the file cannot be written: %s"), cause);
}

static bool
write_all (int descriptor, GBytes *contents)
{
  gsize left;
  const char *at = g_bytes_get_data (contents, &left);

  while (left > 0) {
    gssize written = write (descriptor, at, left);

    if (written < 0 && errno != EINTR)
      return false;
    at += MAX (written, 0);
    left -= MAX (written, 0);
  }
  return g_fsync (descriptor) == 0;
}

/* Only root may give a file away, and some file systems have no owners or permissions. Neither is a reason
 * not to save. The mode comes last, since a change of owner clears some of it. */
static void
inherit (int descriptor, const GStatBuf *old)
{
  bool same_group =
      fchown (descriptor, old->st_uid, old->st_gid) == 0 || fchown (descriptor, (uid_t) -1, old->st_gid) == 0;
  mode_t mode = old->st_mode & 07777;

  /* What the old group was allowed must not pass to another. */
  if (!same_group)
    mode = (mode & 0707) | (mode & 07) << 3;
  (void) fchmod (descriptor, mode);
}

/* GIO's own replace falls back to overwriting in place when a folder is read-only or a file has other
 * links, and g_file_set_contents() drops the permissions. Neither is safe enough. */
bool
file_write (const char *path, GBytes *contents, GError **error)
{
  g_autofree char *resolved = realpath (path, NULL);
  const char *target = resolved ? resolved : path;
  GStatBuf old;
  bool existed = g_stat (target, &old) == 0;

  if (existed && !S_ISREG (old.st_mode))
    return refuse_writing (error, _ ("it is a folder or a device"));
  if (existed && g_access (target, W_OK) != 0)
    return refuse_writing (error, g_strerror (errno));

  g_autofree char *folder = g_path_get_dirname (target);
  g_autofree char *temporary = g_build_filename (folder, ".steiner-XXXXXX", NULL);
  int descriptor = g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, 0666);

  if (descriptor < 0)
    return refuse_writing (error, g_strerror (errno));
  if (existed)
    inherit (descriptor, &old);
  int code = write_all (descriptor, contents) ? 0 : errno;

  if (close (descriptor) != 0 && code == 0)
    code = errno;
  if (code == 0 && g_rename (temporary, target) != 0)
    code = errno;
  if (code != 0)
    g_unlink (temporary);
  return code == 0 || refuse_writing (error, g_strerror (code));
}

char *
file_stem (const char *path)
{
  char *name = g_filename_display_basename (path);
  char *dot = strrchr (name, '.');

  if (dot && dot > name)
    *dot = '\0';
  return name;
}

bool
file_has_ending (const char *path, const char *ending)
{
  const char *dot = strrchr (path, '.');

  return dot && g_ascii_strcasecmp (dot, ending) == 0;
}
