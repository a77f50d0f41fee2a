#include "editor/tools/tool.h"

#include "base/number.h"
#include "editor/edits/joint-finder.h"
#include "editor/edits/joints.h"
#include "editor/view.h"
#include "model/analysis/measure.h"

#include <glib/gi18n.h>

#define DIRECTION_STEP 15

/* A free angle catches on a multiple of 15° when the pointer is this near it, in screen units. */
#define ANGLE_CATCH 4

/* A moving part should catch on the centroid of the others, as its own move shifts that of the whole. */
static Results *
results_of_others (Editor *editor)
{
  g_auto (Edit) edit = editor_redraft (editor, NULL);
  g_autoptr (GArray) carried = joints_carried (edit.document, edit.selection);

  for (guint i = 0; i < carried->len; i++)
    edit_part (&edit, selection_at (carried, i))->disabled = true;
  g_autoptr (Sketch) others = sketch_new (edit.document, editor->base, NULL);
  return others ? results_new (others, NULL, NULL) : NULL;
}

static void
add_centroid (Editor *editor, GArray *landmarks, bool changes_selection)
{
  g_autoptr (Results) results =
      editor_current_results (editor) ? results_ref (editor_current_results (editor)) : NULL;

  if (results && changes_selection) {
    results_unref (results);
    results = evaluator_is_quick (editor->evaluator) ? results_of_others (editor) : NULL;
  }
  if (results_have_anything (results)) {
    SnapPoint centroid = { results_have_area (results) ? results->centroid : results->centre_of_gravity,
                           SNAP_CENTROID };

    g_array_append_val (landmarks, centroid);
  }
}

gpointer
gesture_start (Editor *editor, const GestureType *type, gsize size, bool changes_selection)
{
  Gesture *gesture = g_malloc0 (size);

  editor_settle (editor);
  gesture->type = type;
  gesture->lettered = sketch_ref (editor->base);
  gesture->settled = sketch_ref (editor->base);
  gesture->trace = path_new ();
  gesture->landmarks = g_array_new (FALSE, FALSE, sizeof (SnapPoint));
  if (!editor->answers_hidden)
    add_centroid (editor, gesture->landmarks, changes_selection);
  if (changes_selection)
    gesture->carried = joints_carried (editor->base->document, editor->base_selection);
  editor->gesture = gesture;
  return gesture;
}

void
gesture_preview (Editor *editor, Edit *edit)
{
  g_autoptr (GError) error = NULL;

  if (!editor_preview (editor, edit, &error))
    editor->gesture->fault = g_strdup (error->message);
}

SnapQuery
gesture_query (Editor *editor)
{
  return (SnapQuery){
    .sketch = editor->base,
    .ignored = editor->gesture->carried,
    .extra = editor->gesture->landmarks,
    .kinds = editor->pointer.modifiers & MODIFIER_CONTROL ? 0 : editor->snap_kinds,
    .reach = CATCH_RADIUS / editor->view.scale,
    .grid = view_grid_step (editor),
    .visible = viewport_visible (&editor->view),
  };
}

Vec2
gesture_hold_direction (Editor *editor, SnapQuery *query, Vec2 from, Vec2 point)
{
  Vec2 offset = vec2_sub (point, from);
  double step = view_pixel_step (editor);

  if (!(editor->pointer.modifiers & MODIFIER_SHIFT))
    return vec2_add (from, vec2 (number_to_multiple (offset.x, step), number_to_multiple (offset.y, step)));
  query->lock = angle_direction (number_to_multiple (angle_of (offset), DIRECTION_STEP));
  return vec2_step (from, query->lock, number_to_multiple (vec2_dot (offset, query->lock), step));
}

Vec2
gesture_snap_pointer (Editor *editor, SnapQuery *query, Vec2 offset)
{
  SnapPoint source = { vec2_add (view_pointer (editor), offset), SNAP_NONE };

  if (query->from)
    source.point = gesture_hold_direction (editor, query, *query->from, source.point);
  else
    source.point = vec2 (number_to_multiple (source.point.x, view_pixel_step (editor)),
                         number_to_multiple (source.point.y, view_pixel_step (editor)));
  editor->gesture->snap = snap_find (query, &source, 1);

  Vec2 point = vec2_add (source.point, editor->gesture->snap.correction);
  double scale = box_magnitude (query->visible);
  return vec2 (number_tidy (point.x, scale), number_tidy (point.y, scale));
}

double
gesture_round_size (Editor *editor, double size, Vec2 direction)
{
  const Snap *snap = &editor->gesture->snap;
  SnapQuery query = gesture_query (editor);

  if (snap_fixes (snap, direction))
    return size;
  return number_to_multiple (size, query.kinds & 1U << SNAP_GRID ? query.grid : view_pixel_step (editor));
}

void
gesture_store (Edit *edit, const Field *field, Expr **slot, double current, double number)
{
  if (field->expr) {
    expr_unref (*slot);
    *slot = expr_ref (field->expr);
  } else {
    edit_set_number (edit, slot, current, number);
  }
}

double
gesture_round_angle (Editor *editor, double degrees, double arm)
{
  double stepped = number_to_multiple (degrees, DIRECTION_STEP);

  if (editor->pointer.modifiers & MODIFIER_SHIFT)
    return stepped;
  if (editor->gesture->snap.n_holds == 2)
    return number_tidy (degrees, 360);
  if (editor->pointer.modifiers & MODIFIER_CONTROL)
    return number_to_multiple (degrees, 0.1);
  return fabs (angle_to_radians (degrees - stepped)) * arm * editor->view.scale < ANGLE_CATCH
             ? stepped
             : round (degrees);
}

Vec2
gesture_aim (Editor *editor, SnapQuery *query, Vec2 offset)
{
  Vec2 point = gesture_snap_pointer (editor, query, offset);
  Snap *snap = &editor->gesture->snap;

  if (snap_is_definite (snap))
    return point;
  *snap = (Snap){ .kind = SNAP_NONE };
  return vec2_add (view_pointer (editor), offset);
}

/* The share of a typed length that lies along @axis, as "b*cos(30)"; or NULL. */
static Expr *
spell_component (const Shift *shift, int axis)
{
  const Field *fields = shift->typed->fields;
  g_autofree char *angle =
      g_strdup (fields[1].expr ? expr_text (fields[1].expr) : number_text (fields[1].value).text);
  bool lone = expr_is_identifier (expr_text (fields[0].expr));
  g_autofree char *text = g_strdup_printf (lone ? "%s*%s(%s)" : "(%s)*%s(%s)", expr_text (fields[0].expr),
                                           axis == VALUE_X ? "cos" : "sin", angle);

  return expr_parse (text, COMMA_REFUSE, NULL);
}

void
gesture_shift_along (Edit *edit, Expr **slot, int axis, gconstpointer data)
{
  const Shift *shift = data;
  const Field *field = &shift->typed->fields[shift->typed->form == OFFSET_XY ? axis : 0];
  double amount = vec2_along (shift->offset, axis);
  bool whole = amount != 0 && fabs (amount) == fabs (field->value);
  bool slanting =
      field->expr && amount != 0 && !whole && shift->typed->form != OFFSET_XY && shift->typed->takes_letters;
  g_autoptr (Expr) component = slanting && (expr_has_names (field[0].expr) || expr_has_names (field[1].expr))
                                   ? spell_component (shift, axis)
                                   : NULL;

  /* A length counts if it lies along this axis. */
  if (component)
    edit_add_steps (edit, slot, component, 1);
  else if (field->expr && whole)
    edit_add_steps (edit, slot, field->expr, amount == field->value ? 1 : -1);
  else
    edit_offset (edit, slot, amount);
}

void
gesture_shift (Edit *edit, const Typed *typed, Expr **values, Vec2 offset)
{
  for (int axis = VALUE_X; axis <= VALUE_Y; axis++)
    gesture_shift_along (edit, &values[axis], axis, &(Shift){ typed, offset });
}

void
gesture_join (Editor *editor, Edit *edit, Role role, guint index, Vec2 hint)
{
  const GArray *carried = editor->gesture->carried;
  g_autofree bool *barred = carried ? selection_mark (carried, edit->base->parts->len) : NULL;

  if (editor->pointer.inside && gesture_query (editor).kinds & ~(1U << SNAP_GRID))
    joint_find (edit, role, index, barred, &hint);
}

void
gesture_offer_hole (Editor *editor)
{
  const Results *results = editor_current_results (editor);
  const Placed *part = editor_sole_part (editor);

  if (results && part && placed_counts_as (part, FORM_OUTLINE) && !part->element->cut &&
      results->rows[selection_at (editor->selection, 0)].area == 0)
    editor_offer (editor, _ ("It lies inside the material, and adds no area"), _ ("Make It a _Hole"),
                  "make-hole");
}

Vec2
gesture_first_point (Editor *editor)
{
  SnapQuery query = gesture_query (editor);

  return typed_point (&editor->gesture->typed, editor->pointer.inside
                                                   ? gesture_snap_pointer (editor, &query, vec2 (0, 0))
                                                   : vec2 (0, 0));
}

/* Unless a definite point has been caught, the arc catches on a quarter and on a half of a circle. */
static double
catch_bulge (Editor *editor, double bulge, double half_chord)
{
  const double round_ones[] = { G_SQRT2 - 1, 1 };
  Snap *snap = &editor->gesture->snap;

  if (snap_is_definite (snap) || editor->pointer.modifiers & MODIFIER_CONTROL)
    return bulge;
  for (gsize i = 0; i < G_N_ELEMENTS (round_ones); i++)
    if (fabs (fabs (bulge) - round_ones[i]) <
        fmin (1.5 * CATCH_RADIUS / editor->view.scale / half_chord, 0.2)) {
      *snap = (Snap){ .kind = SNAP_NONE };
      return copysign (round_ones[i], bulge);
    }
  return bulge;
}

/* With a chord c and a sweep θ, the bulge is tan (θ / 4) and the radius c / (2 sin (θ / 2)). */
double
gesture_bend (Editor *editor, Vec2 from, Vec2 through, Vec2 to)
{
  Gesture *gesture = editor->gesture;
  Vec2 chord = vec2_sub (to, from);
  double half = vec2_length (chord) / 2;
  bool in_line = fabs (vec2_cross (vec2_unit (chord), vec2_sub (through, from))) * editor->view.scale <
                 CATCH_RADIUS / 2.0;
  double bulge =
      in_line ? 0 : catch_bulge (editor, number_tidy (contour_bulge_through (from, through, to), 1), half);
  double radius = typed_value (&gesture->typed, 0, bulge != 0 ? half / fabs (sin (2 * atan (bulge))) : 0);

  if (!gesture->typed.fields[0].expr)
    return bulge;
  if (fabs (radius) < half * (1 - 1e-12)) {
    gesture->fault = g_strdup_printf (_ ("The radius must be at least half the chord, %g"), half);
    return bulge;
  }
  /* With the pointer away the arc turns counter-clockwise, so that the keys alone decide. */
  double side = editor->pointer.inside && bulge < 0 ? -1 : 1;
  return number_tidy (side * copysign (tan (asin (fmin (half / fabs (radius), 1)) / 2), radius), 1);
}

void
gesture_reveal_typed (Gesture *gesture, Editor *editor)
{
  Box added = selection_bounds (editor->selection, editor->sketch);
  Box visible = viewport_visible (&editor->view);

  if ((gesture->was_typed || !typed_is_empty (&gesture->typed)) &&
      (!box_encloses (visible, added) || (box_extent (editor->sketch->bounds) > 0 &&
                                          box_extent (editor->sketch->bounds) < box_extent (visible) / 8)))
    editor_fit_view (editor);
}
