#include "model/drafting/sides.h"

/* Of the sine between two directions that are taken as one. */
#define SMOOTH 1e-5

/* An arc that turns further is the end of a slot, and its centre is worth showing. */
#define WIDEST_FILLET 150

GPtrArray *
sides_list_paths (const Results *results)
{
  GPtrArray *paths = g_ptr_array_new_with_free_func ((GDestroyNotify) path_free);

  for (guint i = 0; i < results->regions->len; i++) {
    const Boolean *boolean = g_array_index (results->regions, Region, i).boolean;

    g_ptr_array_add (paths, path_copy (boolean->outline, transform_move (boolean->origin)));
  }
  for (guint i = 0; i < results->sketch->parts->len; i++) {
    const Placed *part = sketch_part (results->sketch, i);

    if (placed_counts_as (part, FORM_WIRE))
      g_ptr_array_add (paths, path_copy (part->path, part->place));
  }
  return paths;
}

static Side
side_of_edge (const Edge *edge)
{
  Side side = { { edge->p[0], edge_end (edge) },
                { edge_tangent (edge, 0), edge_tangent (edge, 1) },
                edge_point (edge, 0.5),
                edge_tangent (edge, 0.5),
                edge_bounds (edge),
                .previous = -1,
                .next = -1 };

  side.kind = edge->kind == EDGE_LINE                          ? SIDE_LINE
              : edge_circle (edge, &side.centre, &side.radius) ? SIDE_ARC
                                                               : SIDE_CURVE;
  if (side.kind == SIDE_ARC) {
    side.start = angle_of (vec2_sub (side.ends[0], side.centre));
    side.sweep = angle_normalise (angle_of (vec2_sub (side.ends[1], side.centre)) - side.start);
  }
  return side;
}

static bool
runs_into (const Side *first, const Side *second, double sine)
{
  return vec2_dot (first->tangents[1], second->tangents[0]) > 0 &&
         fabs (vec2_cross (first->tangents[1], second->tangents[0])) <= sine;
}

/* The pieces that a formula is fitted with meet almost smoothly, but not quite. */
static bool
carries_on (const Side *first, const Side *second, double near)
{
  return first->kind == second->kind &&
         runs_into (first, second, first->kind == SIDE_CURVE ? 0.02 : SMOOTH) &&
         (first->kind != SIDE_ARC || vec2_distance (first->centre, second->centre) <= 10 * near);
}

static void
lengthen (Side *side, const Side *more)
{
  Vec2 middle = vec2_lerp (side->ends[0], more->ends[1], 0.5);

  side->ends[1] = more->ends[1];
  side->tangents[1] = more->tangents[1];
  side->bounds = box_union (side->bounds, more->bounds);
  side->sweep += more->sweep;
  if (side->kind == SIDE_LINE)
    side->middle = middle;
}

static double
lopsidedness (const Side *side, Vec2 point)
{
  return fabs (vec2_distance (point, side->ends[0]) - vec2_distance (point, side->ends[1]));
}

static void
find_middle (Side *curve, Loop loop)
{
  for (guint i = 0; i < loop.count; i++)
    for (int k = 1; k < 8; k++) {
      Vec2 point = edge_point (&loop.edges[i], k / 8.0);

      if (lopsidedness (curve, point) < lopsidedness (curve, curve->middle)) {
        curve->middle = point;
        curve->heading = edge_tangent (&loop.edges[i], k / 8.0);
      }
    }
}

/* Where a fitted curve stands upright, it ends in a line far too short to see. */
static bool
is_tip_of_curve (Loop loop, guint index, double near)
{
  return loop.edges[index].kind == EDGE_LINE && box_extent (edge_hull (&loop.edges[index])) <= 100 * near &&
         (loop.edges[(index + 1) % loop.count].kind == EDGE_CUBIC ||
          loop.edges[(index + loop.count - 1) % loop.count].kind == EDGE_CUBIC);
}

static void
add_loop (GArray *sides, Loop loop, double near)
{
  guint first = sides->len;

  for (guint i = 0, from = 0; i < loop.count; i++) {
    if (loop.edges[i].kind != EDGE_CUBIC && box_extent (edge_hull (&loop.edges[i])) <= near)
      continue;
    Side side = side_of_edge (&loop.edges[i]);

    if (is_tip_of_curve (loop, i, near))
      continue;
    if (sides->len > first && carries_on (sides_at (sides, sides->len - 1), &side, near)) {
      lengthen (sides_at (sides, sides->len - 1), &side);
    } else {
      g_array_append_val (sides, side);
      from = i;
    }
    /* One search for each doubling of its length is enough to keep it near the middle. */
    if (side.kind == SIDE_CURVE && (i - from < 16 || ((i - from) & (i - from - 1)) == 0))
      find_middle (sides_at (sides, sides->len - 1), (Loop){ &loop.edges[from], i - from + 1 });
  }
  if (sides->len == first)
    return;
  Side *last = sides_at (sides, sides->len - 1);

  if (loop_is_closed (loop) && carries_on (last, sides_at (sides, first), near)) {
    last->closed = sides->len == first + 1;
    if (!last->closed) {
      lengthen (last, sides_at (sides, first));
      g_array_remove_index (sides, first);
    }
  }
  for (guint i = first; i < sides->len && (i + 1 < sides->len || loop_is_closed (loop)); i++) {
    guint next = i + 1 < sides->len ? i + 1 : first;

    sides_at (sides, i)->next = (int) next;
    sides_at (sides, next)->previous = (int) i;
  }
}

static bool
is_fillet (const GArray *sides, const Side *side)
{
  if (side->kind != SIDE_ARC || fabs (side->sweep) > WIDEST_FILLET || side->previous < 0 || side->next < 0)
    return false;
  const Side *before = sides_at (sides, side->previous);
  const Side *after = sides_at (sides, side->next);

  return before->kind == SIDE_LINE && after->kind == SIDE_LINE && runs_into (before, side, SMOOTH) &&
         runs_into (side, after, SMOOTH);
}

static bool
is_on_a_circle (const GArray *sides, const Side *arc, double near)
{
  for (guint i = 0; i < sides->len && arc->kind == SIDE_ARC && !arc->closed; i++) {
    const Side *other = sides_at (sides, i);

    if (other->kind == SIDE_ARC && other->closed &&
        vec2_distance (other->centre, arc->centre) + fabs (other->radius - arc->radius) <= 10 * near)
      return true;
  }
  return false;
}

/* Edges that were passed over leave one. Of two curves, the end nearer the origin is taken. */
static void
close_gap (GArray *sides, Side *side)
{
  Side *next = side->next >= 0 ? sides_at (sides, side->next) : side;
  Vec2 here = side->ends[1], there = next->ends[0];

  if (side->next >= 0 && (side->kind == SIDE_CURVE || next->kind == SIDE_CURVE))
    side->ends[1] = next->ends[0] =
        side->kind != SIDE_CURVE || (next->kind == SIDE_CURVE && vec2_length (here) < vec2_length (there))
            ? here
            : there;
}

GArray *
sides_find (const GPtrArray *paths, double near, guint most)
{
  g_autoptr (GArray) sides = g_array_new (FALSE, FALSE, sizeof (Side));

  for (guint i = 0; i < paths->len; i++) {
    const Path *path = paths->pdata[i];

    for (guint k = 0; k < path->loop_ends->len; k++) {
      add_loop (sides, path_loop (path, k), near);
      if (sides->len > most)
        return NULL;
    }
  }
  for (guint i = 0; i < sides->len; i++) {
    sides_at (sides, i)->fillet = is_fillet (sides, sides_at (sides, i));
    sides_at (sides, i)->repeated = is_on_a_circle (sides, sides_at (sides, i), near);
    close_gap (sides, sides_at (sides, i));
  }
  return g_steal_pointer (&sides);
}

Box
sides_bounds (const GArray *sides)
{
  Box bounds = box_empty ();

  for (guint i = 0; i < sides->len; i++)
    bounds = box_union (bounds, sides_at (sides, i)->bounds);
  return bounds;
}

int
side_fixed_axis (const Side *side, double near)
{
  Vec2 size = box_size (side->bounds);

  return side->kind != SIDE_LINE ? -1 : size.x <= near ? 0 : size.y <= near ? 1 : -1;
}

Vec2
sides_sharp_end (const GArray *sides, guint index, int end)
{
  const Side *side = sides_at (sides, index);
  int neighbour = end == 0 ? side->previous : side->next;
  const Side *fillet =
      neighbour >= 0 && sides_at (sides, neighbour)->fillet ? sides_at (sides, neighbour) : NULL;

  return fillet ? vec2_step (fillet->ends[0], fillet->tangents[0],
                             fillet->radius * tan (angle_to_radians (fabs (fillet->sweep) / 2)))
                : side->ends[end];
}

bool
side_holds (const Side *side, Vec2 point, double near)
{
  if (side->kind == SIDE_CURVE || !box_contains (box_grow (side->bounds, near), point))
    return false;
  if (side->kind == SIDE_LINE)
    return fabs (vec2_cross (side->heading, vec2_sub (point, side->ends[0]))) <= near;
  Vec2 ray = vec2_sub (point, side->centre);

  return fabs (vec2_length (ray) - side->radius) <= near &&
         fabs (angle_normalise (angle_of (ray) - side->start - side->sweep / 2)) <=
             fabs (side->sweep) / 2 + angle_from_radians (near / side->radius);
}
