#include "app/canvas/canvas.h"

#include "app/canvas/feedback.h"
#include "app/canvas/guess-marks.h"
#include "app/canvas/joint-marks.h"
#include "editor/display-options.h"
#include "editor/marks.h"
#include "editor/size-labels.h"
#include "editor/tools/input.h"
#include "editor/tools/tool.h"
#include "editor/view.h"
#include "render/backdrop.h"
#include "render/grid.h"
#include "render/maps.h"
#include "render/section.h"

#define ZOOM_PER_NOTCH 1.2
#define PIXELS_PER_NOTCH 40

/* How long the view must rest before a slow picture is painted afresh, in milliseconds. */
#define REST 150

struct _Canvas {
  GtkDrawingArea parent_instance;

  Editor *editor;
  GMenuModel *menu;
  Backdrop backdrop;
  GHashTable *shelf;
  guint rest_timer;
  bool rested;
  Vec2 drag_start; /* GTK no longer tells it at the end of a drag that it has called off */
  Vec2 panned;     /* so far in this drag */
  double zoomed;   /* so far in this pinch */
};

G_DEFINE_FINAL_TYPE (Canvas, canvas, GTK_TYPE_DRAWING_AREA)

/* Painting */

static void
on_rested (gpointer data)
{
  Canvas *self = data;

  self->rest_timer = 0;
  self->rested = true;
  gtk_widget_queue_draw (data);
}

static void
paint_backdrop (Canvas *self, Pen *pen)
{
  g_clear_handle_id (&self->rest_timer, g_source_remove);
  if (!backdrop_paint (&self->backdrop, pen, editor_latest_results (self->editor),
                       view_grid_step (self->editor), gtk_widget_get_scale_factor (GTK_WIDGET (self)),
                       !self->rested))
    self->rest_timer = g_timeout_add_once (REST, on_rested, self);
  self->rested = false;
}

static void
paint (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
  Canvas *self = STEINER_CANVAS (area);
  Editor *editor = self->editor;
  Style style = widget_style (self);
  Style faded = style_faded (style);
  g_auto (Pen) pen = pen_new (cr, &style, editor->view);
  g_autoptr (Labels) labels = labels_new (&pen);
  const Results *results = editor_latest_results (editor);
  bool hanging = editor->gesture && editor->gesture->hooks;
  Overlay overlay = { results };
  Vec2 pointer = view_pointer (editor);
  g_autoptr (GArray) sizes = size_labels_find (editor);

  pen.shelf = self->shelf;
  display_options_set_em (editor, style.font_size);
  joint_marks_reserve (labels, sizes);
  paint_backdrop (self, &pen);
  if (!results)
    section_paint_parts (&pen, editor->sketch);
  if (hanging) {
    pen_colour (&pen, colour_faded (style.paper, 0.5));
    cairo_paint (cr);
  } else {
    if (results && !editor_looks_behind (editor))
      maps_paint (&pen, results, editor_shown_layers (editor));
    feedback_paint_parts (&pen, editor);
  }
  guess_marks_paint (&pen, labels, editor);
  if (results) {
    overlay = (Overlay){ results,
                         display_options_summary (editor, results).display,
                         editor_shown_layers (editor) & (hanging ? LAYER_CENTROID : ~0U),
                         hanging || editor->answers_hidden ? (UvAxes){ 0 } : editor->uv_axes,
                         OVERALL_NEVER,
                         marks_chosen (editor) ? marks_chosen (editor)->element : NULL,
                         display_options_centroid_was (editor),
                         editor->pointer.inside && !editor->gesture ? &pointer : NULL,
                         editor->answers_hidden };
    pen.style = editor_looks_behind (editor) || hanging ? &faded : &style;
    overlay_paint (&pen, labels, &overlay);
    pen.style = &style;
  }
  feedback_paint_marks (&pen, labels, editor);
  grid_label_axes (&pen, labels, viewport_screen (&pen.view));
  overlay_finish (&pen, labels, &overlay);
  joint_marks_paint (&pen, editor, sizes);
  feedback_paint_fields (&pen, editor);
}

static void
on_style_changed (Canvas *self)
{
  backdrop_clear (&self->backdrop);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
refresh (Canvas *self, Changes changes)
{
  Editor *editor = self->editor;
  GdkCursor *cursor = gtk_widget_get_cursor (GTK_WIDGET (self));
  const char *wanted = (editor->gesture && !editor->gesture->typed_only) || input_is_on_handle (editor)
                           ? "crosshair"
                       : input_is_on_label (editor) ? "pointer"
                                                    : "default";

  if (!cursor || !g_str_equal (gdk_cursor_get_name (cursor), wanted))
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self), wanted);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
on_resize (Canvas *self, int width, int height)
{
  view_resize (self->editor, vec2 (width, height));
}

/* The pointer */

Modifiers
modifiers_of (gpointer controller)
{
  GdkModifierType state = gtk_event_controller_get_current_event_state (controller);

  return (state & GDK_SHIFT_MASK ? MODIFIER_SHIFT : 0) | (state & GDK_CONTROL_MASK ? MODIFIER_CONTROL : 0);
}

static void
on_motion (Canvas *self, double x, double y, GtkEventController *motion)
{
  if (!self->editor->pointer.down)
    input_motion (self->editor, vec2 (x, y), modifiers_of (motion));
}

static void
on_leave (Canvas *self)
{
  if (!self->editor->pointer.down)
    input_leave (self->editor);
}

static void
on_pressed (Canvas *self, int clicks, double x, double y, GtkGestureClick *click)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  input_press (self->editor, vec2 (x, y), modifiers_of (click), clicks);
}

static void
on_drag_begin (Canvas *self, double x, double y)
{
  self->drag_start = vec2 (x, y);
}

static void
on_drag_update (Canvas *self, double dx, double dy, GtkGestureDrag *drag)
{
  input_motion (self->editor, vec2_add (self->drag_start, vec2 (dx, dy)), modifiers_of (drag));
}

static void
on_drag_end (Canvas *self, double dx, double dy, GtkGestureDrag *drag)
{
  input_release (self->editor, vec2_add (self->drag_start, vec2 (dx, dy)), modifiers_of (drag));
}

/* As in a CAD program, the secondary button first ends what is under way. */
static void
on_secondary (Canvas *self, int clicks, double x, double y)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (self->editor->gesture) {
    editor_settle (self->editor);
    return;
  }
  if (self->editor->pointer.down)
    return;
  input_context (self->editor, vec2 (x, y));
  widget_show_menu (self, self->menu, vec2 (x, y));
}

static void
on_pan_begin (Canvas *self)
{
  self->panned = vec2 (0, 0);
}

static void
on_pan_update (Canvas *self, double dx, double dy)
{
  view_pan (self->editor, vec2_sub (vec2 (dx, dy), self->panned));
  self->panned = vec2 (dx, dy);
}

/* A wheel zooms and two fingers pan. Ctrl makes either zoom, and Shift makes either pan. */
static gboolean
on_scroll (Canvas *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
  GdkDevice *device = gtk_event_controller_get_current_event_device (GTK_EVENT_CONTROLLER (scroll));
  bool in_pixels = gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_SURFACE;
  bool fingers = in_pixels || (device && gdk_device_get_source (device) == GDK_SOURCE_TOUCHPAD);
  Vec2 notches = vec2_scale (vec2 (dx, dy), in_pixels ? 1.0 / PIXELS_PER_NOTCH : 1);
  Modifiers modifiers = modifiers_of (scroll);

  if (modifiers & MODIFIER_CONTROL || (!fingers && modifiers == 0 && dx == 0))
    view_zoom (self->editor, self->editor->pointer.screen, pow (ZOOM_PER_NOTCH, -notches.y));
  else
    view_pan (self->editor, vec2_scale (notches, -PIXELS_PER_NOTCH));
  return GDK_EVENT_STOP;
}

static void
on_pinch_begin (Canvas *self)
{
  self->zoomed = 1;
}

static void
on_pinch (Canvas *self, double scale, GtkGesture *pinch)
{
  Vec2 centre = self->editor->pointer.screen;

  gtk_gesture_get_bounding_box_center (pinch, &centre.x, &centre.y);
  view_zoom (self->editor, centre, scale / self->zoomed);
  self->zoomed = scale;
}

/* The keys */

static Modifiers
modifier_for (guint keyval)
{
  if (keyval == GDK_KEY_Shift_L || keyval == GDK_KEY_Shift_R)
    return MODIFIER_SHIFT;
  return keyval == GDK_KEY_Control_L || keyval == GDK_KEY_Control_R ? MODIFIER_CONTROL : 0;
}

static Key
key_for (guint keyval)
{
  static const struct {
    guint keyvals[2];
    Key key;
  } keys[] = {
    { { GDK_KEY_Return, GDK_KEY_KP_Enter }, KEY_ENTER },   { { GDK_KEY_Escape }, KEY_ESCAPE },
    { { GDK_KEY_Tab, GDK_KEY_ISO_Left_Tab }, KEY_TAB },    { { GDK_KEY_BackSpace }, KEY_BACKSPACE },
    { { GDK_KEY_Delete, GDK_KEY_KP_Delete }, KEY_DELETE }, { { GDK_KEY_Left, GDK_KEY_KP_Left }, KEY_LEFT },
    { { GDK_KEY_Right, GDK_KEY_KP_Right }, KEY_RIGHT },    { { GDK_KEY_Up, GDK_KEY_KP_Up }, KEY_UP },
    { { GDK_KEY_Down, GDK_KEY_KP_Down }, KEY_DOWN },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (keys); i++)
    if (keyval == keys[i].keyvals[0] || keyval == keys[i].keyvals[1])
      return keys[i].key;
  return KEY_CHARACTER;
}

static gboolean
on_key_pressed (Canvas *self, guint keyval, guint keycode, GdkModifierType state, GtkEventController *keys)
{
  Editor *editor = self->editor;
  Key key = key_for (keyval);
  gunichar character = keyval == GDK_KEY_dead_circumflex ? '^' : gdk_keyval_to_unicode (keyval);

  if (modifier_for (keyval)) {
    input_modifiers (editor, modifiers_of (keys) | modifier_for (keyval));
    return GDK_EVENT_PROPAGATE;
  }
  /* The keys of an open menu pass through here too. */
  if (!gtk_widget_is_focus (GTK_WIDGET (self)))
    return GDK_EVENT_PROPAGATE;
  if (key_opens_menu (keyval, state)) {
    if (!editor->gesture && !editor->pointer.down)
      widget_show_menu (self, self->menu, vec2_scale (editor->view.size, 0.4));
    return GDK_EVENT_STOP;
  }
  if (state & GDK_ALT_MASK ||
      (key == KEY_CHARACTER && (state & GDK_CONTROL_MASK || !g_unichar_isprint (character))))
    return GDK_EVENT_PROPAGATE;
  if (key == KEY_ENTER && !editor->gesture)
    return gtk_widget_activate_action (GTK_WIDGET (self), "win.edit-sizes", NULL);
  return input_key (editor, key, character, modifiers_of (keys));
}

static void
on_key_released (Canvas *self, guint keyval, guint keycode, GdkModifierType state, GtkEventController *keys)
{
  if (modifier_for (keyval))
    input_modifiers (self->editor, modifiers_of (keys) & ~modifier_for (keyval));
}

void
canvas_attach (Canvas *self, Editor *editor)
{
  self->editor = editor;
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), paint, NULL, NULL);
  widget_follow_promptly (self, editor, G_CALLBACK (refresh));
  widget_follow_style (self, G_CALLBACK (on_style_changed));
}

static void
canvas_dispose (GObject *object)
{
  Canvas *self = STEINER_CANVAS (object);

  g_clear_handle_id (&self->rest_timer, g_source_remove);
  g_clear_object (&self->menu);
  g_clear_pointer (&self->shelf, g_hash_table_unref);
  backdrop_clear (&self->backdrop);
  G_OBJECT_CLASS (canvas_parent_class)->dispose (object);
}

static void
canvas_class_init (CanvasClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = canvas_dispose;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
  USE_TEMPLATE ("canvas.ui");
  BIND_CALLBACK (on_resize);
  BIND_CALLBACK (on_motion);
  BIND_CALLBACK (on_leave);
  BIND_CALLBACK (on_pressed);
  BIND_CALLBACK (on_drag_begin);
  BIND_CALLBACK (on_drag_update);
  BIND_CALLBACK (on_drag_end);
  BIND_CALLBACK (on_secondary);
  BIND_CALLBACK (on_pan_begin);
  BIND_CALLBACK (on_pan_update);
  BIND_CALLBACK (on_scroll);
  BIND_CALLBACK (on_pinch_begin);
  BIND_CALLBACK (on_pinch);
  BIND_CALLBACK (on_key_pressed);
  BIND_CALLBACK (on_key_released);
}

static void
canvas_init (Canvas *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->shelf = pen_shelf_new ();
  self->menu = load_menu ("context_menu");
}
