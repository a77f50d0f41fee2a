/* Drawing a polygon or a wire point by point, with straight and arc edges. */
#include "editor/tools/tool.h"

#include "base/number.h"
#include "editor/edits/points.h"
#include "editor/view.h"

#include <glib/gi18n.h>

typedef struct {
  Gesture gesture;
  GArray *corners; /* Corner: those fixed so far */
  GArray *nodes;   /* Node: the same, and the next, with the expressions that were typed */
  guint landmarks; /* how many there were before the corners joined them */
  Vec2 next;       /* where the next point would go */
  bool closed;     /* a wire has come back to its first point */
  bool arc;        /* the next edge is to be an arc */
  bool bending;    /* its end is fixed, and the pointer gives its bulge */
} Outline;

static bool
is_wire (const Outline *outline)
{
  return outline->gesture.mode == MODE_WIRE;
}

static Corner *
corner_at (const Outline *outline, guint index)
{
  return &g_array_index (outline->corners, Corner, index);
}

static Corner *
last_corner (const Outline *outline)
{
  return corner_at (outline, outline->corners->len - 1);
}

static bool
is_at (Editor *editor, Vec2 a, Vec2 b)
{
  return vec2_distance (a, b) * editor->view.scale < 1e-6;
}

/* Shows the polygon as it would be if closed now, once that encloses something. */
static void
preview (Outline *outline, Editor *editor, bool with_next)
{
  g_auto (Edit) edit = editor_redraft (editor, is_wire (outline) ? _ ("Add Wire") : _ ("Add Outline"));
  Element *part = edit_add_part (&edit, is_wire (outline) ? &kind_wire : &kind_polygon, editor->cutting);
  GArray *nodes = part->nodes;
  guint count = outline->corners->len;
  bool next_is_new = with_next && !is_at (editor, outline->next, corner_at (outline, 0)->point) &&
                     !is_at (editor, outline->next, last_corner (outline)->point);

  if (is_wire (outline) && count > 1 &&
      (outline->closed || (with_next && is_at (editor, outline->next, corner_at (outline, 0)->point))))
    element_set (part, WIRE_CLOSED, expr_new_number (1));
  for (guint i = 0; i < count + next_is_new; i++) {
    Expr *const *typed = g_array_index (outline->nodes, Node, i).values;
    double bulge = i < count ? corner_at (outline, i)->bulge : 0;
    Node node = { { expr_ref (typed[VALUE_X]), expr_ref (typed[VALUE_Y]),
                    bulge != 0 ? expr_new_number (bulge) : NULL } };

    g_array_append_val (nodes, node);
  }
  if (!outline->gesture.was_typed && typed_is_empty (&outline->gesture.typed) && count > 0)
    gesture_join (editor, &edit, ROLE_PART, selection_at (edit.selection, 0), corner_at (outline, 0)->point);
  if (!editor_preview (editor, &edit, NULL))
    editor_revert (editor);
}

/* A typed step builds on the last point's expressions, so that the outline follows the parameters in it. */
static void
spell_next (Outline *outline, Editor *editor, Vec2 offset)
{
  const Typed *typed = &outline->gesture.typed;
  guint count = outline->corners->len;
  g_auto (Edit) edit = editor_redraft (editor, NULL);

  g_array_set_size (outline->nodes, count);
  Expr **values = points_append (outline->nodes, outline->next, edit.scale)->values;

  for (int axis = VALUE_X; axis <= VALUE_Y && !typed_is_empty (typed); axis++) {
    Expr *start =
        count > 0 ? g_array_index (outline->nodes, Node, count - 1).values[axis] : typed->fields[axis].expr;

    if (start) {
      expr_unref (values[axis]);
      values[axis] = expr_ref (start);
    }
  }
  if (count > 0 && !typed_is_empty (typed))
    gesture_shift (&edit, typed, values, offset);
}

static void
update (Gesture *gesture, Editor *editor)
{
  Outline *outline = (Outline *) gesture;
  SnapQuery query = gesture_query (editor);

  if (outline->corners->len == 0) {
    outline->next = gesture_first_point (editor);
    spell_next (outline, editor, vec2 (0, 0));
    editor_revert (editor);
    return;
  }
  Corner *last = last_corner (outline);

  if (outline->bending) {
    last->bulge =
        gesture_bend (editor, last->point, gesture_snap_pointer (editor, &query, vec2 (0, 0)), outline->next);
  } else {
    query.from = &last->point;
    Vec2 offset = editor->pointer.inside
                      ? vec2_sub (gesture_snap_pointer (editor, &query, vec2 (0, 0)), last->point)
                      : vec2 (0, 0);

    offset = typed_offset (&gesture->typed, offset);
    outline->next = vec2_add (last->point, offset);
    spell_next (outline, editor, offset);
  }
  for (guint i = 0; i < outline->corners->len; i++)
    contour_add_side (gesture->trace, corner_at (outline, i),
                      i + 1 < outline->corners->len ? corner_at (outline, i + 1)->point : outline->next);
  preview (outline, editor, true);
}

static void
ask (Outline *outline)
{
  Gesture *gesture = &outline->gesture;

  g_array_set_size (gesture->landmarks, outline->landmarks);
  for (guint i = 0; i < outline->corners->len; i++) {
    SnapPoint corner = { corner_at (outline, i)->point, SNAP_CORNER };

    g_array_append_val (gesture->landmarks, corner);
  }
  if (outline->corners->len == 0) {
    typed_ask_point (&gesture->typed);
    gesture->hint = _ ("Click the first point, or type its x Tab y and Enter · Esc: cancel");
  } else if (outline->bending) {
    typed_clear (&gesture->typed);
    typed_add_field (&gesture->typed, _ ("Radius"), DIMENSION_LENGTH);
    gesture->hint = _ ("Click a point on the arc, or type its radius: negative bends it the other way");
  } else {
    typed_ask_offset (&gesture->typed);
    gesture->hint = outline->arc ? _ ("Click the end of the arc, or type Δx Tab Δy · Space: straight edge")
                    : is_wire (outline)
                        ? _ ("Click, or type Δx Tab Δy or length<angle · Space: arc · Enter: finish")
                        : _ ("Click, or type Δx Tab Δy or length<angle · Space: arc · Enter: close");
  }
  /* An arc is held as its bulge, which could not follow a radius. */
  gesture->typed.takes_letters = !outline->bending;
}

static void
go_back (Outline *outline)
{
  if (!outline->bending && outline->corners->len > 0)
    g_array_set_size (outline->corners, outline->corners->len - 1);
  if (outline->corners->len > 0)
    last_corner (outline)->bulge = 0;
  outline->bending = false;
}

/* Returns whether the points so far make a polygon or a wire. */
static bool
close_up (Outline *outline, Editor *editor)
{
  preview (outline, editor, false);
  return editor->sketch != editor->base;
}

/* A second click on the last point closes the outline, as one on the first does. */
static bool
accept_point (Outline *outline, Editor *editor)
{
  Corner corner = { outline->next };

  if (outline->corners->len > 0 && is_at (editor, outline->next, last_corner (outline)->point))
    return close_up (outline, editor);
  if (outline->corners->len > 0 && outline->arc) {
    outline->arc = false;
    outline->bending = true;
    return false;
  }
  outline->bending = false;
  outline->closed = outline->corners->len > 0 && is_at (editor, outline->next, corner_at (outline, 0)->point);
  if (outline->closed)
    return close_up (outline, editor);
  g_array_append_val (outline->corners, corner);
  return false;
}

static bool
advance (Gesture *gesture, Editor *editor, Trigger trigger)
{
  Outline *outline = (Outline *) gesture;
  bool typed = !typed_is_empty (&gesture->typed);
  bool complete = false;

  if (trigger == TRIGGER_DRAG_END)
    return false;
  if (trigger == TRIGGER_SPACE)
    outline->arc = !outline->arc && !outline->bending;
  else if (trigger == TRIGGER_BACKSPACE)
    go_back (outline);
  else if (trigger == TRIGGER_ENTER && !typed && !outline->bending && outline->corners->len > 0) {
    outline->next = (is_wire (outline) ? last_corner (outline) : corner_at (outline, 0))->point;
    complete = accept_point (outline, editor);
  } else
    complete = accept_point (outline, editor);
  gesture->was_typed |= typed;
  ask (outline);
  return complete;
}

static bool
salvage (Gesture *gesture, Editor *editor)
{
  Outline *outline = (Outline *) gesture;

  if (outline->bending)
    go_back (outline);
  return close_up (outline, editor);
}

static void
clear (Gesture *gesture)
{
  g_array_unref (((Outline *) gesture)->nodes);
  g_array_unref (((Outline *) gesture)->corners);
}

void
gesture_outline (Editor *editor, const Kind *kind)
{
  static const GestureType type = { update, advance, gesture_reveal_typed, clear, NULL, salvage };
  Outline *outline = gesture_start (editor, &type, sizeof (Outline), false);

  outline->corners = g_array_new (FALSE, FALSE, sizeof (Corner));
  outline->nodes = nodes_new ();
  outline->landmarks = outline->gesture.landmarks->len;
  outline->gesture.mode = kind->form == FORM_WIRE ? MODE_WIRE : MODE_OUTLINE;
  ask (outline);
  gesture_update (editor);
}
