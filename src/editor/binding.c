#include "editor/binding.h"

#include "base/error.h"
#include "base/number.h"
#include "editor/adoption.h"
#include "editor/edits/driving.h"
#include "editor/edits/groups.h"
#include "editor/edits/joints.h"
#include "editor/edits/material-edits.h"
#include "editor/edits/new-letters.h"
#include "editor/edits/parameter-edits.h"
#include "editor/edits/replace.h"
#include "editor/load.h"
#include "editor/view.h"
#include "model/document/annotation-kinds.h"
#include "model/expr/expr-rewrite.h"

static double
value_of (const Sketch *sketch, const Expr *expr, double fallback)
{
  double value = fallback;

  return !expr || expr_evaluate (expr, &sketch->scope, &value, NULL) ? value : NAN;
}

static BindingState
read_value (const Kind *kind, int value, const Expr *expr)
{
  const Attribute *attribute = &kind->attributes[value];

  if (!attribute->label)
    return (BindingState){ NULL };
  return (BindingState){ _ (attribute->label), expr ? expr_text (expr) : "", "", attribute, expr, NAN };
}

static bool
is_depth (const Element *element, int value)
{
  return element->kind == &kind_solid ||
         (kind_is_area (element->kind) && (value == VALUE_DEPTH || value == VALUE_DEPTH_TOP));
}

static BindingState
read_element (const Sketch *sketch, Binding binding, guint index)
{
  if (index >= document_count (sketch->document, binding.role))
    return (BindingState){ NULL };
  const Element *element = document_get (sketch->document, binding.role, index);

  if (binding.kind == BINDING_NAME)
    return (BindingState){ binding.role != ROLE_ANNOTATION                ? _ ("Name")
                           : annotation_type (element) == ANNOTATION_NOTE ? _ ("Text")
                                                                          : _ ("Replace text"),
                           element->name ? element->name : "",
                           binding.role == ROLE_ANNOTATION &&
                                   element->kind != &annotation_kinds[ANNOTATION_NOTE]
                               ? _ ("Its value")
                               : element_shape_label (element),
                           .value = NAN };
  BindingState state = read_value (element->kind, binding.value, element->values[binding.value]);

  if (is_depth (element, binding.value) && !state.expr) {
    if (!sketch_is_extruded (sketch) || (element->cut && element->kind->form != FORM_GIVEN))
      return (BindingState){ NULL };
    state.value = substance_of (sketch, sketch_part (sketch, index)).solid.depth;
  } else if (state.label && binding.role == ROLE_PART && sketch_part (sketch, index)->path)
    state.value = sketch_part (sketch, index)->values[binding.value];
  else if (state.label)
    state.value = value_of (sketch, state.expr, state.attribute->fallback);
  if (state.label && binding.role == ROLE_PARAMETER)
    state.label = element->name;
  return state;
}

static BindingState
read_node (const Sketch *sketch, const GArray *selection, Binding binding)
{
  const GArray *nodes =
      selection->len == 1 ? sketch_part (sketch, selection_at (selection, 0))->element->nodes : NULL;

  if (!nodes || binding.index >= nodes->len)
    return (BindingState){ NULL };
  const Node *node = &g_array_index (nodes, Node, binding.index);
  BindingState state = read_value (node_kind (node), binding.value, node->values[binding.value]);

  if (state.label)
    state.value = value_of (sketch, state.expr, state.attribute->fallback);
  return state;
}

/* Parts share a place if they all have an attribute of the same name there. */
static BindingState
read_parts (const Sketch *sketch, const GArray *selection, Binding binding)
{
  const char *group = groups_common (sketch, selection);
  bool pose = binding.kind == BINDING_VALUE &&
              (binding.value == VALUE_X || binding.value == VALUE_Y || binding.value == VALUE_ANGLE);
  BindingState state = { NULL };

  if (group && binding.kind == BINDING_NAME)
    return (BindingState){ _ ("Name"), group, "", .value = NAN };
  for (guint i = 0; i < selection->len; i++) {
    /* One place or angle for each would pull apart what belongs together. */
    if (pose && selection->len > 1 &&
        (group || element_is_joined (sketch_part (sketch, selection_at (selection, i))->element)))
      return (BindingState){ NULL };
    BindingState each = read_element (sketch, binding, selection_at (selection, i));

    if (i == 0)
      state = each;
    if (!each.label ||
        (each.attribute && state.attribute && !g_str_equal (each.attribute->name, state.attribute->name)))
      return (BindingState){ NULL };
    if (!state.mixed && !g_str_equal (each.text, state.text))
      state = (BindingState){ state.label, "", "", state.attribute, NULL, NAN, true };
  }
  return state;
}

static BindingState
read_measure (const Sketch *sketch, Binding binding)
{
  static const Attribute attributes[] = {
    { "value", N_ ("Value"), DIMENSION_LENGTH, RANGE_NOT_NEGATIVE, true },
    { "value", N_ ("Value"), DIMENSION_ANGLE, RANGE_NOT_NEGATIVE, true }
  };
  double value = binding.role == ROLE_ANNOTATION && binding.index < sketch->annotations->len
                     ? driving_measure (sketch, binding.index)
                     : NAN;

  if (isnan (value))
    return (BindingState){ NULL };
  const Attribute *attribute = &attributes[annotation_is_angular (
      annotation_type (sketch_annotation (sketch, binding.index)->element))];

  return (BindingState){ _ (attribute->label), "", "", attribute, NULL, value };
}

static BindingState
read_binding (const Sketch *sketch, const GArray *selection, Binding binding)
{
  const char *title = sketch->document->title;

  if (binding.kind == BINDING_TITLE)
    return (BindingState){ _ ("Title"), title ? title : "", _ ("Untitled"), .value = NAN };
  if (binding.role == ROLE_LOAD)
    return binding.kind == BINDING_VALUE ? read_value (&kind_load, binding.value, NULL)
                                         : (BindingState){ NULL };
  if (binding.kind == BINDING_MEASURE)
    return read_measure (sketch, binding);
  if (binding.kind == BINDING_NODE)
    return read_node (sketch, selection, binding);
  return binding.role == ROLE_PART ? read_parts (sketch, selection, binding)
                                   : read_element (sketch, binding, binding.index);
}

/* The one element whose x or y it is, or NULL. */
static const Element *
find_positioned (const Sketch *sketch, const GArray *selection, Binding binding)
{
  if (binding.kind != BINDING_VALUE || !roles[binding.role].has_position ||
      (binding.value != VALUE_X && binding.value != VALUE_Y))
    return NULL;
  if (binding.role == ROLE_PART)
    return selection->len == 1 ? sketch_part (sketch, selection_at (selection, 0))->element : NULL;
  return binding.index < document_count (sketch->document, binding.role)
             ? document_get (sketch->document, binding.role, binding.index)
             : NULL;
}

/* Takes over @expr, and keeps it in @store so that its text lasts. */
static BindingState
show_instead (BindingState state, const char *label, Expr **store, Expr *expr, double value)
{
  if (!expr_equal (*store, expr)) {
    expr_unref (*store);
    *store = expr_ref (expr);
  }
  expr_unref (expr);
  return (BindingState){ label, expr_text (*store), "", state.attribute, *store, value };
}

BindingState
binding_read (Editor *editor, Binding binding)
{
  if (binding.role == ROLE_LOAD && binding.kind == BINDING_VALUE) {
    BindingState state = read_value (&kind_load, binding.value, load_shown (editor, binding.value));

    state.value = value_of (editor->sketch, state.expr, 0);
    return state;
  }
  BindingState state = read_binding (editor->sketch, editor->selection, binding);
  const Element *element = find_positioned (editor->sketch, editor->selection, binding);
  g_auto (Tie) tie = { 0 };

  if (binding.kind == BINDING_MEASURE && state.label)
    return show_instead (state, state.label, &editor->shown_measure,
                         expr_new_number (number_tidy (state.value, 1e5 * state.value)), state.value);
  if (element && tie_read (editor->sketch, element->values[binding.value], binding.value, &tie))
    return show_instead (state, binding.value == VALUE_X ? "Δx" : "Δy", &editor->shown_offset[binding.value],
                         tie.rest ? expr_ref (tie.rest) : expr_new_number (0), tie.offset);
  return state;
}

/* In characters. A value that leaves no room for its unit goes without. */
#define NOTE_WIDTH 7

char *
binding_note (Editor *editor, BindingState state)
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
count_targets (const Edit *edit, Binding binding)
{
  return binding.role == ROLE_PART ? edit->selection->len : 1;
}

static Element *
edit_target (Edit *edit, Binding binding, guint position)
{
  return document_edit (edit->document, binding.role,
                        binding.role == ROLE_PART ? selection_at (edit->selection, position) : binding.index);
}

static Expr **
edit_value (Edit *edit, Binding binding, guint position)
{
  Element *element = edit_target (edit, binding, position);

  if (binding.kind == BINDING_NODE)
    return &g_array_index (element_edit_nodes (element), Node, binding.index).values[binding.value];
  return &element->values[binding.value];
}

Expr *
entry_read (const char *text, const Attribute *attribute, const Scope *scope, double *value, GError **error)
{
  g_autoptr (Expr) expr = expr_parse (text, comma_rule_for_locale (), error);

  return expr && value_evaluate (attribute, expr, scope, value, error) ? g_steal_pointer (&expr) : NULL;
}

static bool
write_value (Editor *editor, Edit *edit, Binding binding, const char *text, GError **error)
{
  const Attribute *attribute = read_binding (edit->base, edit->selection, binding).attribute;
  double value = 0;

  g_return_val_if_fail (attribute, false);
  if (!*text && (attribute->required || binding.role == ROLE_SOLID))
    return refuse (error, _ ("a value is needed here"));
  g_autoptr (Expr) expr = *text ? entry_read (text, attribute, &edit->base->scope, &value, error) : NULL;

  if (*text && !expr)
    return false;
  if (binding.role == ROLE_LOAD) {
    load_store (edit, binding.value, expr);
    return true;
  }
  if (binding.kind == BINDING_MEASURE)
    return adoption_drive (editor, edit, binding.index, expr, value, error);
  edit->reveals = true;
  if (find_positioned (edit->base, edit->selection, binding)) {
    joint_store (edit->base, edit_target (edit, binding, 0), binding.value, expr);
    return true;
  }
  for (guint i = 0; i < count_targets (edit, binding); i++) {
    Expr **place = edit_value (edit, binding, i);

    expr_unref (*place);
    *place = expr_ref (expr);
  }
  return true;
}

/* A name from the catalogue would mislead on a part of other sizes. */
static void
offer_section (Edit *edit)
{
  guint index = selection_at (edit->selection, 0);
  const Placed *part = sketch_part (edit->base, index);
  const CatalogueEntry *entry = section_named_by (document_get (edit->document, ROLE_PART, index));

  if (!entry || part->element->kind->form != FORM_OUTLINE || !part->path ||
      part_is_section (edit->base, part, entry))
    return;
  edit_tell (edit, _ ("Its sizes are not those of %s"), entry->name);
  edit->offer = _ ("_Replace It");
  edit->offered_command = "replace-as-named";
}

static bool
write_name (Edit *edit, Binding binding, const char *text, GError **error)
{
  if (binding.role == ROLE_PARAMETER)
    return parameter_rename (edit->document, binding.index, text, error);
  if (binding.role == ROLE_PART && groups_common (edit->base, edit->selection))
    return groups_rename (edit, text, error);
  if (binding.role == ROLE_MATERIAL)
    return material_rename (edit->document, binding.index, text, error);
  for (guint i = 0; i < count_targets (edit, binding); i++)
    element_set_name (edit_target (edit, binding, i), text);
  if (binding.role == ROLE_PART && edit->selection->len == 1)
    offer_section (edit);
  return true;
}

/* The committed sketch, with the new letters of @text if that is for a size. */
static Sketch *
add_letters (Editor *editor, Binding binding, const char *text, GError **error)
{
  Sketch *base = editor->base;
  BindingState state = read_binding (base, editor->base_selection, binding);
  bool of_drawing =
      roles[binding.role].has_position || binding.role == ROLE_SOLID || binding.kind == BINDING_MEASURE;

  if (!*text || !state.attribute || !of_drawing)
    return sketch_ref (base);
  g_autoptr (Expr) expr = new_letters_parse (text, error);
  const Element *positioned = find_positioned (base, editor->base_selection, binding);
  g_auto (Tie) tie = { 0 };

  if (!expr)
    return NULL;
  if (state.attribute->range == RANGE_FORMULA)
    return new_letters_for_graph (base, expr, sketch_part (base, selection_at (editor->base_selection, 0)),
                                  binding.value, error);
  if (state.mixed)
    state = read_element (base, binding, selection_at (editor->base_selection, 0));
  if (positioned && !expr_refers (expr) &&
      tie_read (base, positioned->values[binding.value], binding.value, &tie))
    state.value = tie.offset;
  double size = isnan (state.value) ? view_round_size (editor) : state.value;

  return new_letters_for_size (base, expr, size, size, error);
}

bool
binding_preview_text (Editor *editor, Binding binding, const char *text, GError **error)
{
  g_autofree char *trimmed = g_strstrip (g_strdup (text));
  bool is_text = binding.kind == BINDING_TITLE || binding.kind == BINDING_NAME;

  gesture_cancel (editor);
  if (!read_binding (editor->base, editor->base_selection, binding).label)
    return refuse (error, _ ("that part is not in the drawing"));
  g_autoptr (Sketch) lettered = add_letters (editor, binding, trimmed, error);

  if (!lettered)
    return false;
  g_auto (Edit) edit =
      editor_redraft_lettered (editor, is_text ? _ ("Rename") : _ ("Change Value"), lettered);

  if (binding.kind == BINDING_TITLE)
    document_set_title (edit.document, trimmed);
  else if (!(is_text ? write_name (&edit, binding, trimmed, error)
                     : write_value (editor, &edit, binding, trimmed, error)))
    return false;
  return editor_preview (editor, &edit, error);
}

static double
step_for (Editor *editor, BindingState state)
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
  BindingState state = binding_read (editor, (Binding){ BINDING_VALUE, ROLE_LOAD, 0, value });
  g_return_val_if_fail (state.attribute, false);
  g_autoptr (Expr) expr = state.expr ? expr_ref ((Expr *) state.expr) : expr_new_number (0);
  g_autoptr (Expr) stepped = expr_offset (expr, steps * step_for (editor, state), fabs (state.value));

  load_store (edit, value, stepped);
  return editor_preview (editor, edit, error);
}

bool
binding_preview_steps (Editor *editor, Binding binding, int steps, GError **error)
{
  gesture_cancel (editor);
  g_auto (Edit) edit = editor_redraft (editor, _ ("Change Value"));
  BindingState state = read_binding (edit.base, edit.selection, binding);

  if (binding.role == ROLE_LOAD)
    return step_load (editor, &edit, binding.value, steps, error);
  if (!state.attribute || isnan (state.value))
    return refuse (error, _ ("there is no one value to change"));
  if (binding.kind == BINDING_MEASURE)
    return adoption_drive (editor, &edit, binding.index, NULL, state.value + steps * step_for (editor, state),
                           error) &&
           editor_preview (editor, &edit, error);
  edit.scale = fabs (state.value);
  for (guint i = 0; i < count_targets (&edit, binding); i++)
    edit_offset (&edit, edit_value (&edit, binding, i),
                 steps * step_for (editor, state) + (state.expr || steps == 0 ? 0 : state.value));
  return editor_preview (editor, &edit, error);
}
