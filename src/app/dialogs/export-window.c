#include "app/dialogs/export-window.h"

#include "app/dialogs/export-content.h"
#include "app/dialogs/export-options.h"
#include "app/dialogs/export-preview.h"
#include "app/dialogs/printing.h"
#include "app/widgets/prompts.h"
#include "base/error.h"
#include "io/file.h"
#include "model/analysis/torsion-job.h"
#include "model/analysis/torsion-results.h"

struct _ExportWindow {
  AdwWindow parent_instance;

  ExportPreview *preview;
  ExportOptions *options;
  GtkWidget *copy, *print, *save;

  ExportDraft *draft;
  char *beside;
  TorsionJob *torsion;
};

G_DEFINE_FINAL_TYPE (ExportWindow, export_window, ADW_TYPE_WINDOW)

static guint done_signal;

static void
update (gpointer data)
{
  ExportWindow *self = data;
  Export export = export_draft_complete (self->draft);
  Results *results = self->draft->results;
  bool due = torsion_is_due (results, export.figure.layers), ready = false;
  g_autoptr (GError) error = NULL;

  if (!due)
    torsion_job_cancel (&self->torsion);
  else if (!torsion_job_serves (self->torsion, results, export.figure.layers))
    torsion_job_start (&self->torsion, results, export.figure.layers, update, self);
  if (due)
    refuse (&error, "%s", _ ("Working it out…"));
  else if (export_options_check (self->options, &error))
    ready = export_preview_show (self->preview, &export);
  if (error)
    export_preview_withhold (self->preview, error, due);
  gtk_widget_set_visible (self->copy, export.format != EXPORT_REPORT);
  gtk_widget_set_sensitive (self->save, ready);
  gtk_widget_set_sensitive (self->copy, ready);
  gtk_widget_set_sensitive (self->print, ready);
}

static void
keep (ExportWindow *self)
{
  export_draft_keep (self->draft);
}

static void
conclude (ExportWindow *self, const char *message)
{
  keep (self);
  g_signal_emit (self, done_signal, 0, message);
  gtk_window_close (GTK_WINDOW (self));
}

/* The ending that is typed has the last word on a figure's format. */
static void
export_to (gpointer data, const char *path)
{
  ExportWindow *self = data;
  g_autoptr (GError) error = NULL;

  if (!path)
    return;
  Export export = export_draft_complete (self->draft);

  if (export.format != EXPORT_REPORT)
    export_format_of (path, &export.format);
  g_autoptr (GBytes) bytes = export_to_bytes (&export, &error);
  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *message = g_strdup_printf (_ ("Exported “%s”"), name);

  if (bytes && file_write (path, bytes, &error))
    conclude (self, message);
  else
    dialog_show_error (self, _ ("Could Not Export"), path, error);
}

/* A problem and its solution are not offered the same name. */
static char *
suggest_name (ExportDraft *draft)
{
  const char *ending = export_ending (export_draft_choices (draft));

  return draft->preset == PRESET_FIGURE
             ? g_strconcat (draft->title, ending, NULL)
             : g_strdup_printf ("%s (%s)%s", draft->title, _ (export_presets[draft->preset].label), ending);
}

static void
on_save (ExportWindow *self)
{
  const FileType all[] = { [EXPORT_PNG] = { N_ ("PNG image"), ".png" },
                           [EXPORT_PDF] = { N_ ("PDF document"), ".pdf" },
                           [EXPORT_SVG] = { N_ ("SVG drawing"), ".svg" } };
  bool pages = export_presets[self->draft->preset].has_pages;
  ExportFormat chosen = pages ? EXPORT_PDF : export_draft_choices (self->draft)->format;
  FileType types[G_N_ELEMENTS (all) + 1] = { { NULL } };
  g_autofree char *name = suggest_name (self->draft);

  for (gsize i = 0; i < (pages ? 1 : G_N_ELEMENTS (all)); i++)
    types[i] = all[(chosen + i) % G_N_ELEMENTS (all)];
  dialog_choose_file (
      self, (FileQuestion){ pages ? _ ("Export Pages") : _ ("Export Figure"), types, self->beside, name },
      export_to);
}

static void
on_copy (ExportWindow *self)
{
  Export export = export_draft_complete (self->draft);
  g_autoptr (GError) error = NULL;
  g_autoptr (GdkContentProvider) content = export_content_to_copy (&export, &error);

  if (!content) {
    dialog_show_error (self, _ ("Could Not Copy"), NULL, error);
    return;
  }
  gdk_clipboard_set_content (gtk_widget_get_clipboard (GTK_WIDGET (self)), content);
  conclude (self, _ ("Copied the figure"));
}

static void
on_print (ExportWindow *self)
{
  g_autoptr (ExportWindow) kept = g_object_ref (self);
  Export export = export_draft_complete (kept->draft);

  keep (kept);
  print_export (GTK_WINDOW (kept), &export);
}

ExportWindow *
export_window_new (GtkWindow *parent, ExportDraft *draft, const char *beside)
{
  ExportWindow *self = g_object_new (TYPE_EXPORT_WINDOW, NULL);

  window_stand_over (GTK_WINDOW (self), parent);
  gtk_window_set_default_size (GTK_WINDOW (self), MIN (1100, gtk_widget_get_width (GTK_WIDGET (parent)) - 40),
                               MIN (860, gtk_widget_get_height (GTK_WIDGET (parent)) - 40));
  self->draft = draft;
  self->beside = g_strdup (beside);
  export_options_attach (self->options, draft);
  gtk_window_set_focus (GTK_WINDOW (self), self->save);
  return self;
}

static void
export_window_dispose (GObject *object)
{
  ExportWindow *self = STEINER_EXPORT_WINDOW (object);

  if (self->options)
    export_options_attach (g_steal_pointer (&self->options), NULL);
  torsion_job_cancel (&self->torsion);
  G_OBJECT_CLASS (export_window_parent_class)->dispose (object);
}

static void
export_window_finalize (GObject *object)
{
  ExportWindow *self = STEINER_EXPORT_WINDOW (object);

  g_clear_pointer (&self->draft, export_draft_free);
  g_free (self->beside);
  G_OBJECT_CLASS (export_window_parent_class)->finalize (object);
}

static void
export_window_class_init (ExportWindowClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = export_window_dispose;
  G_OBJECT_CLASS (klass)->finalize = export_window_finalize;
  done_signal = g_signal_new ("done", TYPE_EXPORT_WINDOW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                              1, G_TYPE_STRING);
  g_type_ensure (TYPE_EXPORT_OPTIONS);
  g_type_ensure (TYPE_EXPORT_PREVIEW);
  USE_TEMPLATE ("export-window.ui");
  BIND_CHILD (ExportWindow, preview);
  BIND_CHILD (ExportWindow, options);
  BIND_CHILD (ExportWindow, copy);
  BIND_CHILD (ExportWindow, print);
  BIND_CHILD (ExportWindow, save);
  BIND_CALLBACK (update);
  BIND_CALLBACK (keep);
  BIND_CALLBACK (on_save);
  BIND_CALLBACK (on_copy);
  BIND_CALLBACK (on_print);
}

static void
export_window_init (ExportWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
