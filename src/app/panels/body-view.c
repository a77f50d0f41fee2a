#include "app/panels/body-view.h"

#include "render/body-picture.h"

struct _PictureView {
  GtkDrawingArea parent_instance;

  Editor *editor;
};

G_DEFINE_FINAL_TYPE (PictureView, picture_view, GTK_TYPE_DRAWING_AREA)

static void
paint (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
  Editor *editor = STEINER_PICTURE_VIEW (area)->editor;
  Style style = editor_is_behind (editor) ? style_faded (widget_style (area)) : widget_style (area);
  g_auto (Pen) pen = pen_new (cr, &style, (Viewport){ .scale = 1, .size = { width, height } });

  if (pictorial_applies (editor_latest_results (editor)))
    pictorial_paint (&pen, editor_latest_results (editor),
                     1 + gtk_widget_get_scale_factor (GTK_WIDGET (area)));
}

static void
refresh (PictureView *self, Changes changes)
{
  if (changes & (CHANGED_RESULTS | CHANGED_SKETCH)) {
    gtk_widget_set_visible (GTK_WIDGET (self), pictorial_applies (editor_latest_results (self->editor)));
    gtk_widget_queue_draw (GTK_WIDGET (self));
  }
}

void
picture_view_attach (PictureView *self, Editor *editor)
{
  self->editor = editor;
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), paint, NULL, NULL);
  widget_follow (self, editor, G_CALLBACK (refresh));
  widget_follow_style (self, G_CALLBACK (gtk_widget_queue_draw));
}

static void
picture_view_class_init (PictureViewClass *klass)
{
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void
picture_view_init (PictureView *self)
{
}
