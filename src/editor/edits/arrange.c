#include "editor/edits/arrange.h"

#include "base/number.h"
#include "editor/edits/annotation-upkeep.h"
#include "model/analysis/annotation.h"
#include "model/expr/expr-rewrite.h"

static void
move_element (Edit *edit, Element *element, Vec2 offset)
{
  edit_offset (edit, &element->values[VALUE_X], offset.x);
  edit_offset (edit, &element->values[VALUE_Y], offset.y);
}

static void
negate (Expr **slot)
{
  g_autoptr (Expr) old = *slot;

  *slot = old ? expr_negate (old) : NULL;
}

static void
add_to_angle (Edit *edit, Element *part, double degrees)
{
  Expr **slot = &part->values[VALUE_ANGLE];
  g_autoptr (Expr) old = *slot ? *slot : expr_new_number (0);
  double angle = 0;

  if (!expr_is_number (old)) {
    *slot = expr_offset (old, degrees, 360);
    return;
  }
  expr_evaluate (old, &edit->base->scope, &angle, NULL);
  angle = number_tidy (angle_normalise (angle + degrees), 360);
  *slot = angle != 0 ? expr_new_number (angle) : NULL;
}

static Vec2
anchor_of (const Edit *edit, const Element *part)
{
  double values[2] = { 0, 0 };

  for (int i = VALUE_X; i <= VALUE_Y; i++)
    if (part->values[i])
      expr_evaluate (part->values[i], &edit->base->scope, &values[i], NULL);
  return vec2 (values[VALUE_X], values[VALUE_Y]);
}

static void
turn_part (Edit *edit, Element *part, Vec2 pivot, double degrees)
{
  Transform turn = transform_about (pivot, degrees, false);
  Vec2 from = anchor_of (edit, part);
  Vec2 to = transform_point (turn, from);
  Expr **values = part->values;

  add_to_angle (edit, part, degrees);
  if (vec2_equal (from, pivot))
    return;
  if (fmod (degrees, 90) != 0) {
    edit_set_number (edit, &values[VALUE_X], from.x, to.x);
    edit_set_number (edit, &values[VALUE_Y], from.y, to.y);
    return;
  }

  /* A quarter turn takes (x, y) to (−y, x), which expressions can follow. */
  for (int quarters = (int) (angle_normalise (degrees) / 90) & 3; quarters > 0; quarters--) {
    Expr *x = values[VALUE_X];

    values[VALUE_X] = values[VALUE_Y];
    values[VALUE_Y] = x;
    negate (&values[VALUE_X]);
  }
  move_element (edit, part, turn.origin);
}

void
arrange_move (Edit *edit, Vec2 offset)
{
  for (guint i = 0; i < edit->selection->len; i++)
    move_element (edit, edit_part (edit, selection_at (edit->selection, i)), offset);
}

Vec2
arrange_pivot (const Edit *edit)
{
  const Placed *first = sketch_part (edit->base, selection_at (edit->selection, 0));

  if (edit->selection->len > 1)
    return box_centre (selection_bounds (edit->selection, edit->base));
  if (first->element->kind->centred)
    return first->place.origin;
  return transform_point (first->place, box_centre (path_bounds (first->path, transform_move (vec2 (0, 0)))));
}

void
arrange_turn (Edit *edit, Vec2 pivot, double degrees)
{
  for (guint i = 0; i < edit->selection->len && degrees != 0; i++)
    turn_part (edit, edit_part (edit, selection_at (edit->selection, i)), pivot, degrees);
}

/* Flipping x reverses the angle. Flipping y is that followed by a half turn. */
void
arrange_mirror (Edit *edit, Vec2 point, bool upright)
{
  for (guint i = 0; i < edit->selection->len; i++) {
    Element *part = edit_part (edit, selection_at (edit->selection, i));
    Expr **slot = &part->values[upright ? VALUE_X : VALUE_Y];

    negate (slot);
    edit_offset (edit, slot, 2 * (upright ? point.x : point.y));
    negate (&part->values[VALUE_ANGLE]);
    add_to_angle (edit, part, upright ? 0 : 180);
    part->mirror = !part->mirror;
  }
}

static Element *
append_copy (Edit *edit, guint index)
{
  Element *copy =
      document_add (edit->document, element_duplicate (document_get (edit->document, ROLE_PART, index)));

  g_clear_pointer (&copy->comment, g_free);
  return copy;
}

void
arrange_duplicate (Edit *edit)
{
  guint first = document_count (edit->document, ROLE_PART);

  for (guint i = 0; i < edit->selection->len; i++)
    append_copy (edit, selection_at (edit->selection, i));
  selection_set_range (edit->selection, first, edit->selection->len);
}

void
arrange_delete (Edit *edit)
{
  GPtrArray *parts = edit->document->elements[ROLE_PART];
  guint kept = 0;

  /* Those to go collect at the end, where shortening the array frees them. */
  for (guint i = 0; i < parts->len; i++)
    if (!selection_has (edit->selection, i)) {
      gpointer part = parts->pdata[i];

      parts->pdata[i] = parts->pdata[kept];
      parts->pdata[kept++] = part;
    }
  g_ptr_array_set_size (parts, (int) kept);
  g_array_set_size (edit->selection, 0);
  annotation_upkeep_prune (edit->document);
}

void
arrange_reorder (Edit *edit, int direction)
{
  GPtrArray *parts = edit->document->elements[ROLE_PART];
  guint count = edit->selection->len;

  for (guint step = 0; step < count; step++) {
    guint *index = &g_array_index (edit->selection, guint, direction < 0 ? step : count - 1 - step);
    guint target = *index + direction;

    if (target < parts->len && !selection_has (edit->selection, target)) {
      gpointer part = parts->pdata[*index];

      parts->pdata[*index] = parts->pdata[target];
      parts->pdata[target] = part;
      *index = target;
    }
  }
}

/* Adds the next member's copy of the selection's part at @position, and selects it too. */
static Element *
add_member (Edit *edit, guint position)
{
  guint index = document_count (edit->document, ROLE_PART);

  g_array_append_val (edit->selection, index);
  return append_copy (edit, selection_at (edit->selection, position));
}

void
arrange_linear_pattern (Edit *edit, guint count, Expr *const step[2])
{
  guint originals = edit->selection->len;

  for (guint i = originals; i < count * originals; i++) {
    Element *copy = add_member (edit, i % originals);

    edit_add_steps (edit, &copy->values[VALUE_X], step[0], (int) (i / originals));
    edit_add_steps (edit, &copy->values[VALUE_Y], step[1], (int) (i / originals));
  }
}

void
arrange_circular_pattern (Edit *edit, guint count, Vec2 centre, double degrees_apart)
{
  guint originals = edit->selection->len;

  for (guint member = 1; member < count; member++)
    for (guint i = 0; i < originals; i++)
      turn_part (edit, add_member (edit, i), centre, member * degrees_apart);
  /* The originals still have their expressions. */
  edit->replaced = 0;
  g_clear_pointer (&edit->first_replaced, expr_unref);
}

void
arrange_move_origin (Edit *edit, Vec2 point)
{
  for (Role role = 0; role < N_ROLES; role++)
    for (guint i = 0; roles[role].has_position && i < document_count (edit->document, role); i++)
      move_element (edit, document_edit (edit->document, role, i), vec2_scale (point, -1));
  for (guint i = 0; i < edit->base->annotations->len; i++) {
    const Placed *annotation = sketch_annotation (edit->base, i);

    for (int end = 0; end < annotation_count_ends (annotation_type (annotation->element)); end++) {
      int first = end_first_value (end);

      if (annotation->values[first + END_PART] == 0 && annotation->values[first + END_CENTRE] == 0) {
        Expr **values = &document_edit (edit->document, ROLE_ANNOTATION, i)->values[first];

        edit_offset (edit, &values[END_X], -point.x);
        edit_offset (edit, &values[END_Y], -point.y);
      }
    }
  }
}
