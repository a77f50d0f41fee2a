#include "app/dialogs/export-preview.h"

#include "app/dialogs/export-content.h"
#include "app/widgets/prompts.h"

#define MARGIN 14
#define CHECKER_SIZE 8
#define ICON_SIZE 160.0

/* A small figure is not blown up beyond this many screen units to the point. */
#define MOST_SCALE 2.0

struct _ExportPreview {
  AdwBin parent_instance;

  GtkDrawingArea *area;
  GtkLabel *reason, *page_label;
  GtkWidget *pager, *previous, *next, *hint;

  bool shown;
  Export export;
  Vec2 size;      /* in points */
  Report *report; /* NULL for a figure */
  guint page;
};

G_DEFINE_FINAL_TYPE (ExportPreview, export_preview, ADW_TYPE_BIN)

static guint dragged_signal;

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
paint_page (ExportPreview *self, cairo_t *cr, double scale)
{
  paint_paper (cr, vec2_scale (self->size, scale), !self->report && self->export.figure.transparent);
  cairo_scale (cr, scale, scale);
  if (self->report)
    report_paint (self->report, self->page, cr);
  else
    figure_paint (&self->export.figure, cr);
}

static void
paint (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  ExportPreview *self = data;

  if (!self->shown)
    return;
  double scale =
      fmin (fmin ((width - 2 * MARGIN) / self->size.x, (height - 2 * MARGIN) / self->size.y), MOST_SCALE);

  cairo_translate (cr, round ((width - scale * self->size.x) / 2),
                   round ((height - scale * self->size.y) / 2));
  paint_page (self, cr, scale);
}

static void
show_page (ExportPreview *self)
{
  guint count = self->report ? report_count_pages (self->report) : 1;

  self->page = MIN (self->page, count - 1);
  g_autofree char *text = g_strdup_printf (_ ("Page %u of %u"), self->page + 1, count);

  label_show (self->page_label, text);
  gtk_widget_set_visible (self->pager, self->report != NULL);
  gtk_widget_set_visible (self->hint, self->shown && !self->report);
  gtk_widget_set_sensitive (self->previous, self->page > 0);
  gtk_widget_set_sensitive (self->next, self->page + 1 < count);
  gtk_widget_queue_draw (GTK_WIDGET (self->area));
}

static void
on_turn_page (ExportPreview *self, GtkWidget *button)
{
  self->page += button == self->next ? 1 : -1;
  show_page (self);
}

void
export_preview_withhold (ExportPreview *self, const GError *reason, bool wait)
{
  self->shown = false;
  g_clear_pointer (&self->report, report_free);
  label_show_error (self->reason, reason);
  widget_set_class (self->reason, "error", !wait);
  show_page (self);
}

bool
export_preview_show (ExportPreview *self, const Export *export)
{
  g_autoptr (GError) error = NULL;

  g_clear_pointer (&self->report, report_free);
  if (export->report.kind != self->export.report.kind)
    self->page = 0;
  self->export = *export;
  if (export_check (export, &error) && export->format == EXPORT_REPORT)
    self->report = report_new (&export->figure, export->report, &error);
  if (error) {
    export_preview_withhold (self, error, false);
    return false;
  }
  self->shown = true;
  self->size = self->report ? paper_size (export->report.paper) : figure_size (&export->figure);
  label_show_error (self->reason, NULL);
  show_page (self);
  return true;
}

static GdkContentProvider *
on_drag_prepare (ExportPreview *self)
{
  g_autoptr (GError) error = NULL;
  GdkContentProvider *content = self->shown ? export_content_to_drag (&self->export, &error) : NULL;

  if (error)
    dialog_show_error (gtk_widget_get_root (GTK_WIDGET (self)), _ ("Could Not Export"), NULL, error);
  return content;
}

static void
on_drag_begin (ExportPreview *self, GdkDrag *drag, GtkDragSource *source)
{
  double scale = ICON_SIZE / fmax (self->size.x, self->size.y);
  graphene_rect_t bounds =
      GRAPHENE_RECT_INIT (0, 0, (float) (scale * self->size.x), (float) (scale * self->size.y));
  GtkSnapshot *snapshot = gtk_snapshot_new ();
  cairo_t *cr = gtk_snapshot_append_cairo (snapshot, &bounds);

  paint_page (self, cr, scale);
  cairo_destroy (cr);
  g_autoptr (GdkPaintable) icon = gtk_snapshot_free_to_paintable (snapshot, &bounds.size);

  gtk_drag_source_set_icon (source, icon, 0, 0);
  g_signal_emit (self, dragged_signal, 0);
}

static void
export_preview_finalize (GObject *object)
{
  g_clear_pointer (&STEINER_EXPORT_PREVIEW (object)->report, report_free);
  G_OBJECT_CLASS (export_preview_parent_class)->finalize (object);
}

static void
export_preview_class_init (ExportPreviewClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = export_preview_finalize;
  dragged_signal =
      g_signal_new ("dragged", TYPE_EXPORT_PREVIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  USE_TEMPLATE ("export-preview.ui");
  BIND_CHILD (ExportPreview, area);
  BIND_CHILD (ExportPreview, reason);
  BIND_CHILD (ExportPreview, page_label);
  BIND_CHILD (ExportPreview, pager);
  BIND_CHILD (ExportPreview, previous);
  BIND_CHILD (ExportPreview, next);
  BIND_CHILD (ExportPreview, hint);
  BIND_CALLBACK (on_turn_page);
  BIND_CALLBACK (on_drag_prepare);
  BIND_CALLBACK (on_drag_begin);
}

static void
export_preview_init (ExportPreview *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (self->area, paint, self, NULL);
}
