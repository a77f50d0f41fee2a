/* Loops of edges, closed unless the path is a wire's. Its area is what the even-odd rule fills. */
#pragma once

#include "geometry/edge.h"

/* A corner as it is before any fillet, with the side that leaves it. */
typedef struct {
  Vec2 point;
  Vec2 middle, end;
  bool straight;
} PathCorner;

typedef struct {
  GArray *edges;     /* Edge; each starts exactly where the one before it in its loop ends */
  GArray *loop_ends; /* guint: the index after each loop's last edge */
  GArray *corners;   /* PathCorner, kept only where fillets hide them; see path_corners() */
} Path;

/* A view of one loop, valid until the path changes. */
typedef struct {
  const Edge *edges;
  guint count;
} Loop;

Path *path_new (void);

/* With every edge under @map. */
Path *path_copy (const Path *path, Transform map);
void path_free (Path *path);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Path, path_free)

static inline const Edge *
path_edge (const Path *path, guint index)
{
  return &g_array_index (path->edges, Edge, index);
}
Loop path_loop (const Path *path, guint index);

/* Adds to the open loop, starting one if there is none. The edge's start is moved onto the loop's end,
 * so the two should agree but for rounding. Conics are split into pieces of at most a quarter turn. */
void path_add (Path *path, Edge edge);

/* Adds an arc of the ellipse about the origin with semi-axes @radii, between parametric angles in degrees. */
void path_add_arc (Path *path, Vec2 radii, double start, double sweep);

/* Adds a line from the end of the open loop, which must have an edge. */
void path_line_to (Path *path, Vec2 point);

/* Ends the open loop, with a line if it is more than rounding away from its start. */
void path_close (Path *path);

/* Ends the open loop where it stands. */
void path_leave_open (Path *path);

static inline bool
loop_is_closed (Loop loop)
{
  return loop.count > 0 && vec2_equal (loop.edges[0].p[0], edge_end (&loop.edges[loop.count - 1]));
}

/* Exact bounds of @path under @map. */
Box path_bounds (const Path *path, Transform map);
double path_length (const Path *path);
bool path_contains (const Path *path, Vec2 point);

/* The distance from @point to the nearest edge, or infinity if that is more than @reach. */
double path_distance (const Path *path, Vec2 point, double reach);

bool loop_contains (Loop loop, Vec2 point);

/* Positive for a counter-clockwise loop. */
double loop_area (Loop loop);
