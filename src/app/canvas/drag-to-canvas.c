/* The desktop's drag and drop would hold back the keys, and with them Ctrl, Escape and typed values. */
#include "app/canvas/drag-to-canvas.h"

#include "editor/tools/input.h"

/* A press that wanders less than this is still a click. */
#define DRAG_THRESHOLD 8

typedef struct {
  GtkWidget *source;
  Editor *editor;
  Canvas *canvas;
  CarryFunc start;
  gpointer data;
  bool carrying;
  Vec2 pressed; /* GTK no longer tells it at the end of a drag that it has called off */
} Carrier;

static Vec2
point_on_canvas (const Carrier *carrier, double dx, double dy)
{
  Vec2 point = vec2_add (carrier->pressed, vec2 (dx, dy));

  gtk_widget_translate_coordinates (carrier->source, GTK_WIDGET (carrier->canvas), point.x, point.y, &point.x,
                                    &point.y);
  return point;
}

static void
on_begin (GtkGestureDrag *drag, double x, double y, Carrier *carrier)
{
  carrier->pressed = vec2 (x, y);
}

static void
on_update (GtkGestureDrag *drag, double dx, double dy, Carrier *carrier)
{
  if (!carrier->carrying && hypot (dx, dy) > DRAG_THRESHOLD) {
    carrier->carrying = true;
    gtk_gesture_set_state (GTK_GESTURE (drag), GTK_EVENT_SEQUENCE_CLAIMED);
    gtk_widget_grab_focus (GTK_WIDGET (carrier->canvas));
    input_leave (carrier->editor);
    carrier->start (carrier->data, carrier->source);
  }
  if (carrier->carrying)
    input_motion (carrier->editor, point_on_canvas (carrier, dx, dy), modifiers_of (drag));
}

static void
on_end (GtkGestureDrag *drag, double dx, double dy, Carrier *carrier)
{
  bool carrying = carrier->carrying;

  carrier->carrying = false;
  if (carrying)
    input_release (carrier->editor, point_on_canvas (carrier, dx, dy), modifiers_of (drag));
}

void
drag_to_canvas_add (GtkWidget *source, Editor *editor, Canvas *canvas, CarryFunc start, gpointer data)
{
  GtkEventController *drag = GTK_EVENT_CONTROLLER (gtk_gesture_drag_new ());
  Carrier *carrier = g_memdup2 (&(Carrier){ source, editor, canvas, start, data }, sizeof (Carrier));

  g_object_set_data_full (G_OBJECT (drag), "carrier", carrier, g_free);
  gtk_widget_set_cursor_from_name (source, "grab");
  gtk_event_controller_set_propagation_phase (drag, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (source, drag);
  g_signal_connect (drag, "drag-begin", G_CALLBACK (on_begin), carrier);
  g_signal_connect (drag, "drag-update", G_CALLBACK (on_update), carrier);
  g_signal_connect (drag, "drag-end", G_CALLBACK (on_end), carrier);
}
