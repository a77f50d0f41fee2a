#include "editor/snap-targets.h"

#include "base/number.h"

/* Aligning with everything in view would catch everywhere, so only the nearest parts count. */
#define PARTS_ALIGNED_WITH 6
#define MOST_ALIGNED_FEATURES 400
#define ALIGNMENT_REACH 0.6

/* This near a grid line, as a share of the reach, a guide from the centroid is not what is being aimed at. */
#define GRID_LINE_HOLD 0.4

/* These bound the work where outlines are dense. */
#define MOST_NEAR_PARTS 60
#define MOST_TRACKS 48

typedef struct {
  const SnapQuery *query;
  const SnapPoint *sources;
  guint count;
  Box box; /* all that a source could reach */
  GArray *catches;
  GArray *tracks;
} Gathering;

Track
track_straight (SnapKind kind, Vec2 point, Vec2 direction, double length)
{
  return (Track){ edge_line (vec2_step (point, direction, -length), vec2_step (point, direction, length)),
                  kind, 0, point, vec2_left (direction) };
}

Vec2
correction_to_grid (const SnapQuery *query, Vec2 point)
{
  return vec2 (number_to_multiple (point.x, query->grid) - point.x,
               number_to_multiple (point.y, query->grid) - point.y);
}

/* The centroid is seldom what is aimed at, and is not a round number, so a nearer grid line beats it. */
static bool
yields_to_grid (const SnapQuery *query, SnapKind kind, double distance, double to_grid)
{
  return kind == SNAP_CENTROID && snap_wants (query, SNAP_GRID) &&
         to_grid < distance - SAME_PLACE * query->reach;
}

static void
add_catch (const Gathering *gathering, SnapKind kind, guint source, Vec2 target)
{
  Catch catch = { kind, source, vec2_sub (target, gathering->sources[source].point) };
  const SnapQuery *query = gathering->query;
  double distance = vec2_length (catch.correction);

  if (snap_wants (query, kind) && distance <= query->reach &&
      !yields_to_grid (query, kind, distance,
                       vec2_length (correction_to_grid (query, gathering->sources[0].point))))
    g_array_append_val (gathering->catches, catch);
}

/* Makes the track that puts @source on @edge, if that is in reach. */
static bool
find_track (const Gathering *gathering, SnapKind kind, guint source, const Edge *edge, Track *track)
{
  Vec2 point = gathering->sources[source].point;

  if (gathering->tracks->len >= MOST_TRACKS ||
      !box_contains (box_grow (edge_hull (edge), gathering->query->reach), point))
    return false;
  *track = (Track){ edge_transform (edge, transform_move (vec2_scale (point, -1))), kind, source };
  double t = edge_nearest (&track->edge, vec2 (0, 0));

  track->nearest = edge_point (&track->edge, t);
  track->normal = vec2_left (edge_tangent (&track->edge, t));
  return vec2_length (track->nearest) <= gathering->query->reach;
}

/* A circle touches a line or another circle when its centre is on their offset, to one side or the other. */
static void
add_tangent_tracks (const Gathering *gathering, guint source, const Edge *edge)
{
  const SnapPoint *circle = &gathering->sources[source];
  Vec2 centre = { 0, 0 };
  double radius = 0;

  if (edge->kind != EDGE_LINE && !edge_circle (edge, &centre, &radius))
    return;
  for (int side = -1; side <= 1; side += 2) {
    Transform offset =
        transform_move (vec2_scale (vec2_left (edge_tangent (edge, 0)), side * circle->radius));
    double ratio = radius > 0 ? 1 + side * circle->radius / radius : 1;
    Track track;

    if (radius > 0)
      offset = (Transform){ { ratio, 0 }, { 0, ratio }, vec2_scale (centre, 1 - ratio) };
    Edge moved = edge_transform (edge, offset);
    if (fabs (ratio) < SAME_PLACE || !find_track (gathering, SNAP_TANGENT, source, &moved, &track))
      continue;
    Vec2 place = vec2_add (circle->point, track.nearest);
    track.contact = vec2_sub (transform_point_back (offset, place), place);
    if (vec2_dot (vec2_unit (track.contact), circle->facing) >= circle->spread - SAME_PLACE)
      g_array_append_val (gathering->tracks, track);
  }
}

/* Zero where a line from @from touches @edge, or with @radial where a circle about @from does. */
static double
tangency (const SnapQuery *query, const Edge *edge, double t)
{
  Vec2 ray = vec2_sub (edge_point (edge, t), *query->from);

  return query->radial ? vec2_dot (ray, edge_tangent (edge, t)) : vec2_cross (ray, edge_tangent (edge, t));
}

static void
add_tangent_point (const Gathering *gathering, const Edge *edge)
{
  const SnapQuery *query = gathering->query;
  double low = 0, high = 1;
  double start = tangency (query, edge, low);
  double end = tangency (query, edge, high);

  if ((edge->kind == EDGE_LINE && !query->radial) || start * end > 0 ||
      fabs (start - end) <= SAME_PLACE * query->reach)
    return;
  for (int i = 0; i < 56; i++) {
    double middle = (low + high) / 2;

    if (tangency (query, edge, middle) * (end - start) < 0)
      low = middle;
    else
      high = middle;
  }
  if (vec2_distance (edge_point (edge, low), *query->from) > query->reach)
    add_catch (gathering, SNAP_TANGENT, 0, edge_point (edge, low));
}

static void
gather_edge (const Gathering *gathering, const Edge *edge)
{
  const SnapQuery *query = gathering->query;
  Track track;

  for (guint i = 0; i < gathering->count; i++) {
    if (find_track (gathering, SNAP_EDGE, i, edge, &track))
      g_array_append_val (gathering->tracks, track);
    if (gathering->sources[i].radius > 0 && snap_wants (query, SNAP_TANGENT))
      add_tangent_tracks (gathering, i, edge);
  }
  if (query->from)
    add_tangent_point (gathering, edge);
}

static void
gather_part (const Gathering *gathering, const Placed *part, GArray *snap_points)
{
  snap_points_collect (part, gathering->box, snap_points);
  for (guint i = 0; i < part->path->edges->len; i++) {
    Edge edge = edge_transform (path_edge (part->path, i), part->place);

    if (box_overlaps (edge_hull (&edge), gathering->box))
      gather_edge (gathering, &edge);
  }
}

/* Keeps the nearest alignment along each axis. Between equally good ones the shorter guide wins. */
static void
gather_alignments (const Gathering *gathering, const GArray *snap_points)
{
  const SnapQuery *query = gathering->query;

  for (int axis = 0; axis < 2; axis++) {
    Vec2 across = angle_direction (90 * axis);
    double least = ALIGNMENT_REACH * query->reach;
    double to_grid = fabs (vec2_dot (correction_to_grid (query, gathering->sources[0].point), across));
    Track best = { .kind = SNAP_NONE };

    for (guint k = 0; k < MIN (snap_points->len, MOST_ALIGNED_FEATURES); k++)
      for (guint i = 0; i < gathering->count; i++) {
        const SnapPoint *target = &g_array_index (snap_points, SnapPoint, k);
        Vec2 apart = vec2_sub (target->point, gathering->sources[i].point);
        double off = vec2_dot (apart, across);

        if (fabs (off) > least || !snap_wants (query, target->kind) ||
            yields_to_grid (query, target->kind, fmax (fabs (off), GRID_LINE_HOLD * query->reach), to_grid))
          continue;
        double cost = fabs (off) + SAME_PLACE * vec2_length (apart);
        if (cost < least) {
          least = cost;
          best = track_straight (SNAP_ALIGNMENT, vec2_scale (across, off), vec2_left (across),
                                 4 * (query->reach + query->grid));
          best.source = i;
          best.aligned = target->point;
        }
      }
    if (best.kind != SNAP_NONE)
      g_array_append_val (gathering->tracks, best);
  }
}

typedef struct {
  const Placed *part;
  double distance;
} Neighbour;

static void
rank_neighbour (Neighbour nearest[PARTS_ALIGNED_WITH], const Placed *part, Vec2 point)
{
  Vec2 outside = vec2 (MAX (MAX (part->bounds.min.x - point.x, point.x - part->bounds.max.x), 0),
                       MAX (MAX (part->bounds.min.y - point.y, point.y - part->bounds.max.y), 0));
  Neighbour neighbour = { part, vec2_dot (outside, outside) };

  for (int i = 0; i < PARTS_ALIGNED_WITH && neighbour.part; i++)
    if (!nearest[i].part || neighbour.distance < nearest[i].distance) {
      Neighbour displaced = nearest[i];

      nearest[i] = neighbour;
      neighbour = displaced;
    }
}

static bool
is_in_reach (const Gathering *gathering, const Placed *part)
{
  /* The centre of a segment lies outside it. */
  Box bounds =
      box_include (part->bounds, part->element->kind->centred ? part->place.origin : part->bounds.min);

  if (!box_overlaps (bounds, gathering->box))
    return false;
  for (guint i = 0; i < gathering->count; i++)
    if (box_contains (box_grow (bounds, gathering->query->reach + gathering->sources[i].radius),
                      gathering->sources[i].point))
      return true;
  return false;
}

/* The origin, the named axes and the caller's own points. */
static void
collect_landmarks (const SnapQuery *query, GArray *snap_points)
{
  SnapPoint origin = { { 0, 0 }, SNAP_ORIGIN };

  g_array_append_val (snap_points, origin);
  for (guint i = 0; i < query->sketch->axes->len; i++) {
    origin.point = sketch_axes (query->sketch, i)->place.origin;
    g_array_append_val (snap_points, origin);
  }
  if (query->extra)
    g_array_append_vals (snap_points, query->extra->data, query->extra->len);
}

void
snap_gather (const SnapQuery *query, const SnapPoint *sources, guint count, GArray *catches, GArray *tracks)
{
  Gathering gathering = { query, sources, count, box_empty (), catches, tracks };
  g_autoptr (GArray) snap_points = g_array_new (FALSE, FALSE, sizeof (SnapPoint));
  Neighbour nearest[PARTS_ALIGNED_WITH] = { { NULL } };
  guint near = 0;

  for (guint i = 0; i < count; i++)
    gathering.box =
        box_union (gathering.box, box_around (sources[i].point, query->reach + sources[i].radius));
  collect_landmarks (query, snap_points);
  guint landmarks = snap_points->len;

  for (guint i = query->sketch->parts->len; i-- > 0;) {
    const Placed *part = sketch_part (query->sketch, i);

    if (!box_overlaps (part->bounds, query->visible) || !placed_is_active (part) ||
        (query->ignored && selection_has (query->ignored, i)))
      continue;
    rank_neighbour (nearest, part, box_centre (gathering.box));
    if (is_in_reach (&gathering, part) && near++ < MOST_NEAR_PARTS)
      gather_part (&gathering, part, snap_points);
  }
  for (guint k = 0; k < snap_points->len; k++)
    for (guint i = 0; i < count; i++)
      add_catch (&gathering, g_array_index (snap_points, SnapPoint, k).kind, i,
                 g_array_index (snap_points, SnapPoint, k).point);

  if (snap_wants (query, SNAP_ALIGNMENT)) {
    g_array_set_size (snap_points, landmarks);
    for (int i = 0; i < PARTS_ALIGNED_WITH && nearest[i].part; i++)
      snap_points_collect (nearest[i].part, query->visible, snap_points);
    gather_alignments (&gathering, snap_points);
  }
}
