#include "editor/edits/named-points.h"

#include "geometry/path-place.h"

#define MOST_EDGES 400

static void
add_box (GArray *points, const Placed *part)
{
  double reach = 1e-9 * box_extent (part->bounds);

  for (int i = 0; i < 9; i++) {
    NamedPoint named = { spot_of_box (i % 3, i / 3), .class = i == 4  ? POINT_CENTRE
                                                              : i % 2 ? POINT_MIDDLE
                                                                      : POINT_CORNER };

    placed_locate (part, named.spot, &named.point, NULL);
    named.real =
        i == 4 || path_distance (part->path, transform_point_back (part->place, named.point), reach) <= reach;
    g_array_append_val (points, named);
  }
}

static void
add_corners (GArray *points, const Placed *part)
{
  g_autoptr (GArray) corners = part->path->edges->len <= MOST_EDGES && part->element->kind->form != FORM_GIVEN
                                   ? path_corners (part->path)
                                   : NULL;

  for (guint i = 0; corners && i < corners->len; i++) {
    const PathCorner *corner = &g_array_index (corners, PathCorner, i);
    NamedPoint both[] = {
      { { SPOT_CORNER, .number = i + 1 }, transform_point (part->place, corner->point), POINT_CORNER, true },
      { { SPOT_SIDE, .number = i + 1 }, transform_point (part->place, corner->middle), POINT_MIDDLE, true }
    };

    g_array_append_vals (points, both, G_N_ELEMENTS (both));
  }
}

GArray *
named_points_of (const Placed *placed)
{
  GArray *points = g_array_new (FALSE, FALSE, sizeof (NamedPoint));
  const Kind *kind = placed->element->kind;

  if (kind->centred || !placed->path)
    g_array_append_vals (points, &(NamedPoint){ { SPOT_ORIGIN }, placed->place.origin, POINT_CENTRE, true },
                         1);
  if (!placed->path || kind->form == FORM_PARTICLE)
    return points;
  /* The box of a polygon changes with any of its points, and that of a slanting part with any size. */
  bool corners_first = kind->has_nodes || fmod (placed->values[VALUE_ANGLE], 90) != 0;

  (corners_first ? add_corners : add_box) (points, placed);
  (corners_first ? add_box : add_corners) (points, placed);
  return points;
}

NamedPoint
named_point_nearest (const GArray *points, Vec2 point, double tolerance)
{
  NamedPoint best = g_array_index (points, NamedPoint, 0);

  for (guint i = 1; i < points->len; i++)
    if (vec2_distance (g_array_index (points, NamedPoint, i).point, point) <
        vec2_distance (best.point, point) - tolerance)
      best = g_array_index (points, NamedPoint, i);
  return best;
}

const NamedPoint *
named_point_level_with (const GArray *points, int axis, double value, Vec2 near, double tolerance)
{
  const NamedPoint *first = NULL;

  for (guint i = 0; i < points->len; i++) {
    const NamedPoint *each = &g_array_index (points, NamedPoint, i);

    if (fabs (vec2_along (each->point, axis) - value) > tolerance)
      continue;
    if (vec2_distance (each->point, near) <= tolerance)
      return each;
    first = first ? first : each;
  }
  return first;
}
