#include "geometry/topology/gaps.h"

#include "geometry/box-tree.h"

/* A gap is a hairline when it is narrower than both of these shares. */
#define SHARE_OF_SECTION 1e-3
#define SHARE_OF_EDGE 0.02

/* Bounds the work on outlines where every edge's box overlaps every other. */
#define MOST_NEIGHBOURS 32

static double
widest_hairline (const Edge *edge, double extent)
{
  return fmin (SHARE_OF_SECTION * extent, SHARE_OF_EDGE * vec2_distance (edge->p[0], edge_end (edge)));
}

/* Grows @span by each of the ends and the middle of @edge that looks straight across empty space at @other.
 */
static void
probe (const Edge *edge, const Edge *other, double least, double most, Box *span, double *width)
{
  for (int i = 0; i <= 2; i++) {
    Vec2 point = edge_point (edge, i / 2.0);

    if (!box_contains (box_grow (edge_hull (other), most), point))
      continue;
    double t = edge_nearest (other, point);
    Vec2 along = edge_tangent (edge, i / 2.0);
    Vec2 across = vec2_sub (edge_point (other, t), point);

    if (vec2_cross (across, along) > least && vec2_length (across) < most &&
        vec2_dot (along, edge_tangent (other, t)) < -0.999) {
      *span = box_include (*span, point);
      *width = fmax (*width, vec2_cross (across, along));
    }
  }
}

GArray *
gaps_find (const Path *outline, double tolerance, guint most)
{
  guint count = outline->edges->len;
  double extent = box_extent (path_bounds (outline, transform_move (vec2 (0, 0))));
  g_autofree Box *hulls = g_new0 (Box, count);
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (guint));
  GArray *gaps = g_array_new (FALSE, FALSE, sizeof (Gap));

  for (guint i = 0; i < count; i++)
    hulls[i] = edge_hull (path_edge (outline, i));
  g_autoptr (BoxTree) tree = box_tree_new (hulls, count);

  for (guint i = 0; i < count && gaps->len < most; i++) {
    const Edge *edge = path_edge (outline, i);

    box_tree_search (tree, box_grow (hulls[i], widest_hairline (edge, extent)), MOST_NEIGHBOURS, near);
    for (guint k = 0; k < near->len; k++) {
      const Edge *other = path_edge (outline, g_array_index (near, guint, k));
      double widest = fmin (widest_hairline (edge, extent), widest_hairline (other, extent));
      Box span = box_empty ();
      double width = 0;

      if (other <= edge)
        continue;
      probe (edge, other, tolerance, widest, &span, &width);
      probe (other, edge, tolerance, widest, &span, &width);

      /* Edges that merely graze each other are close at one place only. */
      if (box_extent (span) > 5 * widest) {
        Gap gap = { edge_point (edge, edge_nearest (edge, box_centre (span))), width };

        g_array_append_val (gaps, gap);
        break;
      }
    }
  }
  return gaps;
}
