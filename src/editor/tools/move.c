/* Moving the selection. */
#include "editor/tools/tool.h"

#include "base/number.h"
#include "editor/edits/arrange.h"
#include "editor/edits/joints.h"
#include "editor/tools/grasp.h"
#include "editor/view.h"

#include <glib/gi18n.h>

#define MOST_SOURCE_PARTS 50

/* More parts than this are moved without a search for joints. */
#define MOST_JOINED 24

typedef struct {
  Gesture gesture;
  Grasp grasp;
} Move;

/* A typed move changes the offsets of joints. One by the pointer leaves them, and makes new ones where it
 * ends. */
static void
update_move (Gesture *gesture, Editor *editor)
{
  Move *move = (Move *) gesture;
  g_auto (Edit) edit = editor_redraft (editor, _ ("Move"));
  const GArray *selection = edit.selection;
  /* A move begun from the keyboard stays where it is until the pointer stirs. */
  bool still = vec2_distance (view_pointer (editor), move->grasp.from) * editor->view.scale < 1;
  Vec2 offset = typed_offset (&gesture->typed, still ? vec2 (0, 0) : grasp_offset (&move->grasp, editor));
  bool pointed = !still && typed_is_empty (&gesture->typed);
  g_autofree bool *carried = selection_mark (gesture->carried, edit.base->parts->len);

  /* Back where it began, it keeps the joint that it had. */
  bool rejoins = pointed && number_tidy (vec2_length (offset), edit.scale) == 0;

  for (guint i = 0; pointed && !rejoins && i < selection->len; i++)
    joint_release (&edit, ROLE_PART, selection_at (selection, i), carried);
  for (int axis = 0; axis < 2; axis++)
    arrange_shift (&edit, axis, gesture_shift_along, &(Shift){ &gesture->typed, offset });
  for (guint i = 0; pointed && selection->len <= MOST_JOINED && i < selection->len; i++)
    gesture_join (editor, &edit, ROLE_PART, selection_at (selection, i), gesture->snap.point);
  gesture_preview (editor, &edit);
}

static void
clear (Gesture *gesture)
{
  grasp_clear (&((Move *) gesture)->grasp);
}

void
gesture_move (Editor *editor, Vec2 from)
{
  static const GestureType type = { .update = update_move, .clear = clear };
  Move *move = gesture_start (editor, &type, sizeof (Move), true);
  const Placed *gripped = sketch_part (editor->base, selection_at (editor->selection, 0));

  move->grasp = grasp_new (from);
  for (guint i = 0; i < editor->selection->len; i++) {
    const Placed *part = sketch_part (editor->base, selection_at (editor->selection, i));
    bool under = box_contains (part->bounds, from);

    if (under)
      gripped = part;
    if (under || i < MOST_SOURCE_PARTS)
      snap_points_collect (part, viewport_visible (&editor->view), move->grasp.sources);
  }
  grasp_choose_sources (&move->grasp, gripped);
  move->gesture.hint =
      _ ("Type a length, or Δx Tab Δy, or length<angle · Shift: hold direction · Ctrl: no snap");
  typed_ask_offset (&move->gesture.typed);
  gesture_update (editor);
}
