#include "model/text/display.h"
#include "model/text/notation.h"
#include "support/support.h"

static void
test_columns_share_a_power (void)
{
  Display display = display_in (UNIT_MM, UNIT_MM, 5);
  Scale scale = scale_fit (&display, DIMENSION_INERTIA, 83.561e6, 0);

  g_assert_cmpstr (scale_unit (scale).text, ==, "10⁶ mm⁴");
  g_assert_cmpstr (scale_format (scale, 83.561e6).text, ==, "83.561");
  g_assert_cmpstr (scale_format (scale, -6.0378e6).text, ==, "−6.038");
  g_assert_cmpstr (scale_format (scale, -0.0).text, ==, "0");
  g_assert_cmpstr (scale_format (scale, -1).text, ==, "0.000");
}

static void
test_another_unit (void)
{
  Display display = display_in (UNIT_MM, UNIT_CM, 4);
  Scale scale = scale_fit (&display, DIMENSION_AREA, 5381, 0);

  g_assert_cmpstr (scale_format (scale, 5381).text, ==, "53.81");
  g_assert_cmpstr (scale_unit (scale).text, ==, "cm²");
}

static void
test_lone_numbers (void)
{
  g_assert_cmpstr (display_number (30.000000000000004, 6).text, ==, "30");
  g_assert_cmpstr (display_number (-0.125, 2).text, ==, "−0.13");
  g_assert_cmpstr (display_number (2.5e-7, 4).text, ==, "2.5×10⁻⁷");
}

static void
test_users_text_stays_text (void)
{
  g_autofree char *quoted = notation_quote ("R&D <b> $x_1$");
  g_autofree char *plain = notation_to_plain (quoted);
  g_autofree char *markup = notation_to_markup (quoted);

  g_assert_cmpstr (plain, ==, "R&D <b> $x_1$");
  g_assert_cmpstr (markup, ==, "R&amp;D &lt;b&gt; $x_1$");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/display/columns-share-a-power", test_columns_share_a_power);
  g_test_add_func ("/display/another-unit", test_another_unit);
  g_test_add_func ("/display/lone-numbers", test_lone_numbers);
  g_test_add_func ("/display/users-text-stays-text", test_users_text_stays_text);
  return g_test_run ();
}
