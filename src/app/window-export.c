/* Exporting a figure. */
#include "app/window-private.h"

#include "app/dialogs.h"
#include "io/file.h"
#include "render/export.h"

static void
export_to (gpointer data, const char *path)
{
  SteinerWindow *self = data;
  g_autoptr (GError) error = NULL;
  const Results *results = editor_final_results (self->editor, NULL);
  ExportFormat format;

  if (!path || !results || !export_format_of (path, &format))
    return;
  g_autofree char *title = window_document_name (self);
  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *done = g_strdup_printf (_ ("Exported “%s”"), name);
  Figure figure = { results, editor_display (self->editor, results), title };
  g_autoptr (GBytes) bytes = export_figure (&figure, format, USUAL_PIXEL_WIDTH, &error);

  if (bytes && file_write (path, bytes, &error))
    window_toast (self, done);
  else
    dialog_show_error (self, _ ("Could Not Export"), path, error);
}

void
window_export (SteinerWindow *self)
{
  const Results *results = editor_final_results (self->editor, NULL);
  FileType types[] = {
    { _ ("PNG image"), ".png" }, { _ ("PDF document"), ".pdf" }, { _ ("SVG drawing"), ".svg" }, { NULL }
  };
  g_autofree char *name = window_document_name (self);

  if (results && results_have_area (results))
    dialog_choose_file (self, (FileQuestion){ _ ("Export Figure"), types, self->home.path, name }, export_to);
  else
    window_toast (self, _ ("There is no section to export yet"));
}
