#include "editor/landing.h"

#include "base/number.h"
#include "geometry/path-place.h"

/* Distances are in catch radii. */
#define EDGE_REACH 1.6
#define MIDDLE_REACH 1.5
#define WIDEST_MIDDLE 3.5
#define PROBE 0.02

/* What is taken off the cost of the likelier places. */
#define MIDDLE_BONUS 0.9
#define CORNER_BONUS 1.1
#define CENTRE_BONUS 1.2

#define MOST_NEAR_PARTS 40
#define MOST_EDGES 400

typedef struct {
  const LandingQuery *query;
  double reach;
  GPtrArray *near; /* Placed, in order */
  Landing best;
  double cost;
} Search;

static bool
is_filled (const Search *search, Vec2 point)
{
  for (guint i = search->near->len; i-- > 0;) {
    const Placed *part = search->near->pdata[i];

    if (box_contains (part->bounds, point) &&
        path_contains (part->path, transform_point_back (part->place, point)))
      return !part->element->cut;
  }
  return false;
}

static bool
has_room_at (const Search *search, Vec2 point, Vec2 direction)
{
  return is_filled (search, vec2_step (point, direction, PROBE * search->reach)) == search->query->cut;
}

static Box
own_bounds (const Search *search, Way way)
{
  return path_bounds (search->query->sample->path, transform_place (vec2 (0, 0), way.angle, way.mirror));
}

static Way
turned_from (const Search *search, double degrees)
{
  return (Way){ number_tidy (angle_normalise (degrees + search->query->way.angle), 360),
                search->query->way.mirror };
}

static void
consider (Search *search, double cost, SnapKind kind, Vec2 point, Vec2 origin, Way way)
{
  if (cost < search->cost && search->query->snap->kinds & 1U << kind) {
    search->cost = cost;
    search->best = (Landing){ origin, way, { kind, .point = point, .n_holds = 2 } };
  }
}

/* Such as a circle or a tube, as against a sector. */
static bool
is_round (const Placed *sample)
{
  return sample->element->kind->centred &&
         box_contains (box_grow (sample->bounds, -box_extent (sample->bounds) / 8), vec2 (0, 0));
}

/* A hole goes centre on centre, and a round one on any point. */
static void
try_points (Search *search, const Placed *part)
{
  const LandingQuery *query = search->query;
  bool round = is_round (query->sample);
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (SnapPoint));
  Way way = turned_from (search, 0);
  Vec2 own = round ? vec2 (0, 0) : box_centre (own_bounds (search, way));

  snap_points_collect (part, box_around (query->pointer, search->reach), points);
  for (guint i = 0; i < points->len; i++) {
    const SnapPoint *each = &g_array_index (points, SnapPoint, i);
    double distance = vec2_distance (each->point, query->pointer) / search->reach;

    if (distance <= 1 &&
        (each->kind == SNAP_CENTRE ? round || (query->cut && !part->element->cut) : round && query->cut))
      consider (search, distance - CENTRE_BONUS, each->kind, each->point, vec2_sub (each->point, own), way);
  }
}

/* A square corner with room in just one quarter: an outer one for a cut, and an inner one for what is added.
 */
static void
try_corner (Search *search, Vec2 corner)
{
  const LandingQuery *query = search->query;
  int rooms = 0, quarter = 0;

  if (vec2_distance (corner, query->pointer) >
      box_extent (query->sample->bounds) + EDGE_REACH * search->reach)
    return;
  for (int i = 0; i < 4; i++) {
    bool room = has_room_at (search, corner, angle_direction (45 + 90 * i));

    if (room != has_room_at (search, corner, angle_direction (5 + 90 * i)) ||
        room != has_room_at (search, corner, angle_direction (85 + 90 * i)))
      return;
    rooms += room;
    quarter = room ? i : quarter;
  }
  if (rooms != 1)
    return;
  Way way = turned_from (search, query->sample->element->kind->seat == SEAT_BASE ? 90 * quarter : 0);
  Box box = own_bounds (search, way);
  Vec2 inward = angle_direction (45 + 90 * quarter);
  Vec2 origin =
      vec2_sub (corner, vec2 (inward.x > 0 ? box.min.x : box.max.x, inward.y > 0 ? box.min.y : box.max.y));
  double distance = fmin (vec2_distance (query->pointer, corner),
                          vec2_distance (query->pointer, vec2_add (origin, box_centre (box)))) /
                    search->reach;

  /* A gusset or an angle is meant for the corner from anywhere in the room that it would take up. */
  if (query->sample->element->kind->seat == SEAT_BASE &&
      box_contains (box_grow (box_move (box, origin), search->reach / 2), query->pointer))
    distance = fmin (distance, CORNER_BONUS - MIDDLE_BONUS / 2 + 0.01 * distance);
  if (distance <= EDGE_REACH)
    consider (search, distance - CORNER_BONUS, SNAP_CORNER, corner, origin, way);
}

/* The lowest that the shape reaches over the stretch from @from to @to, so that a channel can cap a flange.
 */
static double
lowest_over (const Path *path, Transform map, double from, double to, double otherwise)
{
  double lowest = INFINITY;

  for (guint i = 0; i < path->edges->len; i++) {
    Edge edge = edge_transform (path_edge (path, i), map);
    Box box = edge_bounds (&edge);

    if (fmin (box.max.x, to) - fmax (box.min.x, from) > 1e-9 * (to - from))
      lowest = fmin (lowest, box.min.y);
  }
  return isinf (lowest) ? otherwise : lowest;
}

/* Where along an edge of that @length the low end of a shape of that @width goes, with the pointer @along it.
 * Sets the place of the catch. */
static SnapKind
choose_place (const Search *search, double length, double width, double along, double *low, double *catch)
{
  double reach = search->reach;
  double from_start = fmin (fabs (along), fabs (along - width / 2));
  double from_end = fmin (fabs (along - length), fabs (along + width / 2 - length));
  double from_middle = fabs (along - length / 2);

  if (from_middle <= CLAMP (length / 8, MIDDLE_REACH * reach, WIDEST_MIDDLE * reach) &&
      (from_middle <= reach || from_middle <= fmin (from_start, from_end))) {
    *catch = length / 2;
    *low = (length - width) / 2;
    return SNAP_MIDPOINT;
  }
  if (fmin (from_start, from_end) <= reach) {
    *catch = from_start <= from_end ? 0 : length;
    *low = from_start <= from_end ? 0 : length - width;
    return SNAP_CORNER;
  }
  *catch = CLAMP (along, 0, length);
  *low = along - width / 2;
  return SNAP_EDGE;
}

/* @frame runs along the edge, with its y towards the side that has room. */
static void
try_seat (Search *search, Transform frame, double length)
{
  const LandingQuery *query = search->query;
  Seat seat = query->sample->element->kind->seat;
  double heading = number_tidy (angle_of (frame.x), 360);
  bool square = fmod (heading, 90) == 0;
  Way way = turned_from (search, seat == SEAT_BACK                                            ? heading + 90
                                 : seat == SEAT_BASE || !(square || is_round (query->sample)) ? heading
                                                                                              : 0);
  Transform map = transform_place (vec2 (0, 0), way.angle - heading, way.mirror);
  Box box = path_bounds (query->sample->path, map);
  Vec2 size = box_size (box), at = transform_point_back (frame, query->pointer);
  bool bore = query->cut && is_round (query->sample);
  double off = fmin (fabs (at.y), bore ? INFINITY : fabs (at.y - size.y / 2)) / search->reach;
  double beyond = fmax (fmax (-at.x, at.x - length), 0) / search->reach;
  double low, catch;

  /* What is added may not lie across the edge at all. A cut is left free between the two. */
  if (beyond > EDGE_REACH || (query->cut ? off > 1 : off > EDGE_REACH && (at.y < 0 || at.y > size.y / 2)))
    return;
  SnapKind kind = choose_place (search, length, size.x, at.x, &low, &catch);

  if (kind == SNAP_EDGE && query->snap->kinds & 1U << SNAP_GRID) {
    double start = square ? vec2_dot (frame.origin, frame.x) : 0;

    low = number_to_multiple (start + low, query->snap->grid) - start;
  }
  double shift = low - box.min.x;
  double level = kind == SNAP_MIDPOINT && !query->cut
                     ? lowest_over (query->sample->path, map, -shift, length - shift, box.min.y)
                     : box.min.y;

  if (!query->cut &&
      is_filled (search, transform_point (frame, vec2 (low + size.x / 2, 0.9 * (box.max.y - level)))) &&
      is_filled (search, transform_point (frame, vec2 (low + size.x / 2, (box.max.y - level) / 2))))
    return;
  consider (search, off + beyond - (kind == SNAP_MIDPOINT ? MIDDLE_BONUS : 0), kind,
            transform_point (frame, vec2 (catch, 0)), transform_point (frame, vec2 (shift, -level)), way);
}

static void
try_side (Search *search, Vec2 from, Vec2 to)
{
  Vec2 run = vec2_unit (vec2_sub (to, from));
  double length = vec2_distance (from, to);
  double along =
      CLAMP (vec2_dot (vec2_sub (search->query->pointer, from), run), 0.02 * length, 0.98 * length);
  Vec2 nearest = vec2_step (from, run, along);

  if (vec2_distance (nearest, search->query->pointer) >
      box_extent (search->query->sample->bounds) + 2 * EDGE_REACH * search->reach)
    return;
  bool left = has_room_at (search, nearest, vec2_left (run));

  if (left == has_room_at (search, nearest, vec2_scale (vec2_left (run), -1)))
    return;
  run = vec2_scale (run, left ? 1 : -1);
  try_seat (search, (Transform){ run, vec2_left (run), left ? from : to }, length);
}

static void
try_part (Search *search, const Placed *part)
{
  g_autoptr (GArray) corners = part->path->edges->len <= MOST_EDGES ? path_corners (part->path) : NULL;

  try_points (search, part);
  for (guint i = 0; corners && i < corners->len; i++) {
    const PathCorner *corner = &g_array_index (corners, PathCorner, i);
    Vec2 from = transform_point (part->place, corner->point);

    if (!is_round (search->query->sample))
      try_corner (search, from);
    if (corner->straight)
      try_side (search, from, transform_point (part->place, corner->end));
  }
}

bool
landing_find (const LandingQuery *query, Landing *landing)
{
  const Sketch *sketch = query->snap->sketch;
  g_autoptr (GPtrArray) near = g_ptr_array_new ();
  Search search = { query, query->snap->reach, near, .cost = INFINITY };
  Box box = box_around (query->pointer, box_extent (query->sample->bounds) + 2 * EDGE_REACH * search.reach);

  if (query->sample->element->kind->form != FORM_OUTLINE)
    return false;
  for (guint i = 0; i < sketch->parts->len && near->len <= MOST_NEAR_PARTS; i++)
    if (placed_counts_as (sketch_part (sketch, i), FORM_OUTLINE) &&
        box_overlaps (sketch_part (sketch, i)->bounds, box))
      g_ptr_array_add (near, sketch_part (sketch, i));
  for (guint i = 0; i < near->len && near->len <= MOST_NEAR_PARTS; i++)
    try_part (&search, near->pdata[i]);
  *landing = search.best;
  return isfinite (search.cost);
}

/* Its box, where its centroid lies in that, and its product of inertia tell one way round from another. */
static bool
look_alike (const Placed *sample, Lamina lamina, Way a, Way b)
{
  double size = box_extent (sample->bounds);
  double marks[2][5];

  for (int i = 0; i < 2; i++) {
    Way way = i == 0 ? a : b;
    Transform map = transform_place (vec2 (0, 0), way.angle, way.mirror);
    Box box = path_bounds (sample->path, map);
    Vec2 off = vec2_sub (transform_point (map, lamina.centroid), box_centre (box));
    Inertia inertia = inertia_turn (
        (Inertia){ lamina.inertia.ix, lamina.inertia.iy, lamina.inertia.ixy * (way.mirror ? -1 : 1) },
        -way.angle);

    marks[i][0] = box_size (box).x / size;
    marks[i][1] = off.x / size;
    marks[i][2] = off.y / size;
    marks[i][3] = inertia.ixy / pow (size, 4);
    marks[i][4] = inertia.ix / pow (size, 4);
  }
  for (gsize k = 0; k < G_N_ELEMENTS (marks[0]); k++)
    if (fabs (marks[0][k] - marks[1][k]) > 1e-9)
      return false;
  return true;
}

GArray *
landing_list_ways (const Placed *sample)
{
  GArray *ways = g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (Way)), &(Way){ 0 }, 1);

  if (sample->element->kind->form != FORM_OUTLINE)
    return ways;
  Lamina lamina = part_own_lamina (sample);

  for (int i = 1; i < 8; i++) {
    Way way = { 90 * (i % 4), i >= 4 };
    bool fresh = true;

    for (guint k = 0; k < ways->len; k++)
      fresh = fresh && !look_alike (sample, lamina, way, g_array_index (ways, Way, k));
    if (fresh)
      g_array_append_val (ways, way);
  }
  return ways;
}
