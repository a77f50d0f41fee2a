#include "app/dialogs/export-content.h"

#include "io/file.h"

#include <glib/gstdio.h>

/* Of a file's name: few enough for any file system, in any script. */
#define MOST_LETTERS 60

const char *
export_ending (const Export *export)
{
  return export->format == EXPORT_PNG ? ".png" : export->format == EXPORT_SVG ? ".svg" : ".pdf";
}

static GBytes *
write_as (Export export, ExportFormat format, GError **error)
{
  export.format = format;
  return export_to_bytes (&export, error);
}

GdkContentProvider *
export_content_to_copy (const Export *export, GError **error)
{
  g_autoptr (GBytes) png = write_as (*export, EXPORT_PNG, error);
  g_autoptr (GBytes) svg = png ? write_as (*export, EXPORT_SVG, error) : NULL;

  if (!svg)
    return NULL;
  GdkContentProvider *forms[] = { gdk_content_provider_new_for_bytes ("image/png", png),
                                  gdk_content_provider_new_for_bytes ("image/svg+xml", svg) };

  return gdk_content_provider_new_union (forms, G_N_ELEMENTS (forms));
}

/* Makes the folder, or empties it of the last drag's file. */
static char *
prepare_folder (void)
{
  char *folder = g_build_filename (g_get_user_cache_dir (), "steiner", "dragged", NULL);

  g_mkdir_with_parents (folder, 0700);
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);

  for (const char *name; listing && (name = g_dir_read_name (listing));) {
    g_autofree char *path = g_build_filename (folder, name, NULL);

    g_unlink (path);
  }
  return folder;
}

static GFile *
write_file (const Export *export, GError **error)
{
  const char *title = export->figure.title;
  g_autofree char *stem = g_utf8_substring (title, 0, MIN (g_utf8_strlen (title, -1), MOST_LETTERS));
  g_autofree char *name = g_strconcat (g_strdelimit (stem, "/\t\r\n", '-'), export_ending (export), NULL);
  g_autofree char *folder = prepare_folder ();
  g_autofree char *path = g_build_filename (folder, name, NULL);
  g_autoptr (GBytes) bytes = export_to_bytes (export, error);

  return bytes && file_write (path, bytes, error) ? g_file_new_for_path (path) : NULL;
}

GdkContentProvider *
export_content_to_drag (const Export *export, GError **error)
{
  g_autoptr (GFile) file = write_file (export, error);

  if (!file)
    return NULL;
  /* The file is enough where the figure is too large to be a PNG. */
  GdkContentProvider *forms[] = { gdk_content_provider_new_typed (G_TYPE_FILE, file),
                                  export->format != EXPORT_REPORT ? export_content_to_copy (export, NULL)
                                                                  : NULL };

  return gdk_content_provider_new_union (forms, forms[1] ? 2 : 1);
}
