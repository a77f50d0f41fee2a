#include "editor/edits/selection.h"

#include <string.h>

GArray *
selection_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (guint));
}

/* The position at which @part is, or would go. */
static guint
position_of (const GArray *selection, guint part)
{
  guint low = 0;

  for (guint high = selection->len; low < high;) {
    guint middle = (low + high) / 2;

    if (selection_at (selection, middle) < part)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

bool
selection_has (const GArray *selection, guint part)
{
  guint position = position_of (selection, part);

  return position < selection->len && selection_at (selection, position) == part;
}

bool
selection_equal (const GArray *a, const GArray *b)
{
  return a->len == b->len && (a->len == 0 || memcmp (a->data, b->data, a->len * sizeof (guint)) == 0);
}

void
selection_set (GArray *selection, guint part, bool selected)
{
  if (selected && !selection_has (selection, part))
    g_array_insert_val (selection, position_of (selection, part), part);
  else if (!selected && selection_has (selection, part))
    g_array_remove_index (selection, position_of (selection, part));
}

void
selection_set_range (GArray *selection, guint first, guint count)
{
  g_array_set_size (selection, count);
  for (guint i = 0; i < count; i++)
    g_array_index (selection, guint, i) = first + i;
}

bool *
selection_mark (const GArray *selection, guint count)
{
  bool *marks = g_new0 (bool, count + 1);

  for (guint i = 0; i < selection->len; i++)
    marks[selection_at (selection, i)] = true;
  return marks;
}

Box
selection_bounds (const GArray *selection, const Sketch *sketch)
{
  Box box = box_empty ();

  for (guint i = 0; i < selection->len; i++)
    box = box_union (box, sketch_part (sketch, selection_at (selection, i))->bounds);
  return box;
}

GArray *
selection_under (const Sketch *sketch, Vec2 point, double reach)
{
  GArray *found = selection_new ();

  for (guint i = 0; i < sketch->parts->len; i++) {
    const Placed *part = sketch_part (sketch, i);

    if (!box_contains (
            box_grow (part->bounds, part->element->kind->form == FORM_PARTICLE ? 2 * reach : reach), point))
      continue;
    Vec2 local = transform_point_back (part->place, point);
    if (part->element->kind->form == FORM_PARTICLE || path_distance (part->path, local, reach) <= reach ||
        (!part->element->disabled && kind_is_area (part->element->kind) && path_contains (part->path, local)))
      g_array_append_val (found, i);
  }
  return found;
}

static bool
edge_meets_box (const Edge *edge, Box box, int depth)
{
  if (!box_overlaps (edge_hull (edge), box))
    return false;
  if (depth == 0 || box_contains (box, edge->p[0]))
    return true;
  Edge first = edge_slice (edge, 0, 0.5);
  Edge second = edge_slice (edge, 0.5, 1);
  return edge_meets_box (&first, box, depth - 1) || edge_meets_box (&second, box, depth - 1);
}

static bool
part_meets_box (const Placed *part, Box box)
{
  for (guint i = 0; i < part->path->edges->len; i++) {
    Edge edge = edge_transform (path_edge (part->path, i), part->place);

    if (edge_meets_box (&edge, box, 12))
      return true;
  }
  return false;
}

GArray *
selection_within (const Sketch *sketch, Box box, bool touching)
{
  GArray *found = selection_new ();

  for (guint i = 0; i < sketch->parts->len; i++) {
    const Placed *part = sketch_part (sketch, i);

    if (box_overlaps (box, part->bounds) &&
        (box_encloses (box, part->bounds) || (touching && part_meets_box (part, box))))
      g_array_append_val (found, i);
  }
  return found;
}
