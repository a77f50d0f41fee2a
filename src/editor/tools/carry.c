/* Carrying a new part in from the palette or the catalogue. */
#include "editor/tools/tool.h"

#include "base/number.h"
#include "editor/edits/material-edits.h"
#include "editor/landing.h"
#include "editor/tools/grasp.h"
#include "editor/view.h"

#include <glib/gi18n.h>

/* In screen units. */
#define ORIGIN_REACH 20

typedef struct {
  Gesture gesture;
  Placed *sample;
  bool steel;
  GArray *ways; /* Way */
  guint way;
  guint before; /* how many parts there were */
} Carry;

static void
set_way (Element *part, Way way)
{
  element_set (part, VALUE_ANGLE, way.angle != 0 ? expr_new_number (way.angle) : NULL);
  part->mirror = way.mirror;
}

/* Away from any edge it snaps as a part that is moved does. */
static Vec2
float_freely (Carry *carry, Editor *editor, Way way)
{
  g_autoptr (Element) element = element_copy (carry->sample->element);

  set_way (element, way);
  g_autoptr (Placed) turned = placed_new (element, &editor->base->scope, NULL);
  const Placed *part = turned ? turned : carry->sample;
  double size = box_extent (part->bounds);
  bool by_centre = element->kind->centred && box_contains (box_grow (part->bounds, -size / 4), vec2 (0, 0));
  g_auto (Grasp) grasp = grasp_new (by_centre ? vec2 (0, 0) : box_centre (part->bounds));

  snap_points_collect (part, box_grow (part->bounds, size), grasp.sources);
  grasp_choose_sources (&grasp, part);
  return grasp_offset (&grasp, editor);
}

static Landing
find_landing (Carry *carry, Editor *editor)
{
  SnapQuery snap = gesture_query (editor);
  Landing landing = { .way = g_array_index (carry->ways, Way, carry->way) };
  LandingQuery query = { &snap, carry->sample, editor->cutting, view_pointer (editor), landing.way };
  Landing found;

  if (!editor->pointer.inside)
    return landing;
  if (typed_is_empty (&carry->gesture.typed) && landing_find (&query, &found)) {
    carry->gesture.snap = found.snap;
    return found;
  }
  /* The first part is meant to stand on the origin, and not to straddle it. */
  if (editor->base->parts->len == 0 && snap.kinds != 0 &&
      vec2_length (query.pointer) * editor->view.scale <= ORIGIN_REACH)
    return landing;
  landing.origin = float_freely (carry, editor, landing.way);
  return landing;
}

static void
update (Gesture *gesture, Editor *editor)
{
  Carry *carry = (Carry *) gesture;
  const Element *sample = carry->sample->element;
  g_auto (Edit) edit = editor_redraft (editor, _ ("Add Part"));

  if (!editor->pointer.inside && editor->pointer.down) {
    editor_revert (editor);
    return;
  }
  Landing landing = find_landing (carry, editor);
  Vec2 origin = typed_point (&gesture->typed, landing.origin);
  Element *part = edit_add_part (&edit, sample->kind, editor->cutting);

  element_set_name (part, sample->name);
  for (int i = 0; i < MAX_VALUES; i++)
    element_set (part, i, expr_ref (sample->values[i]));
  set_way (part, landing.way);
  element_set (part, VALUE_X, expr_new_number (number_tidy (origin.x, edit.scale)));
  element_set (part, VALUE_Y, expr_new_number (number_tidy (origin.y, edit.scale)));
  if (carry->steel && !part->cut)
    material_give_steel (&edit);
  if (typed_is_empty (&gesture->typed))
    gesture_join (editor, &edit, ROLE_PART, selection_at (edit.selection, 0), gesture->snap.point);
  gesture_preview (editor, &edit);
}

static bool
advance (Gesture *gesture, Editor *editor, Trigger trigger)
{
  Carry *carry = (Carry *) gesture;

  if (trigger == TRIGGER_SPACE)
    carry->way = (carry->way + 1) % carry->ways->len;
  return trigger_confirms (trigger);
}

static void
finish (Gesture *gesture, Editor *editor)
{
  /* It may have been let go off the canvas. */
  if (editor->base->parts->len == ((Carry *) gesture)->before)
    return;
  gesture_reveal_typed (gesture, editor);
  gesture_offer_hole (editor);
  editor->dropped = gesture->tool;
}

static void
clear (Gesture *gesture)
{
  placed_unref (((Carry *) gesture)->sample);
  g_array_unref (((Carry *) gesture)->ways);
}

static void
start (Editor *editor, Placed *sample, const Preset *preset, bool dragged)
{
  static const GestureType type = { update, advance, finish, clear };
  Carry *carry = gesture_start (editor, &type, sizeof (Carry), false);

  carry->sample = placed_ref (sample);
  carry->steel = !preset;
  carry->before = editor->base->parts->len;
  carry->ways = landing_list_ways (sample);
  carry->gesture.tool = preset;
  carry->gesture.hint = dragged ? _ ("Drop it on an edge to join it · Space: turn it · Ctrl: no snap")
                                : _ ("Click to place it, or type its x Tab y and Enter · Space: turn it");
  typed_ask_point (&carry->gesture.typed);
  editor->pointer.down = editor->pointer.dragged = dragged;
  gesture_update (editor);
}

void
gesture_carry_section (Editor *editor, Placed *section, bool dragged)
{
  start (editor, section, NULL, dragged);
}

void
gesture_carry (Editor *editor, PaletteItem item)
{
  g_autoptr (Placed) sample = palette_sample (
      item, palette_usual_size (item.preset, USUAL_PART_SIZE / editor->view.scale, view_round_size (editor)));

  if (sample)
    start (editor, sample, item.preset, true);
}
