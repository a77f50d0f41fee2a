/* Placing, moving and turning named axes, and turning the u–v axes. */
#include "editor/tools/tool.h"

#include "base/number.h"
#include "editor/display-options.h"
#include "editor/edits/joints.h"
#include "editor/marks.h"
#include "editor/view.h"

#include <glib/gi18n.h>

/* Nearer its origin than this, in screen units, the pointer gives no direction. */
#define DEAD_ZONE 14

typedef struct {
  Gesture gesture;
  int index; /* among the named axes */
  Vec2 origin;
  Expr *typed_origin[2]; /* or NULL */
  bool aiming;
  Vec2 grab; /* from the pointer to the origin */
  UvAxes before;
  double lag; /* the angle from u to the arm that is held */
} Axes;

/* A letter, but not those of the centroid, the origin or Mohr's circle; and then those with numbers. */
static char *
choose_name (const Document *document)
{
  static const char letters[] = "ABDEFGHJKLMNPQRST";
  const guint count = sizeof letters - 1;

  for (guint i = 0;; i++) {
    char *name =
        i < count ? g_strndup (&letters[i], 1) : g_strdup_printf ("%c%u", letters[i % count], i / count + 1);

    if (document_find (document, ROLE_AXES, name) < 0)
      return name;
    g_free (name);
  }
}

static void
aim (Axes *axes, Editor *editor, Edit *edit, Element *element, double current)
{
  Field *field = &axes->gesture.typed.fields[0];
  SnapQuery query = gesture_query (editor);
  bool pointing = editor->pointer.inside &&
                  vec2_distance (view_pointer (editor), axes->origin) * editor->view.scale > DEAD_ZONE;
  Vec2 arm = pointing ? vec2_sub (gesture_aim (editor, &query, vec2 (0, 0)), axes->origin) : vec2 (0, 0);
  double angle =
      typed_value (&axes->gesture.typed, 0,
                   pointing ? gesture_round_angle (editor, angle_of (arm), vec2_length (arm)) : current);

  gesture_store (edit, field, &element->values[VALUE_ANGLE], current, angle);
  if (pointing && !field->expr)
    path_add (axes->gesture.trace,
              edge_line (axes->origin, vec2_step (axes->origin, angle_direction (angle), vec2_length (arm))));
}

static void
update_new (Gesture *gesture, Editor *editor)
{
  Axes *axes = (Axes *) gesture;
  g_auto (Edit) edit = editor_redraft (editor, _ ("Add Axes"));
  Element *element = element_new (&kind_axes);

  element->name = choose_name (edit.document);
  document_add (edit.document, element);
  if (axes->aiming)
    aim (axes, editor, &edit, element, 0);
  else
    axes->origin = gesture_first_point (editor);
  for (int i = VALUE_X; i <= VALUE_Y; i++)
    element_set (element, i,
                 axes->typed_origin[i] ? expr_ref (axes->typed_origin[i])
                                       : expr_new_number (i == VALUE_X ? axes->origin.x : axes->origin.y));
  if (!axes->typed_origin[0] && !axes->typed_origin[1] && (axes->aiming || typed_is_empty (&gesture->typed)))
    gesture_join (editor, &edit, ROLE_AXES, edit.base->axes->len, axes->origin);
  gesture_preview (editor, &edit);
}

static void
ask_angle (Gesture *gesture)
{
  typed_clear (&gesture->typed);
  typed_add_field (&gesture->typed, _ ("Angle"), DIMENSION_ANGLE);
  gesture->typed.takes_letters = true;
  gesture->hint = _ ("Point along the axis, or type its angle and Enter · Shift: 15° steps");
}

static bool
advance_new (Gesture *gesture, Editor *editor, Trigger trigger)
{
  Axes *axes = (Axes *) gesture;

  if (!trigger_confirms (trigger) || axes->aiming)
    return trigger_confirms (trigger);
  for (int i = 0; i < 2; i++)
    axes->typed_origin[i] = expr_ref (gesture->typed.fields[i].expr);
  axes->aiming = true;
  /* After a typed place the pointer is wherever it was left, and should not give the angle until it moves. */
  if (trigger == TRIGGER_ENTER)
    editor->pointer.inside = false;
  ask_angle (gesture);
  return false;
}

static void
choose_new (Gesture *gesture, Editor *editor)
{
  editor_choose_mark (editor, (Mark){ ROLE_AXES, (int) editor->base->axes->len - 1 });
  /* They are most likely what the question is about. */
  if (editor_final_results (editor, NULL))
    display_options_set_working_about (editor, ABOUT_FIRST_NAMED + editor->base->axes->len - 1);
}

static void
clear_new (Gesture *gesture)
{
  for (int i = 0; i < 2; i++)
    expr_unref (((Axes *) gesture)->typed_origin[i]);
}

void
gesture_new_axes (Editor *editor)
{
  static const GestureType type = { update_new, advance_new, choose_new, clear_new };

  display_options_set_layers (editor, editor->layers | LAYER_AXES);
  Gesture *gesture = gesture_start (editor, &type, sizeof (Axes), false);

  gesture->mode = MODE_AXES;
  gesture->hint = _ ("Click the origin of the axes, or type its x Tab y and Enter · Esc: cancel");
  typed_ask_point (&gesture->typed);
  gesture->typed.takes_letters = true;
  gesture_update (editor);
}

static void
update_move (Gesture *gesture, Editor *editor)
{
  Axes *axes = (Axes *) gesture;
  g_auto (Edit) edit = editor_redraft (editor, _ ("Move Axes"));
  bool pointed = typed_is_empty (&gesture->typed);
  SnapQuery query = gesture_query (editor);

  query.from = &axes->origin;
  Vec2 offset = typed_offset (&gesture->typed,
                              vec2_sub (gesture_snap_pointer (editor, &query, axes->grab), axes->origin));

  if (pointed && number_tidy (vec2_length (offset), edit.scale) != 0)
    joint_release (&edit, ROLE_AXES, axes->index, NULL);
  gesture_shift (&edit, &gesture->typed, document_edit (edit.document, ROLE_AXES, axes->index)->values,
                 offset);
  if (pointed)
    gesture_join (editor, &edit, ROLE_AXES, axes->index, vec2_add (axes->origin, offset));
  gesture_preview (editor, &edit);
}

static void
update_turn (Gesture *gesture, Editor *editor)
{
  Axes *axes = (Axes *) gesture;
  g_auto (Edit) edit = editor_redraft (editor, _ ("Turn Axes"));

  aim (axes, editor, &edit, document_edit (edit.document, ROLE_AXES, axes->index),
       sketch_axes (edit.base, axes->index)->values[VALUE_ANGLE]);
  gesture_preview (editor, &edit);
}

void
gesture_drag_axes (Editor *editor, Vec2 from, bool turning)
{
  static const GestureType types[] = { { update_move }, { update_turn } };
  Axes *axes = gesture_start (editor, &types[turning], sizeof (Axes), false);

  axes->index = editor->mark.index;
  axes->origin = marks_chosen (editor)->place.origin;
  axes->grab = vec2_sub (axes->origin, from);
  axes->gesture.hint =
      _ ("Type a length, or Δx Tab Δy, or length<angle · Shift: hold direction · Ctrl: no snap");
  typed_ask_offset (&axes->gesture.typed);
  if (turning)
    ask_angle (&axes->gesture);
  gesture_update (editor);
}

static void
update_uv_axes (Gesture *gesture, Editor *editor)
{
  Axes *axes = (Axes *) gesture;
  Vec2 arm = vec2_sub (view_pointer (editor), axes->origin);
  Field *field = &gesture->typed.fields[0];

  if (field->expr)
    display_options_turn_to (editor, field->value, 0);
  else
    display_options_turn_to (editor, angle_of (arm) - axes->lag,
                             fmax (vec2_length (arm) * editor->view.scale, 4 * DEAD_ZONE));
  typed_value (&gesture->typed, 0, editor->uv_axes.angle);
}

static void
restore_uv_axes (Gesture *gesture, Editor *editor)
{
  display_options_set_uv_axes (editor, ((Axes *) gesture)->before);
}

void
gesture_turn_uv (Editor *editor, bool by_v)
{
  static const GestureType type = { .update = update_uv_axes, .abandon = restore_uv_axes };
  const Results *results = editor_final_results (editor, NULL);

  if (!results_have_area (results))
    return;
  Axes *axes = gesture_start (editor, &type, sizeof (Axes), false);

  axes->before = editor->uv_axes;
  axes->origin = reference_axes_point (results, axes->before.about);
  axes->lag = reference_axes_angle (results, axes->before.about) + (by_v ? 90 : 0);
  ask_angle (&axes->gesture);
  axes->gesture.hint = _ ("The axes catch on the principal directions · Type an angle · Esc: cancel");
  gesture_update (editor);
}
