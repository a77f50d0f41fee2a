#include "editor/edits/points.h"

#include "base/number.h"

static const Node *
node_at (const Element *polygon, guint index)
{
  return &g_array_index (polygon->nodes, Node, index);
}

static guint
loop_first (const Element *polygon, guint node)
{
  while (node > 0 && !node_at (polygon, node)->starts_hole)
    node--;
  return node;
}

static bool
ends_loop (const Element *polygon, guint node)
{
  return node + 1 == polygon->nodes->len || node_at (polygon, node + 1)->starts_hole;
}

static guint
loop_last (const Element *polygon, guint node)
{
  while (!ends_loop (polygon, node))
    node++;
  return node;
}

static void
evaluate (const Sketch *sketch, const Node *node, double values[MAX_VALUES])
{
  values_evaluate (node_kind (node), node->values, &sketch->scope, values, NULL);
}

Vec2
points_position (const Sketch *sketch, const Placed *polygon, guint node)
{
  double values[MAX_VALUES] = { 0 };

  evaluate (sketch, node_at (polygon->element, node), values);
  return vec2 (values[VALUE_X], values[VALUE_Y]);
}

PolygonSide
points_side (const Sketch *sketch, const Placed *polygon, guint node)
{
  const Element *element = polygon->element;
  double values[MAX_VALUES] = { 0 };

  evaluate (sketch, node_at (element, node), values);
  PolygonSide side = {
    .corner = { { values[VALUE_X], values[VALUE_Y] }, values[VALUE_FILLET], values[VALUE_BULGE] }
  };

  while (!ends_loop (element, node) && node_at (element, node + 1)->control) {
    evaluate (sketch, node_at (element, ++node), values);
    side.corner.controls[side.corner.n_controls++] = vec2 (values[VALUE_X], values[VALUE_Y]);
    side.corner.weight = values[VALUE_WEIGHT];
  }
  side.next = ends_loop (element, node) ? loop_first (element, node) : node + 1;
  side.to = points_position (sketch, polygon, side.next);
  return side;
}

bool
points_starts_side (const Element *polygon, guint node)
{
  guint next = node + 1;

  while (next < polygon->nodes->len && node_at (polygon, next)->control)
    next++;
  return !node_at (polygon, node)->control && !(element_is_open (polygon) && next == polygon->nodes->len);
}

guint
points_previous (const Element *polygon, guint node)
{
  node = node == 0 || node_at (polygon, node)->starts_hole ? loop_last (polygon, node) : node - 1;
  while (node > 0 && node_at (polygon, node)->control)
    node--;
  return node;
}

Node *
points_append (GArray *nodes, Vec2 point, double scale)
{
  Node node = { { expr_new_number (number_tidy (point.x, scale)),
                  expr_new_number (number_tidy (point.y, scale)) } };

  g_array_append_val (nodes, node);
  return &g_array_index (nodes, Node, nodes->len - 1);
}

static void
append_controls (GArray *nodes, const Edge *whole, double from, double to, double scale)
{
  Edge piece = edge_slice (whole, from, to);

  for (guint i = 1; i < piece.kind; i++) {
    Node *node = points_append (nodes, piece.p[i], scale);

    node->control = true;
    node->values[VALUE_WEIGHT] = piece.weight != 1 ? expr_new_number (piece.weight) : NULL;
  }
}

guint
points_insert (Edit *edit, guint part, guint node, double t)
{
  PolygonSide side = points_side (edit->base, sketch_part (edit->base, part), node);
  GArray *nodes = element_edit_nodes (edit_part (edit, part));
  g_autoptr (GArray) fresh = g_array_new (FALSE, FALSE, sizeof (Node));
  Edge whole = contour_side_edge (&side.corner, side.to);
  double quarter = atan (side.corner.bulge);

  append_controls (fresh, &whole, 0, t, edit->scale);
  Node *point = points_append (fresh, contour_side_point (&side.corner, side.to, t), edit->scale);
  if (quarter != 0) {
    point->values[VALUE_BULGE] = expr_new_number (tan ((1 - t) * quarter));
    edit_set_number (edit, &g_array_index (nodes, Node, node).values[VALUE_BULGE], side.corner.bulge,
                     tan (t * quarter));
  }
  append_controls (fresh, &whole, t, 1, edit->scale);
  g_array_remove_range (nodes, node + 1, side.corner.n_controls);
  g_array_insert_vals (nodes, node + 1, fresh->data, fresh->len);
  return node + 1 + side.corner.n_controls;
}

void
points_remove (Edit *edit, guint part, guint node)
{
  const Placed *polygon = sketch_part (edit->base, part);
  GArray *nodes = element_edit_nodes (edit_part (edit, part));
  guint first = loop_first (polygon->element, node);
  guint length = loop_last (polygon->element, node) + 1 - first;
  guint count = node_at (polygon->element, node)->control
                    ? 1
                    : 1 + points_side (edit->base, polygon, node).corner.n_controls;

  if (first > 0 && length - count < 3 && !node_at (polygon->element, node)->control) {
    g_array_remove_range (nodes, first, length);
    return;
  }
  g_array_remove_range (nodes, node, count);
  if (first > 0)
    g_array_index (nodes, Node, first).starts_hole = true;
}

void
points_toggle_fillet (Edit *edit, guint part, guint node)
{
  const Placed *polygon = sketch_part (edit->base, part);
  PolygonSide side = points_side (edit->base, polygon, node);
  Vec2 back = vec2_sub (points_position (edit->base, polygon, points_previous (polygon->element, node)),
                        side.corner.point);
  Vec2 on = vec2_sub (side.to, side.corner.point);
  /* The radius that would use up the shorter side. */
  double largest = fmin (vec2_length (back), vec2_length (on)) *
                   fmin (1, tan (atan2 (fabs (vec2_cross (back, on)), vec2_dot (back, on)) / 2));
  Expr **slot = &g_array_index (element_edit_nodes (edit_part (edit, part)), Node, node).values[VALUE_FILLET];

  expr_unref (*slot);
  *slot = side.corner.fillet == 0 && largest > 0 ? expr_new_number (number_round_step (largest / 6)) : NULL;
}

void
points_move (Edit *edit, guint part, guint node, Vec2 offset)
{
  Expr **values = g_array_index (element_edit_nodes (edit_part (edit, part)), Node, node).values;
  Vec2 local = transform_direction_back (sketch_part (edit->base, part)->place, offset);

  edit_offset (edit, &values[VALUE_X], local.x);
  edit_offset (edit, &values[VALUE_Y], local.y);
}
