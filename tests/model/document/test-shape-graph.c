/* Areas between formulas, against their integrals. */
#include "model/analysis/measure.h"
#include "model/analysis/warnings.h"
#include "model/document/convert-unit.h"
#include "model/working/integrals.h"
#include "support/support.h"

static Results *
graph_of (const char *attributes)
{
  g_autofree char *text = g_strdup_printf ("<graph %s/>", attributes);

  return results_of (text);
}

static void
test_areas (void)
{
  const struct {
    const char *attributes;
    double area, ix, perimeter; /* about the x axis; 0 where it is not checked */
  } cases[] = {
    { "from='-3' to='3' upper='sqrt(9 - x^2)' lower='-sqrt(9 - x^2)'", 9 * G_PI, 81 * G_PI / 4, 6 * G_PI },
    { "from='0.7 - 0.1' to='0.7 + 0.1' upper='sqrt(0.1^2 - (x - 0.7)^2)'", 0.005 * G_PI, 1e-4 * G_PI / 8,
      0.1 * (G_PI + 2) },
    { "from='0' to='4' upper='sqrt(4*x - x^2)'", 2 * G_PI, 2 * G_PI, 2 * G_PI + 4 },
    { "from='0' to='360' upper='10*sin(x)'", 40 * 180 / G_PI, 1000 * 8.0 / 9 * 180 / G_PI },
    { "from='0' to='2' upper='x' lower='x^2'", 1, 1.0 / 28 + (127.0 / 7 - 15.0 / 4) / 3 },
    { "from='-1' to='2' upper='abs(x)'", 2.5, 17.0 / 12, 6 + 3 * G_SQRT2 },
    { "from='0' to='1' upper='x^0.1'", 1 / 1.1, 1 / 3.9 },
    { "from='0' to='1' upper='x^9'", 0.1, 1.0 / 84 },
    { "from='1' to='1000' upper='1/x'", log (1000), (1 - 1e-6) / 6 },
    { "from='1e-6' to='1' upper='ln(x)'", 1 - 1e-6 + 1e-6 * log (1e-6) },
    { "from='-1' to='1' upper='acos(x)'", 180 },
    { "from='0' to='1' upper='1 + 1000*exp(-(1e5*(x - 0.3713))^2)'", 1 + sqrt (G_PI) / 100 },
    { "from='0' to='20' upper='2 + sin(360*1.6*x)'", 40 },
    { "from='1e6' to='1e6 + 3' upper='(x - 1e6)^2'", 9 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (Results) results = graph_of (cases[i].attributes);

    g_test_message ("%s", cases[i].attributes);
    assert_within (results->area, cases[i].area, 1e-9, cases[i].area);
    if (cases[i].ix > 0)
      assert_within (results->origin.inertia.ix, cases[i].ix, 1e-9, cases[i].ix);
    if (cases[i].perimeter > 0)
      assert_within (results->perimeter, cases[i].perimeter, 1e-7, cases[i].perimeter);
  }
}

static void
test_a_long_thin_tip_keeps_its_bounds (void)
{
  g_autoptr (Results) results = graph_of ("from='0' to='1' upper='(x*(1 - x))^6*4096'");

  assert_within (results->bounds.min.x, 0, 1e-3, 1);
  assert_within (results->bounds.max.x, 1, 1e-3, 1);
}

static void
test_it_unites_with_the_same_curve (void)
{
  g_autoptr (Results) results =
      results_of ("<graph from='0' to='5' upper='5' lower='sqrt(25 - x^2)'/><sector radius='5' sweep='90'/>");
  g_autoptr (Results) cut =
      results_of ("<rectangle width='5' height='5'/><graph op='cut' from='-1' to='9' upper='x^2/5'/>");

  assert_within (results->area, 25, 1e-9, 25);
  assert_within (results->centroidal.inertia.ix, 625.0 / 12, 1e-9, 625.0 / 12);
  assert_within (results->perimeter, 20, 1e-5, 20);
  for (int i = 0; i < 2; i++) {
    double power = (double[]){ 0.4, 2.5 }[i];
    g_autofree char *text = g_strdup_printf (
        "<spandrel width='8' height='3' power='%g'/><graph from='0' to='8' upper='4' lower='3*(x/8)^%g'/>",
        power, power);
    g_autoptr (Results) joined = results_of (text);

    assert_within (joined->area, 32, 1e-9, 32);
    assert_within (joined->perimeter, 24, 1e-3, 24);
  }
  assert_close (cut->area, 50.0 / 3);
}

static void
test_crossing_curves_draw_no_warning_of_a_knot (void)
{
  g_autoptr (Results) results = graph_of ("from='0' to='2' upper='x' lower='1'");
  g_autoptr (GArray) warnings = warnings_find (results);

  assert_close (results->area, 1);
  for (guint i = 0; i < warnings->len; i++)
    g_assert_cmpint (g_array_index (warnings, Warning, i).kind, !=, WARNING_KNOT);
}

static void
test_a_failure_names_its_place (void)
{
  static const char *const cases[][2] = {
    { "from='0' to='1' upper='1/x'", "x = 0:" },
    { "from='0' to='1' upper='ln(x)'", "x = 0:" },
    { "from='0' to='1' upper='1/(x - 0.3)'", "x = 0.3" },
    { "from='0' to='2' upper='1/(x^2 - 2)'", "x = 1.41421" },
    { "from='0' to='1.7' upper='1/(x^2 - 2*x + 1)'", "x = 1" },
    { "from='-1' to='1.3' upper='ln(abs(x))'", "x = 0" },
    { "from='0' to='100' upper='tan(x)'", "x = 90" },
    { "from='0' to='3' upper='sqrt(4 - x^2)'", "end at x = 2" },
    { "from='0' to='1' upper='sqrt((x - 0.3713)^2 - 1e-12)'", "x = 0.371" },
    { "from='0' to='1' upper='1' lower='asin(2*x)'", "lower=" },
    { "from='0' to='1' upper='exp(1000*x)'", "x = 0.7" },
    { "from='0' to='1000' upper='sin(360*100.37*x)'", "too many waves" },
    { "from='1' to='1' upper='x'", "more than" },
    { "from='0' to='1' upper='x' lower='x'", "the same" },
    { "from='0' to='1' upper='k*x'", "no parameter “k”" },
    { "from='x' to='1' upper='1'", "only in the formulas" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *text = g_strdup_printf ("<graph %s/>", cases[i][0]);
    g_autoptr (GError) error = refusal_of (text);

    assert_mentions (error->message, cases[i][1]);
  }
}

static void
test_a_change_of_unit_keeps_the_curve (void)
{
  static const char *const formulas[] = {
    "0.3*x + 5", "x^2/40", "h*sin(180*x/100)", "sqrt(x) + ln(x + 1) - -x^-1^0", "2^(x/h)/(3/(x + 1 in))", "7"
  };

  for (gsize i = 0; i < G_N_ELEMENTS (formulas); i++) {
    g_autofree char *text =
        g_strdup_printf ("<parameter name='h' value='30'/><graph from='1' to='h' upper='%s'/>", formulas[i]);
    g_autoptr (Results) before = results_of (text);
    g_autoptr (Document) converted = convert_keeping_sizes (before->sketch, UNIT_IN, NULL);
    g_autoptr (Results) after = results_for_document (converted, NULL);

    assert_within (after->area * 25.4 * 25.4, before->area, 1e-9, before->area);
    assert_within (after->centroid.y * 25.4, before->centroid.y, 1e-9, before->centroid.y);
  }
}

static void
test_the_integrals_of_a_spandrel (void)
{
  g_autoptr (Results) results = results_of ("<spandrel x='7' angle='40' width='6' height='4' power='3'/>");
  Display display = display_in (UNIT_MM, UNIT_MM, 5);
  g_autoptr (TermPool) pool G_GNUC_UNUSED = term_pool_open ();
  g_autoptr (GArray) lines = integrals_of (&(Writer){ results, &display }, 0);
  const double wanted[] = { 6,       36 * 4 / 5.0,  6 * 16 / 14.0, 4.8,
                            8 / 7.0, 6 * 64 / 30.0, 216 * 4 / 6.0, 36 * 16 / 16.0 };
  Box strip = integrals_strip (sketch_part (results->sketch, 0));

  assert_mentions (g_array_index (lines, Integral, 2).statement, "\\i{0}{6}");
  for (gsize i = 0; i < G_N_ELEMENTS (wanted); i++)
    assert_close (g_array_index (lines, Integral, i + 2).known.value, wanted[i]);
  assert_within (strip.max.y, 4 * pow (box_centre (strip).x / 6, 3), 1e-9, 4);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/graph/areas", test_areas);
  g_test_add_func ("/graph/a-long-thin-tip-keeps-its-bounds", test_a_long_thin_tip_keeps_its_bounds);
  g_test_add_func ("/graph/it-unites-with-the-same-curve", test_it_unites_with_the_same_curve);
  g_test_add_func ("/graph/crossing-curves-draw-no-warning-of-a-knot",
                   test_crossing_curves_draw_no_warning_of_a_knot);
  g_test_add_func ("/graph/a-failure-names-its-place", test_a_failure_names_its_place);
  g_test_add_func ("/graph/a-change-of-unit-keeps-the-curve", test_a_change_of_unit_keeps_the_curve);
  g_test_add_func ("/graph/the-integrals-of-a-spandrel", test_the_integrals_of_a_spandrel);
  return g_test_run ();
}
