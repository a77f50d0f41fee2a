#include "geometry/contour.h"

#include "geometry/path-place.h"

/* The share of a side by which fillets may overrun it through rounding, when they use all of it. */
#define OVERRUN 1e-9

typedef struct {
  Edge edge;    /* the side itself, or the chord of an arc */
  double sweep; /* of an arc, in radians; else 0 */
  guint corner; /* where it starts */
  double fillet;
  double from, to;     /* what the fillets leave of it */
  double fillet_sweep; /* of the fillet at its start */
} Side;

static Side
side_new (const Corner *corner, Vec2 to)
{
  Side side = { .edge = edge_line (corner->point, to), .fillet = corner->fillet, .to = 1 };

  if (corner->n_controls == 1)
    side.edge = edge_conic (corner->point, corner->controls[0], to, corner->weight);
  else if (corner->n_controls == 2)
    side.edge = edge_cubic (corner->point, corner->controls[0], corner->controls[1], to);
  else if (fabs (corner->bulge) > 1e-17)
    side.sweep = 4 * atan (corner->bulge);
  return side;
}

static Vec2
turned (Vec2 vector, double radians)
{
  return vec2_turn (vector, vec2 (cos (radians), sin (radians)));
}

static Vec2
chord_of (const Side *side)
{
  return vec2_sub (edge_end (&side->edge), side->edge.p[0]);
}

/* An arc's points are found from its chord, as its centre may be too far away to be accurate. */
static Vec2
side_point (const Side *side, double t)
{
  double half = side->sweep / 2;

  if (half == 0 || t == 1)
    return edge_point (&side->edge, t);
  return vec2_step (side->edge.p[0], turned (chord_of (side), (t - 1) * half), sin (t * half) / sin (half));
}

static Vec2
side_tangent (const Side *side, double t)
{
  if (side->sweep == 0)
    return edge_tangent (&side->edge, t);
  return turned (vec2_unit (chord_of (side)), (t - 0.5) * side->sweep);
}

static void
add_arc (Path *path, Vec2 from, Vec2 to, double sweep)
{
  Side arc = { .edge = edge_line (from, to), .sweep = sweep };
  int pieces = MAX (1, (int) ceil (fabs (sweep) / G_PI_2 - OVERRUN));
  double half = sweep / pieces / 2;

  for (int i = 1; i <= pieces; i++) {
    Vec2 end = side_point (&arc, (double) i / pieces);
    Vec2 control = vec2_step (vec2_lerp (from, end, 0.5), vec2_left (vec2_sub (end, from)), -tan (half) / 2);
    Edge piece = edge_conic (from, control, end, cos (half));

    piece.continues = i > 1;
    path_add (path, piece);
    from = end;
  }
}

/* The centre of a circle that touches @side at @t: on its left if @radius is positive. */
static Vec2
touching_centre (const Side *side, double t, double radius)
{
  return vec2_step (side_point (side, t), vec2_left (side_tangent (side, t)), radius);
}

static Vec2
centre_velocity (const Side *side, double t, double radius)
{
  const double step = 1e-6;

  return vec2_scale (
      vec2_sub (touching_centre (side, t + step, radius), touching_centre (side, t - step, radius)),
      0.5 / step);
}

/* Newton's method for the two places at which one circle touches both sides. */
static bool
seat_circle (Side *before, Side *after, double radius)
{
  for (int i = 0; i < 40; i++) {
    Vec2 miss =
        vec2_sub (touching_centre (after, after->from, radius), touching_centre (before, before->to, radius));
    Vec2 first = centre_velocity (before, before->to, radius);
    Vec2 second = centre_velocity (after, after->from, radius);
    double determinant = vec2_cross (first, second);

    if (determinant == 0)
      return false;
    double back = vec2_cross (miss, second) / determinant;
    double on = vec2_cross (miss, first) / determinant;

    before->to += back;
    after->from += on;
    if (fabs (back) + fabs (on) < OVERRUN / 10)
      return true;
  }
  return false;
}

static double
turn_between (Vec2 from, Vec2 to)
{
  return atan2 (vec2_cross (from, to), vec2_dot (from, to));
}

static bool
is_straight (const Side *side)
{
  return side->edge.kind == EDGE_LINE && side->sweep == 0;
}

/* Trims two sides back to the fillet between them. */
static bool
fit_fillet (Side *before, Side *after)
{
  const int stages = 8;
  Vec2 in = side_tangent (before, 1);
  Vec2 out = side_tangent (after, 0);
  double turn = turn_between (in, out);

  if (fabs (turn) < OVERRUN)
    return true;
  if (fabs (turn) > G_PI - OVERRUN)
    return false;
  if (is_straight (before) && is_straight (after)) {
    double setback = after->fillet * fabs (vec2_cross (in, out)) / (1 + vec2_dot (in, out));

    before->to = 1 - setback / vec2_length (chord_of (before));
    after->from = setback / vec2_length (chord_of (after));
    after->fillet_sweep = turn;
    return true;
  }

  /* Growing the circle from the corner keeps it on the solution nearest the corner. */
  for (int stage = 1; stage <= stages; stage++)
    if (!seat_circle (before, after, copysign (after->fillet, turn) * stage / stages))
      return false;
  after->fillet_sweep = turn_between (side_tangent (before, before->to), side_tangent (after, after->from));
  if (after->fillet_sweep * turn < 0)
    after->fillet_sweep += copysign (2 * G_PI, turn);
  return before->to <= 1 && after->from >= 0;
}

static void
add_side (Path *path, const Side *side)
{
  if (side->to - side->from <= OVERRUN / 1000)
    return;
  if (side->sweep != 0)
    add_arc (path, side_point (side, side->from), side_point (side, side->to),
             side->sweep * (side->to - side->from));
  else
    path_add (path, edge_slice (&side->edge, side->from, side->to));
}

/* Leaves out sides of no length, whose two corners are one. */
static guint
list_sides (const Corner *corners, guint count, bool closed, Side *sides)
{
  guint kept = 0;
  guint rounded = 0;
  double fillet = 0;

  for (guint i = 0; i + !closed < count; i++) {
    Vec2 to = corners[(i + 1) % count].point;

    if (corners[i].fillet >= fillet) {
      fillet = corners[i].fillet;
      rounded = i;
    }
    if (corners[i].n_controls == 0 && vec2_equal (corners[i].point, to))
      continue;
    sides[kept] = side_new (&corners[i], to);
    sides[kept].corner = rounded;
    sides[kept++].fillet = fillet;
    fillet = 0;
  }
  if (kept > 0 && !closed) {
    sides[0].fillet = 0;
  } else if (kept > 0 && fillet > sides[0].fillet) {
    sides[0].fillet = fillet;
    sides[0].corner = rounded;
  }
  return kept;
}

static void
keep_corners (Path *path, const Side *sides, guint count, bool closed)
{
  bool rounded = false;

  for (guint i = 0; i < count; i++)
    rounded |= sides[i].fillet > 0;
  if (rounded && !path->corners)
    path->corners = path_corners (path);
  for (guint i = 0; path->corners && i < count; i++) {
    PathCorner corner = { sides[i].edge.p[0], side_point (&sides[i], 0.5), edge_end (&sides[i].edge),
                          is_straight (&sides[i]) };

    g_array_append_val (path->corners, corner);
    if (!closed && i + 1 == count)
      g_array_append_vals (path->corners, &(PathCorner){ corner.end, corner.end, corner.end }, 1);
  }
}

static bool
add_sides (Path *path, const Corner *corners, guint count, bool closed, guint *misfit)
{
  g_autofree Side *sides = g_new (Side, count);

  count = list_sides (corners, count, closed, sides);
  for (guint i = 0; i < count; i++)
    if (sides[i].fillet > 0 && !fit_fillet (&sides[(i + count - 1) % count], &sides[i])) {
      *misfit = sides[i].corner;
      return false;
    }
  for (guint i = 0; i < count; i++)
    if (!(sides[i].from <= sides[i].to + OVERRUN)) {
      *misfit = sides[sides[i].from > 1 - sides[i].to ? i : (i + 1) % count].corner;
      return false;
    }
  keep_corners (path, sides, count, closed);
  for (guint i = 0; i < count; i++) {
    const Side *next = &sides[(i + 1) % count];

    add_side (path, &sides[i]);
    if (next->fillet_sweep != 0)
      add_arc (path, side_point (&sides[i], sides[i].to), side_point (next, next->from), next->fillet_sweep);
  }
  (closed ? path_close : path_leave_open) (path);
  return true;
}

bool
contour_add (Path *path, const Corner *corners, guint count, guint *misfit)
{
  return add_sides (path, corners, count, true, misfit);
}

bool
contour_add_open (Path *path, const Corner *corners, guint count, guint *misfit)
{
  return add_sides (path, corners, count, false, misfit);
}

Vec2
contour_side_point (const Corner *corner, Vec2 to, double t)
{
  Side side = side_new (corner, to);

  return side_point (&side, t);
}

/* By the inscribed angle theorem, the chords to and from @through turn by half the sweep. */
double
contour_bulge_through (Vec2 from, Vec2 through, Vec2 to)
{
  return tan (turn_between (vec2_sub (through, from), vec2_sub (to, through)) / 2);
}

Edge
contour_side_edge (const Corner *corner, Vec2 to)
{
  return side_new (corner, to).edge;
}

void
contour_add_side (Path *path, const Corner *corner, Vec2 to)
{
  Side side = side_new (corner, to);

  add_side (path, &side);
}
