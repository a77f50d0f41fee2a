/* Dragging a handle of the selection. */
#include "editor/tools/tool.h"

#include "base/number.h"
#include "editor/edits/arrange.h"
#include "editor/edits/points.h"
#include "editor/view.h"

#include <glib/gi18n.h>

typedef struct {
  Gesture gesture;
  CanvasHandle handle;
  Vec2 grab; /* from the pointer to the handle */
  guint index;
  const Placed *part;
} Drag;

static Vec2
snapped_point (Drag *drag, Editor *editor, const Vec2 *from, bool radial)
{
  SnapQuery query = gesture_query (editor);

  query.from = from;
  query.radial = radial;
  return gesture_snap_pointer (editor, &query, drag->grab);
}

static double
sweep_at (Drag *drag, Editor *editor, const Grip *grip)
{
  SnapQuery query = gesture_query (editor);

  Vec2 local = transform_point_back (drag->part->place, gesture_aim (editor, &query, drag->grab));
  double sweep = gesture_round_angle (
      editor, angle_of (vec2 (local.x / grip->rate.x, local.y / grip->rate.y)), vec2_length (local));

  return sweep > 0 ? sweep : sweep + 360;
}

/* A thickness or a radius would be lost between grid lines, so it moves in fifths of one. */
static bool
is_detail (const Drag *drag, Editor *editor, const Grip *grip, double current)
{
  return drag->handle.kind == HANDLE_FILLET ||
         (grip->value > VALUE_FIRST_SIZE + 1 && current < 3 * view_grid_step (editor) &&
          drag->handle.size.grips[1].value == 0);
}

static double
size_at (Drag *drag, Editor *editor, const Grip *grip, double current)
{
  const Placed *part = drag->part;
  Vec2 point =
      snapped_point (drag, editor, grip->radial ? &part->place.origin : &drag->handle.point, grip->radial);
  Vec2 direction = vec2_unit (transform_direction (part->place, grip->rate));
  Snap *snap = &drag->gesture.snap;
  bool held = grip->radial ? snap_is_definite (snap) : snap_fixes (snap, direction);

  if (!held)
    point = vec2_add (view_pointer (editor), drag->grab);
  if (!held && drag->handle.size.grips[1].value == 0)
    *snap = (Snap){ .kind = SNAP_NONE };
  double size = grip->radial ? vec2_distance (point, part->place.origin)
                             : current + vec2_dot (vec2_sub (point, drag->handle.point), direction) /
                                             vec2_length (grip->rate);

  if (held)
    return size;
  if (is_detail (drag, editor, grip, current))
    return fmax (number_to_multiple (size, number_round_step (view_grid_step (editor) / 5)), 0);
  return gesture_round_size (editor, size, vec2 (0, 0));
}

static void
update_size (Gesture *gesture, Editor *editor)
{
  Drag *drag = (Drag *) gesture;
  g_auto (Edit) edit = editor_redraft (editor, _ ("Resize"));
  Element *element = edit_part (&edit, drag->index);
  Vec2 shift = { 0, 0 };

  for (int i = 0; i < gesture->typed.count; i++) {
    const Grip *grip = &drag->handle.size.grips[i];
    double current = drag->part->values[grip->value];
    bool sweep = gesture->typed.fields[i].dimension == DIMENSION_ANGLE;
    double size = typed_value (&gesture->typed, i,
                               sweep ? sweep_at (drag, editor, grip) : size_at (drag, editor, grip, current));

    gesture_store (&edit, &gesture->typed.fields[i], &element->values[grip->value], current, size);
    shift = vec2_step (shift, grip->shift, size - current);
  }
  arrange_move (&edit, transform_direction (drag->part->place, shift));
  gesture_preview (editor, &edit);
}

static void
update_turn (Gesture *gesture, Editor *editor)
{
  Drag *drag = (Drag *) gesture;
  g_auto (Edit) edit = editor_redraft (editor, _ ("Turn"));
  bool sole = edit.selection->len == 1;
  Vec2 pivot = arrange_pivot (&edit);
  double current = sole ? drag->part->values[VALUE_ANGLE] : 0;
  Vec2 arm = vec2_sub (vec2_add (view_pointer (editor), drag->grab), pivot);
  double swung = angle_of (arm) - angle_of (vec2_sub (drag->handle.point, pivot));
  double angle = typed_value (
      &gesture->typed, 0, angle_normalise (gesture_round_angle (editor, current + swung, vec2_length (arm))));

  arrange_turn (&edit, pivot, angle_normalise (angle - current));
  if (sole && gesture->typed.fields[0].expr)
    element_set (edit_part (&edit, drag->index), VALUE_ANGLE, expr_ref (gesture->typed.fields[0].expr));
  path_add (gesture->trace, edge_line (pivot, vec2_add (pivot, arm)));
  gesture_preview (editor, &edit);
}

static Expr **
edit_node_values (Drag *drag, Edit *edit)
{
  return g_array_index (element_edit_nodes (edit_part (edit, drag->index)), Node, drag->handle.node).values;
}

static void
update_point (Gesture *gesture, Editor *editor)
{
  Drag *drag = (Drag *) gesture;
  g_auto (Edit) edit = editor_redraft (editor, _ ("Move Point"));
  Expr **values = edit_node_values (drag, &edit);
  Vec2 offset =
      typed_offset (&gesture->typed,
                    vec2_sub (snapped_point (drag, editor, &drag->handle.point, false), drag->handle.point));
  Vec2 local = transform_direction_back (drag->part->place, offset);

  gesture_shift (&edit, &gesture->typed, values, local);
  gesture_preview (editor, &edit);
}

static void
update_bend (Gesture *gesture, Editor *editor)
{
  Drag *drag = (Drag *) gesture;
  g_auto (Edit) edit = editor_redraft (editor, _ ("Bend Edge"));
  PolygonSide side = points_side (edit.base, drag->part, drag->handle.node);
  Vec2 through = transform_point_back (drag->part->place, snapped_point (drag, editor, NULL, false));

  edit.scale = 1;
  edit_set_number (&edit, &edit_node_values (drag, &edit)[VALUE_BULGE], side.corner.bulge,
                   gesture_bend (editor, side.corner.point, through, side.to));
  if (!gesture->fault)
    gesture_preview (editor, &edit);
}

static void
update_fillet (Gesture *gesture, Editor *editor)
{
  Drag *drag = (Drag *) gesture;
  g_auto (Edit) edit = editor_redraft (editor, _ ("Round Corner"));
  double current = points_side (edit.base, drag->part, drag->handle.node).corner.fillet;
  double radius =
      typed_value (&gesture->typed, 0, size_at (drag, editor, &drag->handle.size.grips[0], current));

  gesture_store (&edit, &gesture->typed.fields[0], &edit_node_values (drag, &edit)[VALUE_FILLET], current,
                 radius);
  gesture_preview (editor, &edit);
}

/* The polygon's other points are worth lining up with. */
static void
add_other_points (Drag *drag, const Sketch *sketch)
{
  const GArray *nodes = drag->part->element->nodes;

  for (guint i = 0; i < nodes->len; i++) {
    SnapPoint corner = { transform_point (drag->part->place, points_position (sketch, drag->part, i)),
                         SNAP_CORNER };

    if (i != drag->handle.node && !g_array_index (nodes, Node, i).control)
      g_array_append_val (drag->gesture.landmarks, corner);
  }
}

static void
ask (Drag *drag, const Sketch *sketch)
{
  Typed *typed = &drag->gesture.typed;

  drag->gesture.hint = _ ("Type a value to set it exactly · Ctrl: no snap · Esc: cancel");
  if (drag->handle.kind == HANDLE_SIZE) {
    for (int i = 0; i < 2 && drag->handle.size.grips[i].value; i++) {
      const Attribute *attribute = &drag->part->element->kind->attributes[drag->handle.size.grips[i].value];

      typed_add_field (typed, _ (attribute->label), attribute->dimension);
    }
    typed->takes_letters = true;
  } else if (drag->handle.kind == HANDLE_TURN) {
    typed_add_field (typed, _ ("Angle"), DIMENSION_ANGLE);
    drag->gesture.hint = _ ("Type an angle · Shift: 15° steps · Esc: cancel");
  } else if (drag->handle.kind == HANDLE_BEND || drag->handle.kind == HANDLE_FILLET) {
    typed_add_field (typed, _ ("Radius"), DIMENSION_LENGTH);
  } else {
    typed_ask_offset (typed);
    add_other_points (drag, sketch);
  }
}

void
gesture_handle (Editor *editor, const CanvasHandle *handle)
{
  static const GestureType types[] = {
    [HANDLE_SIZE] = { update_size },     [HANDLE_TURN] = { update_turn }, [HANDLE_POINT] = { update_point },
    [HANDLE_CONTROL] = { update_point }, [HANDLE_BEND] = { update_bend }, [HANDLE_FILLET] = { update_fillet },
  };
  Drag *drag = gesture_start (editor, &types[handle->kind], sizeof (Drag), true);

  drag->handle = *handle;
  drag->grab = vec2_sub (handle->point, editor->pointer.pressed);
  drag->index = selection_at (editor->selection, 0);
  drag->part = sketch_part (editor->base, drag->index);
  ask (drag, editor->base);
  gesture_update (editor);
}
