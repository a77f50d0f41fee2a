/* Shapes bounded by circles, ellipses and power curves. */
#include "geometry/power-curve.h"
#include "model/document/shapes.h"

// clang-format off
#define RADIUS_AND_SWEEP \
  SIZE ("radius", N_("Radius")), { "sweep", N_("Arc angle"), DIMENSION_ANGLE, RANGE_SWEEP, .required = true }
// clang-format on

enum {
  RADIUS = VALUE_FIRST_SIZE
};

static bool
add_sector (Path *path, Vec2 radii, double sweep, double inner, GError **error)
{
  if (inner >= radii.x)
    return refuse (error, _ ("the inner-radius must be less than the radius, %g"), radii.x);
  path_add_arc (path, radii, 0, sweep);
  if (sweep == 360)
    path_close (path);
  else if (inner > 0 || sweep != 180)
    path_line_to (path, vec2_scale (angle_direction (sweep), inner));
  if (inner > 0)
    path_add_arc (path, vec2 (inner, inner), sweep, -sweep);
  path_close (path);
  return true;
}

static Handle
radial_handle (const double *v, int value, double degrees)
{
  Vec2 direction = angle_direction (degrees);

  return (Handle){ vec2_scale (direction, v[value]), { { value, direction, .radial = true } } };
}

static Handle
sweep_handle (const double *v, int value, Vec2 radii)
{
  Vec2 direction = angle_direction (v[value]);

  return handle_for (vec2 (direction.x * radii.x, direction.y * radii.y), value, radii);
}

/* Circle */

enum {
  BORE = RADIUS + 1
};

static bool
outline_circle (Path *path, const double *v, GError **error)
{
  return add_sector (path, vec2 (v[RADIUS], v[RADIUS]), 360, v[BORE], error);
}

static int
circle_handles (const double *v, Handle *handles)
{
  for (int i = 0; i < 4; i++)
    handles[i] = radial_handle (v, RADIUS, 90 * i);
  handles[4] = radial_handle (v, BORE, 45);
  return v[BORE] > 0 ? 5 : 4;
}

const Kind shape_circle = {
  .tag = "circle", .label = N_("Circle"), .role = ROLE_PART,
  .attributes = { PLACED_AREA, SIZE ("radius", N_("Radius")), OPTIONAL_SIZE ("inner-radius", N_("Inner radius")) },
  .outline = outline_circle, .handles = circle_handles, .centred = true,
  .presets = {
    { N_("Circle"), 0, { { RADIUS, BASIS_WIDTH, 0.5 } } },
    { N_("Round tube"), 0, { { RADIUS, BASIS_WIDTH, 0.5 }, { BORE, BASIS_WIDTH, 0.3 } } },
  },
};

/* Sector and segment */

enum {
  SWEEP = RADIUS + 1,
  INNER_RADIUS
};

static bool
outline_sector (Path *path, const double *v, GError **error)
{
  return add_sector (path, vec2 (v[RADIUS], v[RADIUS]), v[SWEEP], v[INNER_RADIUS], error);
}

static bool
outline_segment (Path *path, const double *v, GError **error)
{
  path_add_arc (path, vec2 (v[RADIUS], v[RADIUS]), 0, v[SWEEP]);
  path_close (path);
  return true;
}

static int
segment_handles (const double *v, Handle *handles)
{
  handles[0] = sweep_handle (v, SWEEP, vec2 (v[RADIUS], v[RADIUS]));
  handles[1] = radial_handle (v, RADIUS, v[SWEEP] / 2);
  handles[2] = radial_handle (v, RADIUS, 0);
  return 3;
}

static int
sector_handles (const double *v, Handle *handles)
{
  int count = segment_handles (v, handles);

  if (v[INNER_RADIUS] > 0)
    handles[count++] = radial_handle (v, INNER_RADIUS, v[SWEEP] / 2);
  return count;
}

static const char *
label_sector (Expr *const *values)
{
  double sweep = 0;

  if (values[SWEEP] && expr_is_number (values[SWEEP]) && !values[SWEEP + 1])
    expr_evaluate (values[SWEEP], &(Scope){ UNIT_MM }, &sweep, NULL);
  return sweep == 180 ? N_ ("Semicircle") : sweep == 90 ? N_ ("Quadrant") : NULL;
}

const Kind shape_sector = {
  .tag = "sector", .label = N_("Sector"), .role = ROLE_PART,
  .attributes = { PLACED_AREA, RADIUS_AND_SWEEP, OPTIONAL_SIZE ("inner-radius", N_("Inner radius")) },
  .seat = SEAT_BASE, .outline = outline_sector, .handles = sector_handles, .special_label = label_sector, .centred = true,
  .presets = {
    { N_("Semicircle"), 0, { { RADIUS, BASIS_WIDTH, 0.5 }, { SWEEP, BASIS_ONE, 180 } } },
    { N_("Quadrant"), 0, { { RADIUS, BASIS_WIDTH, 0.5 }, { SWEEP, BASIS_ONE, 90 } } },
    { N_("Sector"), 0, { { RADIUS, BASIS_WIDTH, 0.5 }, { SWEEP, BASIS_ONE, 45 } } },
  },
};

const Kind shape_segment = {
  .tag = "segment",
  .label = N_ ("Segment"),
  .role = ROLE_PART,
  .attributes = { PLACED_AREA, RADIUS_AND_SWEEP },
  .outline = outline_segment,
  .handles = segment_handles,
  .centred = true,
  .presets = { { N_ ("Segment"), 0, { { RADIUS, BASIS_WIDTH, 0.5 }, { SWEEP, BASIS_ONE, 120 } } } },
};

/* Ellipse */

enum {
  RX = VALUE_FIRST_SIZE,
  RY,
  ELLIPSE_SWEEP
};

static bool
outline_ellipse (Path *path, const double *v, GError **error)
{
  return add_sector (path, vec2 (v[RX], v[RY]), v[ELLIPSE_SWEEP], 0, error);
}

static int
ellipse_handles (const double *v, Handle *handles)
{
  for (int i = 0; i < 4; i++) {
    handles[i] = radial_handle (v, i % 2 ? RY : RX, 90 * i);
    handles[i].grips[0].radial = false;
  }
  handles[4] = sweep_handle (v, ELLIPSE_SWEEP, vec2_scale (vec2 (v[RX], v[RY]), 0.7));
  return 5;
}

const Kind shape_ellipse = {
  .tag = "ellipse", .label = N_("Ellipse"), .role = ROLE_PART,
  .attributes = {
    PLACED_AREA,
    SIZE ("rx", N_("Radius x")),
    SIZE ("ry", N_("Radius y")),
    { "sweep", N_("Arc angle"), DIMENSION_ANGLE, RANGE_SWEEP, .fallback = 360 },
  },
  .outline = outline_ellipse, .handles = ellipse_handles, .centred = true,
  .presets = { { N_("Ellipse"), 0.6, { { RX, BASIS_WIDTH, 0.5 }, { RY, BASIS_HEIGHT, 0.5 } } } },
};

/* Spandrel and parabola */

static bool
outline_spandrel (Path *path, const double *v, GError **error)
{
  power_curve_add (path, vec2 (v[WIDTH], v[HEIGHT]), v[SPANDREL_POWER]);
  path_line_to (path, vec2 (v[WIDTH], 0));
  path_close (path);
  return true;
}

static int
spandrel_handles (const double *v, Handle *handles)
{
  handles[0] = handle_on_box (v, 0, 0);
  handles[1] = handle_on_box (v, 1, 0);
  handles[2] = handle_on_box (v, 1, 1);
  return 3;
}

const Kind shape_spandrel = {
  .tag = "spandrel",
  .label = N_ ("Spandrel"),
  .role = ROLE_PART,
  .attributes = { PLACED_AREA,
                  WIDTH_AND_HEIGHT,
                  { "power", N_ ("Power"), .range = RANGE_POWER, .fallback = 2 } },
  .outline = outline_spandrel,
  .handles = spandrel_handles,
  .presets = { { N_ ("Spandrel"), 0.8, { FULL_SIZE }, true } },
};

/* A quadratic's control point is where its end tangents meet. */
static bool
outline_parabola (Path *path, const double *v, GError **error)
{
  bool half = v[PARABOLA_HALF] != 0;

  path_add (path, edge_line (vec2 (0, 0), vec2 (v[WIDTH], 0)));
  path_add (path, edge_conic (vec2 (v[WIDTH], 0), vec2 (v[WIDTH] / 2, v[HEIGHT] * (half ? 1 : 2)),
                              vec2 (0, half ? v[HEIGHT] : 0), 1));
  path_close (path);
  return true;
}

static int
parabola_handles (const double *v, Handle *handles)
{
  handles[0] = handle_on_box (v, 0, 0);
  handles[1] = handle_on_box (v, 1, 0);
  handles[2] = handle_on_box (v, v[PARABOLA_HALF] != 0 ? 0 : 0.5, 1);
  return 3;
}

const Kind shape_parabola = {
  .tag = "parabola",
  .label = N_ ("Parabola"),
  .role = ROLE_PART,
  .attributes = { PLACED_AREA, WIDTH_AND_HEIGHT, { "half", N_ ("Half"), .range = RANGE_FLAG } },
  .seat = SEAT_BASE,
  .outline = outline_parabola,
  .handles = parabola_handles,
  .presets = { { N_ ("Parabola"), 0.8, { FULL_SIZE } } },
};
