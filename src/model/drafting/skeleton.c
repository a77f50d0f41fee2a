#include "model/drafting/skeleton.h"

#define TANGENT 1e-5

/* The variables are the x and y of each landmark, then the places of the two mirrors, then the radii. */

static guint
mirror_variable (const Skeleton *skeleton, int axis)
{
  return 2 * skeleton->landmarks->len + (guint) axis;
}

static int
find_radius (const Skeleton *skeleton, double radius)
{
  for (guint i = 0; i < skeleton->radii->len; i++)
    if (fabs (g_array_index (skeleton->radii, double, i) - radius) <= 10 * skeleton->near)
      return (int) (mirror_variable (skeleton, 2) + i);
  return -1;
}

static int
find (const Skeleton *skeleton, Vec2 point)
{
  for (guint i = 0; i < skeleton->landmarks->len; i++)
    if (box_contains (box_around (point, 2 * skeleton->near), skeleton_landmark (skeleton, i)->at))
      return (int) i;
  return -1;
}

static bool
add_term (const Skeleton *skeleton, Statement *statement, Vec2 point, Vec2 factors)
{
  int index = find (skeleton, point);

  for (int axis = 0; axis < 2 && index >= 0; axis++)
    statement_add (statement, (guint) (2 * index + axis), vec2_along (factors, axis));
  return index >= 0;
}

static bool
add_span (const Skeleton *skeleton, Statement *statement, Vec2 a, Vec2 b, Vec2 factors)
{
  return add_term (skeleton, statement, a, vec2_scale (factors, -1)) &&
         add_term (skeleton, statement, b, factors);
}

bool
skeleton_fix_distance (Skeleton *skeleton, Vec2 a, Vec2 b, Vec2 direction)
{
  Statement statement = { 0 };

  return add_span (skeleton, &statement, a, b, direction) && freedom_restrict (skeleton->freedom, statement);
}

/* A line turns by the sideways move of its ends, over its length. */
bool
skeleton_fix_angle (Skeleton *skeleton, const Vec2 points[4])
{
  Vec2 first = vec2_sub (points[1], points[0]), second = vec2_sub (points[3], points[2]);
  double shorter = fmin (vec2_length (first), vec2_length (second));
  Statement statement = { 0 };

  return shorter > skeleton->near &&
         add_span (skeleton, &statement, points[0], points[1],
                   vec2_scale (vec2_left (first), shorter / vec2_dot (first, first))) &&
         add_span (skeleton, &statement, points[2], points[3],
                   vec2_scale (vec2_left (second), -shorter / vec2_dot (second, second))) &&
         freedom_restrict (skeleton->freedom, statement);
}

void
skeleton_fix_middle (Skeleton *skeleton, Vec2 a, Vec2 middle, Vec2 b)
{
  for (int axis = 0; axis < 2; axis++) {
    Vec2 half = { 0.5 * (axis == 0), 0.5 * (axis == 1) };
    Statement statement = { 0 };

    if (add_span (skeleton, &statement, middle, a, half) && add_span (skeleton, &statement, middle, b, half))
      freedom_restrict (skeleton->freedom, statement);
  }
}

bool
skeleton_fix_radius (Skeleton *skeleton, double radius)
{
  int variable = find_radius (skeleton, radius);

  return variable >= 0 && freedom_restrict (skeleton->freedom, (Statement){ 1, { (guint) variable }, { 1 } });
}

Skeleton
skeleton_new (const GArray *sides, double near, GArray *links)
{
  return (Skeleton){ sides,
                     near,
                     links,
                     g_array_new (FALSE, FALSE, sizeof (Landmark)),
                     g_array_new (FALSE, FALSE, sizeof (double)),
                     { NAN, NAN } };
}

void
skeleton_clear (Skeleton *skeleton)
{
  g_array_unref (skeleton->landmarks);
  g_array_unref (skeleton->radii);
  g_clear_pointer (&skeleton->freedom, freedom_free);
}

void
skeleton_add (Skeleton *skeleton, Landmark landmark)
{
  int index = find (skeleton, landmark.at);

  if (index < 0) {
    g_array_append_val (skeleton->landmarks, landmark);
    return;
  }
  Landmark *old = &g_array_index (skeleton->landmarks, Landmark, index);

  old->role = MIN (old->role, landmark.role);
  old->hidden &= landmark.hidden;
}

/* Whether it needs landmarks of its own. */
static bool
stands_alone (const Side *side)
{
  return !side->named && !side->fillet;
}

static void
add_ends (Skeleton *skeleton, guint index)
{
  const Side *side = sides_at (skeleton->sides, index);

  for (int end = 0; end < 2 && !side->closed; end++) {
    int other = end == 0 ? side->previous : side->next;
    const Side *neighbour = other >= 0 ? sides_at (skeleton->sides, other) : side;
    bool on_arc = side->kind == SIDE_ARC || (neighbour->kind == SIDE_ARC && !neighbour->fillet);

    skeleton_add (skeleton, (Landmark){ sides_sharp_end (skeleton->sides, index, end),
                                        on_arc ? LANDMARK_ARC_END : LANDMARK_CORNER, neighbour->fillet });
  }
}

void
skeleton_add_sides (Skeleton *skeleton)
{
  for (guint i = 0; i < skeleton->sides->len; i++) {
    const Side *side = sides_at (skeleton->sides, i);

    if (!stands_alone (side))
      continue;
    add_ends (skeleton, i);
    if (side->kind == SIDE_ARC)
      skeleton_add (skeleton, (Landmark){ side->centre, LANDMARK_CENTRE });
    if (side->kind == SIDE_ARC && find_radius (skeleton, side->radius) < 0)
      g_array_append_val (skeleton->radii, side->radius);
  }
}

/* What is taken for granted */

/* Level and upright lines keep their direction, and others have the points that they pass through. Fails if
 * @point is off the line. */
static bool
put_on_line (Skeleton *skeleton, guint index, Vec2 point)
{
  const Side *line = sides_at (skeleton->sides, index);
  Vec2 ends[] = { sides_sharp_end (skeleton->sides, index, 0), sides_sharp_end (skeleton->sides, index, 1) };
  Vec2 further = ends[vec2_distance (ends[1], point) > vec2_distance (ends[0], point)];

  if (fabs (vec2_cross (line->heading, vec2_sub (point, line->middle))) > 2 * skeleton->near)
    return false;
  if (side_slopes (line, skeleton->near))
    skeleton_fix_angle (skeleton, (Vec2[]){ ends[0], ends[1], further, point });
  else
    skeleton_fix_distance (skeleton, further, point, vec2_left (line->heading));
  return true;
}

/* That a sloping line points at something is not plain to see, so a link shows it. */
static void
aim_line (Skeleton *skeleton, guint index, Vec2 point)
{
  const Side *line = sides_at (skeleton->sides, index);
  Segment link = { line->ends[vec2_distance (line->ends[1], point) < vec2_distance (line->ends[0], point)],
                   point };

  if (put_on_line (skeleton, index, point) && side_slopes (line, skeleton->near) &&
      !side_holds (line, point, 2 * skeleton->near))
    g_array_append_val (skeleton->links, link);
}

static void
settle_line (Skeleton *skeleton, guint index)
{
  const GArray *sides = skeleton->sides;
  const Side *line = sides_at (sides, index);

  put_on_line (skeleton, index, sides_sharp_end (sides, index, 0));
  for (guint i = 0; i < skeleton->landmarks->len; i++)
    if (side_holds (line, skeleton_landmark (skeleton, i)->at, skeleton->near))
      put_on_line (skeleton, index, skeleton_landmark (skeleton, i)->at);
  for (guint i = 0; i < sides->len; i++) {
    const Side *other = sides_at (sides, i);
    bool parallel = other->kind == SIDE_LINE && fabs (vec2_cross (line->heading, other->heading)) <= TANGENT;

    if (other->kind == SIDE_ARC && stands_alone (other) &&
        (line->next == (int) i || line->previous == (int) i))
      aim_line (skeleton, index, other->centre);
    for (int end = 0; end < 2 && i > index && parallel; end++)
      put_on_line (skeleton, index, sides_sharp_end (sides, i, end));
  }
}

static void
put_on_arc (Skeleton *skeleton, const Side *arc, Vec2 point)
{
  Statement statement = { 1, { (guint) find_radius (skeleton, arc->radius) }, { -1 } };

  if (add_span (skeleton, &statement, arc->centre, point, vec2_unit (vec2_sub (point, arc->centre))))
    freedom_restrict (skeleton->freedom, statement);
}

static void
settle_arc_end (Skeleton *skeleton, const Side *arc, int end)
{
  int index = end == 0 ? arc->previous : arc->next;
  const Side *other = index >= 0 ? sides_at (skeleton->sides, index) : NULL;
  Vec2 point = arc->ends[end];
  Vec2 ray = vec2_sub (point, arc->centre);

  if (fmin (fabs (ray.x), fabs (ray.y)) <= skeleton->near)
    skeleton_fix_distance (skeleton, arc->centre, point, vec2_left (vec2_unit (ray)));
  if (!other || other->kind == SIDE_CURVE ||
      fabs (vec2_cross (arc->tangents[end], other->tangents[1 - end])) > TANGENT)
    return;
  skeleton_fix_angle (
      skeleton,
      (Vec2[]){ arc->centre, point, point,
                other->kind == SIDE_ARC ? other->centre : sides_sharp_end (skeleton->sides, index, end) });
}

static void
settle_arc (Skeleton *skeleton, const Side *arc)
{
  for (guint i = 0; i < skeleton->landmarks->len; i++)
    if (side_holds (arc, skeleton_landmark (skeleton, i)->at, 10 * skeleton->near))
      put_on_arc (skeleton, arc, skeleton_landmark (skeleton, i)->at);
  for (int end = 0; end < 2 && !arc->closed; end++)
    settle_arc_end (skeleton, arc, end);
}

/* Symmetry */

static Vec2
reflect (Vec2 point, int axis, double mirror)
{
  return axis == 0 ? vec2 (2 * mirror - point.x, point.y) : vec2 (point.x, 2 * mirror - point.y);
}

static bool
are_images (const Side *a, const Side *b, int axis, double mirror, double near)
{
  Box image = box_between (reflect (a->bounds.min, axis, mirror), reflect (a->bounds.max, axis, mirror));
  bool ends_meet = a->closed && b->closed;

  for (int end = 0; end < 2; end++) {
    Vec2 tangent = reflect (a->tangents[0], axis, 0);

    ends_meet |= vec2_distance (reflect (a->ends[0], axis, mirror), b->ends[end]) <= near &&
                 vec2_distance (reflect (a->ends[1], axis, mirror), b->ends[1 - end]) <= near &&
                 fabs (vec2_cross (tangent, b->tangents[end])) <= 100 * TANGENT;
  }
  return ends_meet && a->kind == b->kind && vec2_distance (image.min, b->bounds.min) <= near &&
         vec2_distance (image.max, b->bounds.max) <= near;
}

static double
find_mirror (const Skeleton *skeleton, int axis)
{
  const GArray *sides = skeleton->sides;
  Box bounds = sides_bounds (sides);
  double mirror = vec2_along (box_centre (bounds), axis);

  /* A straight rod would be its own centre line. */
  if (sides->len == 0 || vec2_along (box_size (bounds), axis) <= skeleton->near)
    return NAN;
  for (guint i = 0; i < sides->len; i++) {
    guint k = 0;

    while (k < sides->len &&
           !are_images (sides_at (sides, i), sides_at (sides, k), axis, mirror, 4 * skeleton->near))
      k++;
    if (k == sides->len)
      return NAN;
  }
  return mirror;
}

static void
settle_mirror (Skeleton *skeleton, int axis)
{
  double mirror = vec2_along (skeleton->mirror, axis);
  Vec2 across = vec2_of_axis (axis);

  if (isnan (mirror))
    freedom_restrict (skeleton->freedom, (Statement){ 1, { mirror_variable (skeleton, axis) }, { 1 } });
  for (guint i = 0; i < skeleton->landmarks->len && !isnan (mirror); i++) {
    const Landmark *landmark = skeleton_landmark (skeleton, i);
    int twin = find (skeleton, reflect (landmark->at, axis, mirror));

    if (twin < (int) i ||
        (twin > (int) i && MAX (landmark->role, skeleton_landmark (skeleton, twin)->role) == LANDMARK_DATUM))
      continue;
    freedom_restrict (skeleton->freedom,
                      (Statement){ 3,
                                   { 2 * i + axis, 2 * twin + axis, mirror_variable (skeleton, axis) },
                                   { 0.5, 0.5, -1 } });
    skeleton_fix_distance (skeleton, landmark->at, skeleton_landmark (skeleton, twin)->at,
                           vec2_left (across));
  }
}

void
skeleton_settle (Skeleton *skeleton, bool has_origin)
{
  skeleton->freedom = freedom_new (mirror_variable (skeleton, 2) + skeleton->radii->len);
  skeleton->mirror = vec2 (find_mirror (skeleton, 0), find_mirror (skeleton, 1));
  for (int axis = 0; axis < 2; axis++) {
    for (guint i = 0; i < skeleton->landmarks->len; i++)
      if (i == 0 ||
          (has_origin && fabs (vec2_along (skeleton_landmark (skeleton, i)->at, axis)) <= skeleton->near))
        freedom_restrict (skeleton->freedom, (Statement){ 1, { 2 * i + axis }, { 1 } });
    settle_mirror (skeleton, axis);
  }
  for (guint i = 0; i < skeleton->sides->len; i++) {
    const Side *side = sides_at (skeleton->sides, i);

    if (stands_alone (side) && side->kind == SIDE_LINE)
      settle_line (skeleton, i);
    else if (stands_alone (side) && side->kind == SIDE_ARC)
      settle_arc (skeleton, side);
  }
}

bool
skeleton_offers (const Skeleton *skeleton, const Landmark *landmark, int axis)
{
  double level = vec2_along (landmark->at, axis);
  bool alone = true;

  if (landmark->role != LANDMARK_ARC_END)
    return true;
  for (guint i = 0; i < skeleton->sides->len; i++) {
    const Side *side = sides_at (skeleton->sides, i);

    if (side_fixed_axis (side, skeleton->near) != axis ||
        fabs (vec2_along (side->middle, axis) - level) > 2 * skeleton->near)
      continue;
    if (side_holds (side, landmark->at, 2 * skeleton->near))
      return true;
    alone = false;
  }
  for (guint i = 0; i < skeleton->landmarks->len; i++)
    alone &= skeleton_landmark (skeleton, i)->role == LANDMARK_ARC_END ||
             fabs (vec2_along (skeleton_landmark (skeleton, i)->at, axis) - level) > 2 * skeleton->near;
  return alone;
}
