#include "app/dialogs/sweep-window.h"

#include "app/widgets/drop-down.h"
#include "app/widgets/prompts.h"
#include "app/widgets/result-entry.h"
#include "base/error.h"
#include "base/job.h"
#include "base/language.h"
#include "base/number.h"
#include "io/csv.h"
#include "io/file.h"
#include "render/pages/export.h"
#include "render/pages/plot.h"

#include <string.h>

struct _SweepWindow {
  AdwWindow parent_instance;

  GtkWidget *form, *empty, *export;
  GtkDropDown *parameter;
  GtkEditable *from, *to;
  ResultEntry *result;
  GtkDrawingArea *plot;
  GtkSpinner *spinner;
  GtkLabel *reason;

  Editor *editor;
  ParameterSweep *sweep; /* the latest, or NULL */
  GCancellable *running;
};

G_DEFINE_FINAL_TYPE (SweepWindow, sweep_window, ADW_TYPE_WINDOW)

static void
paint (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  SweepWindow *self = data;
  Style style = self->running ? style_faded (widget_style (area)) : widget_style (area);
  g_auto (Pen) pen = pen_new (cr, &style, (Viewport){ .scale = 1, .size = { width, height } });

  pen_colour (&pen, style.paper);
  cairo_paint (cr);
  if (self->sweep)
    plot_paint (&pen, self->sweep, self->editor->digits);
}

static void
show_state (SweepWindow *self)
{
  gtk_spinner_set_spinning (self->spinner, self->running != NULL);
  gtk_widget_set_sensitive (self->export, self->sweep && !self->running);
  gtk_widget_queue_draw (GTK_WIDGET (self->plot));
}

static void
request_free (gpointer data)
{
  ParameterSweepRequest *request = data;

  sketch_unref (request->sketch);
  g_free ((char *) request->from);
  g_free ((char *) request->to);
  g_free ((char *) request->result);
  g_free (request);
}

static gpointer
work (gpointer request, GCancellable *cancellable, GError **error)
{
  return parameter_sweep_new (request, cancellable, error);
}

static void
on_swept (gpointer owner, gpointer request, gpointer output, const GError *error)
{
  SweepWindow *self = owner;
  ParameterSweep *sweep = output;
  g_autofree char *remark =
      error          ? sentence_from (error->message)
      : sweep->fault ? g_strdup_printf (_ ("Where it is shaded there is no result: %s"), sweep->fault)
                     : g_strdup ("");

  g_clear_pointer (&self->sweep, parameter_sweep_free);
  self->sweep = sweep;
  label_show (self->reason, remark);
  widget_set_class (self->reason, "error", error != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->reason), *remark != '\0');
  show_state (self);
}

static bool
has_parameters (SweepWindow *self)
{
  return self->editor && document_count (self->editor->base->document, ROLE_PARAMETER) > 0;
}

static void
start (SweepWindow *self)
{
  static const JobType type = { work, request_free, (GDestroyNotify) parameter_sweep_free, on_swept };

  if (!has_parameters (self))
    return;
  Sketch *sketch = self->editor->base;
  ParameterSweepRequest request = {
    sketch_ref (sketch),
    document_get (sketch->document, ROLE_PARAMETER, gtk_drop_down_get_selected (self->parameter))->name,
    g_strdup (gtk_editable_get_text (self->from)),
    g_strdup (gtk_editable_get_text (self->to)),
    g_strdup (gtk_editable_get_text (GTK_EDITABLE (result_entry_get_entry (self->result)))),
    USUAL_SWEEP_STEPS,
    comma_rule_for_locale ()
  };

  job_start (&self->running, &type, g_memdup2 (&request, sizeof request), self);
  show_state (self);
}

static void
on_parameter (SweepWindow *self)
{
  double from, to;

  if (!has_parameters (self) || drop_down_is_filling (self->parameter))
    return;
  parameter_sweep_suggest_range (self->editor->base, gtk_drop_down_get_selected (self->parameter), &from,
                                 &to);
  g_autofree char *first = language_mark_decimals (number_text (from).text);
  g_autofree char *last = language_mark_decimals (number_text (to).text);

  gtk_editable_set_text (self->from, first);
  gtk_editable_set_text (self->to, last);
  start (self);
}

static void
refresh (SweepWindow *self, Changes changes)
{
  if (!(changes & CHANGED_HISTORY))
    return;
  drop_down_fill_parameters (self->parameter, self->editor->base->document, 0);
  gtk_widget_set_visible (self->form, has_parameters (self));
  gtk_widget_set_visible (self->empty, !has_parameters (self));
  if (!has_parameters (self)) {
    job_cancel (&self->running);
    g_clear_pointer (&self->sweep, parameter_sweep_free);
    show_state (self);
  }
  (*gtk_editable_get_text (self->from) ? start : on_parameter) (self);
}

static void
export_to (gpointer data, const char *path)
{
  SweepWindow *self = data;
  g_autoptr (GError) error = NULL;
  ExportFormat format;

  if (!path || !self->sweep)
    return;
  g_autofree char *csv = parameter_sweep_to_csv (self->sweep);
  g_autoptr (GBytes) bytes = export_format_of (path, &format) ? export_plot (self->sweep, format, &error)
                                                              : g_bytes_new (csv, strlen (csv));

  if (!bytes || !file_write (path, bytes, &error))
    dialog_show_error (self, _ ("Could Not Export"), path, error);
}

static void
on_export (SweepWindow *self)
{
  FileType types[] = { { N_ ("PNG image"), ".png" },
                       { N_ ("PDF document"), ".pdf" },
                       { N_ ("SVG drawing"), ".svg" },
                       { N_ ("CSV table"), ".csv" },
                       { NULL } };
  g_autofree char *name = g_strdup_printf (_ ("Sweep of %s.png"), self->sweep->parameter);

  dialog_choose_file (self, (FileQuestion){ _ ("Export"), types, NULL, name }, export_to);
}

static const char *
usual_result (const Results *results)
{
  return !results                      ? "area"
         : results->body               ? "solid.y"
         : results_have_area (results) ? "centroidal.ix"
         : results->wires              ? "wire.y"
                                       : "area";
}

GtkWindow *
sweep_window_new (GtkWindow *parent, Editor *editor)
{
  SweepWindow *self = g_object_new (TYPE_SWEEP_WINDOW, NULL);
  GtkEntry *result = result_entry_get_entry (self->result);

  window_serve (GTK_WINDOW (self), parent);
  result_entry_attach (self->result, editor, _ ("Result to plot"), false);
  gtk_editable_set_text (GTK_EDITABLE (result), usual_result (editor_final_results (editor, NULL)));
  g_signal_connect_swapped (result, "changed", G_CALLBACK (start), self);
  self->editor = editor;
  gtk_drawing_area_set_draw_func (self->plot, paint, self, NULL);
  widget_follow (self, editor, G_CALLBACK (refresh));
  widget_follow_style (self->plot, G_CALLBACK (gtk_widget_queue_draw));
  return GTK_WINDOW (self);
}

static void
sweep_window_dispose (GObject *object)
{
  SweepWindow *self = STEINER_SWEEP_WINDOW (object);

  if (self->editor)
    g_signal_handlers_disconnect_by_data (self->editor, self);
  self->editor = NULL;
  job_cancel (&self->running);
  g_clear_pointer (&self->sweep, parameter_sweep_free);
  G_OBJECT_CLASS (sweep_window_parent_class)->dispose (object);
}

static void
sweep_window_class_init (SweepWindowClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = sweep_window_dispose;
  g_type_ensure (TYPE_RESULT_ENTRY);
  USE_TEMPLATE ("sweep-window.ui");
  BIND_CHILD (SweepWindow, form);
  BIND_CHILD (SweepWindow, empty);
  BIND_CHILD (SweepWindow, export);
  BIND_CHILD (SweepWindow, parameter);
  BIND_CHILD (SweepWindow, from);
  BIND_CHILD (SweepWindow, to);
  BIND_CHILD (SweepWindow, result);
  BIND_CHILD (SweepWindow, plot);
  BIND_CHILD (SweepWindow, spinner);
  BIND_CHILD (SweepWindow, reason);
  BIND_CALLBACK (start);
  BIND_CALLBACK (on_parameter);
  BIND_CALLBACK (on_export);
}

static void
sweep_window_init (SweepWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
