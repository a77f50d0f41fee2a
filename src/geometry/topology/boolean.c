/* Prepares the operands for the sweep: cuts them into strands and lines up their heights. */
#include "geometry/topology/boolean.h"

#include "geometry/tolerance.h"
#include "geometry/topology/stitch.h"
#include "geometry/topology/sweep-line.h"

/* Only added operands set the scale, and a cut that is clear of them all plays no part. */
static Box
material_bounds (const Operand *operands, guint count)
{
  Box box = box_empty ();

  for (guint i = 0; i < count; i++)
    if (operands[i].path && !operands[i].cut)
      box = box_union (box, operands[i].bounds);
  return box;
}

static bool
takes_part (const Operand *operand, Box material)
{
  return operand->path && box_overlaps (operand->bounds, material);
}

static void
add_loop (GArray *strands, GArray *vertices, Loop loop, Transform place, guint operand)
{
  guint first = strands->len;

  for (guint i = 0; i < loop.count; i++) {
    Edge edge = edge_transform (&loop.edges[i], place);
    Edge pieces[STRANDS_PER_EDGE];
    int count = strand_split (&edge, pieces);

    for (int k = 0; k < count; k++) {
      Strand strand = { .edge = pieces[k], .operand = operand };

      g_array_append_val (strands, strand);
    }
  }
  for (guint i = first; i < strands->len; i++) {
    Vertex vertex = { g_array_index (strands, Strand, i).edge.p[0].y, i > first ? i - 1 : strands->len - 1,
                      i };

    g_array_append_val (vertices, vertex);
  }
}

static int
compare_heights (gconstpointer a, gconstpointer b)
{
  double first = ((const Vertex *) a)->y;
  double second = ((const Vertex *) b)->y;

  return (first > second) - (first < second);
}

/* Gives vertices that are within the tolerance of one another the same height. Edges that are level but
 * for rounding become exactly level, and drop out of the sweep. */
static void
level_vertices (GArray *strands, GArray *vertices, double tolerance)
{
  double level = -INFINITY;
  double previous = -INFINITY;

  g_array_sort (vertices, compare_heights);
  for (guint i = 0; i < vertices->len; i++) {
    Vertex *vertex = &g_array_index (vertices, Vertex, i);
    Edge *before = &g_array_index (strands, Strand, vertex->before).edge;

    if (vertex->y - previous > tolerance || vertex->y - level > 8 * tolerance)
      level = vertex->y;
    previous = vertex->y;
    vertex->y = level;
    before->p[before->kind].y = level;
    g_array_index (strands, Strand, vertex->after).edge.p[0].y = level;
  }
  for (guint i = 0; i < strands->len; i++) {
    Strand *strand = &g_array_index (strands, Strand, i);
    double rise = edge_end (&strand->edge).y - strand->edge.p[0].y;

    strand->rise = (rise > 0) - (rise < 0);
    if (rise < 0)
      strand->edge = edge_reverse (&strand->edge);
  }
}

/* Zero unless the box lies further from the origin than its own size, so that most coordinates stay as they
 * are. */
static Vec2
choose_origin (Box box)
{
  return box_magnitude (box) > 2 * box_extent (box) ? box.min : vec2 (0, 0);
}

Boolean *
boolean_new (const Operand *operands, guint count, GCancellable *cancellable)
{
  Box material = material_bounds (operands, count);
  double magnitude = 0;
  guint edges = 0;

  for (guint i = 0; i < count; i++)
    if (takes_part (&operands[i], material)) {
      magnitude = fmax (magnitude, box_magnitude (operands[i].bounds));
      edges += operands[i].path->edges->len;
    }

  g_autoptr (GArray) strands = g_array_sized_new (FALSE, FALSE, sizeof (Strand), edges);
  g_autoptr (GArray) vertices = g_array_sized_new (FALSE, FALSE, sizeof (Vertex), edges);
  g_autoptr (GArray) boundary = g_array_sized_new (FALSE, FALSE, sizeof (Edge), edges);
  g_autoptr (Boolean) boolean = g_atomic_rc_box_new0 (Boolean);

  boolean->origin = choose_origin (material);
  boolean->tolerance = tolerance_for (box_extent (material), magnitude);
  boolean->borders = g_array_sized_new (FALSE, FALSE, sizeof (Border), edges);
  boolean->knots = g_array_new (FALSE, FALSE, sizeof (Knot));
  boolean->exposed = g_new0 (bool, count);
  for (guint i = 0; i < count; i++) {
    Transform place = operands[i].place;

    if (!takes_part (&operands[i], material))
      continue;
    place.origin = vec2_sub (place.origin, boolean->origin);
    for (guint k = 0; k < operands[i].path->loop_ends->len; k++)
      add_loop (strands, vertices, path_loop (operands[i].path, k), place, i);
  }
  level_vertices (strands, vertices, boolean->tolerance);
  if (!sweep_run (operands, count, strands, vertices, boolean, boundary, cancellable))
    return NULL;
  boolean->outline = stitch_boundary (boundary, boolean->tolerance);
  return g_steal_pointer (&boolean);
}

Boolean *
boolean_ref (Boolean *boolean)
{
  return g_atomic_rc_box_acquire (boolean);
}

static void
boolean_clear (gpointer data)
{
  Boolean *boolean = data;

  g_clear_pointer (&boolean->outline, path_free);
  g_array_unref (boolean->borders);
  g_array_unref (boolean->knots);
  g_free (boolean->exposed);
}

void
boolean_unref (Boolean *boolean)
{
  g_atomic_rc_box_release_full (boolean, boolean_clear);
}
