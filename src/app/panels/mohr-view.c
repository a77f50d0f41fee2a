#include "app/panels/mohr-view.h"

#include "editor/display-options.h"
#include "render/mohr.h"

/* Nearer the centre than this, in pixels, the pointer gives no direction. */
#define DEAD_ZONE 6

struct _MohrView {
  GtkDrawingArea parent_instance;

  Editor *editor;
  MohrPlace place; /* as last painted */

  bool dragging;
  Vec2 start;    /* from the centre, with y upward */
  double end;    /* 1 if U follows the pointer, and −1 if V does */
  UvAxes before; /* the drag */
};

G_DEFINE_FINAL_TYPE (MohrView, mohr_view, GTK_TYPE_DRAWING_AREA)

static void
paint (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
  MohrView *self = STEINER_MOHR_VIEW (area);
  const Results *results = editor_latest_results (self->editor);

  self->place.radius = 0;
  if (!results_have_area (results))
    return;
  Style style = widget_style (area);
  Display display = display_options_summary (self->editor, results).display;

  if (editor_looks_behind (self->editor))
    style = style_faded (style);
  style.font_size *= 0.9;
  g_auto (Pen) pen = pen_new (cr, &style, (Viewport){ .scale = 1, .size = { width, height } });
  g_autoptr (Labels) labels = labels_new (&pen);

  self->place = mohr_paint (&pen, labels, results, self->editor->uv_axes, &display);
}

static void
on_drag_update (MohrView *self, double dx, double dy)
{
  Vec2 direction = vec2_add (self->start, vec2 (dx, -dy));

  if (self->dragging && vec2_length (direction) > DEAD_ZONE)
    display_options_turn_on_circle (self->editor, vec2_scale (direction, self->end), self->place.radius);
}

/* It takes hold of whichever end of the diameter is nearer. */
static void
on_drag_begin (MohrView *self, double x, double y)
{
  /* A field that loses the focus commits its value, which replaces the results. */
  gtk_widget_grab_focus (GTK_WIDGET (self));
  const Results *results = editor_latest_results (self->editor);

  self->dragging = self->place.radius > 0 && results_have_area (results);
  if (!self->dragging)
    return;
  self->before = self->editor->uv_axes;
  self->start = vec2 (x - self->place.centre.x, self->place.centre.y - y);

  double turn =
      (self->before.shown ? self->before.angle : 0) - uv_axes_principal (results, self->before.about).angle;
  self->end = vec2_dot (self->start, angle_direction (2 * turn)) < 0 ? -1 : 1;
  on_drag_update (self, 0, 0);
}

static void
on_drag_end (MohrView *self)
{
  self->dragging = false;
}

static gboolean
on_key_pressed (MohrView *self, guint keyval, guint keycode, GdkModifierType state)
{
  int step = state & GDK_SHIFT_MASK ? 15 : 1;

  if (keyval == GDK_KEY_Escape && self->dragging) {
    self->dragging = false;
    display_options_set_uv_axes (self->editor, self->before);
  } else if (keyval == GDK_KEY_Left || keyval == GDK_KEY_Right) {
    display_options_step_uv_axes (self->editor, keyval == GDK_KEY_Left ? step : -step);
  } else {
    return GDK_EVENT_PROPAGATE;
  }
  return GDK_EVENT_STOP;
}

static void
refresh (MohrView *self, Changes changes)
{
  if (changes & (CHANGED_RESULTS | CHANGED_SKETCH | CHANGED_UV_AXES))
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
  USE_TEMPLATE ("mohr-view.ui");
  BIND_CALLBACK (on_drag_begin);
  BIND_CALLBACK (on_drag_update);
  BIND_CALLBACK (on_drag_end);
  BIND_CALLBACK (on_key_pressed);
}

static void
mohr_view_init (MohrView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), "grab");
}
