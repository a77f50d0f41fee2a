#include "app/dialogs/import-window.h"

#include "app/widgets/drop-down.h"
#include "base/error.h"
#include "base/job.h"
#include "render/section.h"

#define MOST_LAYERS 300
#define MOST_MARKED_ENDS 500

struct _ImportWindow {
  AdwWindow parent_instance;

  GtkDrawingArea *preview;
  GtkLabel *size, *gap_unit, *notes, *reason;
  GtkDropDown *unit;
  GtkEntry *gap;
  GtkBox *layers;
  GtkCheckButton *skip_open;
  GtkWidget *accept, *layer_group;
  GtkSpinner *spinner;

  Drawing *drawing;
  Import *import; /* the latest, or NULL */
  GCancellable *running;
};

G_DEFINE_FINAL_TYPE (ImportWindow, import_window, ADW_TYPE_WINDOW)

static guint accepted_signal;

typedef struct {
  Drawing *drawing;
  const char *unit;
  GStrv layers;
  char *gap;
  bool skip_open;
} Request;

static void
request_free (gpointer data)
{
  Request *request = data;

  drawing_unref (request->drawing);
  g_strfreev (request->layers);
  g_free (request->gap);
  g_free (request);
}

static gpointer
work (gpointer data, GCancellable *cancellable, GError **error)
{
  const Request *request = data;
  g_autoptr (Expr) gap = *request->gap ? expr_parse (request->gap, comma_rule_for_locale (), error) : NULL;

  if (*request->gap && !gap)
    return NULL;
  return import_new (
      request->drawing,
      &(ImportOptions){ request->unit, (const char *const *) request->layers, gap, request->skip_open },
      cancellable, error);
}

static Box
subject_of (const Import *import)
{
  return box_union (import->results->bounds, path_bounds (import->open, transform_move (vec2 (0, 0))));
}

static void
paint (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  const Import *import = STEINER_IMPORT_WINDOW (data)->import;
  Style style = widget_style (area);
  g_auto (Pen) pen = pen_new (cr, &style, (Viewport){ .scale = 1, .size = { width, height } });

  pen_colour (&pen, style.paper);
  cairo_paint (cr);
  if (!import || box_is_empty (subject_of (import)))
    return;
  viewport_fit (&pen.view, subject_of (import), box_grow (viewport_screen (&pen.view), -24));
  section_paint (&pen, import->results, viewport_screen (&pen.view), false);
  pen_trace_path (&pen, import->open, viewport_map (&pen.view, transform_move (vec2 (0, 0))));
  pen_stroke (&pen, style.ink, 1, DASH_NONE);
  for (guint i = 0; i < MIN (import->ends->len, MOST_MARKED_ENDS); i++)
    pen_trace_circle (&pen, viewport_to_screen (&pen.view, g_array_index (import->ends, Vec2, i)), 8);
  pen_stroke (&pen, style.cut, 2, DASH_NONE);
}

static void
show_import (ImportWindow *self, const Import *import)
{
  Unit unit = import->results->sketch->scope.unit;
  Box box = subject_of (import);
  Vec2 size = box_is_empty (box) ? vec2 (0, 0) : box_size (box);
  guint parts = import->results->sketch->parts->len;
  g_autofree char *summary = g_strdup_printf (
      ngettext ("%s × %s %s · %u part", "%s × %s %s · %u parts", parts), display_number (size.x, 5).text,
      display_number (size.y, 5).text, unit_name (unit), parts);
  g_autoptr (GString) notes = g_string_new (NULL);

  for (guint i = 0; i < import->notes->len; i++)
    g_string_append_printf (notes, "%s%s", i > 0 ? "\n" : "", (const char *) import->notes->pdata[i]);
  label_show (self->size, summary);
  label_show (self->notes, notes->str);
  label_show (self->gap_unit, unit_name (unit));
  gtk_entry_set_placeholder_text (self->gap, display_number (import->gap, 2).text);
  gtk_widget_set_visible (GTK_WIDGET (self->skip_open), import->ends->len > 0);
}

static void
on_imported (gpointer owner, gpointer request, gpointer output, const GError *error)
{
  ImportWindow *self = owner;

  g_clear_pointer (&self->import, import_free);
  self->import = output;
  label_show (self->size, "");
  if (self->import)
    show_import (self, self->import);
  label_show_error (self->reason, self->import ? self->import->refusal : error);
  gtk_widget_set_sensitive (self->accept, self->import && !self->import->refusal);
  gtk_spinner_stop (self->spinner);
  gtk_widget_queue_draw (GTK_WIDGET (self->preview));
}

static void
update (ImportWindow *self)
{
  static const JobType type = { work, request_free, (GDestroyNotify) import_free, on_imported };

  if (!self->drawing)
    return;
  g_autoptr (GStrvBuilder) layers = g_strv_builder_new ();
  GtkWidget *check = gtk_widget_get_first_child (GTK_WIDGET (self->layers));
  guint unit = gtk_drop_down_get_selected (self->unit);

  /* Layers past those that are listed keep to what the file says. */
  for (guint i = 0; i < self->drawing->layers->len; i++) {
    const DrawingLayer *layer = drawing_layer (self->drawing, i);

    if (layer->used && (check ? gtk_check_button_get_active (GTK_CHECK_BUTTON (check)) : !layer->hidden))
      g_strv_builder_add (layers, layer->name);
    check = check && layer->used ? gtk_widget_get_next_sibling (check) : check;
  }
  Request request = { drawing_ref (self->drawing), unit > 0 ? import_units[unit - 1] : NULL,
                      g_strv_builder_end (layers),
                      g_strstrip (g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->gap)))),
                      gtk_check_button_get_active (self->skip_open) };

  job_start (&self->running, &type, g_memdup2 (&request, sizeof request), self);
  gtk_widget_set_sensitive (self->accept, FALSE);
  gtk_spinner_start (self->spinner);
}

static void
on_accept (ImportWindow *self)
{
  g_autoptr (Document) document = document_copy (self->import->results->sketch->document);

  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
  g_signal_emit (self, accepted_signal, 0, document);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
list_layers (ImportWindow *self, const Drawing *drawing)
{
  guint count = 0;
  bool hidden = false;

  for (guint i = 0; i < drawing->layers->len && count < MOST_LAYERS; i++) {
    const DrawingLayer *layer = drawing_layer (drawing, i);

    if (!layer->used)
      continue;
    GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", layer->name, "xalign", 0.0, "ellipsize",
                                     PANGO_ELLIPSIZE_END, NULL);
    GtkWidget *check = g_object_new (GTK_TYPE_CHECK_BUTTON, "child", label, "active", !layer->hidden,
                                     "tooltip-text", layer->name, NULL);

    widget_set_spoken (check, layer->name);
    g_signal_connect_swapped (check, "toggled", G_CALLBACK (update), self);
    gtk_box_append (self->layers, check);
    hidden |= layer->hidden;
    count++;
  }
  gtk_widget_set_visible (self->layer_group, count > 1 || hidden);
}

static void
list_units (ImportWindow *self, const Drawing *drawing)
{
  static const char *const labels[] = {
    N_ ("Millimetres"),        N_ ("Centimetres"),       N_ ("Metres"), N_ ("Inches"), N_ ("Feet"),
    N_ ("Points, 72 an inch"), N_ ("Pixels, 96 an inch")
  };
  g_autofree char *size = g_strconcat (drawing->scale != 1 ? display_number (drawing->scale, 4).text : "",
                                       drawing->scale != 1 ? " " : "", unit_name (drawing->unit), NULL);
  g_autofree char *own =
      g_strdup_printf (drawing->unit_stated ? _ ("As stated: %s") : _ ("Assumed: %s"), size);
  g_autoptr (GPtrArray) names = g_ptr_array_new ();

  g_ptr_array_add (names, own);
  for (gsize i = 0; i < G_N_ELEMENTS (labels); i++)
    g_ptr_array_add (names, _ (labels[i]));
  drop_down_fill (self->unit, names, 0);
}

GtkWindow *
import_window_new (GtkWindow *parent, Drawing *drawing, const char *name)
{
  g_autofree char *shown = excerpt (name);
  g_autofree char *title = g_strdup_printf (_ ("Import %s"), shown);
  ImportWindow *self = g_object_new (TYPE_IMPORT_WINDOW, "title", title, NULL);

  window_stand_over (GTK_WINDOW (self), parent);
  list_units (self, drawing);
  list_layers (self, drawing);
  self->drawing = drawing_ref (drawing);
  gtk_drawing_area_set_draw_func (self->preview, paint, self, NULL);
  widget_follow_style (self->preview, G_CALLBACK (gtk_widget_queue_draw));
  gtk_window_set_default_widget (GTK_WINDOW (self), self->accept);
  gtk_window_set_focus (GTK_WINDOW (self), GTK_WIDGET (self->gap));
  update (self);
  return GTK_WINDOW (self);
}

static void
import_window_dispose (GObject *object)
{
  ImportWindow *self = STEINER_IMPORT_WINDOW (object);

  job_cancel (&self->running);
  g_clear_pointer (&self->drawing, drawing_unref);
  g_clear_pointer (&self->import, import_free);
  G_OBJECT_CLASS (import_window_parent_class)->dispose (object);
}

static void
import_window_class_init (ImportWindowClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = import_window_dispose;
  accepted_signal = g_signal_new ("accepted", TYPE_IMPORT_WINDOW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_POINTER);
  USE_TEMPLATE ("import-window.ui");
  BIND_CHILD (ImportWindow, preview);
  BIND_CHILD (ImportWindow, size);
  BIND_CHILD (ImportWindow, gap_unit);
  BIND_CHILD (ImportWindow, notes);
  BIND_CHILD (ImportWindow, reason);
  BIND_CHILD (ImportWindow, unit);
  BIND_CHILD (ImportWindow, gap);
  BIND_CHILD (ImportWindow, layers);
  BIND_CHILD (ImportWindow, layer_group);
  BIND_CHILD (ImportWindow, skip_open);
  BIND_CHILD (ImportWindow, accept);
  BIND_CHILD (ImportWindow, spinner);
  BIND_CALLBACK (update);
  BIND_CALLBACK (on_accept);
}

static void
import_window_init (ImportWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
