/* The choice is made among corrections, the small moves that would put some source on some target. A
 * point fixes the correction outright. An edge or a guide only holds it to a track, and leaves the place
 * along that to a second track, or else to the grid. */
#include "editor/snap.h"

#include "base/number.h"
#include "editor/snap-targets.h"

#include <glib/gi18n.h>

/* @handicap is added to the distance, as a share of the reach, so that the likelier target wins a near tie.
 */
static const struct {
  const char *key;
  const char *label;
  double handicap;
} kinds[N_SNAP_KINDS] = {
  [SNAP_ORIGIN] = { "origin", N_ ("Origin"), 0 },
  [SNAP_CORNER] = { "corner", N_ ("Corner"), 0.001 },
  [SNAP_MIDPOINT] = { "midpoint", N_ ("Midpoint"), 0.2 },
  [SNAP_CENTRE] = { "centre", N_ ("Centre"), 0.1 },
  [SNAP_QUADRANT] = { "quadrant", N_ ("Quadrant point"), 0.15 },
  [SNAP_CENTROID] = { "centroid", N_ ("Centroid"), 0.3 },
  [SNAP_INTERSECTION] = { "intersection", N_ ("Intersection"), 0.25 },
  [SNAP_TANGENT] = { "tangent", N_ ("Tangent"), 0 },
  [SNAP_EDGE] = { "edge", N_ ("On edge"), 0.05 },
  [SNAP_ALIGNMENT] = { "alignment", N_ ("Aligned"), 0.3 },
  [SNAP_GRID] = { "grid", N_ ("Grid"), 0 },
};

const char *
snap_kind_key (SnapKind kind)
{
  return kinds[kind].key;
}
const char *
snap_kind_label (SnapKind kind)
{
  return _ (kinds[kind].label);
}

static double
cost_of (const SnapQuery *query, SnapKind kind, Vec2 correction)
{
  return vec2_length (correction) / query->reach + kinds[kind].handicap;
}

static bool
is_locked (const SnapQuery *query)
{
  return !vec2_equal (query->lock, vec2 (0, 0));
}

/* Whether two tracks cross, in reach and at a fair angle. */
static bool
tracks_meet (const Track *a, const Track *b, double reach, Vec2 *correction)
{
  return fabs (vec2_cross (a->normal, b->normal)) > 0.05 &&
         edge_meet (&a->edge, &b->edge, vec2 (0, 0), correction) && vec2_length (*correction) <= reach;
}

static void
add_intersections (const SnapQuery *query, const GArray *tracks, GArray *catches)
{
  for (guint i = 0; i < tracks->len; i++)
    for (guint k = 0; k < i; k++) {
      const Track *a = &g_array_index (tracks, Track, i);
      const Track *b = &g_array_index (tracks, Track, k);
      Catch catch = { SNAP_INTERSECTION, a->source };

      if (a->kind == SNAP_EDGE && b->kind == SNAP_EDGE && a->source == b->source &&
          tracks_meet (a, b, query->reach, &catch.correction))
        g_array_append_val (catches, catch);
    }
}

/* A corner is seldom meant to go on a middle, when a middle or a corner is in reach of its like. */
static bool
are_unlike (SnapKind source, SnapKind target)
{
  guint classed = 1U << SNAP_CORNER | 1U << SNAP_MIDPOINT | 1U << SNAP_CENTRE | 1U << SNAP_QUADRANT;
  guint both = 1U << source | 1U << target;

  return source != target && (both & classed) == both && both != (1U << SNAP_MIDPOINT | 1U << SNAP_QUADRANT);
}

static const Catch *
choose_catch (const SnapQuery *query, const SnapPoint *sources, const GArray *catches)
{
  const Catch *best = NULL;
  double least = INFINITY;

  for (guint i = 0; i < catches->len; i++) {
    const Catch *catch = &g_array_index (catches, Catch, i);
    double cost = cost_of (query, catch->kind, catch->correction) +
                  kinds[sources[catch->source].kind].handicap +
                  2 * are_unlike (sources[catch->source].kind, catch->kind);

    if (cost < least && fabs (vec2_cross (query->lock, catch->correction)) <= SAME_PLACE * query->reach) {
      least = cost;
      best = catch;
    }
  }
  return best;
}

/* The best track, and its correction: by itself, or where it meets @first if that is given. */
static const Track *
choose_track (const SnapQuery *query, const SnapPoint *sources, const GArray *tracks, const Track *first,
              Vec2 *correction)
{
  const Track *best = NULL;
  double least = INFINITY;

  for (guint i = 0; i < tracks->len; i++) {
    const Track *track = &g_array_index (tracks, Track, i);
    Vec2 place = track->nearest;

    if (!snap_wants (query, track->kind) ||
        (first && !tracks_meet (first, track, 1.5 * query->reach, &place)))
      continue;
    double cost = cost_of (query, track->kind, place) +
                  (track->kind == SNAP_EDGE ? kinds[sources[track->source].kind].handicap / 2 : 0);
    if (cost < least) {
      least = cost;
      best = track;
      *correction = place;
    }
  }
  return best;
}

/* Moves along @track to the grid line that crosses it more squarely. */
static bool
slide_to_grid (const SnapQuery *query, const Track *track, Vec2 point, Vec2 *correction)
{
  Vec2 to_grid = correction_to_grid (query, point);
  bool level = fabs (track->normal.y) >= fabs (track->normal.x);
  double length = 4 * (query->reach + query->grid);
  Track line = track_straight (SNAP_GRID, level ? vec2 (to_grid.x, 0) : vec2 (0, to_grid.y),
                               level ? vec2 (0, 1) : vec2 (1, 0), length);
  Vec2 crossing;

  if (!snap_wants (query, SNAP_GRID) || !tracks_meet (track, &line, length, &crossing))
    return false;
  *correction = crossing;
  return true;
}

/* The first track that is noted names the snap. */
static void
note_track (Snap *snap, const Track *track, const SnapPoint *sources)
{
  Vec2 point = vec2_add (sources[track->source].point, snap->correction);

  if (snap->n_holds == 0) {
    snap->kind = track->kind;
    snap->point = vec2_add (point, track->contact);
  }
  snap->holds[snap->n_holds++] = track->normal;
  if (track->kind == SNAP_ALIGNMENT) {
    snap->guides[snap->n_guides][0] = track->aligned;
    snap->guides[snap->n_guides++][1] = point;
  }
}

static Snap
follow_tracks (const SnapQuery *query, const SnapPoint *sources, const GArray *tracks)
{
  Track lock = track_straight (SNAP_NONE, vec2 (0, 0), query->lock, 4 * (query->reach + query->grid));
  Snap snap = { .kind = SNAP_NONE };
  const Track *first =
      is_locked (query) ? &lock : choose_track (query, sources, tracks, NULL, &snap.correction);
  const Track *second = first ? choose_track (query, sources, tracks, first, &snap.correction) : NULL;

  if (!first && snap_wants (query, SNAP_GRID)) {
    snap.kind = SNAP_GRID;
    snap.correction = correction_to_grid (query, sources[0].point);
  } else if (first && !second && slide_to_grid (query, first, sources[0].point, &snap.correction)) {
    snap.kind = SNAP_GRID;
  }
  snap.point = vec2_add (sources[0].point, snap.correction);
  if (second && (first == &lock || second->kind < first->kind)) {
    note_track (&snap, second, sources);
    second = NULL;
  }
  if (first && first != &lock)
    note_track (&snap, first, sources);
  if (second)
    note_track (&snap, second, sources);
  return snap;
}

Snap
snap_find (const SnapQuery *query, const SnapPoint *sources, guint count)
{
  g_autoptr (GArray) catches = g_array_new (FALSE, FALSE, sizeof (Catch));
  g_autoptr (GArray) tracks = g_array_new (FALSE, FALSE, sizeof (Track));

  if (query->kinds != 0)
    snap_gather (query, sources, count, catches, tracks);
  if (snap_wants (query, SNAP_INTERSECTION))
    add_intersections (query, tracks, catches);

  const Catch *catch = choose_catch (query, sources, catches);
  if (!catch)
    return follow_tracks (query, sources, tracks);
  return (Snap){ catch->kind, catch->correction, vec2_add (sources[catch->source].point, catch->correction),
                 .n_holds = 2 };
}

bool
snap_fixes (const Snap *snap, Vec2 direction)
{
  /* On a sloping edge the grid has chosen the place, and rounding again would leave the edge. */
  return snap->n_holds == 2 ||
         (snap->n_holds == 1 && fabs (vec2_dot (snap->holds[0], direction)) > SAME_PLACE);
}
