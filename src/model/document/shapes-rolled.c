/* The shapes of rolled steel sections. */
#include "model/document/shapes.h"

// clang-format off
#define RADII OPTIONAL_SIZE ("radius", N_("Root radius")), OPTIONAL_SIZE ("toe-radius", N_("Toe radius"))
#define FLANGED PLACED_AREA, WIDTH_AND_HEIGHT, SIZE ("web", N_("Web")), SIZE ("flange", N_("Flange")), RADII, \
  { "slope", N_("Slope, %"), .range = RANGE_NOT_NEGATIVE }
#define FLANGED_PRESET(label, aspect) { label, aspect, { FULL_SIZE, { WEB, BASIS_WALL, 1 }, { FLANGE, BASIS_WALL, 1 } } }
// clang-format on

enum {
  WEB = HEIGHT + 1,
  FLANGE,
  ROOT,
  TOE,
  SLOPE
};

static bool
add_rolled (Path *path, const Corner *corners, guint count, double root, GError **error)
{
  guint misfit;

  if (contour_add (path, corners, count, &misfit))
    return true;
  if (corners[misfit].fillet == root)
    return refuse (error, _ ("the radius %g does not fit in the corner at the root; make it smaller"), root);
  return refuse (error, _ ("the toe-radius %g does not fit on the tip; make it smaller"),
                 corners[misfit].fillet);
}

/* The thickness of a flange at its tip and at the web. */
typedef struct {
  double tip, root;
} Taper;

static Taper
taper_of (const double *v, int outstands)
{
  double change = v[SLOPE] / 100 * (v[WIDTH] - v[WEB]) / outstands / 2;

  return (Taper){ v[FLANGE] - change, v[FLANGE] + change };
}

static bool
check_flanged (const double *v, Taper taper, int flanges, GError **error)
{
  if (v[WEB] > v[WIDTH])
    return refuse (error, _ ("the web is thicker than the section is wide; it may be at most %g"), v[WIDTH]);
  if (flanges * v[FLANGE] > v[HEIGHT])
    return refuse (error, _ ("the flange is too thick for the height; it may be at most %g"),
                   v[HEIGHT] / flanges);
  if (taper.tip < 0 || flanges * taper.root > v[HEIGHT])
    return refuse (error, _ ("the slope is too steep for the flange; it may be at most %g"),
                   v[SLOPE] * fmin (v[FLANGE], v[HEIGHT] / flanges - v[FLANGE]) / (taper.root - v[FLANGE]));
  return true;
}

/* Handles for a top flange that reaches from a web's face at @face to @tip. The face moves @rate for each
 * unit of the web's thickness. */
static int
flanged_handles (const double *v, Handle *handles, double face, double rate, double tip)
{
  double under = v[HEIGHT] - v[FLANGE];

  handles[0] = handle_on_box (v, 1, 1);
  handles[1] = handle_for (vec2 (face, v[HEIGHT] / 2), WEB, vec2 (rate, 0));
  handles[2] =
      handle_for (vec2 ((face + 3 * tip) / 4, under + v[SLOPE] / 400 * (tip - face)), FLANGE, vec2 (0, -1));
  handles[3] = handle_on_fillet (v, ROOT, vec2 (face, under - v[SLOPE] / 200 * (tip - face)), vec2 (1, -1));
  return 4;
}

static int
centre_web_handles (const double *v, Handle *handles)
{
  int count = flanged_handles (v, handles, (v[WIDTH] + v[WEB]) / 2, 0.5, v[WIDTH]);

  handles[count++] = handle_on_box (v, 0, 1);
  handles[count++] = handle_on_box (v, 0.5, 0);
  return count;
}

static int
side_web_handles (const double *v, Handle *handles)
{
  int count = flanged_handles (v, handles, v[WEB], 1, v[WIDTH]);

  handles[count++] = handle_on_box (v, 0, 1);
  handles[count++] = handle_on_box (v, 0, 0);
  return count;
}

/* I-section */

static bool
outline_i_section (Path *path, const double *v, GError **error)
{
  Taper t = taper_of (v, 2);
  double b = v[WIDTH], h = v[HEIGHT];
  double left = (b - v[WEB]) / 2, right = (b + v[WEB]) / 2;
  Corner corners[] = {
    { { 0, 0 } },
    { { b, 0 } },
    { { b, t.tip }, v[TOE] },
    { { right, t.root }, v[ROOT] },
    { { right, h - t.root }, v[ROOT] },
    { { b, h - t.tip }, v[TOE] },
    { { b, h } },
    { { 0, h } },
    { { 0, h - t.tip }, v[TOE] },
    { { left, h - t.root }, v[ROOT] },
    { { left, t.root }, v[ROOT] },
    { { 0, t.tip }, v[TOE] },
  };

  return check_flanged (v, t, 2, error) && add_rolled (path, corners, G_N_ELEMENTS (corners), v[ROOT], error);
}

const Kind shape_i_section = {
  .tag = "i-section",
  .label = N_ ("I-section"),
  .role = ROLE_PART,
  .attributes = { FLANGED },
  .outline = outline_i_section,
  .handles = centre_web_handles,
  .presets = { FLANGED_PRESET (N_ ("I-section"), 1.2) },
};

/* Channel */

static bool
outline_channel (Path *path, const double *v, GError **error)
{
  Taper t = taper_of (v, 1);
  double b = v[WIDTH], h = v[HEIGHT];
  Corner corners[] = {
    { { 0, 0 } },
    { { b, 0 } },
    { { b, t.tip }, v[TOE] },
    { { v[WEB], t.root }, v[ROOT] },
    { { v[WEB], h - t.root }, v[ROOT] },
    { { b, h - t.tip }, v[TOE] },
    { { b, h } },
    { { 0, h } },
  };

  return check_flanged (v, t, 2, error) && add_rolled (path, corners, G_N_ELEMENTS (corners), v[ROOT], error);
}

const Kind shape_channel = {
  .tag = "channel",
  .label = N_ ("Channel"),
  .role = ROLE_PART,
  .attributes = { FLANGED },
  .seat = SEAT_BACK,
  .outline = outline_channel,
  .handles = side_web_handles,
  .presets = { FLANGED_PRESET (N_ ("Channel"), 1.4) },
};

/* Tee */

static bool
outline_tee (Path *path, const double *v, GError **error)
{
  Taper t = taper_of (v, 2);
  double b = v[WIDTH], h = v[HEIGHT];
  double left = (b - v[WEB]) / 2, right = (b + v[WEB]) / 2;
  Corner corners[] = {
    { { left, 0 } }, { { right, 0 } }, { { right, h - t.root }, v[ROOT] }, { { b, h - t.tip }, v[TOE] },
    { { b, h } },    { { 0, h } },     { { 0, h - t.tip }, v[TOE] },       { { left, h - t.root }, v[ROOT] },
  };

  return check_flanged (v, t, 1, error) && add_rolled (path, corners, G_N_ELEMENTS (corners), v[ROOT], error);
}

const Kind shape_tee = {
  .tag = "tee",
  .label = N_ ("Tee"),
  .role = ROLE_PART,
  .attributes = { FLANGED },
  .outline = outline_tee,
  .handles = centre_web_handles,
  .presets = { FLANGED_PRESET (N_ ("Tee"), 1) },
};

/* Zed */

static bool
outline_zed (Path *path, const double *v, GError **error)
{
  Taper t = taper_of (v, 1);
  double b = v[WIDTH], h = v[HEIGHT], tip = v[WEB] - b;
  Corner corners[] = {
    { { tip, 0 } }, { { v[WEB], 0 } }, { { v[WEB], h - t.root }, v[ROOT] }, { { b, h - t.tip }, v[TOE] },
    { { b, h } },   { { 0, h } },      { { 0, t.root }, v[ROOT] },          { { tip, t.tip }, v[TOE] },
  };

  return check_flanged (v, t, 2, error) && add_rolled (path, corners, G_N_ELEMENTS (corners), v[ROOT], error);
}

const Kind shape_zed = {
  .tag = "zed",
  .label = N_ ("Zed"),
  .role = ROLE_PART,
  .attributes = { FLANGED },
  .outline = outline_zed,
  .handles = side_web_handles,
  .presets = { FLANGED_PRESET (N_ ("Zed"), 1.6) },
};

/* Angle */

enum {
  THICKNESS = HEIGHT + 1,
  ANGLE_ROOT,
  ANGLE_TOE
};

static bool
outline_angle (Path *path, const double *v, GError **error)
{
  double b = v[WIDTH], h = v[HEIGHT], t = v[THICKNESS];
  Corner corners[] = { { { 0, 0 } },
                       { { b, 0 } },
                       { { b, t }, v[ANGLE_TOE] },
                       { { t, t }, v[ANGLE_ROOT] },
                       { { t, h }, v[ANGLE_TOE] },
                       { { 0, h } } };

  if (t > fmin (b, h))
    return refuse (error, _ ("the thickness is more than a leg is long; it may be at most %g"), fmin (b, h));
  return add_rolled (path, corners, G_N_ELEMENTS (corners), v[ANGLE_ROOT], error);
}

static int
angle_handles (const double *v, Handle *handles)
{
  handles[0] = handle_on_box (v, 0, 0);
  handles[1] = handle_for (vec2 (v[WIDTH], 0), WIDTH, vec2 (1, 0));
  handles[2] = handle_for (vec2 (0, v[HEIGHT]), HEIGHT, vec2 (0, 1));
  handles[3] = handle_for (vec2 (v[THICKNESS], (v[THICKNESS] + 3 * v[HEIGHT]) / 4), THICKNESS, vec2 (1, 0));
  handles[4] = handle_on_fillet (v, ANGLE_ROOT, vec2 (v[THICKNESS], v[THICKNESS]), vec2 (1, 1));
  return 5;
}

const Kind shape_angle = {
  .tag = "angle",
  .label = N_ ("Angle section"),
  .role = ROLE_PART,
  .attributes = { PLACED_AREA, WIDTH_AND_HEIGHT, SIZE ("thickness", N_ ("Thickness")), RADII },
  .seat = SEAT_BASE,
  .outline = outline_angle,
  .handles = angle_handles,
  .presets = { { N_ ("Angle section"), 1.2, { FULL_SIZE, { THICKNESS, BASIS_WALL, 1 } }, true } },
};
