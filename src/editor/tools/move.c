/* Moving the selection, and carrying a new part in from the palette. */
#include "editor/tools/tool.h"

#include "base/number.h"
#include "editor/edits/material-edits.h"
#include "editor/view.h"

#include <glib/gi18n.h>

/* Only the points nearest the grip snap, as those are the ones being watched. */
#define MOST_SOURCES 40
#define MOST_SOURCE_PARTS 50

typedef struct {
  Gesture gesture;
  Vec2 from;
  GArray *sources;  /* SnapPoint, before the move; the first is the anchor that snaps to the grid */
  Element *carried; /* a new part, or NULL */
  bool steel;
} Move;

static int
compare_distances (gconstpointer a, gconstpointer b, gpointer from)
{
  double first = vec2_distance (((const SnapPoint *) a)->point, *(Vec2 *) from);
  double second = vec2_distance (((const SnapPoint *) b)->point, *(Vec2 *) from);

  return (first > second) - (first < second);
}

static void
choose_sources (Move *move, const Placed *gripped)
{
  Vec2 anchor = gripped->element->nodes && gripped->path
                    ? transform_point (gripped->place, path_edge (gripped->path, 0)->p[0])
                    : gripped->place.origin;
  SnapPoint first = { anchor, gripped->element->kind->centred ? SNAP_CENTRE : SNAP_CORNER };

  g_array_sort_with_data (move->sources, compare_distances, &move->from);
  g_array_set_size (move->sources, MIN (move->sources->len, MOST_SOURCES));
  g_array_prepend_val (move->sources, first);
}

static Vec2
snapped_offset (Move *move, Editor *editor, const GArray *ignored)
{
  SnapQuery query = gesture_query (editor);
  Vec2 offset = vec2_sub (view_pointer (editor), move->from);
  g_autoptr (GArray) sources = g_array_copy (move->sources);

  offset = gesture_hold_direction (editor, &query, vec2 (0, 0), offset);
  query.ignored = ignored;
  for (guint i = 0; i < sources->len; i++)
    g_array_index (sources, SnapPoint, i).point =
        vec2_add (g_array_index (sources, SnapPoint, i).point, offset);
  move->gesture.snap = snap_find (&query, (const SnapPoint *) sources->data, sources->len);
  return vec2_add (offset, move->gesture.snap.correction);
}

static void
update_move (Gesture *gesture, Editor *editor)
{
  Move *move = (Move *) gesture;
  g_auto (Edit) edit = editor_redraft (editor, _ ("Move"));
  /* A move begun from the keyboard stays where it is until the pointer stirs. */
  bool still = vec2_distance (view_pointer (editor), move->from) * editor->view.scale < 1;
  Vec2 offset =
      typed_offset (&gesture->typed, still ? vec2 (0, 0) : snapped_offset (move, editor, edit.selection));

  for (guint i = 0; i < edit.selection->len; i++)
    gesture_shift (&edit, &gesture->typed, edit_part (&edit, selection_at (edit.selection, i))->values,
                   offset);
  gesture_preview (editor, &edit);
}

static void
clear (Gesture *gesture)
{
  g_array_unref (((Move *) gesture)->sources);
  g_clear_pointer (&((Move *) gesture)->carried, element_unref);
}

void
gesture_move (Editor *editor, Vec2 from)
{
  static const GestureType type = { .update = update_move, .clear = clear };
  Move *move = gesture_start (editor, &type, sizeof (Move), true);
  const Placed *gripped = sketch_part (editor->base, selection_at (editor->selection, 0));

  move->from = from;
  move->sources = g_array_new (FALSE, FALSE, sizeof (SnapPoint));
  for (guint i = 0; i < editor->selection->len; i++) {
    const Placed *part = sketch_part (editor->base, selection_at (editor->selection, i));
    bool under = box_contains (part->bounds, from);

    if (under)
      gripped = part;
    if (under || i < MOST_SOURCE_PARTS)
      snap_points_collect (part, viewport_visible (&editor->view), move->sources);
  }
  choose_sources (move, gripped);
  move->gesture.hint =
      _ ("Type a length, or Δx Tab Δy, or length<angle · Shift: hold direction · Ctrl: no snap");
  typed_ask_offset (&move->gesture.typed);
  gesture_update (editor);
}

static void
update_carry (Gesture *gesture, Editor *editor)
{
  Move *move = (Move *) gesture;
  g_auto (Edit) edit = editor_redraft (editor, _ ("Add Part"));

  if (!editor->pointer.inside && editor->pointer.down) {
    editor_revert (editor);
    return;
  }
  Vec2 anchor = typed_point (&gesture->typed,
                             editor->pointer.inside ? snapped_offset (move, editor, NULL) : vec2 (0, 0));
  Element *part = edit_add_part (&edit, move->carried->kind, editor->cutting);

  element_set_name (part, move->carried->name);
  for (int i = 0; i < MAX_VALUES; i++)
    element_set (part, i, expr_ref (move->carried->values[i]));
  element_set (part, VALUE_X, expr_new_number (number_tidy (anchor.x, edit.scale)));
  element_set (part, VALUE_Y, expr_new_number (number_tidy (anchor.y, edit.scale)));
  if (move->steel && !part->cut)
    material_give_steel (&edit);
  gesture_preview (editor, &edit);
}

static void
carry (Editor *editor, const Placed *sample, bool dragged, bool steel)
{
  static const GestureType type = { .update = update_carry, .finish = gesture_reveal_typed, .clear = clear };
  Move *move = gesture_start (editor, &type, sizeof (Move), false);
  double size = box_extent (sample->bounds);

  move->carried = element_ref (sample->element);
  move->steel = steel;
  move->from =
      sample->element->kind->centred && box_contains (box_grow (sample->bounds, -size / 4), vec2 (0, 0))
          ? vec2 (0, 0)
          : box_centre (sample->bounds);
  move->sources = g_array_new (FALSE, FALSE, sizeof (SnapPoint));
  snap_points_collect (sample, box_grow (sample->bounds, size), move->sources);
  choose_sources (move, sample);
  move->gesture.hint = dragged ? _ ("Drop it on the canvas · Ctrl: no snap · Esc: cancel")
                               : _ ("Click to place it, or type its x Tab y and Enter · Esc: cancel");
  typed_ask_point (&move->gesture.typed);
  editor->pointer.down = editor->pointer.dragged = dragged;
  gesture_update (editor);
}

void
gesture_carry_section (Editor *editor, const Placed *section, bool dragged)
{
  carry (editor, section, dragged, true);
}

void
gesture_carry (Editor *editor, PaletteItem item)
{
  g_autoptr (Placed) sample = palette_sample (
      item, palette_usual_size (item.preset, USUAL_PART_SIZE / editor->view.scale, view_round_size (editor)));

  if (!sample)
    return;
  carry (editor, sample, true, false);
  editor->gesture->tool = item.preset;
  editor_changed (editor, CHANGED_FEEDBACK);
}
