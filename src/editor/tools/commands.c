#include "editor/tools/commands.h"

#include "editor/adoption.h"
#include "editor/edits/annotation-ends.h"
#include "editor/edits/arrange.h"
#include "editor/edits/clipboard.h"
#include "editor/edits/joint-upkeep.h"
#include "editor/edits/material-edits.h"
#include "editor/edits/parameter-edits.h"
#include "editor/edits/points.h"
#include "editor/framing.h"
#include "editor/load.h"
#include "editor/marks.h"
#include "editor/tools/joint-commands.h"
#include "editor/tools/tool.h"
#include "editor/view.h"
#include "model/document/convert-unit.h"

#include <glib/gi18n.h>

#define ZOOM_STEP 1.4

/* When commands are available. All but the first judge the committed state, which is what they act on. */

static bool
always (Editor *editor)
{
  return true;
}
static bool
can_undo (Editor *editor)
{
  return history_undo_label (editor->history) || editor->gesture || editor->sketch != editor->base;
}
static bool
can_redo (Editor *editor)
{
  return history_redo_label (editor->history) != NULL;
}
static bool
has_parts (Editor *editor)
{
  return editor->base->parts->len > 0;
}
static bool
has_selection (Editor *editor)
{
  return editor->base_selection->len > 0;
}
static bool
has_outlines (Editor *editor)
{
  return !box_is_empty (selection_bounds (editor->base_selection, editor->base));
}
static bool
has_mark (Editor *editor)
{
  return editor->mark.index >= 0;
}
static bool
can_delete (Editor *editor)
{
  return has_selection (editor) || has_mark (editor);
}
static bool
can_move (Editor *editor)
{
  return has_outlines (editor) || has_mark (editor);
}
static bool
has_node (Editor *editor)
{
  return editor->node >= 0 && !editor->gesture;
}
static bool
has_point (Editor *editor)
{
  return has_node (editor) && points_starts_side (editor_sole_part (editor)->element, editor->node);
}

static bool
has_centroid (Editor *editor)
{
  return results_have_anything (editor_shown_results (editor));
}

/* History, view and selection */

static void
undo (Editor *editor, int unused)
{
  editor_undo (editor);
}
static void
redo (Editor *editor, int unused)
{
  editor_redo (editor);
}
static void
zoom_to_fit (Editor *editor, int unused)
{
  editor_fit_view (editor);
}
static void
zoom (Editor *editor, int direction)
{
  view_zoom (editor, vec2_scale (editor->view.size, 0.5), pow (ZOOM_STEP, direction));
}
static void
choose_operation (Editor *editor, int cutting)
{
  editor_set_cutting (editor, cutting);
}

static void
select_all (Editor *editor, int all)
{
  g_autoptr (GArray) selection = selection_new ();

  selection_set_range (selection, 0, all ? editor->base->parts->len : 0);
  editor_select (editor, selection);
}

/* Goes through the parts, then the named axes, then the annotations. */
static void
select_next (Editor *editor, int direction)
{
  guint parts = editor->base->parts->len;
  guint before_annotations = parts + editor->base->axes->len;
  guint count = before_annotations + editor->base->annotations->len;
  guint from = has_mark (editor)
                   ? editor->mark.index + (editor->mark.role == ROLE_AXES ? parts : before_annotations)
               : has_selection (editor) ? selection_at (editor->base_selection, 0)
               : direction > 0          ? count - 1
                                        : 0;
  guint to = (from + count + direction) % count;

  while (to >= before_annotations &&
         annotation_is_omitted (sketch_annotation (editor->base, to - before_annotations)->element))
    to = (to + count + direction) % count;
  if (to < parts)
    editor_select_one (editor, to);
  else if (to < before_annotations)
    editor_choose_mark (editor, (Mark){ ROLE_AXES, (int) (to - parts) });
  else
    editor_choose_mark (editor, (Mark){ ROLE_ANNOTATION, (int) (to - before_annotations) });
}

/* Tools */

static void
settle (Editor *editor, int unused)
{
  editor_settle (editor);
}

void
command_move_from (Editor *editor, Vec2 point)
{
  if (has_outlines (editor))
    gesture_move (editor, point);
  else if (has_mark (editor) && editor->mark.role == ROLE_AXES)
    gesture_drag_axes (editor, point, false);
  else if (has_mark (editor))
    gesture_drag_annotation (editor, point);
}

static void
start_outline (Editor *editor, int wire)
{
  gesture_outline (editor, wire ? &kind_wire : &kind_polygon);
}
static void
start_move (Editor *editor, int unused)
{
  editor_settle (editor);
  command_move_from (editor, view_pointer (editor));
}
static void
start_axes (Editor *editor, int unused)
{
  gesture_new_axes (editor);
}
static void
start_load (Editor *editor, int unused)
{
  gesture_place_load (editor);
}

static bool
has_load (Editor *editor)
{
  return sketch_is_loaded (editor->sketch, LOAD_N, LOAD_MY);
}

static void
remove_load (Editor *editor, int unused)
{
  load_remove (editor);
}

static void
start_measure (Editor *editor, int unused)
{
  gesture_measure (editor);
}
static void
start_plumb (Editor *editor, int unused)
{
  gesture_plumb (editor);
}
static void
start_annotation (Editor *editor, int type)
{
  gesture_annotate (editor, type < 0 ? ANNOTATION_HORIZONTAL : type, type < 0);
}
static void
start_origin (Editor *editor, int unused)
{
  gesture_pick_origin (editor);
}
static void
start_mirrored_copy (Editor *editor, int upright)
{
  gesture_mirrored_copy (editor, upright);
}

/* Parts */

static Vec2
middle_of (const Edit *edit)
{
  return box_centre (selection_bounds (edit->selection, edit->base));
}

static void
nudge_mark (Editor *editor, Edit *edit, Vec2 offset)
{
  Element *element = document_edit (edit->document, editor->mark.role, editor->mark.index);
  const Results *results = editor_final_results (editor, NULL);
  Annotation annotation;

  if (editor->mark.role == ROLE_AXES) {
    edit_offset (edit, &element->values[VALUE_X], offset.x);
    edit_offset (edit, &element->values[VALUE_Y], offset.y);
  } else if (results && annotation_resolve (results, marks_chosen (editor), &annotation)) {
    annotation_place_label (edit, results, element, vec2_add (annotation.label, offset));
  }
}

void
command_nudge (Editor *editor, Vec2 grid_steps)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Nudge"));
  Vec2 offset = vec2_scale (grid_steps, view_grid_step (editor));

  if (has_mark (editor))
    nudge_mark (editor, &edit, offset);
  else if (has_node (editor))
    points_move (&edit, selection_at (edit.selection, 0), editor->node, offset);
  else
    arrange_move (&edit, offset);
  editor_apply (editor, &edit);
}

static void
turn (Editor *editor, int degrees)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Turn"));

  if (arrange_is_seated (&edit))
    arrange_turn_seated (&edit, degrees);
  else
    arrange_turn (&edit, arrange_pivot (&edit), degrees);
  editor_apply (editor, &edit);
}

static void
mirror (Editor *editor, int upright)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Mirror"));

  if (arrange_is_seated (&edit))
    arrange_mirror_seated (&edit, upright);
  else
    arrange_mirror (&edit, middle_of (&edit), upright);
  editor_apply (editor, &edit);
}

/* A copy is set a little aside, or it could not be told from its original. */
static Vec2
step_aside (Editor *editor)
{
  return vec2_scale (vec2 (1, -1), view_round_size (editor));
}

static void
duplicate (Editor *editor, int unused)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Duplicate"));

  arrange_free_duplicate (&edit);
  arrange_move (&edit, step_aside (editor));
  editor_apply (editor, &edit);
}

static void
delete_mark (Editor *editor)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Delete"));
  Mark mark = editor->mark;

  if (mark.role == ROLE_ANNOTATION)
    adoption_remove (editor, &edit, mark.index);
  else
    g_ptr_array_remove_index (edit.document->elements[mark.role], mark.index);
  editor_drop_mark (editor);
  editor_apply (editor, &edit);
}

static void
delete_parts (Editor *editor)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Delete"));
  g_autofree char *text = g_strdup_printf (
      ngettext ("Deleted %u part", "Deleted %u parts", edit.selection->len), edit.selection->len);

  arrange_delete (&edit);
  if (editor_apply (editor, &edit))
    editor_notice (editor, true, text);
}

static void
delete_chosen (Editor *editor, int unused)
{
  (has_mark (editor) ? delete_mark : delete_parts) (editor);
}

static void
reorder (Editor *editor, int direction)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Reorder"));

  arrange_reorder (&edit, direction);
  editor_apply (editor, &edit);
}

/* Sets a flag, given by its offset in an Element, on all the selection to the opposite of the first's. */
static void
toggle (Editor *editor, int flag)
{
  g_auto (Edit) edit = editor_begin (editor, flag == offsetof (Element, cut)      ? _ ("Switch Add and Cut")
                                             : flag == offsetof (Element, mirror) ? _ ("Mirror")
                                                                                  : _ ("Switch On or Off"));
  bool value = !G_STRUCT_MEMBER (
      bool, document_get (edit.document, ROLE_PART, selection_at (edit.selection, 0)), flag);

  for (guint i = 0; i < edit.selection->len; i++) {
    Element *part = edit_part (&edit, selection_at (edit.selection, i));

    G_STRUCT_MEMBER (bool, part, flag) = value;
    part->cut &= kind_is_area (part->kind);
  }
  editor_apply (editor, &edit);
}

static bool
has_part_like (const Sketch *sketch, const Placed *part, Vec2 offset)
{
  Box box = box_move (part->bounds, offset);
  double near = 1e-9 * box_magnitude (box);

  for (guint i = 0; i < sketch->parts->len; i++) {
    const Placed *other = sketch_part (sketch, i);

    if (other->element->kind == part->element->kind && other->element->cut == part->element->cut &&
        vec2_distance (other->bounds.min, box.min) <= near &&
        vec2_distance (other->bounds.max, box.max) <= near)
      return true;
  }
  return false;
}

static void
set_aside_from_twins (Editor *editor, Edit *edit)
{
  g_autoptr (Document) snapshot = document_copy (edit->document);
  g_autoptr (Sketch) pasted = edit->selection->len > 0 ? sketch_new (snapshot, edit->base, NULL) : NULL;
  Vec2 offset = { 0, 0 };

  for (int tries = 0;
       pasted && tries < 100 &&
       has_part_like (edit->base, sketch_part (pasted, selection_at (edit->selection, 0)), offset);
       tries++)
    offset = vec2_add (offset, step_aside (editor));
  arrange_move (edit, offset);
}

static void
paste (Editor *editor, Document *clip, bool from_catalogue)
{
  g_auto (Edit) edit = editor_begin (editor, from_catalogue ? _ ("Add Part") : _ ("Paste"));
  g_autoptr (GError) error = NULL;
  bool was_empty = !has_parts (editor);

  if (!clipboard_paste (&edit, clip, &error)) {
    editor_notice (editor, false, error->message);
    return;
  }
  if (from_catalogue)
    material_give_steel (&edit);
  set_aside_from_twins (editor, &edit);
  if (editor_apply (editor, &edit) &&
      (was_empty || !framing_shows (&editor->view, selection_bounds (editor->selection, editor->sketch))))
    editor_fit_view (editor);
}

void
command_paste (Editor *editor, Document *clip)
{
  paste (editor, clip, false);
}

void
command_place (Editor *editor, Document *section, bool dragged)
{
  editor_settle (editor);
  if (!dragged && !has_parts (editor)) {
    paste (editor, section, true);
    return;
  }
  g_autoptr (Sketch) original = sketch_new (section, NULL, NULL);
  g_autoptr (Document) converted = convert_keeping_sizes (original, editor->base->scope.unit, NULL);
  g_autoptr (Sketch) sized = sketch_new (converted, NULL, NULL);

  view_make_room (editor, box_extent (sized->bounds));
  gesture_carry_section (editor, sketch_part (sized, 0), dragged);
}

/* Points */

void
command_insert_point (Editor *editor, guint node, double t)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Add Point"));
  Loosened *loosened = joints_loosen (&edit, false);
  guint added = points_insert (&edit, selection_at (edit.selection, 0), node, t);

  joints_keep_leaders (loosened);
  joints_tighten (&edit, loosened);
  if (editor_apply (editor, &edit))
    editor_choose_node (editor, (int) added);
}

static void
insert_point (Editor *editor, int unused)
{
  command_insert_point (editor, editor->node, 0.5);
}

static void
remove_point (Editor *editor, int unused)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Remove Point"));
  int node = editor->node;
  Loosened *loosened = joints_loosen (&edit, false);

  points_remove (&edit, selection_at (edit.selection, 0), node);
  joints_keep_leaders (loosened);
  joints_tighten (&edit, loosened);
  if (editor_apply (editor, &edit))
    editor_choose_node (editor, MIN (node, (int) editor_sole_part (editor)->element->nodes->len - 1));
}

static void
round_corner (Editor *editor, int unused)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Round Corner"));

  points_toggle_fillet (&edit, selection_at (edit.selection, 0), editor->node);
  editor_apply (editor, &edit);
}

/* The document */

static void
add_parameter (Editor *editor, int unused)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Add Parameter"));

  parameter_add (edit.document, view_round_size (editor));
  editor_apply (editor, &edit);
}

void
command_remove_parameter (Editor *editor, guint index)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Remove Parameter"));
  g_autoptr (GError) error = NULL;

  if (parameter_remove (edit.document, index, &error))
    editor_apply (editor, &edit);
  else
    editor_notice (editor, false, error->message);
}

void
command_adopt_parameters (Editor *editor, const Sketch *solved)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Solve"));

  edit.scale = 0;

  for (guint i = 0; i < document_count (edit.document, ROLE_PARAMETER); i++)
    if (document_get (solved->document, ROLE_PARAMETER, i) != document_get (edit.document, ROLE_PARAMETER, i))
      edit_set_number (&edit, &document_edit (edit.document, ROLE_PARAMETER, i)->values[0], NAN,
                       solved->parameters[i]);
  if (editor_apply (editor, &edit))
    view_include (editor, editor->sketch->bounds);
}

static void
origin_to_centroid (Editor *editor, int unused)
{
  const Results *results = editor_final_results (editor, NULL);

  if (results_have_anything (results))
    command_move_origin (editor, results_centre (results));
}

void
command_change_unit (Editor *editor, Unit unit, bool keep_sizes)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Change Unit"));

  document_unref (edit.document);
  edit.document = keep_sizes ? convert_keeping_sizes (edit.base, unit, &edit.replaced)
                             : convert_keeping_numbers (edit.base, unit);
  if (editor_apply (editor, &edit)) {
    editor_set_snapping (editor, editor->snap_kinds, 0);
    editor_fit_view (editor);
  }
}

const Command editor_commands[] = {
  { "undo", can_undo, undo },
  { "redo", can_redo, redo },
  { "zoom-fit", always, zoom_to_fit },
  { "zoom-in", always, zoom, 1 },
  { "zoom-out", always, zoom, -1 },
  { "draw-adds", always, choose_operation, false },
  { "draw-cuts", always, choose_operation, true },
  { "select-all", has_parts, select_all, true },
  { "select-none", always, select_all, false },
  { "select-next", has_parts, select_next, 1 },
  { "select-previous", has_parts, select_next, -1 },
  { "settle", always, settle },
  { "outline", always, start_outline, false },
  { "wire", always, start_outline, true },
  { "axes", always, start_axes },
  { "plumb", has_centroid, start_plumb },
  { "place-load", has_centroid, start_load },
  { "remove-load", has_load, remove_load },
  { "dimension", has_parts, start_annotation, -1 },
  { "horizontal-dimension", has_parts, start_annotation, ANNOTATION_HORIZONTAL },
  { "vertical-dimension", has_parts, start_annotation, ANNOTATION_VERTICAL },
  { "aligned-dimension", has_parts, start_annotation, ANNOTATION_ALIGNED },
  { "radius-dimension", has_parts, start_annotation, ANNOTATION_RADIUS },
  { "diameter-dimension", has_parts, start_annotation, ANNOTATION_DIAMETER },
  { "restore-dimensions", adoption_can_restore, adoption_restore },
  { "angle-dimension", has_parts, start_annotation, ANNOTATION_ANGLE },
  { "note", has_parts, start_annotation, ANNOTATION_NOTE },
  { "move", can_move, start_move },
  { "pick-origin", has_parts, start_origin },
  { "origin-to-centroid", has_centroid, origin_to_centroid },
  { "turn-left", has_outlines, turn, 90 },
  { "turn-right", has_outlines, turn, -90 },
  { "mirror-across", has_outlines, mirror, true },
  { "mirror-down", has_outlines, mirror, false },
  { "copy-across", has_outlines, start_mirrored_copy, true },
  { "copy-down", has_outlines, start_mirrored_copy, false },
  { "duplicate", has_selection, duplicate },
  { "delete", can_delete, delete_chosen },
  { "earlier", has_selection, reorder, -1 },
  { "later", has_selection, reorder, 1 },
  { "toggle-cut", has_selection, toggle, offsetof (Element, cut) },
  { "toggle-mirror", has_selection, toggle, offsetof (Element, mirror) },
  { "toggle-enabled", has_selection, toggle, offsetof (Element, disabled) },
  { "release", can_release, command_release },
  { "join", can_join, command_join },
  { "group", can_group, command_group, true },
  { "ungroup", can_ungroup, command_group, false },
  { "align-left", has_outlines, command_align, ALIGNMENT (0, BOX_LOW) },
  { "align-centre", has_outlines, command_align, ALIGNMENT (0, BOX_MIDDLE) },
  { "align-right", has_outlines, command_align, ALIGNMENT (0, BOX_HIGH) },
  { "align-bottom", has_outlines, command_align, ALIGNMENT (1, BOX_LOW) },
  { "align-middle", has_outlines, command_align, ALIGNMENT (1, BOX_MIDDLE) },
  { "align-top", has_outlines, command_align, ALIGNMENT (1, BOX_HIGH) },
  { "make-hole", can_replace, command_make_hole },
  { "replace-as-named", can_step_section, command_step_section, 0 },
  { "larger-section", can_step_section, command_step_section, 1 },
  { "smaller-section", can_step_section, command_step_section, -1 },
  { "measure", has_parts, start_measure },
  { "add-parameter", always, add_parameter },
  { "insert-point", has_point, insert_point },
  { "remove-point", has_node, remove_point },
  { "round-corner", has_point, round_corner },
  { NULL },
};

void
command_run (Editor *editor, const char *name)
{
  const Command *command = editor_commands;

  while (command->name && !g_str_equal (command->name, name))
    command++;
  g_return_if_fail (command->name);
  if (command->is_available (editor))
    command->run (editor, command->argument);
}
