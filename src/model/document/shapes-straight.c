/* Shapes with straight sides. */
#include "model/document/shapes.h"

static bool
add_points (Path *path, const Vec2 *points, guint count)
{
  for (guint i = 1; i < count; i++)
    path_add (path, edge_line (points[i - 1], points[i]));
  path_close (path);
  return true;
}

/* Rectangle */

enum {
  CORNER_RADIUS = HEIGHT + 1,
  WALL,
  INNER_CORNER_RADIUS
};

static void
complete_rectangle (double *v)
{
  if (isnan (v[INNER_CORNER_RADIUS]))
    v[INNER_CORNER_RADIUS] = v[WALL] > 0 ? fmax (v[CORNER_RADIUS] - v[WALL], 0) : 0;
}

static bool
add_box (Path *path, const double *v, double inset, double radius)
{
  double right = v[WIDTH] - inset, top = v[HEIGHT] - inset;
  Corner corners[] = { { { inset, inset }, radius },
                       { { right, inset }, radius },
                       { { right, top }, radius },
                       { { inset, top }, radius } };
  guint misfit;

  return contour_add (path, corners, G_N_ELEMENTS (corners), &misfit);
}

static bool
outline_rectangle (Path *path, const double *v, GError **error)
{
  double half = fmin (v[WIDTH], v[HEIGHT]) / 2;

  if (!add_box (path, v, 0, v[CORNER_RADIUS]))
    return refuse (error, _ ("the radius does not fit; it may be at most half the shorter side, %g"), half);
  if (v[WALL] > half)
    return refuse (error, _ ("the wall is too thick; it may be at most half the shorter side, %g"), half);
  if (v[WALL] == 0)
    return v[INNER_CORNER_RADIUS] == 0 ||
           refuse (error, _ ("an inner-radius needs a wall to make the rectangle hollow"));
  if (v[WALL] == half)
    return true;

  /* Along the diagonal a rounded corner retreats by (√2 − 1) times its radius. */
  if ((v[CORNER_RADIUS] - v[INNER_CORNER_RADIUS]) * (G_SQRT2 - 1) > v[WALL] * G_SQRT2)
    return refuse (
        error,
        _ ("the hollow breaks through the corners; make the inner-radius larger or the radius smaller"));
  return add_box (path, v, v[WALL], v[INNER_CORNER_RADIUS]) ||
         refuse (error, _ ("the inner-radius does not fit; it may be at most %g"), half - v[WALL]);
}

static int
rectangle_handles (const double *v, Handle *handles)
{
  int count = 0;

  for (int up = 0; up <= 2; up++)
    for (int across = 0; across <= 2; across++)
      if (up != 1 || across != 1)
        handles[count++] = handle_on_box (v, across / 2.0, up / 2.0);
  if (v[WALL] > 0)
    handles[count++] = handle_for (vec2 (v[WALL], v[HEIGHT] / 4), WALL, vec2 (1, 0));
  if (v[CORNER_RADIUS] > 0)
    handles[count++] = handle_for (vec2 (v[CORNER_RADIUS], v[HEIGHT]), CORNER_RADIUS, vec2 (1, 0));
  return count;
}

const Kind shape_rectangle = {
  .tag = "rectangle", .label = N_("Rectangle"), .role = ROLE_PART,
  .attributes = {
    PLACED_AREA,
    WIDTH_AND_HEIGHT,
    OPTIONAL_SIZE ("radius", N_("Corner radius")),
    OPTIONAL_SIZE ("wall", N_("Wall")),
    { "inner-radius", N_("Inner radius"), DIMENSION_LENGTH, RANGE_NOT_NEGATIVE, .fallback = NAN },
  },
  .complete = complete_rectangle, .outline = outline_rectangle, .handles = rectangle_handles,
  .presets = {
    { N_("Rectangle"), 0.6, { FULL_SIZE } },
    { N_("Rectangular tube"), 0.8, { FULL_SIZE, { WALL, BASIS_WALL, 1 } } },
  },
};

/* Triangle */

enum {
  APEX = HEIGHT + 1
};

static bool
outline_triangle (Path *path, const double *v, GError **error)
{
  return add_points (path, (Vec2[]){ { 0, 0 }, { v[WIDTH], 0 }, { v[APEX], v[HEIGHT] } }, 3);
}

static int
triangle_handles (const double *v, Handle *handles)
{
  handles[0] = handle_on_box (v, 0, 0);
  handles[1] = handle_on_box (v, 1, 0);
  handles[2] = (Handle){ { v[APEX], v[HEIGHT] }, { { HEIGHT, { 0, 1 } }, { APEX, { 1, 0 } } } };
  return 3;
}

const Kind shape_triangle = {
  .tag = "triangle",
  .label = N_ ("Triangle"),
  .role = ROLE_PART,
  .attributes = { PLACED_AREA, WIDTH_AND_HEIGHT, { "apex", N_ ("Apex"), DIMENSION_LENGTH } },
  .seat = SEAT_BASE,
  .outline = outline_triangle,
  .handles = triangle_handles,
  .presets = { { N_ ("Triangle"), 0.6, { FULL_SIZE }, true } },
};

/* Trapezoid */

enum {
  TOP = HEIGHT + 1,
  OFFSET
};

static void
complete_trapezoid (double *v)
{
  if (isnan (v[OFFSET]))
    v[OFFSET] = (v[WIDTH] - v[TOP]) / 2;
}

static bool
outline_trapezoid (Path *path, const double *v, GError **error)
{
  return add_points (
      path,
      (Vec2[]){ { 0, 0 }, { v[WIDTH], 0 }, { v[OFFSET] + v[TOP], v[HEIGHT] }, { v[OFFSET], v[HEIGHT] } }, 4);
}

static int
trapezoid_handles (const double *v, Handle *handles)
{
  /* A centred top grows at both ends. */
  double rate = v[OFFSET] == (v[WIDTH] - v[TOP]) / 2 ? 0.5 : 1;

  handles[0] = handle_on_box (v, 0, 0);
  handles[1] = handle_on_box (v, 1, 0);
  handles[2] = (Handle){ { v[OFFSET] + v[TOP], v[HEIGHT] }, { { TOP, { rate, 0 } }, { HEIGHT, { 0, 1 } } } };
  handles[3] = (Handle){ { v[OFFSET], v[HEIGHT] }, { { OFFSET, { 1, 0 } }, { HEIGHT, { 0, 1 } } } };
  return 4;
}

const Kind shape_trapezoid = {
  .tag = "trapezoid", .label = N_("Trapezoid"), .role = ROLE_PART,
  .attributes = {
    PLACED_AREA,
    WIDTH_AND_HEIGHT,
    { "top", N_("Top width"), DIMENSION_LENGTH, RANGE_NOT_NEGATIVE, .required = true },
    { "offset", N_("Offset"), DIMENSION_LENGTH, .fallback = NAN },
  },
  .complete = complete_trapezoid, .seat = SEAT_BASE, .outline = outline_trapezoid, .handles = trapezoid_handles,
  .presets = { { N_("Trapezoid"), 0.6, { FULL_SIZE, { TOP, BASIS_WIDTH, 0.5 } } } },
};

/* Regular polygon */

enum {
  RADIUS = VALUE_FIRST_SIZE,
  SIDES
};

static bool
outline_regular_polygon (Path *path, const double *v, GError **error)
{
  guint count = (guint) v[SIDES];
  g_autofree Vec2 *points = g_new (Vec2, count);

  for (guint i = 0; i < count; i++)
    points[i] = vec2_scale (angle_direction (360.0 * i / count), v[RADIUS]);
  return add_points (path, points, count);
}

static int
regular_polygon_handles (const double *v, Handle *handles)
{
  handles[0] = handle_for (vec2 (v[RADIUS], 0), RADIUS, vec2 (1, 0));
  return 1;
}

const Kind shape_regular_polygon = {
  .tag = "regular-polygon",
  .label = N_ ("Regular polygon"),
  .role = ROLE_PART,
  .attributes = { PLACED_AREA,
                  SIZE ("radius", N_ ("Radius")),
                  { "sides", N_ ("Sides"), .range = RANGE_SIDES, .required = true } },
  .outline = outline_regular_polygon,
  .handles = regular_polygon_handles,
  .centred = true,
  .presets = { { N_ ("Regular polygon"), 0, { { RADIUS, BASIS_WIDTH, 0.5 }, { SIDES, BASIS_ONE, 6 } } } },
};
