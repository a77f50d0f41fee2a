/* Each shape against its closed form, put together from the integrals that handbooks list. */
#include "support/support.h"

/* ∫dA, ∫x dA, ∫y dA, ∫y² dA, ∫x² dA and ∫xy dA, about the origin. */
typedef struct {
  double a, x, y, yy, xx, xy;
} Integrals;

static Integrals
plus (Integrals p, double sign, Integrals q)
{
  return (Integrals){ p.a + sign * q.a,   p.x + sign * q.x,   p.y + sign * q.y,
                      p.yy + sign * q.yy, p.xx + sign * q.xx, p.xy + sign * q.xy };
}

/* Stretched, or flipped by a negative factor, and then moved. */
static Integrals
put (Integrals p, double sx, double sy, double x, double y)
{
  double k = fabs (sx * sy);

  p = (Integrals){ k * p.a,           k * sx * p.x, k * sy * p.y, k * sy * sy * p.yy, k * sx * sx * p.xx,
                   k * sx * sy * p.xy };
  return (Integrals){ p.a,
                      p.x + x * p.a,
                      p.y + y * p.a,
                      p.yy + 2 * y * p.y + y * y * p.a,
                      p.xx + 2 * x * p.x + x * x * p.a,
                      p.xy + x * p.y + y * p.x + x * y * p.a };
}

/* Under y = xⁿ from 0 to 1. */
static Integrals
under_power (double n)
{
  return (
      Integrals){ 1 / (n + 1), 1 / (n + 2), 1 / (4 * n + 2), 1 / (9 * n + 3), 1 / (n + 3), 1 / (4 * n + 4) };
}

static Integrals
block (double x, double y, double width, double height)
{
  return put (under_power (0), width, height, x, y);
}

/* The triangle from the origin to two points, counter-clockwise. */
static Integrals
wedge (double x1, double y1, double x2, double y2)
{
  double a = (x1 * y2 - x2 * y1) / 2;

  return (Integrals){ a,
                      a * (x1 + x2) / 3,
                      a * (y1 + y2) / 3,
                      a * (y1 * y1 + y1 * y2 + y2 * y2) / 6,
                      a * (x1 * x1 + x1 * x2 + x2 * x2) / 6,
                      a * (2 * x1 * y1 + x1 * y2 + x2 * y1 + 2 * x2 * y2) / 12 };
}

static Integrals
sector (double r, double degrees)
{
  double t = degrees * G_PI / 180;

  return put ((Integrals){ t / 2, sin (t) / 3, (1 - cos (t)) / 3, (t - sin (t) * cos (t)) / 8,
                           (t + sin (t) * cos (t)) / 8, sin (t) * sin (t) / 8 },
              r, r, 0, 0);
}

/* What lies between a square corner and its fillet. It opens towards the signs of @rx and @ry. */
static Integrals
fillet (double x, double y, double rx, double ry)
{
  return put (plus (block (0, 0, 1, 1), -1, put (sector (1, 90), -1, -1, 1, 1)), rx, ry, x, y);
}

static Integrals
rounded (double x, double y, double width, double height, double r)
{
  Integrals sum = block (x, y, width, height);

  for (int i = 0; i < 4; i++)
    sum = plus (sum, -1,
                fillet (x + (i & 1 ? width : 0), y + (i & 2 ? height : 0), i & 1 ? -r : r, i & 2 ? -r : r));
  return sum;
}

/* A perimeter of 0 is not checked. */
static void
check (const char *body, Integrals wanted, double perimeter)
{
  g_autoptr (Results) results = results_of (body);
  double polar = wanted.xx + wanted.yy;
  double relative = strstr (body, "power") ? 1e-8 : 1e-12;

  g_test_message ("%s", body);
  assert_within (results->area, wanted.a, relative, wanted.a);
  assert_within (results->centroid.x, wanted.x / wanted.a, relative, sqrt (wanted.a));
  assert_within (results->centroid.y, wanted.y / wanted.a, relative, sqrt (wanted.a));
  assert_within (results->origin.inertia.ix, wanted.yy, relative, polar);
  assert_within (results->origin.inertia.iy, wanted.xx, relative, polar);
  assert_within (results->origin.inertia.ixy, wanted.xy, relative, polar);
  assert_within (results->centroidal.inertia.ix, wanted.yy - wanted.y * wanted.y / wanted.a, relative, polar);
  assert_within (results->origin.kp, sqrt (polar / wanted.a), relative, results->origin.kp);
  if (perimeter > 0)
    assert_within (results->perimeter, perimeter, 1e-10, perimeter);
}

static void
test_straight (void)
{
  check ("<rectangle x='3' y='-2' width='8' height='5'/>", block (3, -2, 8, 5), 26);
  check ("<rectangle width='8' height='5' radius='2.5'/>", rounded (0, 0, 8, 5, 2.5), 6 + 5 * G_PI);
  check ("<rectangle width='9' height='6' radius='2' wall='0.5'/>",
         plus (rounded (0, 0, 9, 6, 2), -1, rounded (0.5, 0.5, 8, 5, 1.5)), 28 + 7 * G_PI);
  check ("<triangle width='4' height='3'/>", wedge (4, 0, 0, 3), 12);
  check ("<triangle width='4' height='3' apex='-2'/>", wedge (4, 0, -2, 3), 4 + sqrt (45) + sqrt (13));
  check ("<triangle width='4' height='3' mirror='true' angle='90'/>", wedge (-3, 0, 0, -4), 12);
  check ("<trapezoid width='10' top='4' height='4'/>", plus (wedge (10, 0, 7, 4), 1, wedge (7, 4, 3, 4)), 24);

  /* A hexagon of side s has A = 3√3 s²/2 and I = 5√3 s⁴/16 about every axis. */
  check ("<regular-polygon radius='2' sides='6'/>",
         (Integrals){ 6 * sqrt (3), 0, 0, 5 * sqrt (3), 5 * sqrt (3) }, 12);
}

static void
test_curved (void)
{
  check ("<circle x='7' y='1' radius='3'/>", put (sector (3, 360), 1, 1, 7, 1), 6 * G_PI);
  check ("<circle radius='3' inner-radius='2'/>", plus (sector (3, 360), -1, sector (2, 360)), 10 * G_PI);
  check ("<sector radius='3' sweep='250' inner-radius='1'/>", plus (sector (3, 250), -1, sector (1, 250)),
         4 + 4 * 250 * G_PI / 180);
  check ("<segment radius='2' sweep='120'/>", plus (sector (2, 120), -1, wedge (2, 0, -1, sqrt (3))),
         4 * G_PI / 3 + 2 * sqrt (3));
  /* The perimeter is 4a·E(m) with m = 3/4, and E(3/4) = 1.2110560275684594. */
  check ("<ellipse rx='4' ry='2'/>", put (sector (1, 360), 4, 2, 0, 0), 16 * 1.2110560275684594);
  check ("<ellipse rx='4' ry='2' sweep='70'/>", put (sector (1, 70), 4, 2, 0, 0), 0);
  check ("<spandrel width='1' height='1'/>", under_power (2), 2 + sqrt (5) / 2 + asinh (2) / 4);
  check ("<spandrel width='5' height='2' power='0.5'/>", put (under_power (0.5), 5, 2, 0, 0), 0);
  check ("<spandrel width='5' height='2' power='4.7'/>", put (under_power (4.7), 5, 2, 0, 0), 0);

  Integrals half = plus (block (0, 0, 3, 2), -1, put (under_power (2), 3, -2, 0, 2));
  check ("<parabola width='3' height='2' half='true'/>", half, 0);
  check ("<parabola width='6' height='2'/>", plus (put (half, 1, 1, 3, 0), 1, put (half, -1, 1, 3, 0)), 0);
}

static void
test_rolled (void)
{
  /* One outstand, 20 long and 4 thick, with a root fillet of 3 and a toe fillet of 2. */
  Integrals arm = plus (plus (block (0, 0, 20, 4), 1, fillet (0, 4, 3, 3)), -1, fillet (20, 4, -2, -2));
  Integrals top = plus (put (arm, -1, -1, 20, 60), 1, put (arm, 1, -1, 25, 60));
  Integrals tee = plus (block (20, 0, 5, 60), 1, top);
  Integrals web_and_top = plus (block (0, 0, 5, 60), 1, put (arm, 1, -1, 5, 60));

#define SIZES " height='60' web='5' flange='4' radius='3' toe-radius='2'/>"
  check ("<tee width='45'" SIZES, tee, 0);
  check ("<i-section width='45'" SIZES, plus (tee, 1, put (top, 1, -1, 0, 60)), 290 - 20 * (2 - G_PI / 2));
  check ("<channel width='25'" SIZES, plus (web_and_top, 1, put (arm, 1, 1, 5, 0)), 0);
  check ("<zed width='25'" SIZES, plus (web_and_top, 1, put (arm, -1, 1, 0, 0)), 0);
  check ("<angle width='24' height='50' thickness='4' radius='3' toe-radius='2'/>",
         plus (plus (block (0, 0, 4, 50), -1, fillet (4, 50, -2, -2)), 1, put (arm, 1, 1, 4, 0)), 0);
}

static void
test_polygons (void)
{
  check (
      "<polygon><point x='0' y='0'/><point x='0' y='6'/><point x='8' y='6' fillet='2'/><point x='8' y='0'/>"
      "<hole><point x='1' y='1'/><point x='3' y='1'/><point x='3' y='2'/><point x='1' "
      "y='2'/></hole></polygon>",
      plus (plus (block (0, 0, 8, 6), -1, fillet (8, 6, -2, -2)), -1, block (1, 1, 2, 1)), 30 + G_PI);
  check ("<polygon><point x='2' y='0' bulge='1'/><point x='-2' y='0'/></polygon>", sector (2, 180),
         4 + 2 * G_PI);
  check ("<polygon><point x='0' y='0'/><point x='4' y='0'/><control x='4' y='2' weight='sqrt(0.5)'/>"
         "<point x='0' y='2'/></polygon>",
         put (sector (1, 90), 4, 2, 0, 0), 0);
  check ("<polygon><point x='0' y='0'/><control x='1' y='0'/><control x='2' y='0'/><point x='3' y='5'/>"
         "<point x='3' y='0'/></polygon>",
         put (under_power (3), 3, 5, 0, 0), 0);
}

static void
test_combined (void)
{
  check ("<rectangle width='6' height='4'/><rectangle x='4' width='6' height='4'/>", block (0, 0, 10, 4), 28);
  check ("<rectangle width='6' height='4'/><circle op='cut' x='6' y='4' radius='2'/>",
         plus (block (0, 0, 6, 4), -1, put (sector (2, 90), -1, -1, 6, 4)), 16 + G_PI);
  check ("<rectangle width='6' height='4'/><circle op='cut' x='3' y='2' radius='2'/><circle x='3' y='2' "
         "radius='2'/>"
         "<circle radius='9' enabled='false'/>",
         block (0, 0, 6, 4), 20);
}

static void
test_far_from_origin (void)
{
  g_autoptr (Results) results = results_of ("<ellipse x='9e8' y='-7e8' rx='2' ry='1' angle='30'/>");

  assert_close (results->principal.i1, 2 * G_PI);
  assert_close (results->principal.i2, G_PI / 2);
  assert_within (results->principal.angle, -60, 1e-12, 90);
}

static void
test_bounds_and_axes (void)
{
  g_autoptr (Results) ellipse = results_of ("<ellipse rx='5' ry='3' angle='45'/>");
  g_autoptr (Results) block =
      results_of ("<rectangle width='6' height='2'/><axes name='A' x='6' y='2' angle='90'/>");

  assert_close (ellipse->bounds.max.x, sqrt (17));
  assert_close (ellipse->bounds.min.y, -sqrt (17));
  assert_close (block->axes[0].inertia.ix, 2.0 * 216 / 3);
  assert_close (block->axes[0].inertia.iy, 6.0 * 8 / 3);
  assert_close (block->axes[0].inertia.ixy, -36);
  g_assert_cmpfloat (block->principal.angle, ==, 90);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/shapes/straight", test_straight);
  g_test_add_func ("/shapes/curved", test_curved);
  g_test_add_func ("/shapes/rolled", test_rolled);
  g_test_add_func ("/shapes/polygons", test_polygons);
  g_test_add_func ("/shapes/combined", test_combined);
  g_test_add_func ("/shapes/far-from-origin", test_far_from_origin);
  g_test_add_func ("/shapes/bounds-and-axes", test_bounds_and_axes);
  return g_test_run ();
}
