/* Drawing a shape from the palette to size: first where it starts, then how large it is. */
#include "editor/tools/tool.h"

#include "base/number.h"
#include "editor/view.h"

#include <glib/gi18n.h>

typedef struct {
  Gesture gesture;
  PaletteItem item;
  bool started;
  Vec2 start;
  Expr *typed_start[2]; /* or NULL */
  Vec2 pointer_at_start;
  bool pointer_leads; /* the pointer has moved since, and so gives the size */
} Draw;

static bool
is_round (const Draw *draw)
{
  return draw->item.preset->aspect == 0;
}

/* The box that the pointer spans, signed. For a centred shape that is twice the way to the pointer. */
static Vec2
pointer_span (Draw *draw, Editor *editor, Vec2 *heading)
{
  SnapQuery query = gesture_query (editor);

  draw->pointer_leads |= vec2_distance (editor->pointer.screen, draw->pointer_at_start) > 4;
  if (!draw->pointer_leads)
    return palette_usual_size (draw->item.preset, USUAL_PART_SIZE / editor->view.scale,
                               view_round_size (editor));
  query.from = &draw->start;
  query.radial = is_round (draw);

  Vec2 reach = vec2_sub (gesture_snap_pointer (editor, &query, vec2 (0, 0)), draw->start);
  Snap *snap = &draw->gesture.snap;

  *heading = vec2_sub (view_pointer (editor), draw->start);
  if (!is_round (draw))
    return vec2_scale (vec2 (gesture_round_size (editor, reach.x, vec2 (1, 0)),
                             gesture_round_size (editor, reach.y, vec2 (0, 1))),
                       draw->item.kind->centred ? 2 : 1);

  /* A guide or an edge leaves the radius anything at all, so only a definite point is kept. */
  if (!snap_is_definite (snap)) {
    *snap = (Snap){ .kind = SNAP_NONE };
    reach = *heading;
  }
  double radius = gesture_round_size (editor, vec2_length (reach), vec2 (0, 0));
  return vec2 (2 * radius, 2 * radius);
}

/* The first size of each basis sets the box. A negative one turns the shape round. */
static Vec2
typed_span (Draw *draw, Vec2 span)
{
  Typed *typed = &draw->gesture.typed;

  for (int i = 0; i < (is_round (draw) ? 1 : 2); i++) {
    double *side = i == 0 ? &span.x : &span.y;

    if (typed->fields[i].expr)
      *side = typed->fields[i].value / draw->item.preset->sizes[i].factor * (*side < 0 ? -1 : 1);
  }
  return is_round (draw) ? vec2 (span.x, span.x) : span;
}

static void
set_sizes (Draw *draw, Edit *edit, Element *part, Vec2 span)
{
  Typed *typed = &draw->gesture.typed;

  palette_set_sizes (
      draw->item.preset, part,
      vec2 (number_tidy (fabs (span.x), edit->scale), number_tidy (fabs (span.y), edit->scale)));
  for (int i = 0; i < typed->count; i++) {
    Field *field = &typed->fields[i];
    int value = draw->item.preset->sizes[i].value;

    if (!field->expr)
      expr_evaluate (part->values[value], &edit->base->scope, &field->value, NULL);
    else if (field->value >= 0 || i >= (is_round (draw) ? 1 : 2))
      element_set (part, value, expr_ref (field->expr));
  }
}

static void
set_pose (Draw *draw, Edit *edit, Element *part, Vec2 span, Vec2 heading)
{
  const Field *sweep = &draw->gesture.typed.fields[1];
  Vec2 offset = { 0, 0 };
  double angle = 0;

  if (draw->item.preset->directed) {
    angle = span.y < 0 ? 180 : 0;
    part->mirror = (span.x < 0) != (span.y < 0);
  } else if (!draw->item.kind->centred) {
    offset = vec2 (fmin (span.x, 0), fmin (span.y, 0));
  } else if (sweep->dimension == DIMENSION_ANGLE && draw->pointer_leads) {
    /* A sector opens towards the pointer, by quarter turns. */
    angle = angle_normalise (number_to_multiple (angle_of (heading) - sweep->value / 2, 90));
  }
  for (int i = VALUE_X; i <= VALUE_Y; i++) {
    element_set (part, i,
                 draw->typed_start[i] ? expr_ref (draw->typed_start[i])
                                      : expr_new_number (i == VALUE_X ? draw->start.x : draw->start.y));
    edit_offset (edit, &part->values[i], i == VALUE_X ? offset.x : offset.y);
  }
  element_set (part, VALUE_ANGLE, angle != 0 ? expr_new_number (angle) : NULL);
}

static void
join_and_preview (Draw *draw, Editor *editor, Edit *edit, bool typed_place)
{
  if (!typed_place)
    gesture_join (editor, edit, ROLE_PART, selection_at (edit->selection, 0), draw->start);
  gesture_preview (editor, edit);
}

static void
stamp (Draw *draw, Editor *editor)
{
  g_auto (Edit) edit = editor_redraft (editor, _ ("Add Part"));
  Element *part = edit_add_part (&edit, draw->item.kind, editor->cutting);
  const Field *fields = draw->gesture.typed.fields;

  palette_set_sizes (
      draw->item.preset, part,
      palette_usual_size (draw->item.preset, USUAL_PART_SIZE / editor->view.scale, view_round_size (editor)));
  for (int i = VALUE_X; i <= VALUE_Y; i++)
    element_set (part, i,
                 fields[i].expr ? expr_ref (fields[i].expr)
                                : expr_new_number (i == VALUE_X ? draw->start.x : draw->start.y));
  join_and_preview (draw, editor, &edit, !typed_is_empty (&draw->gesture.typed));
}

static void
update (Gesture *gesture, Editor *editor)
{
  Draw *draw = (Draw *) gesture;

  if (!draw->started) {
    draw->start = gesture_first_point (editor);
    if (draw->item.preset->stamped)
      stamp (draw, editor);
    return;
  }
  g_auto (Edit) edit = editor_redraft (editor, _ ("Add Part"));
  Element *part = edit_add_part (&edit, draw->item.kind, editor->cutting);
  Vec2 heading = { 1, 1 };
  Vec2 span = typed_span (draw, pointer_span (draw, editor, &heading));

  set_sizes (draw, &edit, part, span);
  set_pose (draw, &edit, part, span, heading);
  if (span.x == 0 || span.y == 0)
    editor_revert (editor);
  else
    join_and_preview (draw, editor, &edit, draw->typed_start[0] || draw->typed_start[1]);
}

static void
start_sizing (Draw *draw, Editor *editor)
{
  Typed *typed = &draw->gesture.typed;

  draw->started = true;
  draw->pointer_at_start = editor->pointer.screen;
  for (int i = 0; i < 2; i++)
    draw->typed_start[i] = expr_ref (typed->fields[i].expr);
  typed_clear (typed);
  for (const PresetSize *size = draw->item.preset->sizes; size->value; size++)
    typed_add_field (typed, _ (draw->item.kind->attributes[size->value].label),
                     draw->item.kind->attributes[size->value].dimension);
  typed->takes_letters = true;
  typed->chained = is_round (draw) ? 1 : 2;
  draw->gesture.hint = _ ("Click to finish, or type the sizes with Tab between and Enter · Esc: cancel");
}

static bool
advance (Gesture *gesture, Editor *editor, Trigger trigger)
{
  Draw *draw = (Draw *) gesture;

  if (!trigger_confirms (trigger))
    return false;
  if (draw->started || draw->item.preset->stamped)
    return editor->sketch != editor->base;
  if (trigger != TRIGGER_DRAG_END)
    start_sizing (draw, editor);
  return false;
}

static void
finish (Gesture *gesture, Editor *editor)
{
  gesture_reveal_typed (gesture, editor);
  gesture_offer_hole (editor);
  if (gesture->tool->stamped)
    editor_changed (editor, CHANGED_WANTS_SIZES);
}

static void
clear (Gesture *gesture)
{
  for (int i = 0; i < 2; i++)
    expr_unref (((Draw *) gesture)->typed_start[i]);
}

void
gesture_draw (Editor *editor, PaletteItem item)
{
  static const GestureType type = { update, advance, finish, clear };
  Draw *draw = gesture_start (editor, &type, sizeof (Draw), false);

  draw->item = item;
  draw->gesture.tool = item.preset;
  draw->gesture.hint =
      item.preset->stamped ? _ ("Click to place it, or type its x Tab y and Enter · Esc: cancel")
      : item.kind->centred ? _ ("Drag from the centre, or type its x Tab y and Enter · Esc: cancel")
                           : _ ("Drag from a corner, or type its x Tab y and Enter · Esc: cancel");
  typed_ask_point (&draw->gesture.typed);
  draw->gesture.typed.takes_letters = true;
  gesture_update (editor);
}
