#include "mechanics/inertia.h"
#include "support/support.h"

/* The circle of (13, 7, −4) has its centre at 10 and a radius of 5. */
static void
test_principal (void)
{
  Inertia inertia = { 13, 7, -4 };
  Principal principal = inertia_principal (inertia, 0);
  Inertia turned = inertia_turn (inertia, principal.angle);

  assert_close (principal.i1, 15);
  assert_close (principal.i2, 5);
  assert_close (principal.angle, atan (0.5) * 180 / G_PI);
  assert_close (turned.ix, 15);
  assert_within (turned.ixy, 0, 1e-14, 15);
}

static void
test_noise_never_flips_the_angle (void)
{
  for (int sign = -1; sign <= 1; sign++) {
    g_assert_cmpfloat (inertia_principal ((Inertia){ 1, 2, sign * 1e-15 }, 1e-12).angle, ==, 90);
    g_assert_cmpfloat (inertia_principal ((Inertia){ 1, 1 + sign * 1e-15, 1e-15 }, 1e-12).angle, ==, 0);
  }
}

static void
test_shift (void)
{
  Inertia shifted = inertia_shift ((Inertia){ 1, 2, 3 }, 10, vec2 (2, -3));

  assert_close (shifted.ix, 91);
  assert_close (shifted.iy, 42);
  assert_close (shifted.ixy, -57);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/inertia/principal", test_principal);
  g_test_add_func ("/inertia/noise-never-flips-the-angle", test_noise_never_flips_the_angle);
  g_test_add_func ("/inertia/shift", test_shift);
  return g_test_run ();
}
