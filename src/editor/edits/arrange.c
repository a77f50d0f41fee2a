#include "editor/edits/arrange.h"

#include "base/number.h"
#include "editor/edits/annotation-upkeep.h"
#include "editor/edits/groups.h"
#include "editor/edits/joint-upkeep.h"
#include "editor/edits/joints.h"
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
arrange_shift (Edit *edit, int axis, void (*shift) (Edit *edit, Expr **slot, int axis, gconstpointer data),
               gconstpointer data)
{
  g_autoptr (GHashTable) keys = edit->selection->len > 1 ? document_key_parts (edit->document) : NULL;
  g_autofree bool *carried = keys ? joints_mark_carried (edit->document, edit->selection, axis) : NULL;

  for (guint i = 0; i < edit->selection->len; i++) {
    guint index = selection_at (edit->selection, i);

    if (!keys || !element_refers_to (document_get (edit->document, ROLE_PART, index), axis, keys, carried))
      shift (edit, &edit_part (edit, index)->values[axis], axis, data);
  }
}

static void
add_offset (Edit *edit, Expr **slot, int axis, gconstpointer offset)
{
  edit_offset (edit, slot, vec2_along (*(const Vec2 *) offset, axis));
}

void
arrange_move (Edit *edit, Vec2 offset)
{
  for (int axis = 0; axis < 2; axis++)
    arrange_shift (edit, axis, add_offset, &offset);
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
  if (degrees == 0)
    return;
  Loosened *loosened = joints_loosen (edit, false);

  for (guint i = 0; i < edit->selection->len; i++)
    turn_part (edit, edit_part (edit, selection_at (edit->selection, i)), pivot, degrees);
  joints_tighten (edit, loosened);
}

bool
arrange_is_seated (const Edit *edit)
{
  return edit->selection->len == 1 &&
         element_is_joined (document_get (edit->document, ROLE_PART, selection_at (edit->selection, 0)));
}

void
arrange_turn_seated (Edit *edit, double degrees)
{
  add_to_angle (edit, edit_part (edit, selection_at (edit->selection, 0)), degrees);
}

/* Flipping x reverses the angle. Flipping y is that followed by a half turn. */
static void
flip_part (Edit *edit, Element *part, bool upright)
{
  negate (&part->values[VALUE_ANGLE]);
  add_to_angle (edit, part, upright ? 0 : 180);
  part->mirror = !part->mirror;
}

void
arrange_mirror_seated (Edit *edit, bool upright)
{
  flip_part (edit, edit_part (edit, selection_at (edit->selection, 0)), upright);
}

void
arrange_mirror (Edit *edit, Vec2 point, bool upright)
{
  Loosened *loosened = joints_loosen (edit, false);

  for (guint i = 0; i < edit->selection->len; i++) {
    Element *part = edit_part (edit, selection_at (edit->selection, i));
    Expr **slot = &part->values[upright ? VALUE_X : VALUE_Y];

    negate (slot);
    edit_offset (edit, slot, 2 * (upright ? point.x : point.y));
    flip_part (edit, part, upright);
  }
  joints_tighten (edit, loosened);
}

/* Appends @times copies of the selection, each joined within itself as the selection is. Returns the first.
 */
static guint
append_copies (Edit *edit, guint times)
{
  Document *document = edit->document;
  guint first = document_count (document, ROLE_PART), count = edit->selection->len;
  g_autoptr (GHashTable) keys = document_key_parts (document);
  g_autoptr (GHashTable) groups = groups_list (document, first);

  for (guint member = 0; member < times; member++) {
    for (guint i = 0; i < count; i++) {
      Element *copy =
          element_duplicate (document_get (document, ROLE_PART, selection_at (edit->selection, i)));

      g_clear_pointer (&copy->comment, g_free);
      document_add (document, copy);
    }
    joints_separate_copies (document, first + member * count, count, keys);
    groups_separate_copies (document, first + member * count, count, groups);
  }
  return first;
}

void
arrange_duplicate (Edit *edit)
{
  selection_set_range (edit->selection, append_copies (edit, 1), edit->selection->len);
}

void
arrange_free_duplicate (Edit *edit)
{
  g_autofree bool *others = selection_mark (edit->selection, edit->base->parts->len);

  for (guint i = 0; i < edit->base->parts->len; i++)
    others[i] = !others[i];
  arrange_duplicate (edit);
  for (guint i = 0; i < edit->selection->len; i++)
    element_freeze (edit->base, edit_part (edit, selection_at (edit->selection, i)), others);
}

void
arrange_delete (Edit *edit)
{
  GPtrArray *parts = edit->document->elements[ROLE_PART];
  guint kept = 0;

  joints_abandon (edit);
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

static void
select_members (Edit *edit, const GArray *originals, guint first)
{
  g_array_set_size (edit->selection, 0);
  g_array_append_vals (edit->selection, originals->data, originals->len);
  for (guint i = first; i < document_count (edit->document, ROLE_PART); i++)
    g_array_append_val (edit->selection, i);
}

void
arrange_linear_pattern (Edit *edit, guint count, Expr *const step[2])
{
  g_autoptr (GArray) originals = g_array_copy (edit->selection);
  g_autofree bool *inside = selection_mark (originals, edit->base->parts->len);
  guint first = append_copies (edit, count - 1);

  for (guint i = 0; i < (count - 1) * originals->len; i++) {
    const Element *original = sketch_part (edit->base, selection_at (originals, i % originals->len))->element;

    for (int axis = 0; axis < 2; axis++)
      if (!element_refers_to (original, axis, edit->base->part_keys, inside))
        edit_add_steps (edit, &edit_part (edit, first + i)->values[axis], step[axis],
                        (int) (i / originals->len) + 1);
  }
  select_members (edit, originals, first);
}

void
arrange_circular_pattern (Edit *edit, guint count, Vec2 centre, double degrees_apart)
{
  g_autoptr (GArray) originals = g_array_copy (edit->selection);
  guint first = append_copies (edit, count - 1);

  selection_set_range (edit->selection, first, (count - 1) * originals->len);
  Loosened *loosened = joints_loosen (edit, false);

  for (guint i = 0; i < edit->selection->len; i++) {
    guint member = i / originals->len + 1;

    turn_part (edit, edit_part (edit, first + i), centre, member * degrees_apart);
  }
  joints_keep_leaders (loosened);
  joints_tighten (edit, loosened);
  select_members (edit, originals, first);
  /* The originals still have their expressions. */
  edit->replaced = 0;
  g_clear_pointer (&edit->first_replaced, expr_unref);
}

void
arrange_move_origin (Edit *edit, Vec2 point)
{
  Loosened *loosened = joints_loosen (edit, true);

  for (Role role = 0; role < N_ROLES; role++)
    for (guint i = 0; roles[role].has_position && i < document_count (edit->document, role); i++)
      move_element (edit, document_edit (edit->document, role, i), vec2_scale (point, -1));
  joints_tighten (edit, loosened);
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
