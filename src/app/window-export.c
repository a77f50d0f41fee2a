/* Exporting and printing. */
#include "app/window-private.h"

#include "app/dialogs/export-window.h"
#include "app/dialogs/printing.h"
#include "app/widgets/settings.h"
#include "editor/display-options.h"
#include "io/dxf-write.h"
#include "io/file.h"
#include "model/analysis/torsion-results.h"
#include "model/exact/exact-results.h"

/* The design results that are open in the window go into the figure. Says so if there is nothing to show.
 * @title must outlive @figure. */
static bool
make_figure (SteinerWindow *self, const char *title, Figure *figure)
{
  const Results *results = editor_final_results (self->editor, NULL);

  if (!results_have_anything (results)) {
    window_toast (self, _ ("There is no section to export yet"));
    return false;
  }
  if (self->editor->letters)
    letters_prepare (results, NULL);
  *figure = (Figure){ results,
                      display_options_summary (self->editor, results).display,
                      title,
                      (settings_get_layers (self->settings, "figure-layers") & ~DESIGN_LAYERS) |
                          (self->editor->layers & DESIGN_LAYERS),
                      self->editor->uv_axes,
                      g_settings_get_boolean (self->settings, "figure-hatched"),
                      .about = self->editor->working_about };
  return true;
}

void
window_export (SteinerWindow *self)
{
  g_autofree char *title = window_document_name (self);
  Figure figure;

  if (!make_figure (self, title, &figure))
    return;
  ExportWindow *dialog = export_window_new (GTK_WINDOW (self), self->settings, &figure, self->home.path);

  g_signal_connect_object (dialog, "done", G_CALLBACK (window_toast), self, G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

void
window_print (SteinerWindow *self)
{
  g_autofree char *title = window_document_name (self);
  Figure figure;

  if (!make_figure (self, title, &figure))
    return;
  /* That dialog can wait for the torsion, and prints too. */
  if (torsion_is_due (figure.results, figure.layers))
    window_export (self);
  else
    print_report (GTK_WINDOW (self), &figure, settings_get_paper (self->settings));
}

/* With no @path it only sees whether there is anything to write. */
static bool
write_dxf (SteinerWindow *self, const char *path)
{
  g_autoptr (GError) error = NULL;
  const Results *results = editor_final_results (self->editor, &error);
  g_autoptr (GBytes) bytes = results ? dxf_write (results, results->sketch->scope.unit, &error) : NULL;

  if (bytes && (!path || file_write (path, bytes, &error)))
    return true;
  dialog_show_error (self, _ ("Could Not Export"), path, error);
  return false;
}

static void
on_dxf_chosen (gpointer self, const char *path)
{
  if (path && write_dxf (self, path))
    window_toast (self, _ ("Exported the outline"));
}

void
window_export_dxf (SteinerWindow *self)
{
  FileType types[] = { { N_ ("DXF drawings"), ".dxf" }, { NULL } };
  g_autofree char *title = window_document_name (self);
  g_autofree char *name = g_strconcat (title, ".dxf", NULL);

  if (write_dxf (self, NULL))
    dialog_choose_file (self, (FileQuestion){ _ ("Export Outline"), types, self->home.path, name },
                        on_dxf_chosen);
}
