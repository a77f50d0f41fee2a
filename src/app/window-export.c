/* Exporting and printing. */
#include "app/window-private.h"

#include "app/dialogs/export-window.h"
#include "app/dialogs/printing.h"
#include "io/dxf-write.h"
#include "io/file.h"
#include "model/analysis/torsion-results.h"

/* Says so, and returns NULL, if there is nothing to show. */
static ExportDraft *
start_draft (SteinerWindow *self)
{
  editor_end_trial (self->editor);
  Results *results = editor_final_results (self->editor, NULL);
  g_autofree char *title = window_document_name (self);

  if (results_have_anything (results))
    return export_draft_new (self->settings, self->editor, results, title);
  window_toast (self, _ ("There is no section to export yet"));
  return NULL;
}

static void
open_dialog (SteinerWindow *self, ExportDraft *draft)
{
  ExportWindow *dialog = export_window_new (GTK_WINDOW (self), draft, self->home.path);

  g_signal_connect_object (dialog, "done", G_CALLBACK (window_toast), self, G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

void
window_export (SteinerWindow *self)
{
  ExportDraft *draft = start_draft (self);

  if (draft)
    open_dialog (self, draft);
}

/* The full report, with the figure's overlays. */
void
window_print (SteinerWindow *self)
{
  g_autoptr (ExportDraft) draft = start_draft (self);

  if (!draft)
    return;
  draft->preset = PRESET_FIGURE;
  Export export = export_draft_complete (draft);

  export.format = EXPORT_REPORT;
  export.report.kind = REPORT_FULL;
  if (!torsion_is_due (draft->results, export.figure.layers)) {
    print_export (GTK_WINDOW (self), &export);
    return;
  }
  /* That dialog can wait for the torsion, and prints too. */
  draft->preset = PRESET_SHEET;
  open_dialog (self, g_steal_pointer (&draft));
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
