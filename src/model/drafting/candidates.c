#include "model/drafting/candidates.h"

#define MOST_STATIONS 80
#define MOST_PARTS_MATCHED 200

/* What a candidate costs. A length along an axis starts from its share of the section's size, 0 to 1. */
#define COST_OF_OVERALL (-3.0)
#define COST_OF_TURNED (-2.0) /* the sizes of something that is round only along its own axes */
#define COST_OF_PART_SIZE (-0.7)
#define COST_OF_SIDE (-0.25)
#define COST_OF_SYMMETRY (-0.45)
#define COST_OF_BASELINE (-0.8) /* a centre is best placed from an axis, or from the edge of the section */
#define COST_OF_DETOUR 0.3
#define COST_OF_ANGLE 5.0
#define COST_OF_DIGITS 10.0

static const double cost_of_role[] = {
  [LANDMARK_CORNER] = 0, [LANDMARK_CENTRE] = 0, [LANDMARK_ARC_END] = 0.9, [LANDMARK_DATUM] = 1.5
};

/* One value of x or of y, with the landmarks that have it. */
typedef struct {
  double level;
  GArray *points; /* Vec2, in order along it */
  LandmarkRole role;
} Station;

typedef struct {
  Measure measure;
  Vec2 points[4]; /* what the skeleton is told */
  double cost;
} Candidate;

static void
station_clear (gpointer station)
{
  g_array_unref (((Station *) station)->points);
}

static int
compare_numbers (double a, double b)
{
  return (a > b) - (a < b);
}

static int
compare_points (gconstpointer a, gconstpointer b, gpointer axis)
{
  return compare_numbers (vec2_along (*(const Vec2 *) a, GPOINTER_TO_INT (axis)),
                          vec2_along (*(const Vec2 *) b, GPOINTER_TO_INT (axis)));
}

static int
compare_costs (gconstpointer a, gconstpointer b)
{
  return compare_numbers (round (1e6 * ((const Candidate *) a)->cost),
                          round (1e6 * ((const Candidate *) b)->cost));
}

static bool
has_edge_at (const Plan *plan, int axis, double level)
{
  for (guint i = 0; i < plan->sides->len; i++)
    if (side_fixed_axis (sides_at (plan->sides, i), plan->near) == axis &&
        fabs (vec2_along (sides_at (plan->sides, i)->middle, axis) - level) <= 2 * plan->near)
      return true;
  return false;
}

static GArray *
list_stations (const Plan *plan, const Skeleton *skeleton, int axis, bool all)
{
  GArray *stations = g_array_new (FALSE, FALSE, sizeof (Station));
  g_autoptr (GArray) landmarks = g_array_copy (skeleton->landmarks);

  G_STATIC_ASSERT (offsetof (Landmark, at) == 0);
  g_array_set_clear_func (stations, station_clear);
  g_array_sort_with_data (landmarks, compare_points, GINT_TO_POINTER (axis));
  for (guint i = 0; i < landmarks->len; i++) {
    const Landmark *landmark = &g_array_index (landmarks, Landmark, i);
    double level = vec2_along (landmark->at, axis);

    if (!all && !skeleton_offers (skeleton, landmark, axis))
      continue;
    if (stations->len == 0 ||
        level > g_array_index (stations, Station, stations->len - 1).level + 2 * plan->near)
      g_array_append_val (stations,
                          ((Station){ level, g_array_new (FALSE, FALSE, sizeof (Vec2)),
                                      has_edge_at (plan, axis, level) ? LANDMARK_CORNER : LANDMARK_DATUM }));
    Station *station = &g_array_index (stations, Station, stations->len - 1);

    g_array_append_val (station->points, landmark->at);
    station->role = MIN (station->role, landmark->role);
  }
  for (guint i = 0; i < stations->len; i++)
    g_array_sort_with_data (g_array_index (stations, Station, i).points, compare_points,
                            GINT_TO_POINTER (!axis));
  return stations;
}

/* Where nothing else shows that two things are in line, a thin line does. */
static void
add_links (Plan *plan, Skeleton *skeleton, const GArray *stations, int axis)
{
  for (guint i = 0; i < stations->len; i++) {
    const GArray *points = g_array_index (stations, Station, i).points;

    for (guint k = 1; k < points->len; k++) {
      Segment link = { g_array_index (points, Vec2, k - 1), g_array_index (points, Vec2, k) };

      if (skeleton_fix_distance (skeleton, link.from, link.to, vec2_of_axis (axis)))
        g_array_append_val (plan->links, link);
    }
  }
}

/* Whether five digits give it exactly. */
static bool
is_round (double value)
{
  double step = pow (10, floor (log10 (value)) - 4);

  return fabs (value - step * round (value / step)) <= 1e-8 * value;
}

static bool
spans (Box box, int axis, const Station *low, const Station *high, double near)
{
  return fabs (vec2_along (box.min, axis) - low->level) <= 2 * near &&
         fabs (vec2_along (box.max, axis) - high->level) <= 2 * near;
}

/* Whether it is the part's width or height, or one of its thicknesses. */
static bool
is_size_of (const Placed *part, int axis, const Station *low, const Station *high, double near)
{
  const Attribute *attributes = part->element->kind->attributes;
  bool inside = vec2_along (part->bounds.min, axis) <= low->level + near &&
                high->level <= vec2_along (part->bounds.max, axis) + near;

  for (int i = VALUE_FIRST_SIZE; inside && part->element->kind->form == FORM_OUTLINE && attributes[i].name;
       i++)
    if (part->element->values[i] && attributes[i].dimension == DIMENSION_LENGTH &&
        fabs (part->values[i] - (high->level - low->level)) <= 2 * near)
      return true;
  return spans (part->bounds, axis, low, high, near);
}

static double
weigh_length (const Sketch *sketch, const Plan *plan, const Skeleton *skeleton, int axis, const Station *low,
              const Station *high)
{
  bool plain = low->role == LANDMARK_CORNER && high->role == LANDMARK_CORNER;
  bool of_part = false, of_side = false;
  Box section = sides_bounds (plan->sides);
  double baseline = 0;

  for (guint i = 0; i < MIN (sketch->parts->len, MOST_PARTS_MATCHED); i++)
    of_part |= placed_is_active (sketch_part (sketch, i)) &&
               is_size_of (sketch_part (sketch, i), axis, low, high, plan->near);
  for (guint i = 0; i < plan->sides->len; i++)
    of_side |= sides_at (plan->sides, i)->kind == SIDE_LINE &&
               spans (sides_at (plan->sides, i)->bounds, axis, low, high, plan->near);
  for (int end = 0; end < 2; end++) {
    const Station *base = end == 0 ? low : high, *other = end == 0 ? high : low;

    if ((other->role == LANDMARK_CENTRE && isnan (vec2_along (skeleton->mirror, axis))) ||
        other->role == LANDMARK_DATUM)
      baseline =
          fmax (baseline, fabs (base->level) <= plan->near
                              ? 1
                              : 0.7 * (fabs (base->level - vec2_along (end == 0 ? section.min : section.max,
                                                                       axis)) <= 2 * plan->near));
  }
  return COST_OF_BASELINE * baseline + (high->level - low->level) / box_extent (plan->bounds) +
         cost_of_role[low->role] + cost_of_role[high->role] +
         COST_OF_OVERALL * spans (section, axis, low, high, plan->near) +
         COST_OF_PART_SIZE * (of_part && plain) + COST_OF_SIDE * of_side +
         COST_OF_SYMMETRY * (low->role == LANDMARK_CENTRE ? 2.5 : 1) *
             (fabs (low->level + high->level - 2 * vec2_along (skeleton->mirror, axis)) <= 4 * plan->near) +
         COST_OF_DIGITS * !is_round (high->level - low->level);
}

static void
add_length (GArray *candidates, const Plan *plan, int axis, const Station *low, const Station *high,
            double cost)
{
  Candidate candidate = { { axis == 0 ? ANNOTATION_HORIZONTAL : ANNOTATION_VERTICAL,
                            .value = high->level - low->level } };
  double least = INFINITY;

  for (guint i = 0; i < low->points->len; i++)
    for (guint k = 0; k < high->points->len; k++) {
      Vec2 a = g_array_index (low->points, Vec2, i), b = g_array_index (high->points, Vec2, k);
      double detour = fabs (vec2_along (vec2_sub (a, b), !axis));

      if (detour < least - plan->near) {
        least = detour;
        candidate.points[0] = candidate.measure.ends[0] = a;
        candidate.points[1] = candidate.measure.ends[1] = b;
      }
    }
  candidate.cost = cost + COST_OF_DETOUR * least / box_extent (plan->bounds);
  g_array_append_val (candidates, candidate);
}

static void
add_run (Plan *plan, Skeleton *skeleton, int axis, const GPtrArray *stations, guint first, guint gaps)
{
  Vec2 from = g_array_index (((Station *) stations->pdata[first])->points, Vec2, 0);
  Measure run = { axis == 0 ? ANNOTATION_HORIZONTAL : ANNOTATION_VERTICAL, gaps, .ends = { from } };
  guint news = 0;

  for (guint i = 1; i <= gaps; i++) {
    run.ends[1] = g_array_index (((Station *) stations->pdata[first + i])->points, Vec2, 0);
    news += skeleton_fix_distance (skeleton, from, run.ends[1], vec2_of_axis (axis));
  }
  run.value = vec2_along (vec2_sub (run.ends[1], from), axis);
  if (news > 0)
    g_array_append_val (plan->measures, run);
}

/* Evenly spaced holes or fins take one dimension, such as "9 × 20 = 180". */
static void
add_runs (Plan *plan, Skeleton *skeleton, GArray *all, int axis, LandmarkRole role, guint fewest_gaps)
{
  g_autoptr (GPtrArray) stations = g_ptr_array_new ();

  for (guint i = 0; i < all->len; i++)
    if (g_array_index (all, Station, i).role == role)
      g_ptr_array_add (stations, &g_array_index (all, Station, i));
  for (guint first = 0, gaps; first + 1 < stations->len; first += gaps) {
    const Station *const *run = (const Station *const *) &stations->pdata[first];
    double pitch = run[1]->level - run[0]->level;

    for (gaps = 1; first + gaps + 1 < stations->len &&
                   fabs (run[gaps + 1]->level - run[gaps]->level - pitch) <= 4 * plan->near;)
      gaps++;
    if (gaps >= fewest_gaps)
      add_run (plan, skeleton, axis, stations, first, gaps);
  }
}

static bool
is_whole_angle (double degrees)
{
  return fabs (2 * degrees - round (2 * degrees)) <= 1e-6;
}

static Vec2
sharp_span (const Plan *plan, guint index)
{
  return vec2_sub (sides_sharp_end (plan->sides, index, 1), sides_sharp_end (plan->sides, index, 0));
}

static bool
is_turned (const Plan *plan, guint index)
{
  Vec2 span = sharp_span (plan, index);

  return side_slopes (sides_at (plan->sides, index), plan->near) && is_round (vec2_length (span)) &&
         !(is_round (fabs (span.x)) && is_round (fabs (span.y)));
}

/* At the end of a line, with the line that follows it. */
static void
add_angle (GArray *candidates, const Plan *plan, guint index)
{
  const Side *side = sides_at (plan->sides, index);
  int next = side->next >= 0 && sides_at (plan->sides, side->next)->fillet
                 ? sides_at (plan->sides, side->next)->next
                 : side->next;
  const Side *other = next >= 0 ? sides_at (plan->sides, next) : NULL;

  if (!other || other->kind != SIDE_LINE ||
      (!side_slopes (side, plan->near) && !side_slopes (other, plan->near)))
    return;
  Vec2 vertex = sides_sharp_end (plan->sides, index, 1);
  Candidate candidate = {
    { ANNOTATION_ANGLE,
      .value = 180 - fabs (angle_normalise (angle_of (other->heading) - angle_of (side->heading))),
      .ends = { side->ends[0], other->ends[1] }, .centre = vertex },
    { sides_sharp_end (plan->sides, index, 0), vertex, vertex, sides_sharp_end (plan->sides, next, 1) }
  };
  double value = candidate.measure.value;

  candidate.cost = (is_turned (plan, index) || is_turned (plan, next) ? COST_OF_TURNED : COST_OF_ANGLE) +
                   (fabs (value - 90) <= 1e-6 ? -0.5 : 0.1 + value / 1000);
  if (is_whole_angle (value) && value > 1)
    g_array_append_val (candidates, candidate);
}

static void
add_slope (GArray *candidates, const Plan *plan, guint index)
{
  Vec2 a = sides_sharp_end (plan->sides, index, 0), b = sides_sharp_end (plan->sides, index, 1);
  Vec2 foot = a.y < b.y ? a : b, top = a.y < b.y ? b : a;
  double cost = is_turned (plan, index) ? COST_OF_TURNED : COST_OF_ANGLE;
  Candidate length = { { ANNOTATION_ALIGNED, .value = vec2_distance (a, b), .ends = { a, b } },
                       { a, b },
                       cost + (cost > 0) };
  Candidate slope = { { ANNOTATION_SLOPE, .value = angle_of (vec2 (fabs (top.x - foot.x), top.y - foot.y)),
                        .ends = { top,
                                  vec2_step (foot, vec2 (top.x < foot.x ? -1 : 1, 0), 100 * plan->near) },
                        .centre = foot },
                      { a, b },
                      cost + 0.5 + 0.1 * (foot.y - plan->bounds.min.y) / box_extent (plan->bounds) };

  slope.cost += slope.measure.value / 1000;
  if (is_round (length.measure.value))
    g_array_append_val (candidates, length);
  if (is_whole_angle (slope.measure.value) && slope.measure.value > 1)
    g_array_append_val (candidates, slope);
}

static bool
says_more (Skeleton *skeleton, const Candidate *candidate)
{
  const Vec2 *points = candidate->points;
  AnnotationType type = candidate->measure.type;
  Vec2 along = vec2_unit (vec2_sub (points[1], points[0]));

  if (type == ANNOTATION_ANGLE)
    return skeleton_fix_angle (skeleton, points);
  return skeleton_fix_distance (skeleton, points[0], points[1],
                                type == ANNOTATION_ALIGNED ? along
                                : type == ANNOTATION_SLOPE
                                    ? vec2_left (along)
                                    : vec2 (type == ANNOTATION_HORIZONTAL, type == ANNOTATION_VERTICAL));
}

static void
keep (Plan *plan, const Measure *measure)
{
  Vec2 a = vec2_sub (measure->ends[0], measure->centre), b = vec2_sub (measure->ends[1], measure->centre);

  if (measure->type == ANNOTATION_ANGLE && fabs (measure->value - 90) <= 1e-6)
    g_array_append_val (plan->squares, ((Square){ measure->centre,
                                                  { vec2_unit (a), vec2_unit (b) },
                                                  fmin (vec2_length (a), vec2_length (b)) }));
  else
    g_array_append_val (plan->measures, *measure);
}

bool
candidates_choose (const Sketch *sketch, Plan *plan, Skeleton *skeleton)
{
  g_autoptr (GArray) candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));

  for (int axis = 0; axis < 2; axis++) {
    g_autoptr (GArray) stations = list_stations (plan, skeleton, axis, false);

    if (stations->len > MOST_STATIONS)
      return false;
    add_links (plan, skeleton, stations, axis);
    add_runs (plan, skeleton, stations, axis, LANDMARK_CENTRE, 4);
    add_runs (plan, skeleton, stations, axis, LANDMARK_CORNER, 20);
    for (guint i = 0; i < stations->len; i++)
      for (guint k = i + 1; k < stations->len; k++) {
        const Station *low = &g_array_index (stations, Station, i),
                      *high = &g_array_index (stations, Station, k);

        add_length (candidates, plan, axis, low, high,
                    weigh_length (sketch, plan, skeleton, axis, low, high));
      }
  }
  for (guint i = 0; i < plan->sides->len; i++) {
    const Side *side = sides_at (plan->sides, i);

    if (side->kind == SIDE_LINE && !side->named)
      add_angle (candidates, plan, i);
    if (side_slopes (side, plan->near) && !side->named)
      add_slope (candidates, plan, i);
  }
  g_array_sort (candidates, compare_costs);
  for (guint i = 0; i < candidates->len && freedom_left (skeleton->freedom) > 0; i++)
    if (says_more (skeleton, &g_array_index (candidates, Candidate, i)))
      keep (plan, &g_array_index (candidates, Candidate, i).measure);
  for (int axis = 0; axis < 2 && freedom_left (skeleton->freedom) > 0; axis++) {
    g_autoptr (GArray) stations = list_stations (plan, skeleton, axis, true);

    add_links (plan, skeleton, stations, axis);
  }
  return true;
}
