#include "editor/binding.h"

#include "base/error.h"
#include "base/number.h"
#include "editor/edits/material-edits.h"
#include "editor/edits/parameter-edits.h"
#include "editor/load.h"
#include "editor/tools/tool.h"
#include "editor/view.h"
#include "model/expr/expr-rewrite.h"

static double
value_of (const Sketch *sketch, const Expr *expr, double fallback)
{
  double value = fallback;

  return !expr || expr_evaluate (expr, &sketch->scope, &value, NULL) ? value : NAN;
}

static SlotState
read_value (const Kind *kind, int value, const Expr *expr)
{
  const Attribute *attribute = &kind->attributes[value];

  if (!attribute->label)
    return (SlotState){ NULL };
  return (SlotState){ _ (attribute->label), expr ? expr_text (expr) : "", "", attribute, expr, NAN };
}

static bool
is_depth (const Element *element, int value)
{
  return element->kind == &kind_solid ||
         (kind_is_area (element->kind) && (value == VALUE_DEPTH || value == VALUE_DEPTH_TOP));
}

static SlotState
read_element (const Sketch *sketch, Slot slot, guint index)
{
  if (index >= document_count (sketch->document, slot.role))
    return (SlotState){ NULL };
  const Element *element = document_get (sketch->document, slot.role, index);

  if (slot.kind == SLOT_NAME)
    return (SlotState){ slot.role == ROLE_ANNOTATION ? _ ("Text") : _ ("Name"),
                        element->name ? element->name : "",
                        slot.role == ROLE_ANNOTATION && element->kind != &annotation_kinds[ANNOTATION_NOTE]
                            ? _ ("Its value")
                            : _ (element->kind->label),
                        .value = NAN };
  SlotState state = read_value (element->kind, slot.value, element->values[slot.value]);

  if (is_depth (element, slot.value) && !state.expr) {
    if (!sketch_is_extruded (sketch) || (element->cut && element->kind != &kind_given))
      return (SlotState){ NULL };
    state.value = fill_of (sketch, sketch_part (sketch, index)).solid.depth;
  } else if (state.label && slot.role == ROLE_PART && sketch_part (sketch, index)->path)
    state.value = sketch_part (sketch, index)->values[slot.value];
  else if (state.label)
    state.value = value_of (sketch, state.expr, state.attribute->fallback);
  if (state.label && slot.role == ROLE_PARAMETER)
    state.label = element->name;
  return state;
}

static SlotState
read_node (const Sketch *sketch, const GArray *selection, Slot slot)
{
  const GArray *nodes =
      selection->len == 1 ? sketch_part (sketch, selection_at (selection, 0))->element->nodes : NULL;

  if (!nodes || slot.index >= nodes->len)
    return (SlotState){ NULL };
  const Node *node = &g_array_index (nodes, Node, slot.index);
  SlotState state = read_value (node_kind (node), slot.value, node->values[slot.value]);

  if (state.label)
    state.value = value_of (sketch, state.expr, state.attribute->fallback);
  return state;
}

/* Parts share a place if they all have an attribute of the same name there. */
static SlotState
read_parts (const Sketch *sketch, const GArray *selection, Slot slot)
{
  SlotState state = { NULL };

  for (guint i = 0; i < selection->len; i++) {
    SlotState each = read_element (sketch, slot, selection_at (selection, i));

    if (i == 0)
      state = each;
    if (!each.label ||
        (each.attribute && state.attribute && !g_str_equal (each.attribute->name, state.attribute->name)))
      return (SlotState){ NULL };
    if (!state.mixed && !g_str_equal (each.text, state.text))
      state = (SlotState){ state.label, "", "", state.attribute, NULL, NAN, true };
  }
  return state;
}

static SlotState
read_slot (const Sketch *sketch, const GArray *selection, Slot slot)
{
  const char *title = sketch->document->title;

  if (slot.kind == SLOT_TITLE)
    return (SlotState){ _ ("Title"), title ? title : "", _ ("Untitled"), .value = NAN };
  if (slot.role == ROLE_LOAD)
    return slot.kind == SLOT_VALUE ? read_value (&kind_load, slot.value, NULL) : (SlotState){ NULL };
  if (slot.kind == SLOT_NODE)
    return read_node (sketch, selection, slot);
  return slot.role == ROLE_PART ? read_parts (sketch, selection, slot)
                                : read_element (sketch, slot, slot.index);
}

SlotState
slot_read (Editor *editor, Slot slot)
{
  if (slot.role != ROLE_LOAD || slot.kind != SLOT_VALUE)
    return read_slot (editor->sketch, editor->selection, slot);
  SlotState state = read_value (&kind_load, slot.value, load_shown (editor, slot.value));

  state.value = value_of (editor->sketch, state.expr, 0);
  return state;
}

/* In characters. A value that leaves no room for its unit goes without. */
#define NOTE_WIDTH 7

char *
slot_note (Editor *editor, SlotState state)
{
  Dimension dimension = state.attribute ? state.attribute->dimension : DIMENSION_NONE;
  Unit unit = editor->sketch->scope.unit;
  ShortText symbol = scale_unit ((Scale){ display_in (unit, unit, USUAL_DIGITS), dimension });

  if (!state.expr || expr_is_number (state.expr) || isnan (state.value))
    return g_strdup (symbol.text);
  ShortText number = display_number (state.value, 4);

  if (g_utf8_strlen (number.text, -1) + g_utf8_strlen (symbol.text, -1) >= NOTE_WIDTH)
    return g_strdup (number.text);
  return g_strconcat (number.text, *symbol.text && dimension != DIMENSION_ANGLE ? " " : "", symbol.text,
                      NULL);
}

static guint
count_targets (const Edit *edit, Slot slot)
{
  return slot.role == ROLE_PART ? edit->selection->len : 1;
}

static Element *
edit_target (Edit *edit, Slot slot, guint position)
{
  return document_edit (edit->document, slot.role,
                        slot.role == ROLE_PART ? selection_at (edit->selection, position) : slot.index);
}

static Expr **
edit_value (Edit *edit, Slot slot, guint position)
{
  Element *element = edit_target (edit, slot, position);

  if (slot.kind == SLOT_NODE)
    return &g_array_index (element_edit_nodes (element), Node, slot.index).values[slot.value];
  return &element->values[slot.value];
}

Expr *
entry_read (const char *text, const Attribute *attribute, const Scope *scope, double *value, GError **error)
{
  g_autoptr (Expr) expr = expr_parse (text, comma_rule_for_locale (), error);

  return expr && value_evaluate (attribute, expr, scope, value, error) ? g_steal_pointer (&expr) : NULL;
}

static bool
write_value (Edit *edit, Slot slot, const char *text, GError **error)
{
  const Attribute *attribute = read_slot (edit->base, edit->selection, slot).attribute;
  double value;

  g_return_val_if_fail (attribute, false);
  if (!*text && (attribute->required || slot.role == ROLE_SOLID))
    return refuse (error, _ ("a value is needed here"));
  g_autoptr (Expr) expr = *text ? entry_read (text, attribute, &edit->base->scope, &value, error) : NULL;

  if (*text && !expr)
    return false;
  if (slot.role == ROLE_LOAD) {
    load_store (edit, slot.value, expr);
    return true;
  }
  for (guint i = 0; i < count_targets (edit, slot); i++) {
    Expr **place = edit_value (edit, slot, i);

    expr_unref (*place);
    *place = expr_ref (expr);
  }
  return true;
}

static bool
write_name (Edit *edit, Slot slot, const char *text, GError **error)
{
  if (slot.role == ROLE_PARAMETER)
    return parameter_rename (edit->document, slot.index, text, error);
  if (slot.role == ROLE_MATERIAL)
    return material_rename (edit->document, slot.index, text, error);
  for (guint i = 0; i < count_targets (edit, slot); i++)
    element_set_name (edit_target (edit, slot, i), text);
  return true;
}

bool
slot_preview_text (Editor *editor, Slot slot, const char *text, GError **error)
{
  g_autofree char *trimmed = g_strstrip (g_strdup (text));
  bool is_text = slot.kind == SLOT_TITLE || slot.kind == SLOT_NAME;

  gesture_cancel (editor);
  if (!read_slot (editor->base, editor->base_selection, slot).label)
    return refuse (error, _ ("that part is not in the drawing"));
  g_auto (Edit) edit = editor_redraft (editor, is_text ? _ ("Rename") : _ ("Change Value"));

  if (slot.kind == SLOT_TITLE)
    document_set_title (edit.document, trimmed);
  else if (!(is_text ? write_name (&edit, slot, trimmed, error) : write_value (&edit, slot, trimmed, error)))
    return false;
  return editor_preview (editor, &edit, error);
}

static double
step_for (Editor *editor, SlotState state)
{
  if (state.attribute->dimension == DIMENSION_ANGLE || state.attribute->range == RANGE_SIDES)
    return 1;
  if (state.value != 0)
    return number_round_step (fabs (state.value) / 100);
  return state.attribute->dimension == DIMENSION_LENGTH ? view_grid_step (editor) / 10 : 0.1;
}

static bool
step_load (Editor *editor, Edit *edit, int value, int steps, GError **error)
{
  editor_revert (editor);
  SlotState state = slot_read (editor, (Slot){ SLOT_VALUE, ROLE_LOAD, 0, value });
  g_return_val_if_fail (state.attribute, false);
  g_autoptr (Expr) expr = state.expr ? expr_ref ((Expr *) state.expr) : expr_new_number (0);
  g_autoptr (Expr) stepped = expr_offset (expr, steps * step_for (editor, state), fabs (state.value));

  load_store (edit, value, stepped);
  return editor_preview (editor, edit, error);
}

bool
slot_preview_steps (Editor *editor, Slot slot, int steps, GError **error)
{
  gesture_cancel (editor);
  g_auto (Edit) edit = editor_redraft (editor, _ ("Change Value"));
  SlotState state = read_slot (edit.base, edit.selection, slot);

  if (slot.role == ROLE_LOAD)
    return step_load (editor, &edit, slot.value, steps, error);
  if (!state.attribute || isnan (state.value))
    return refuse (error, _ ("there is no one value to change"));
  edit.scale = fabs (state.value);
  for (guint i = 0; i < count_targets (&edit, slot); i++)
    edit_offset (&edit, edit_value (&edit, slot, i),
                 steps * step_for (editor, state) + (state.expr || steps == 0 ? 0 : state.value));
  return editor_preview (editor, &edit, error);
}
