/* Typing sizes on the canvas: those of a part that has just been dropped, one that has been clicked, or a
 * dimension. */
#include "editor/tools/tool.h"

#include "editor/adoption.h"
#include "editor/edits/driving.h"
#include "editor/edits/joints.h"
#include "editor/marks.h"
#include "editor/size-labels.h"
#include "editor/view.h"

#include <glib/gi18n.h>

/* In screen units: the room that is wanted round the drawing, for the next part to be dropped in. */
#define MARGIN 45

typedef struct {
  Gesture gesture;
  int values[MAX_FIELDS];
  const Preset *preset; /* of a dropped part, or NULL */
  bool following;       /* the view is being changed, which updates the gesture again */
} Sizes;

/* Until they are typed too, a new part's thicknesses keep in proportion to its box. */
static void
keep_proportions (Sizes *sizes, const Placed *old, Element *part)
{
  const Typed *typed = &sizes->gesture.typed;
  Vec2 box = { NAN, NAN };

  for (int i = MIN (typed->count, 2); i-- > 0;) {
    const PresetSize *size = &sizes->preset->sizes[i];
    double side = (typed->fields[i].expr ? typed->fields[i].value : old->values[size->value]) / size->factor;

    if (size->basis == BASIS_WIDTH)
      box.x = side;
    else if (size->basis == BASIS_HEIGHT)
      box.y = side;
  }
  if (box.x > 0 && !(box.y <= 0))
    palette_set_sizes (sizes->preset, part, vec2 (box.x, isnan (box.y) ? box.x : box.y));
}

/* A number typed on a size that is just a parameter goes to that parameter, as it does on a dimension. */
static void
size_store (Edit *edit, Element *part, int value, Expr *typed)
{
  Expr *old = part->values[value];
  int parameter =
      old && !expr_has_names (typed) ? document_find (edit->document, ROLE_PARAMETER, expr_text (old)) : -1;
  Element *holder = parameter >= 0 ? document_edit (edit->document, ROLE_PARAMETER, parameter) : part;
  int slot = parameter >= 0 ? 0 : value;

  if (!expr_has_names (typed))
    edit_note_replaced (edit, holder->values[slot]);
  element_set (holder, slot, expr_ref (typed));
}

static void
follow (Sizes *sizes, Editor *editor)
{
  if (sizes->following)
    return;
  sizes->following = true;
  view_include (editor, selection_bounds (editor->selection, editor->sketch));
  sizes->following = false;
}

static void
update_sizes (Gesture *gesture, Editor *editor)
{
  Sizes *sizes = (Sizes *) gesture;
  g_auto (Edit) edit = editor_redraft (editor, _ ("Resize"));
  const Placed *old = sketch_part (edit.base, selection_at (edit.selection, 0));
  Element *part = edit_part (&edit, selection_at (edit.selection, 0));

  if (sizes->preset && !typed_is_empty (&gesture->typed))
    keep_proportions (sizes, old, part);
  for (int i = 0; i < gesture->typed.count; i++) {
    Field *field = &gesture->typed.fields[i];
    int value = sizes->values[i];

    if (!field->expr && sizes->preset)
      expr_evaluate (part->values[value], &edit.base->scope, &field->value, NULL);
    else if (!field->expr)
      field->value = size_label_number (edit.base, old, value);
    else if (value == VALUE_X || value == VALUE_Y)
      joint_store (edit.base, part, value, field->expr);
    else
      size_store (&edit, part, value, field->expr);
  }
  gesture_preview (editor, &edit);
  follow (sizes, editor);
}

static void
update_dimension (Gesture *gesture, Editor *editor)
{
  g_auto (Edit) edit = editor_redraft (editor, _ ("Change Dimension"));
  g_autoptr (GError) error = NULL;
  double wanted = typed_value (&gesture->typed, 0, driving_measure (edit.base, editor->mark.index));

  if (gesture->typed.fields[0].expr &&
      !adoption_drive (editor, &edit, editor->mark.index, gesture->typed.fields[0].expr, wanted, &error)) {
    gesture->fault = g_strdup (error->message);
    editor_revert (editor);
  } else {
    gesture_preview (editor, &edit);
  }
}

static void
finish (Gesture *gesture, Editor *editor)
{
  Box visible = box_grow (viewport_visible (&editor->view), -MARGIN / editor->view.scale);
  Box drawn = editor->sketch->bounds;
  Box changed = editor->selection->len > 0 ? selection_bounds (editor->selection, editor->sketch) : drawn;
  bool zoomed_in = box_extent (drawn) > 4 * box_extent (visible) && box_encloses (visible, changed);

  if (!typed_is_empty (&gesture->typed) && !zoomed_in &&
      (!box_encloses (visible, drawn) || box_extent (drawn) < box_extent (visible) / 6))
    editor_fit_view (editor);
  if (((Sizes *) gesture)->preset)
    gesture_offer_hole (editor);
}

static bool
salvage (Gesture *gesture, Editor *editor)
{
  return !gesture->fault && typed_check (&gesture->typed, NULL);
}

static Sizes *
start (Editor *editor, bool dimension, Vec2 screen)
{
  static const GestureType types[] = { { .update = update_sizes, .finish = finish, .salvage = salvage },
                                       { .update = update_dimension, .finish = finish, .salvage = salvage } };
  Sizes *sizes = gesture_start (editor, &types[dimension], sizeof (Sizes), false);

  sizes->gesture.typed_only = true;
  sizes->gesture.typed.takes_letters = true;
  sizes->gesture.fields_at = screen;
  sizes->gesture.hint = _ ("Type the value and Enter · Esc: cancel");
  return sizes;
}

static void
ask (Sizes *sizes, const Kind *kind, int value)
{
  sizes->values[sizes->gesture.typed.count] = value;
  typed_add_field (&sizes->gesture.typed,
                   value == VALUE_X   ? "Δx"
                   : value == VALUE_Y ? "Δy"
                                      : _ (kind->attributes[value].label),
                   kind->attributes[value].dimension);
}

void
gesture_type_sizes (Editor *editor)
{
  const Preset *preset = editor->dropped;
  const Placed *part = editor_sole_part (editor);
  Box box = viewport_box_to_screen (&editor->view, part->bounds);
  Sizes *sizes = start (editor, false, vec2 (box.max.x + 16, box.min.y));
  Typed *typed = &sizes->gesture.typed;

  sizes->preset = preset;
  for (const PresetSize *size = preset->sizes; size->value && size->basis != BASIS_WAVE; size++) {
    ask (sizes, part->element->kind, size->value);
    if (size->basis != BASIS_ONE)
      typed->chained = typed->count;
  }
  sizes->gesture.hint = _ ("Type the sizes, with Enter or Tab after each · Esc: cancel");
  gesture_update (editor);
}

void
gesture_type_value (Editor *editor, int value, Vec2 screen)
{
  Sizes *sizes = start (editor, false, screen);

  ask (sizes, editor_sole_part (editor)->element->kind, value);
  gesture_update (editor);
}

void
gesture_type_dimension (Editor *editor)
{
  const Results *results = editor_final_results (editor, NULL);
  Annotation annotation;

  if (!results || !annotation_resolve (results, marks_chosen (editor), &annotation))
    return;
  Sizes *sizes = start (editor, true, viewport_to_screen (&editor->view, annotation.label));

  typed_add_field (&sizes->gesture.typed, _ ("Value"),
                   annotation_is_angular (annotation.type) ? DIMENSION_ANGLE : DIMENSION_LENGTH);
  gesture_update (editor);
}
