#include "app/mohr-view.h"

#include "render/mohr.h"

struct _MohrView {
  GtkDrawingArea parent_instance;

  Editor *editor;
};

G_DEFINE_FINAL_TYPE (MohrView, mohr_view, GTK_TYPE_DRAWING_AREA)

static void
paint (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
  Editor *editor = STEINER_MOHR_VIEW (area)->editor;
  const Results *results = editor_latest_results (editor);

  if (!results || !results_have_area (results))
    return;
  Style style = widget_style (area);
  Display display = editor_display (editor, results);

  style.font_size *= 0.9;
  g_auto (Pen) pen = pen_new (cr, &style, (Viewport){ .scale = 1, .size = { width, height } });
  g_autoptr (Labels) labels = labels_new (&pen);

  mohr_paint (&pen, labels, results->centroidal.inertia, results->principal, &display);
}

static void
refresh (MohrView *self, Changes changes)
{
  if (changes & CHANGED_RESULTS)
    gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
mohr_view_attach (MohrView *self, Editor *editor)
{
  self->editor = editor;
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), paint, NULL, NULL);
  widget_follow (self, editor, G_CALLBACK (refresh));
  widget_follow_style (self, G_CALLBACK (gtk_widget_queue_draw));
}

static void
mohr_view_class_init (MohrViewClass *klass)
{
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void
mohr_view_init (MohrView *self)
{
  widget_set_spoken (self, _ ("Mohr’s circle"));
}
