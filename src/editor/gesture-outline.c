/* Drawing a polygon point by point, with straight and arc edges. */
#include "editor/gesture.h"

#include "editor/points.h"
#include "editor/view.h"
#include "model/number.h"

#include <glib/gi18n.h>

typedef struct {
  Gesture gesture;
  GArray *corners; /* Corner: those fixed so far */
  guint landmarks; /* how many there were before the corners joined them */
  Vec2 next;       /* where the next point would go */
  bool arc;        /* the next edge is to be an arc */
  bool bending;    /* its end is fixed, and the pointer gives its bulge */
} Outline;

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
  g_auto (Edit) edit = editor_redraft (editor, _ ("Add Outline"));
  GArray *nodes = edit_add_part (&edit, &kind_polygon, editor->cutting)->nodes;

  for (guint i = 0; i < outline->corners->len; i++) {
    const Corner *corner = corner_at (outline, i);

    points_append (nodes, corner->point, edit.scale)->values[VALUE_BULGE] =
        corner->bulge != 0 ? expr_new_number (corner->bulge) : NULL;
  }
  if (with_next && !is_at (editor, outline->next, corner_at (outline, 0)->point) &&
      !is_at (editor, outline->next, last_corner (outline)->point))
    points_append (nodes, outline->next, edit.scale);
  if (!editor_preview (editor, &edit, NULL))
    editor_revert (editor);
}

static void
update (Gesture *gesture, Editor *editor)
{
  Outline *outline = (Outline *) gesture;
  SnapQuery query = gesture_query (editor);

  if (outline->corners->len == 0) {
    outline->next = gesture_first_point (editor);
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
    outline->next = vec2_add (last->point, typed_offset (&gesture->typed, offset));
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
    Feature corner = { corner_at (outline, i)->point, SNAP_CORNER };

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
                                 : _ ("Click, or type Δx Tab Δy or length<angle · Space: arc · Enter: close");
  }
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

/* Returns whether the points so far make a polygon. */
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
  if (outline->corners->len > 0 && is_at (editor, outline->next, corner_at (outline, 0)->point))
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
  else if (trigger == TRIGGER_ENTER && !typed && !outline->bending && outline->corners->len > 0)
    complete = close_up (outline, editor);
  else
    complete = accept_point (outline, editor);
  gesture->was_typed |= typed;
  ask (outline);
  return complete;
}

static void
clear (Gesture *gesture)
{
  g_array_unref (((Outline *) gesture)->corners);
}

void
gesture_outline (Editor *editor)
{
  static const GestureType type = { update, advance, gesture_reveal_typed, clear };
  Outline *outline = gesture_start (editor, &type, sizeof (Outline), false);

  outline->corners = g_array_new (FALSE, FALSE, sizeof (Corner));
  outline->landmarks = outline->gesture.landmarks->len;
  outline->gesture.outlining = true;
  ask (outline);
  gesture_update (editor);
}
