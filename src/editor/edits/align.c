#include "editor/edits/align.h"

#include "editor/edits/arrange.h"
#include "editor/edits/joint-finder.h"
#include "editor/edits/joints.h"

static double
side_of (Box box, int axis, int side)
{
  return vec2_along (side == BOX_LOW ? box.min : side == BOX_HIGH ? box.max : box_centre (box), axis);
}

/* Returns selections: one for each group, and one for each part that is in none. */
static GPtrArray *
list_units (const Edit *edit)
{
  GPtrArray *units = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autoptr (GHashTable) by_group = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < edit->selection->len; i++) {
    guint index = selection_at (edit->selection, i);
    char *group = sketch_part (edit->base, index)->element->group;
    GArray *unit = group ? g_hash_table_lookup (by_group, group) : NULL;

    if (!sketch_part (edit->base, index)->path)
      continue;
    if (!unit)
      g_ptr_array_add (units, unit = selection_new ());
    if (group)
      g_hash_table_insert (by_group, group, unit);
    g_array_append_val (unit, index);
  }
  return units;
}

/* As a drag would: it leaves what it was joined to, takes along what follows it, and joins what it then
 * meets. */
static void
move_unit (Edit *step, Vec2 offset)
{
  g_autofree bool *carried = joints_mark_carried (step->document, step->selection, ANY_SLOT);

  for (guint i = 0; i < step->selection->len; i++)
    joint_release (step, ROLE_PART, selection_at (step->selection, i), carried);
  arrange_move (step, offset);
  for (guint i = 0; i < step->selection->len; i++)
    joint_find (step, ROLE_PART, selection_at (step->selection, i), carried, NULL);
}

/* Each step starts from a fresh sketch, since it may have moved the parts of later ones. */
static void
align_unit (Edit *edit, Sketch **sketch, GArray *unit, const GArray *fixed, int axis, int side)
{
  double gap = (fixed ? side_of (selection_bounds (fixed, *sketch), axis, side) : 0) -
               side_of (selection_bounds (unit, *sketch), axis, side);
  g_auto (Edit) step = edit_new (NULL, *sketch, unit, edit->scale);
  g_autofree bool *carried = joints_mark_carried (step.document, unit, ANY_SLOT);

  if (fabs (gap) <= 1e-12 * edit->scale)
    return;
  for (guint i = 0; fixed && i < fixed->len; i++)
    if (carried[selection_at (fixed, i)])
      joint_release (&step, ROLE_PART, selection_at (fixed, i), NULL);
  move_unit (&step, axis == 0 ? vec2 (gap, 0) : vec2 (0, gap));
  Sketch *next = sketch_new (step.document, *sketch, NULL);

  if (next) {
    sketch_unref (*sketch);
    *sketch = next;
    edit->replaced += step.replaced;
  }
}

void
align_selection (Edit *edit, int axis, int side)
{
  g_autoptr (GPtrArray) units = list_units (edit);
  g_autoptr (Sketch) sketch = sketch_ref (edit->base);

  for (guint i = units->len > 1; i < units->len; i++)
    align_unit (edit, &sketch, units->pdata[i], i > 0 ? units->pdata[0] : NULL, axis, side);
  document_unref (edit->document);
  edit->document = document_copy (sketch->document);
}
