#include "editor/handles.h"

#include "base/number.h"
#include "editor/edits/joints.h"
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

/* How far the part's own origin moves, in its own directions, as a size grows by 1 and its anchor stays put.
 */
static Vec2
drift_of (const Sketch *sketch, const Placed *part, int value)
{
  double step = 1e-4 * box_extent (part->bounds);

  for (int tries = 0; tries < 2 && part->element->anchor.kind != SPOT_ORIGIN; tries++, step = -step) {
    g_autoptr (Element) element = element_copy (part->element);

    element_set (element, value, expr_new_number (part->values[value] + step));
    g_autoptr (Placed) grown = placed_new (element, &sketch->scope, NULL);

    if (grown && grown->path) {
      Vec2 drift = vec2_scale (
          transform_direction_back (part->place, vec2_sub (grown->place.origin, part->place.origin)),
          1 / step);

      return vec2 (number_to_multiple (drift.x, 1e-6), number_to_multiple (drift.y, 1e-6));
    }
  }
  return vec2 (0, 0);
}

/* A part that is held by a joint or an anchor grows away from that. Returns false for a handle that then
 * cannot move. */
static bool
adapt_to_anchor (const Sketch *sketch, const Placed *part, Handle *handle)
{
  Handle adapted = { handle->point };
  int count = 0;

  if (part->element->anchor.kind == SPOT_ORIGIN && !element_is_joined (part->element))
    return true;
  for (int i = 0; i < 2 && handle->grips[i].value; i++) {
    Grip grip = handle->grips[i];

    if (part->element->kind->attributes[grip.value].dimension != DIMENSION_ANGLE) {
      Vec2 drift = drift_of (sketch, part, grip.value);

      grip = (Grip){ grip.value, vec2_add (vec2_sub (grip.rate, grip.shift), drift),
                     .radial = grip.radial && vec2_equal (drift, vec2 (0, 0)) };
    }
    if (vec2_length (grip.rate) > 0.1 || vec2_equal (grip.rate, handle->grips[i].rate))
      adapted.grips[count++] = grip;
  }
  *handle = adapted;
  return count > 0;
}

/* Corners come before the sides between them, so that they are the ones kept on a thin part. */
static void
add_size_handles (const Collector *collector, const Sketch *sketch, const Placed *part)
{
  Handle handles[MAX_HANDLES];
  int count = part->element->kind->handles ? part->element->kind->handles (part->values, handles) : 0;

  for (int single = 0; single < 2; single++)
    for (int i = 0; i < count; i++)
      if ((handles[i].grips[1].value == 0) == single) {
        Handle handle = handles[i];

        if (adapt_to_anchor (sketch, part, &handle))
          add_at (collector, part, HANDLE_SIZE, handle, 0);
      }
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

    if (part->element->anchor.kind != SPOT_CORNER ||
        vec2_distance (point, placed_anchor (part)) > 1e-9 * box_extent (part->bounds))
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
      add_size_handles (&collector, sketch, part);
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
