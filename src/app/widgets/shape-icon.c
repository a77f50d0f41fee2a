#include "app/widgets/shape-icon.h"

#include "render/section.h"

struct _ShapeIcon {
  GtkDrawingArea parent_instance;

  Placed *part;
  bool cut;
};

G_DEFINE_FINAL_TYPE (ShapeIcon, shape_icon, GTK_TYPE_DRAWING_AREA)

static void
paint (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
  ShapeIcon *self = STEINER_SHAPE_ICON (area);
  Style style = widget_style (self);
  g_auto (Pen) pen = pen_new (cr, &style, (Viewport){ .scale = 1, .size = { width, height } });

  if (self->part && self->part->path)
    section_paint_icon (&pen, self->part, self->cut);
}

void
shape_icon_show (ShapeIcon *self, Placed *part, bool cut)
{
  g_autoptr (Placed) old = self->part;

  if (part != old || cut != self->cut)
    gtk_widget_queue_draw (GTK_WIDGET (self));
  self->part = part ? placed_ref (part) : NULL;
  self->cut = cut;
}

static void
shape_icon_finalize (GObject *object)
{
  g_clear_pointer (&STEINER_SHAPE_ICON (object)->part, placed_unref);
  G_OBJECT_CLASS (shape_icon_parent_class)->finalize (object);
}

static void
shape_icon_class_init (ShapeIconClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = shape_icon_finalize;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void
shape_icon_init (ShapeIcon *self)
{
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), paint, NULL, NULL);
  widget_follow_style (self, G_CALLBACK (gtk_widget_queue_draw));
}
