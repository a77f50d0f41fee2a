#include "app/panels/body-view.h"

#include "render/body-picture.h"

struct _BodyView {
  GtkDrawingArea parent_instance;

  Editor *editor;
};

G_DEFINE_FINAL_TYPE (BodyView, body_view, GTK_TYPE_DRAWING_AREA)

static void
paint (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
  Editor *editor = STEINER_BODY_VIEW (area)->editor;
  Style style = editor_looks_behind (editor) ? style_faded (widget_style (area)) : widget_style (area);
  g_auto (Pen) pen = pen_new (cr, &style, (Viewport){ .scale = 1, .size = { width, height } });

  if (body_picture_applies (editor_latest_results (editor)))
    body_picture_paint (&pen, editor_latest_results (editor),
                        1 + gtk_widget_get_scale_factor (GTK_WIDGET (area)));
}

static void
refresh (BodyView *self, Changes changes)
{
  if (changes & (CHANGED_RESULTS | CHANGED_SKETCH)) {
    gtk_widget_set_visible (GTK_WIDGET (self), body_picture_applies (editor_latest_results (self->editor)));
    gtk_widget_queue_draw (GTK_WIDGET (self));
  }
}

void
body_view_attach (BodyView *self, Editor *editor)
{
  self->editor = editor;
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), paint, NULL, NULL);
  widget_follow (self, editor, G_CALLBACK (refresh));
  widget_follow_style (self, G_CALLBACK (gtk_widget_queue_draw));
}

static void
body_view_class_init (BodyViewClass *klass)
{
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void
body_view_init (BodyView *self)
{
}
