#include "editor/handles.h"

#include "editor/edits/points.h"

/* In screen units. */
#define GRAB_RADIUS 7
#define LEAST_SPACING 12
#define LEAST_PART_SIZE 20
#define STEM_LENGTH 26

#define MOST_NODES 2000

typedef struct {
  GArray *handles;
  const Viewport *view;
} Collector;

static void
add (const Collector *collector, CanvasHandle handle)
{
  if (!box_contains (viewport_visible (collector->view), handle.point))
    return;
  for (guint i = 0; i < collector->handles->len; i++)
    if (vec2_distance (g_array_index (collector->handles, CanvasHandle, i).point, handle.point) *
            collector->view->scale <
        LEAST_SPACING)
      return;
  g_array_append_val (collector->handles, handle);
}

static void
add_at (const Collector *collector, const Placed *part, HandleKind kind, Handle handle, guint node)
{
  Vec2 point = transform_point (part->place, handle.point);

  add (collector, (CanvasHandle){ kind, point, point, handle, node });
}

/* Corners come before the sides between them, so that they are the ones kept on a thin part. */
static void
add_size_handles (const Collector *collector, const Placed *part)
{
  Handle handles[MAX_HANDLES];
  int count = part->element->kind->handles ? part->element->kind->handles (part->values, handles) : 0;

  for (int single = 0; single < 2; single++)
    for (int i = 0; i < count; i++)
      if ((handles[i].grips[1].value == 0) == single)
        add_at (collector, part, HANDLE_SIZE, handles[i], 0);
}

/* The middle of a fillet lies on the corner's bisector, r·(1 / sin α − 1) from it, α being half the corner.
 */
static void
add_fillet_handle (const Collector *collector, const Sketch *sketch, const Placed *part, guint node,
                   const PolygonSide *side)
{
  Vec2 corner = side->corner.point;
  Vec2 back =
      vec2_unit (vec2_sub (points_position (sketch, part, points_previous (part->element, node)), corner));
  Vec2 bisector = vec2_unit (vec2_add (back, vec2_unit (vec2_sub (side->to, corner))));
  double sine = fabs (vec2_cross (back, bisector));

  if (sine > 0.01 && sine < 0.99) {
    Vec2 rate = vec2_scale (bisector, 1 / sine - 1);

    add_at (collector, part, HANDLE_FILLET,
            (Handle){ vec2_step (corner, rate, side->corner.fillet), { { VALUE_FILLET, rate } } }, node);
  }
}

static void
add_polygon_handles (const Collector *collector, const Sketch *sketch, const Placed *part)
{
  const GArray *nodes = part->element->nodes;

  for (guint i = 0; i < nodes->len; i++) {
    bool control = g_array_index (nodes, Node, i).control;
    Vec2 point = transform_point (part->place, points_position (sketch, part, i));
    Vec2 stem = control ? transform_point (part->place,
                                           points_position (sketch, part, points_previous (part->element, i)))
                        : point;

    add (collector, (CanvasHandle){ control ? HANDLE_CONTROL : HANDLE_POINT, point, stem, .node = i });
  }
  for (guint i = 0; i < nodes->len; i++) {
    if (!points_starts_side (part->element, i))
      continue;
    PolygonSide side = points_side (sketch, part, i);

    if (side.corner.fillet > 0)
      add_fillet_handle (collector, sketch, part, i, &side);
    if (side.corner.n_controls == 0)
      add_at (collector, part, HANDLE_BEND, (Handle){ contour_side_point (&side.corner, side.to, 0.5) }, i);
  }
}

/* The point of the outline that is nearest to the middle of its box's top. */
static Vec2
find_crown (const Path *path)
{
  Box box = path_bounds (path, transform_move (vec2 (0, 0)));
  Vec2 top = vec2 (box_centre (box).x, box.max.y);
  Vec2 best = path_edge (path, 0)->p[0];

  if (path->edges->len > MOST_NODES)
    return top;
  for (guint i = 0; i < path->edges->len; i++) {
    Vec2 point = edge_point (path_edge (path, i), edge_nearest (path_edge (path, i), top));

    if (vec2_distance (point, top) < vec2_distance (best, top))
      best = point;
  }
  return best;
}

GArray *
handles_find (const Sketch *sketch, const GArray *selection, const Viewport *view)
{
  Collector collector = { g_array_new (FALSE, FALSE, sizeof (CanvasHandle)), view };
  Box bounds = selection_bounds (selection, sketch);
  Vec2 stem = vec2 (box_centre (bounds).x, bounds.max.y);
  Vec2 up = vec2 (0, 1);

  if (box_extent (bounds) * view->scale < LEAST_PART_SIZE)
    return collector.handles;
  if (selection->len == 1) {
    const Placed *part = sketch_part (sketch, selection_at (selection, 0));

    if (!part->element->nodes)
      add_size_handles (&collector, part);
    else if (part->element->nodes->len <= MOST_NODES)
      add_polygon_handles (&collector, sketch, part);
    stem = transform_point (part->place, find_crown (part->path));
    up = part->place.y;
  }
  add (&collector, (CanvasHandle){ HANDLE_TURN, vec2_step (stem, up, STEM_LENGTH / view->scale), stem });
  return collector.handles;
}

const CanvasHandle *
handles_pick (const GArray *handles, const Viewport *view, Vec2 screen)
{
  for (guint i = 0; i < handles->len; i++)
    if (vec2_distance (viewport_to_screen (view, g_array_index (handles, CanvasHandle, i).point), screen) <=
        GRAB_RADIUS)
      return &g_array_index (handles, CanvasHandle, i);
  return NULL;
}
