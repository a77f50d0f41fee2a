#include "io/import/loop-to-part.h"

#include "base/number.h"
#include "geometry/ellipse.h"
#include "model/document/shapes.h"

static Expr *
tidied (double value, double scale)
{
  return expr_new_number (number_tidy (value, scale));
}

static Element *
round_part (EllipseArc arc, double scale)
{
  Element *part = element_new (arc.ratio == 1 ? &shape_circle : &shape_ellipse);
  double angle = angle_normalise (2 * angle_of (arc.major)) / 2;

  element_set (part, VALUE_X, tidied (arc.centre.x, scale));
  element_set (part, VALUE_Y, tidied (arc.centre.y, scale));
  element_set (part, VALUE_FIRST_SIZE, tidied (vec2_length (arc.major), scale));
  if (arc.ratio < 1) {
    element_set (part, VALUE_FIRST_SIZE + 1, tidied (arc.ratio * vec2_length (arc.major), scale));
    element_set (part, VALUE_ANGLE, number_tidy (angle, 360) != 0 ? tidied (angle, 360) : NULL);
  }
  return part;
}

static void
add_node (GArray *nodes, Vec2 point, double scale, bool control, Expr *third)
{
  Node node = { { tidied (point.x, scale), tidied (point.y, scale), third }, .control = control };

  g_array_append_val (nodes, node);
}

Element *
part_from_loop (Loop loop)
{
  double scale = 0;
  EllipseArc arc;

  for (guint i = 0; i < loop.count; i++)
    scale = fmax (scale, box_magnitude (edge_hull (&loop.edges[i])));
  if (ellipse_of_edge (loop.edges, &arc) &&
      ellipse_extend (&arc, loop.edges + 1, loop.count - 1) == loop.count - 1 && fabs (arc.sweep) == 360)
    return round_part (arc, scale);
  Element *part = element_new (&kind_polygon);

  for (guint i = 0, taken; i < loop.count; i += MAX (taken, 1)) {
    const Edge *edge = &loop.edges[i];
    double bulge;

    taken = bulge_of_edges (edge, loop.count - i, &bulge);
    add_node (part->nodes, edge->p[0], scale, false, taken > 0 ? tidied (bulge, 0) : NULL);
    for (guint k = 1; taken == 0 && k < edge->kind; k++)
      add_node (part->nodes, edge->p[k], scale, true, edge->weight != 1 ? tidied (edge->weight, 0) : NULL);
  }
  return part;
}
