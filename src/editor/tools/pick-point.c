/* Gestures that take one point: a new origin, or the line for a mirrored copy. */
#include "editor/tools/tool.h"

#include "editor/edits/arrange.h"
#include "editor/view.h"

#include <glib/gi18n.h>

typedef struct {
  Gesture gesture;
  Vec2 point;
  bool upright;
} Pick;

void
command_move_origin (Editor *editor, Vec2 point)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Move Origin"));
  bool revolved = sketch_is_revolved (edit.base);
  bool about_x = revolved && sketch_solid_form (edit.base) == SOLID_ABOUT_X;

  if (revolved)
    point = about_x ? vec2 (point.x, 0) : vec2 (0, point.y);
  edit.scale = fmax (edit.scale, box_magnitude (edit.base->bounds));
  arrange_move_origin (&edit, point);
  if (!editor_apply (editor, &edit))
    return;
  view_centre_on (editor, vec2_sub (editor->view.centre, point));
  if (revolved)
    editor_notice (editor, false,
                   about_x ? _ ("The body is revolved about the x axis, so the origin moves along x only")
                           : _ ("The body is revolved about the y axis, so the origin moves along y only"));
}

static void
update_origin (Gesture *gesture, Editor *editor)
{
  ((Pick *) gesture)->point = gesture_first_point (editor);
}

static void
finish_origin (Gesture *gesture, Editor *editor)
{
  command_move_origin (editor, ((Pick *) gesture)->point);
}

void
gesture_pick_origin (Editor *editor)
{
  static const GestureType type = { .update = update_origin, .finish = finish_origin };
  Gesture *gesture = gesture_start (editor, &type, sizeof (Pick), false);

  gesture->hint = _ ("Click the new origin, or type its x Tab y and Enter · Esc: cancel");
  typed_ask_point (&gesture->typed);
  gesture_update (editor);
}

static void
update_mirror (Gesture *gesture, Editor *editor)
{
  bool upright = ((Pick *) gesture)->upright;
  g_auto (Edit) edit = editor_redraft (editor, _ ("Mirrored Copy"));
  SnapQuery query = gesture_query (editor);
  Vec2 point = editor->pointer.inside ? gesture_snap_pointer (editor, &query, vec2 (0, 0)) : vec2 (0, 0);
  double place = typed_value (&gesture->typed, 0, upright ? point.x : point.y);
  Box view = query.visible;

  path_add (gesture->trace, upright ? edge_line (vec2 (place, view.min.y), vec2 (place, view.max.y))
                                    : edge_line (vec2 (view.min.x, place), vec2 (view.max.x, place)));
  arrange_duplicate (&edit);
  arrange_mirror (&edit, vec2 (place, place), upright);
  gesture_preview (editor, &edit);
}

void
gesture_mirrored_copy (Editor *editor, bool upright)
{
  static const GestureType type = { .update = update_mirror, .finish = gesture_reveal_typed };
  Pick *pick = gesture_start (editor, &type, sizeof (Pick), false);

  pick->upright = upright;
  pick->gesture.hint = _ ("Click where the mirror goes, or type its place and Enter · Esc: cancel");
  typed_add_field (&pick->gesture.typed, upright ? "x" : "y", DIMENSION_LENGTH);
  gesture_update (editor);
}
