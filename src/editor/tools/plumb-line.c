/* Hanging the section from a point. It changes nothing, and lasts until it is cancelled. */
#include "editor/tools/tool.h"

#include "editor/view.h"

#include <glib/gi18n.h>

/* Until the first click, the section hangs from the pointer. */
static void
update (Gesture *gesture, Editor *editor)
{
  g_array_index (gesture->hooks, Vec2, gesture->hooks->len - 1) = gesture_first_point (editor);
}

static bool
advance (Gesture *gesture, Editor *editor, Trigger trigger)
{
  const Results *results = editor_latest_results (editor);
  Vec2 hook = g_array_index (gesture->hooks, Vec2, gesture->hooks->len - 1);

  if (trigger != TRIGGER_PRESS && trigger != TRIGGER_ENTER)
    return false;
  g_array_append_val (gesture->hooks, hook);
  typed_ask_point (&gesture->typed);
  gesture->hint = _ ("Click another point: the plumb lines cross at the centroid · Esc: finish");
  if (results_have_anything (results))
    view_include (
        editor, box_turned (results->extent,
                            transform_about (hook, hanging_turn (hook, results->centre_of_gravity), false)));
  return false;
}

static void
clear (Gesture *gesture)
{
  g_array_unref (gesture->hooks);
}

void
gesture_plumb (Editor *editor)
{
  static const GestureType type = { update, advance, NULL, clear };
  Gesture *gesture = gesture_start (editor, &type, sizeof (Gesture), false);

  gesture->mode = MODE_PLUMB;
  gesture->hooks = g_array_set_size (g_array_new (FALSE, TRUE, sizeof (Vec2)), 1);
  gesture->hint = _ ("Click a point to hang the section from, or type its x Tab y and Enter · Esc: finish");
  typed_ask_point (&gesture->typed);
  gesture_update (editor);
}
