#include "editor/tools/input.h"

#include "editor/edits/groups.h"
#include "editor/edits/points.h"
#include "editor/guess.h"
#include "editor/marks.h"
#include "editor/size-labels.h"
#include "editor/tools/commands.h"
#include "editor/tools/tool.h"
#include "editor/view.h"

/* In screen units. */
#define DRAG_THRESHOLD 4
#define PICK_RADIUS 4
#define PAN_STEP 40

static GArray *
parts_under (Editor *editor, Vec2 point)
{
  return selection_under (editor->sketch, point, PICK_RADIUS / editor->view.scale);
}

static bool
find_handle (Editor *editor, Vec2 screen, CanvasHandle *handle)
{
  g_autoptr (GArray) handles = handles_find (editor->sketch, editor->selection, &editor->view);
  const CanvasHandle *found = handles_pick (handles, &editor->view, screen);

  if (found)
    *handle = *found;
  return found != NULL;
}

/* The topmost of @under, unless a selected part lies wholly beneath it: that could not be dragged otherwise.
 */
static int
choose_part (Editor *editor, const GArray *under)
{
  if (under->len == 0)
    return -1;
  guint top = selection_at (under, under->len - 1);
  Box cover = sketch_part (editor->sketch, top)->bounds;

  for (guint i = under->len; i-- > 0;) {
    guint index = selection_at (under, i);
    bool dug_out = editor->pointer.dug && editor->selection->len == 1;

    if (selection_has (editor->selection, index) &&
        (dug_out || box_extent (sketch_part (editor->sketch, index)->bounds) <= box_extent (cover)))
      return (int) index;
  }
  return (int) top;
}

int
input_part_at_pointer (Editor *editor)
{
  Mark mark;

  if (!editor->pointer.inside || editor->gesture ||
      marks_pick (editor, editor->pointer.screen, &mark) != GRIP_NONE)
    return -1;
  g_autoptr (GArray) under = parts_under (editor, view_pointer (editor));

  return choose_part (editor, under);
}

bool
input_is_on_handle (Editor *editor)
{
  CanvasHandle handle;
  Mark mark;

  return editor->pointer.inside && (find_handle (editor, editor->pointer.screen, &handle) ||
                                    marks_pick (editor, editor->pointer.screen, &mark) != GRIP_NONE);
}

bool
input_is_on_label (Editor *editor)
{
  return editor->pointer.inside && size_labels_pick (editor, editor->pointer.screen, &(SizeLabel){ 0 });
}

static void
start_drag (Editor *editor)
{
  Vec2 from = editor->pointer.pressed;
  g_autoptr (GArray) under = parts_under (editor, from);
  int part = choose_part (editor, under);
  CanvasHandle handle;
  Mark mark;
  MarkGrip grip = marks_pick (editor, viewport_to_screen (&editor->view, from), &mark);

  if (find_handle (editor, viewport_to_screen (&editor->view, from), &handle)) {
    gesture_handle (editor, &handle);
  } else if (grip == GRIP_LOAD) {
    gesture_place_load (editor);
  } else if (grip == GRIP_U || grip == GRIP_V) {
    gesture_turn_uv (editor, grip == GRIP_V);
  } else if (grip == GRIP_TIP) {
    gesture_drag_axes (editor, from, true);
  } else if (editor->before_trial) {
    command_move_from (editor, from);
  } else if (grip == GRIP_BODY) {
    editor_choose_mark (editor, mark);
    command_move_from (editor, from);
  } else if (part < 0) {
    if (editor->pointer.guessing)
      command_run (editor, "select-none");
    gesture_band (editor, from);
  } else {
    g_autoptr (GArray) selection = g_array_copy (editor->selection);

    /* A press on a label, or one for a guess, has left the selection as it was. */
    if (!selection_has (selection, part)) {
      g_array_set_size (selection, editor->pointer.on_label || editor->pointer.guessing ? 0 : selection->len);
      selection_set (selection, part, true);
      groups_complete (editor->sketch, selection);
    }
    editor_select (editor, selection);
    gesture_move (editor, from);
  }
}

void
input_motion (Editor *editor, Vec2 point, Modifiers modifiers)
{
  Pointer *pointer = &editor->pointer;

  pointer->screen = point;
  pointer->modifiers = modifiers;
  pointer->inside = box_contains (viewport_screen (&editor->view), point);
  if (pointer->down && !pointer->dragged &&
      vec2_distance (point, viewport_to_screen (&editor->view, pointer->pressed)) > DRAG_THRESHOLD) {
    pointer->dragged = true;
    if (!editor->gesture) {
      start_drag (editor);
      return;
    }
  }
  gesture_update (editor);
}

void
input_leave (Editor *editor)
{
  editor->pointer.inside = false;
  editor_changed (editor, CHANGED_FEEDBACK);
}

void
input_modifiers (Editor *editor, Modifiers modifiers)
{
  editor->pointer.modifiers = modifiers;
  gesture_update (editor);
}

/* Adds a point where the one selected polygon's edge is under the pointer. */
static bool
insert_point_at_pointer (Editor *editor)
{
  const int steps = 40;
  const Placed *part = editor_sole_part (editor);

  if (!part || !part->path || !part->element->nodes)
    return false;
  Vec2 local = transform_point_back (part->place, view_pointer (editor));
  double least = INFINITY, place = 0;
  guint node = 0;

  if (isinf (path_distance (part->path, local, PICK_RADIUS / editor->view.scale)))
    return false;
  for (guint i = 0; i < part->element->nodes->len; i++) {
    if (!points_starts_side (part->element, i))
      continue;
    PolygonSide side = points_side (editor->sketch, part, i);

    for (int k = 1; k < steps; k++) {
      double distance = vec2_distance (contour_side_point (&side.corner, side.to, (double) k / steps), local);

      if (distance < least) {
        least = distance;
        node = i;
        place = (double) k / steps;
      }
    }
  }
  command_insert_point (editor, node, place);
  return true;
}

/* Returns true if the handle or part there was selected already. */
static bool
select_at_pointer (Editor *editor, bool extend)
{
  g_autoptr (GArray) selection = g_array_copy (editor->selection);
  int part = input_part_at_pointer (editor);
  CanvasHandle handle;

  if (find_handle (editor, editor->pointer.screen, &handle)) {
    editor_choose_node (
        editor, handle.kind == HANDLE_POINT || handle.kind == HANDLE_CONTROL ? (int) handle.node : -1);
    return false;
  }
  Mark mark;
  MarkGrip grip = marks_pick (editor, editor->pointer.screen, &mark);

  if (editor->before_trial && grip != GRIP_BODY)
    return false;
  if (grip == GRIP_BODY)
    editor_choose_mark (editor, mark);
  if (grip == GRIP_AUTOMATIC && marks_choose_automatic (editor, editor->pointer.screen))
    editor->pointer.adopted = editor->pointer.screen;
  if (grip != GRIP_NONE)
    return false;
  editor_choose_node (editor, -1);
  if (part >= 0 && selection_has (selection, part))
    return true;
  if (!extend)
    g_array_set_size (selection, 0);
  if (part >= 0) {
    selection_set (selection, part, true);
    groups_complete (editor->sketch, selection);
  }
  editor->pointer.dug = false;
  editor_select (editor, selection);
  return false;
}

/* A dimension that is on trial stays under a second click, though it may have shifted. */
static void
settle_for_pointer (Editor *editor, Vec2 screen)
{
  Mark mark;

  editor_settle (editor);
  if (editor->before_trial && vec2_distance (screen, editor->pointer.adopted) > DRAG_THRESHOLD &&
      !(marks_pick (editor, screen, &mark) == GRIP_BODY && mark.role == editor->mark.role &&
        mark.index == editor->mark.index))
    editor_end_trial (editor);
}

void
input_press (Editor *editor, Vec2 point, Modifiers modifiers, int clicks)
{
  Pointer *pointer = &editor->pointer;
  CanvasHandle handle;

  pointer->down = false;
  input_motion (editor, point, modifiers);
  *pointer = (Pointer){ point,
                        modifiers,
                        true,
                        true,
                        false,
                        view_pointer (editor),
                        .dug = pointer->dug,
                        .adopted = pointer->adopted };
  if (editor->gesture && !editor->gesture->typed_only) {
    gesture_advance (editor, TRIGGER_PRESS);
    return;
  }
  /* The second click of a double one on a size must not end what the first began. */
  if (editor->gesture && clicks > 1 && typed_is_empty (&editor->gesture->typed)) {
    pointer->down = false;
    return;
  }
  settle_for_pointer (editor, point);
  pointer->down = true;
  pointer->on_label =
      !find_handle (editor, point, &handle) && size_labels_pick (editor, point, &(SizeLabel){ 0 });
  pointer->guessing = editor->answers_hidden && modifiers == 0 && clicks == 1 && !editor->before_trial &&
                      !input_is_on_handle (editor);
  if (pointer->on_label || pointer->guessing)
    return;
  bool on_point = find_handle (editor, point, &handle) && handle.kind != HANDLE_BEND;
  if (clicks == 2 && !on_point && insert_point_at_pointer (editor))
    return;
  pointer->again = select_at_pointer (editor, modifiers != 0);
  if (clicks == 2 && marks_chosen_dimension (editor)) {
    pointer->down = false;
    gesture_type_dimension (editor);
  } else if (clicks == 2 && editor->mark.index >= 0)
    editor_changed (editor, CHANGED_WANTS_TEXT);
}

/* A click on what is selected already: it leaves the selection, becomes all of it, or gives way to the
 * part underneath. */
static void
click_again (Editor *editor)
{
  g_autoptr (GArray) under = parts_under (editor, editor->pointer.pressed);
  g_autoptr (GArray) selection = g_array_copy (editor->selection);
  int part = choose_part (editor, under);
  guint position = 0;

  if (part < 0)
    return;
  if (editor->pointer.modifiers != 0) {
    selection_set (selection, part, false);
    editor_select (editor, selection);
    return;
  }
  while (selection_at (under, position) != (guint) part)
    position++;
  editor->pointer.dug = selection->len == 1 && position > 0;
  editor_select_one (editor, selection->len > 1
                                 ? (guint) part
                                 : selection_at (under, (position + under->len - 1) % under->len));
}

static void
click_label (Editor *editor)
{
  SizeLabel label;

  if (!size_labels_pick (editor, editor->pointer.screen, &label))
    return;
  if (label.value == LABEL_LINK)
    command_run (editor, "release");
  else
    gesture_type_value (editor, label.value, label.box.min);
}

static void
click_guess (Editor *editor)
{
  command_run (editor, "select-none");
  guess_place (editor, editor->pointer.pressed);
}

void
input_release (Editor *editor, Vec2 point, Modifiers modifiers)
{
  Pointer *pointer = &editor->pointer;

  input_motion (editor, point, modifiers);
  if (!pointer->down)
    return;
  pointer->down = false;
  if (pointer->dragged)
    gesture_advance (editor, TRIGGER_DRAG_END);
  else if (pointer->on_label && !editor->gesture)
    click_label (editor);
  else if (pointer->guessing && !editor->gesture)
    click_guess (editor);
  else if (pointer->again && !editor->gesture)
    click_again (editor);
}

void
input_context (Editor *editor, Vec2 point)
{
  settle_for_pointer (editor, point);
  editor->pointer.down = false;
  input_motion (editor, point, 0);
  select_at_pointer (editor, false);
}

static void
edit_text (Editor *editor, Key key, gunichar character)
{
  Gesture *gesture = editor->gesture;

  if (key == KEY_CHARACTER) {
    typed_insert (&gesture->typed, character);
  } else if (!typed_erase (&gesture->typed)) {
    gesture_advance (editor, TRIGGER_BACKSPACE);
    return;
  }
  sketch_unref (gesture->lettered);
  gesture->lettered = typed_read (&gesture->typed, gesture->settled, view_round_size (editor));
}

static void
type_into_gesture (Editor *editor, Key key, gunichar character, Modifiers modifiers)
{
  Typed *typed = &editor->gesture->typed;

  if (key == KEY_ESCAPE)
    gesture_cancel (editor);
  else if (key == KEY_ENTER && typed->current + 1 < typed->chained && !typed_is_empty (typed))
    key = KEY_TAB;
  else if (key == KEY_ENTER)
    gesture_advance (editor, TRIGGER_ENTER);
  else if (key == KEY_CHARACTER && character == ' ' && typed_is_empty (typed))
    gesture_advance (editor, TRIGGER_SPACE);
  else if (key == KEY_BACKSPACE || key == KEY_CHARACTER)
    edit_text (editor, key, character);
  if (key == KEY_TAB)
    typed_step (typed, modifiers & MODIFIER_SHIFT ? -1 : 1);
  if (key != KEY_ENTER)
    gesture_update (editor);
}

/* The arrows nudge the selection, or when there is none move the guess or the view. */
static void
follow_arrow (Editor *editor, Key key, Modifiers modifiers)
{
  Vec2 direction = vec2 ((key == KEY_RIGHT) - (key == KEY_LEFT), (key == KEY_UP) - (key == KEY_DOWN));
  double steps = modifiers & MODIFIER_SHIFT ? 5 : modifiers & MODIFIER_CONTROL ? 0.1 : 1;

  if (editor->selection->len > 0 || editor->mark.index >= 0)
    command_nudge (editor, vec2_scale (direction, steps));
  else if (editor->answers_hidden)
    guess_step (editor, vec2_scale (direction, steps * view_grid_step (editor)));
  else
    view_pan (editor, vec2_scale (vec2 (-direction.x, direction.y), PAN_STEP * steps));
}

/* As it could be turned while it was in hand. Its sizes are still to be typed. */
static void
turn_dropped (Editor *editor)
{
  const Preset *dropped = editor->dropped;

  command_run (editor, "turn-left");
  editor->dropped = dropped;
}

/* Four letters stay shortcuts: x and m could not be names, and f and q fit the view and turn the part. */
static bool
begins_size (gunichar character)
{
  return character == '(' || (g_unichar_isalnum (character) && !g_utf8_strchr ("fqxm", -1, character));
}

bool
input_key (Editor *editor, Key key, gunichar character, Modifiers modifiers)
{
  bool first = !editor->gesture && key == KEY_CHARACTER && editor->node < 0;
  bool digit = first && g_unichar_isdigit (character);

  /* A number is the size of a part that has just been dropped, or of a dimension. Otherwise it is how far to
   * move. */
  if (first && editor->dropped && begins_size (character))
    gesture_type_sizes (editor);
  else if (digit && marks_chosen_dimension (editor))
    gesture_type_dimension (editor);
  else if (digit)
    command_run (editor, "move");
  if (editor->gesture)
    type_into_gesture (editor, key, character, modifiers);
  else if (key == KEY_LEFT || key == KEY_RIGHT || key == KEY_UP || key == KEY_DOWN)
    follow_arrow (editor, key, modifiers);
  else if (key == KEY_DELETE || key == KEY_BACKSPACE)
    command_run (editor, editor->node >= 0 ? "remove-point" : "delete");
  else if (key == KEY_ESCAPE)
    command_run (editor, "select-none");
  else if (key == KEY_CHARACTER && character == ' ' && editor->dropped)
    turn_dropped (editor);
  else
    return false;
  return true;
}
