/* Measuring between two points, which leaves the document as it is. */
#include "editor/tools/tool.h"

#include "base/number.h"
#include "editor/view.h"
#include "model/text/display.h"

#include <glib/gi18n.h>

typedef struct {
  Gesture gesture;
  int fixed; /* how many of the points are */
  Vec2 points[2];
} Measure;

static void
read_out (Measure *measure, Editor *editor)
{
  Vec2 span = vec2_sub (measure->points[1], measure->points[0]);
  double scale = box_magnitude (viewport_visible (&editor->view));

  measure->gesture.readout = g_strdup_printf (
      "%s %s · Δx %s · Δy %s · %s°",
      display_number (number_tidy (vec2_length (span), scale), editor->digits).text,
      unit_name (editor->base->scope.unit), display_number (number_tidy (span.x, scale), editor->digits).text,
      display_number (number_tidy (span.y, scale), editor->digits).text,
      display_number (number_tidy (angle_of (span), 360), editor->digits).text);
  path_add (measure->gesture.trace, edge_line (measure->points[0], measure->points[1]));
}

static void
update (Gesture *gesture, Editor *editor)
{
  Measure *measure = (Measure *) gesture;
  Vec2 point = gesture_first_point (editor);

  g_clear_pointer (&gesture->readout, g_free);
  if (measure->fixed < 2)
    measure->points[measure->fixed] = point;
  if (measure->fixed > 0 && !vec2_equal (measure->points[0], measure->points[1]))
    read_out (measure, editor);
  gesture->hint = measure->fixed == 2 && gesture->readout ? gesture->readout
                  : measure->fixed == 1
                      ? _ ("Click the point to measure to, or type its x Tab y and Enter")
                      : _ ("Click the point to measure from, or type its x Tab y and Enter");
}

/* A third point starts afresh. */
static bool
advance (Gesture *gesture, Editor *editor, Trigger trigger)
{
  Measure *measure = (Measure *) gesture;

  if (!trigger_confirms (trigger) || (trigger == TRIGGER_DRAG_END && measure->fixed != 1))
    return false;
  if (measure->fixed == 2)
    measure->points[0] = gesture_first_point (editor);
  measure->fixed = measure->fixed % 2 + 1;
  typed_ask_point (&gesture->typed);
  return false;
}

void
gesture_measure (Editor *editor)
{
  static const GestureType type = { update, advance };
  Gesture *gesture = gesture_start (editor, &type, sizeof (Measure), false);

  gesture->mode = MODE_ANNOTATE;
  typed_ask_point (&gesture->typed);
  gesture_update (editor);
}
