#include "app/dialogs/export-window.h"

#include "app/dialogs/printing.h"
#include "app/widgets/prompts.h"
#include "app/widgets/settings.h"
#include "base/error.h"
#include "io/file.h"
#include "model/analysis/torsion-job.h"
#include "model/analysis/torsion-results.h"

#define PREVIEW_MARGIN 14
#define CHECKER_SIZE 8

struct _ExportWindow {
  AdwWindow parent_instance;

  GtkDrawingArea *preview;
  GtkLabel *reason, *page_label;
  GtkDropDown *format, *paper;
  GtkAdjustment *width, *dpi;
  GtkCheckButton *hatched, *transparent;
  GtkWidget *image_rows, *paper_row, *pager, *previous, *next, *copy, *print, *save;
  GtkBox *layer_list;
  GtkCheckButton *layers[N_LAYERS]; /* NULL for those that a figure cannot have */

  GSettings *settings;
  Results *results;
  char *title, *beside;
  Export export;
  Report *report; /* NULL unless that is what is chosen */
  TorsionJob *torsion;
  guint page;
  bool busy;
};

G_DEFINE_FINAL_TYPE (ExportWindow, export_window, ADW_TYPE_WINDOW)

static guint done_signal;

/* The preview */

static void
paint_paper (cairo_t *cr, Vec2 size, bool checkered)
{
  cairo_rectangle (cr, -0.5, -0.5, size.x + 1, size.y + 1);
  cairo_set_source_rgba (cr, 0.5, 0.5, 0.5, 0.6);
  cairo_stroke_preserve (cr);
  cairo_clip (cr);
  cairo_set_source_rgb (cr, 1, 1, 1);
  cairo_paint (cr);
  for (int row = 0; checkered && row * CHECKER_SIZE < size.y; row++)
    for (int column = row % 2; column * CHECKER_SIZE < size.x; column += 2)
      cairo_rectangle (cr, column * CHECKER_SIZE, row * CHECKER_SIZE, CHECKER_SIZE, CHECKER_SIZE);
  cairo_set_source_rgb (cr, 0.9, 0.9, 0.9);
  cairo_fill (cr);
}

static void
paint (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  ExportWindow *self = data;
  Vec2 size = self->report ? paper_size (self->export.paper) : figure_size (&self->export.figure);
  double scale = fmin ((width - 2 * PREVIEW_MARGIN) / size.x, (height - 2 * PREVIEW_MARGIN) / size.y);

  if (!gtk_widget_get_sensitive (self->save))
    return;
  cairo_translate (cr, round ((width - scale * size.x) / 2), round ((height - scale * size.y) / 2));
  paint_paper (cr, vec2_scale (size, scale), !self->report && self->export.figure.transparent);
  cairo_scale (cr, scale, scale);
  if (self->report)
    report_paint (self->report, self->page, cr);
  else
    figure_paint (&self->export.figure, cr);
}

static void
show_page (ExportWindow *self)
{
  guint count = self->report ? report_count_pages (self->report) : 1;

  self->page = MIN (self->page, count - 1);
  g_autofree char *text = g_strdup_printf (_ ("Page %u of %u"), self->page + 1, count);

  label_show (self->page_label, text);
  gtk_widget_set_visible (self->pager, self->report != NULL);
  gtk_widget_set_sensitive (self->previous, self->page > 0);
  gtk_widget_set_sensitive (self->next, self->page + 1 < count);
  gtk_widget_queue_draw (GTK_WIDGET (self->preview));
}

static void
on_turn_page (ExportWindow *self, GtkWidget *button)
{
  self->page += button == self->next ? 1 : -1;
  show_page (self);
}

/* The options */

static void
read_options (ExportWindow *self)
{
  Export *export = &self->export;

  export->format = gtk_drop_down_get_selected (self->format);
  export->paper = gtk_drop_down_get_selected (self->paper);
  export->figure.hatched = gtk_check_button_get_active (self->hatched);
  export->figure.transparent = gtk_check_button_get_active (self->transparent);
}

static double
inches_wide (ExportWindow *self)
{
  return figure_size (&self->export.figure).x / POINTS_PER_INCH;
}

static void
show_options (ExportWindow *self)
{
  bool report = self->export.format == EXPORT_REPORT;

  self->busy = true;
  gtk_adjustment_set_value (self->width, round (self->export.pixel_width));
  gtk_adjustment_set_value (self->dpi, round (self->export.pixel_width / inches_wide (self)));
  for (int i = 0; i < N_LAYERS; i++)
    if (self->layers[i])
      gtk_check_button_set_active (self->layers[i], (self->export.figure.layers & 1U << i) != 0);
  self->busy = false;
  gtk_widget_set_visible (self->image_rows, self->export.format == EXPORT_PNG);
  gtk_widget_set_visible (self->paper_row, report);
  gtk_widget_set_visible (GTK_WIDGET (self->transparent), !report);
  gtk_widget_set_visible (self->copy, !report);
  gtk_widget_set_visible (self->print, report);
  for (int i = 0; i < N_LAYERS; i++)
    if (1U << i & FIGURE_LAYERS & ~PAGE_LAYERS)
      gtk_widget_set_sensitive (GTK_WIDGET (self->layers[i]),
                                report || self->export.figure.layers & LAYER_SECTION);
    else if (self->layers[i])
      gtk_widget_set_visible (GTK_WIDGET (self->layers[i]), !report);
}

static void
update (gpointer data)
{
  ExportWindow *self = data;
  g_autoptr (GError) error = NULL;

  if (self->busy)
    return;
  read_options (self);
  show_options (self);
  g_clear_pointer (&self->report, report_free);
  Layers layers = self->export.figure.layers;
  bool due = torsion_is_due (self->results, layers);

  if (!due)
    torsion_job_cancel (&self->torsion);
  else if (!torsion_job_serves (self->torsion, self->results, layers))
    torsion_job_start (&self->torsion, self->results, layers, update, self);
  if (due)
    refuse (&error, "%s", _ ("Working it out…"));
  else if (export_check (&self->export, &error) && self->export.format == EXPORT_REPORT)
    self->report = report_new (&self->export.figure, self->export.paper, &error);
  label_show_error (self->reason, error);
  widget_set_class (self->reason, "error", !due);
  gtk_widget_set_sensitive (self->save, !error);
  gtk_widget_set_sensitive (self->copy, !error);
  gtk_widget_set_sensitive (self->print, !error);
  show_page (self);
}

static void
on_layer (ExportWindow *self, GtkCheckButton *button)
{
  for (int i = 0; i < N_LAYERS && !self->busy; i++)
    if (self->layers[i] == button)
      self->export.figure.layers =
          layers_switch (self->export.figure.layers, 1U << i, gtk_check_button_get_active (button));
  update (self);
}

static void
on_size (ExportWindow *self, GtkAdjustment *changed)
{
  if (self->busy)
    return;
  self->export.pixel_width =
      gtk_adjustment_get_value (changed) * (changed == self->dpi ? inches_wide (self) : 1);
  update (self);
}

static void
load_options (ExportWindow *self)
{
  self->export.pixel_width = g_settings_get_double (self->settings, "figure-width");
  gtk_drop_down_set_selected (self->format, g_settings_get_enum (self->settings, "figure-format"));
  gtk_drop_down_set_selected (self->paper, settings_get_paper (self->settings));
  gtk_check_button_set_active (self->hatched, self->export.figure.hatched);
  gtk_check_button_set_active (self->transparent,
                               g_settings_get_boolean (self->settings, "figure-transparent"));
  for (int i = 0; i < N_LAYERS; i++)
    if (1U << i & FIGURE_LAYERS) {
      self->layers[i] = g_object_new (GTK_TYPE_CHECK_BUTTON, "label", layer_label (i), NULL);
      gtk_box_append (self->layer_list, GTK_WIDGET (self->layers[i]));
      g_signal_connect_swapped (self->layers[i], "toggled", G_CALLBACK (on_layer), self);
    }
}

static void
store_options (ExportWindow *self)
{
  g_settings_set_double (self->settings, "figure-width", self->export.pixel_width);
  g_settings_set_enum (self->settings, "figure-format", (int) self->export.format);
  g_settings_set_boolean (self->settings, "figure-hatched", self->export.figure.hatched);
  g_settings_set_boolean (self->settings, "figure-transparent", self->export.figure.transparent);
  settings_set_layers (self->settings, "figure-layers",
                       self->export.figure.layers | (USUAL_LAYERS & ~FIGURE_LAYERS));
  settings_set_paper (self->settings, self->export.paper);
}

/* The results */

static void
conclude (ExportWindow *self, const char *message)
{
  store_options (self);
  g_signal_emit (self, done_signal, 0, message);
  gtk_window_close (GTK_WINDOW (self));
}

/* The ending that is typed has the last word on a figure's format. */
static void
export_to (gpointer data, const char *path)
{
  ExportWindow *self = data;
  Export export = self->export;
  g_autoptr (GError) error = NULL;

  if (!path)
    return;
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

static void
on_save (ExportWindow *self)
{
  const FileType all[] = { [EXPORT_PNG] = { N_ ("PNG image"), ".png" },
                           [EXPORT_PDF] = { N_ ("PDF document"), ".pdf" },
                           [EXPORT_SVG] = { N_ ("SVG drawing"), ".svg" } };
  ExportFormat chosen = self->report ? EXPORT_PDF : self->export.format;
  FileType types[G_N_ELEMENTS (all) + 1] = { { NULL } };
  g_autofree char *name = g_strconcat (self->title, all[chosen].extension, NULL);

  for (gsize i = 0; i < (self->report ? 1 : G_N_ELEMENTS (all)); i++)
    types[i] = all[(chosen + i) % G_N_ELEMENTS (all)];
  dialog_choose_file (
      self,
      (FileQuestion){ self->report ? _ ("Export Report") : _ ("Export Figure"), types, self->beside, name },
      export_to);
}

/* A program that takes drawings gets the SVG, and any other the PNG. */
static void
on_copy (ExportWindow *self)
{
  Export image = { self->export.figure, EXPORT_PNG, self->export.pixel_width };
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) png = export_to_bytes (&image, &error);
  g_autoptr (GBytes) svg = png ? export_to_bytes (&(Export){ image.figure, EXPORT_SVG }, &error) : NULL;

  if (!svg) {
    dialog_show_error (self, _ ("Could Not Copy"), NULL, error);
    return;
  }
  GdkContentProvider *forms[] = { gdk_content_provider_new_for_bytes ("image/png", png),
                                  gdk_content_provider_new_for_bytes ("image/svg+xml", svg) };
  g_autoptr (GdkContentProvider) content = gdk_content_provider_new_union (forms, G_N_ELEMENTS (forms));

  gdk_clipboard_set_content (gtk_widget_get_clipboard (GTK_WIDGET (self)), content);
  conclude (self, _ ("Copied the figure"));
}

static void
on_print (ExportWindow *self)
{
  g_autoptr (ExportWindow) kept = g_object_ref (self);

  store_options (kept);
  print_report (GTK_WINDOW (kept), &kept->export.figure, kept->export.paper);
}

ExportWindow *
export_window_new (GtkWindow *parent, GSettings *settings, const Figure *figure, const char *beside)
{
  ExportWindow *self = g_object_new (TYPE_EXPORT_WINDOW, NULL);

  window_stand_over (GTK_WINDOW (self), parent);
  gtk_window_set_default_size (GTK_WINDOW (self), MIN (1100, gtk_widget_get_width (GTK_WIDGET (parent)) - 40),
                               MIN (680, gtk_widget_get_height (GTK_WIDGET (parent)) - 30));
  self->settings = g_object_ref (settings);
  self->results = results_ref ((Results *) figure->results);
  self->title = g_strdup (figure->title);
  self->beside = g_strdup (beside);
  self->export.figure = *figure;
  self->export.figure.title = self->title;
  self->export.figure.layers &= FIGURE_LAYERS;
  load_options (self);
  self->busy = false;
  update (self);
  gtk_drawing_area_set_draw_func (self->preview, paint, self, NULL);
  gtk_window_set_focus (GTK_WINDOW (self), self->save);
  return self;
}

static void
export_window_dispose (GObject *object)
{
  STEINER_EXPORT_WINDOW (object)->busy = true;
  torsion_job_cancel (&STEINER_EXPORT_WINDOW (object)->torsion);
  G_OBJECT_CLASS (export_window_parent_class)->dispose (object);
}

static void
export_window_finalize (GObject *object)
{
  ExportWindow *self = STEINER_EXPORT_WINDOW (object);

  g_clear_pointer (&self->report, report_free);
  results_unref (self->results);
  g_object_unref (self->settings);
  g_free (self->title);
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
  USE_TEMPLATE ("export-window.ui");
  BIND_CHILD (ExportWindow, preview);
  BIND_CHILD (ExportWindow, reason);
  BIND_CHILD (ExportWindow, page_label);
  BIND_CHILD (ExportWindow, format);
  BIND_CHILD (ExportWindow, paper);
  BIND_CHILD (ExportWindow, width);
  BIND_CHILD (ExportWindow, dpi);
  BIND_CHILD (ExportWindow, hatched);
  BIND_CHILD (ExportWindow, transparent);
  BIND_CHILD (ExportWindow, image_rows);
  BIND_CHILD (ExportWindow, paper_row);
  BIND_CHILD (ExportWindow, pager);
  BIND_CHILD (ExportWindow, previous);
  BIND_CHILD (ExportWindow, next);
  BIND_CHILD (ExportWindow, copy);
  BIND_CHILD (ExportWindow, print);
  BIND_CHILD (ExportWindow, save);
  BIND_CHILD (ExportWindow, layer_list);
  BIND_CALLBACK (update);
  BIND_CALLBACK (on_size);
  BIND_CALLBACK (on_turn_page);
  BIND_CALLBACK (on_save);
  BIND_CALLBACK (on_copy);
  BIND_CALLBACK (on_print);
}

static void
export_window_init (ExportWindow *self)
{
  self->busy = true;
  gtk_widget_init_template (GTK_WIDGET (self));
}
