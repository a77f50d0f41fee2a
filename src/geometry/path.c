#include "geometry/path.h"

#include "geometry/strand.h"
#include "geometry/tolerance.h"

/* Between these weights the quadrature is exact to rounding. */
#define LEAST_WEIGHT 0.7
#define MOST_WEIGHT 1.2

Path *
path_new (void)
{
  Path *path = g_new0 (Path, 1);

  path->edges = g_array_sized_new (FALSE, FALSE, sizeof (Edge), 4);
  path->loop_ends = g_array_new (FALSE, FALSE, sizeof (guint));
  return path;
}

Path *
path_copy (const Path *path, Transform map)
{
  Path *copy = g_new (Path, 1);

  *copy = (Path){ g_array_copy (path->edges), g_array_copy (path->loop_ends) };
  for (guint i = 0; i < path->edges->len; i++)
    g_array_index (copy->edges, Edge, i) = edge_transform (path_edge (path, i), map);
  return copy;
}

void
path_free (Path *path)
{
  g_array_unref (path->edges);
  g_array_unref (path->loop_ends);
  g_clear_pointer (&path->corners, g_array_unref);
  g_free (path);
}

static guint
loop_start (const Path *path, guint index)
{
  return index > 0 ? g_array_index (path->loop_ends, guint, index - 1) : 0;
}

Loop
path_loop (const Path *path, guint index)
{
  guint start = loop_start (path, index);

  return (Loop){ path_edge (path, start), loop_start (path, index + 1) - start };
}

void
path_add (Path *path, Edge edge)
{
  if (edge.kind == EDGE_CONIC && (edge.weight < LEAST_WEIGHT || edge.weight > MOST_WEIGHT)) {
    Edge second = edge_slice (&edge, 0.5, 1);

    second.continues = true;
    path_add (path, edge_slice (&edge, 0, 0.5));
    path_add (path, second);
    return;
  }
  if (path->edges->len > loop_start (path, path->loop_ends->len))
    edge.p[0] = edge_end (path_edge (path, path->edges->len - 1));
  if (edge.kind != EDGE_LINE || !vec2_equal (edge.p[0], edge.p[1]))
    g_array_append_val (path->edges, edge);
}

void
path_add_arc (Path *path, Vec2 radii, double start, double sweep)
{
  Transform stretch = { { radii.x, 0 }, { 0, radii.y }, { 0, 0 } };
  int pieces = (int) ceil (fabs (sweep) / 90);
  Vec2 half = angle_direction (sweep / pieces / 2);
  Vec2 from = angle_direction (start);

  for (int i = 1; i <= pieces; i++) {
    Vec2 to = angle_direction (i == pieces ? start + sweep : start + sweep * i / pieces);
    Edge arc = edge_conic (from, vec2_step (from, vec2_left (from), half.y / half.x), to, half.x);

    arc.continues = i > 1 || fabs (sweep) == 360;
    path_add (path, edge_transform (&arc, stretch));
    from = to;
  }
}

void
path_line_to (Path *path, Vec2 point)
{
  path_add (path, edge_line (edge_end (path_edge (path, path->edges->len - 1)), point));
}

void
path_close (Path *path)
{
  guint first = loop_start (path, path->loop_ends->len);

  if (path->edges->len == first)
    return;
  Vec2 start = path_edge (path, first)->p[0];
  Edge *last = &g_array_index (path->edges, Edge, path->edges->len - 1);

  if (vec2_distance (edge_end (last), start) <= tolerance_for (0, vec2_length (start)))
    last->p[last->kind] = start;
  else
    path_line_to (path, start);
  g_array_append_val (path->loop_ends, path->edges->len);
}

void
path_leave_open (Path *path)
{
  if (path->edges->len > loop_start (path, path->loop_ends->len))
    g_array_append_val (path->loop_ends, path->edges->len);
}

Box
path_bounds (const Path *path, Transform map)
{
  Box box = box_empty ();

  for (guint i = 0; i < path->edges->len; i++) {
    Edge edge = edge_transform (path_edge (path, i), map);

    box = box_union (box, edge_bounds (&edge));
  }
  return box;
}

double
path_length (const Path *path)
{
  double length = 0;

  for (guint i = 0; i < path->edges->len; i++)
    length += edge_length (path_edge (path, i));
  return length;
}

bool
loop_contains (Loop loop, Vec2 point)
{
  bool inside = false;

  for (guint i = 0; i < loop.count; i++)
    inside ^= edge_crosses_ray (&loop.edges[i], point);
  return inside;
}

bool
path_contains (const Path *path, Vec2 point)
{
  return loop_contains ((Loop){ (const Edge *) path->edges->data, path->edges->len }, point);
}

double
path_distance (const Path *path, Vec2 point, double reach)
{
  double least = INFINITY;

  for (guint i = 0; i < path->edges->len; i++) {
    const Edge *edge = path_edge (path, i);

    if (box_contains (box_grow (edge_hull (edge), fmin (reach, least)), point))
      least = fmin (least, vec2_distance (edge_point (edge, edge_nearest (edge, point)), point));
  }
  return least <= reach ? least : INFINITY;
}

double
loop_area (Loop loop)
{
  double left = loop.edges[0].p[0].x;
  double area = 0;

  for (guint i = 0; i < loop.count; i++) {
    const Edge *edge = &loop.edges[i];
    EdgeStrips strips;

    if (edge->kind == EDGE_LINE) {
      area += ((edge->p[0].x + edge->p[1].x) / 2 - left) * (edge->p[1].y - edge->p[0].y);
      continue;
    }
    edge_strips (edge, vec2 (left, 0), &strips);
    for (int k = 0; k < QUADRATURE_POINTS; k++)
      area += strips.x[k] * strips.dy[k];
  }
  return area;
}
