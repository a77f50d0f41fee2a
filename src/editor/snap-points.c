#include "editor/snap-points.h"

#include "geometry/path-place.h"

static void
add (GArray *snap_points, Box box, SnapPoint snap_point)
{
  if (box_contains (box_grow (box, snap_point.radius), snap_point.point))
    g_array_append_val (snap_points, snap_point);
}

/* Where an arc is level or upright. */
static void
add_quadrants (const Edge *arc, Box box, GArray *snap_points)
{
  double places[EDGE_MAX_TURNS + 1];
  int count = edge_turns (arc, places);
  Vec2 start = edge_tangent (arc, 0);

  if (arc->continues && fabs (start.x * start.y) < 1e-8)
    places[count++] = 0;
  for (int i = 0; i < count; i++)
    add (snap_points, box, (SnapPoint){ edge_point (arc, places[i]), SNAP_QUADRANT });
}

/* A side is an edge with those that continue it. An arc's pieces are all of one sweep. */
static void
add_side (const Edge *edges, guint count, Transform place, Box box, GArray *snap_points)
{
  Edge first = edge_transform (&edges[0], place);
  Vec2 middle = transform_point (place, edge_point (&edges[count / 2], count % 2 ? 0.5 : 0));
  SnapPoint centre = { .kind = SNAP_CENTRE };

  if (!first.continues)
    add (snap_points, box, (SnapPoint){ first.p[0], SNAP_CORNER });
  if (!first.continues && (count == 1 || first.kind == EDGE_CONIC))
    add (snap_points, box, (SnapPoint){ middle, SNAP_MIDPOINT });
  if (first.kind != EDGE_CONIC || !edge_centre (&first, &centre.point))
    return;
  if (edge_circle (&first, &centre.point, &centre.radius)) {
    centre.facing = vec2_unit (vec2_sub (middle, centre.point));
    centre.spread = cos (count * acos (first.weight));
  } else {
    centre.radius = 0;
  }
  /* The anchor is the same point without the rounding. */
  if (vec2_distance (centre.point, place.origin) <= 1e-9 * vec2_distance (middle, place.origin))
    centre.point = place.origin;
  add (snap_points, box, centre);
  for (guint i = 0; i < count; i++) {
    Edge arc = edge_transform (&edges[i], place);

    add_quadrants (&arc, box, snap_points);
  }
}

void
snap_points_collect (const Placed *part, Box box, GArray *snap_points)
{
  if (!part->path)
    return;
  Form form = part->element->kind->form;

  if (form != FORM_WIRE)
    add (snap_points, box,
         (SnapPoint){ part->element->kind->centred ? part->place.origin : box_centre (part->bounds),
                      SNAP_CENTRE });
  for (PathSide side = { NULL }; form != FORM_GIVEN && path_next_side (part->path, &side);)
    add_side (side.edges, side.count, part->place, box, snap_points);
  if (form == FORM_WIRE)
    add (snap_points, box,
         (SnapPoint){
             transform_point (part->place, edge_end (path_edge (part->path, part->path->edges->len - 1))),
             SNAP_CORNER });
}
