/* Inverse problems and sweeps, against answers worked by algebra. */
#include "io/csv.h"
#include "model/quantities/solve.h"
#include "support/support.h"

#define PLATE "<parameter name='h' value='100'/><rectangle width='60' height='h'/>"

static gint64 tick;

/* It stands still unless a test sets the tick, so that no answer depends on the speed of the machine. */
static gint64
test_clock (void)
{
  static gint64 now;

  return now += tick;
}

/* Both lists have semicolons between their items. */
static Solution *
attempt (const char *body, const char *unknowns, const char *targets, GError **error)
{
  g_autoptr (Document) document = document_of (body);
  g_autoptr (Sketch) sketch = sketch_new (document, NULL, NULL);
  g_auto (GStrv) names = g_strsplit (unknowns, ";", -1);
  g_auto (GStrv) equations = g_strsplit (targets, ";", -1);
  Problem problem = { sketch, (const char *const *) names, (const char *const *) equations,
                      .clock = test_clock };

  return solve_problem (&problem, NULL, error);
}

static void
test_one_unknown (void)
{
  const struct {
    const char *body, *target;
    double answer;
  } cases[] = {
    { PLATE, "centroidal.ix = 80e6", cbrt (16e6) },
    { PLATE, "centroidal.ix = 8000 cm^4", cbrt (16e6) },
    { PLATE, "centroidal.ix = centroidal.iy", 60 },
    { PLATE, "area = 6e9", 1e8 },
    { PLATE, "area = 6e-3", 1e-4 },
    { PLATE, "parts.0.y = h - 7", 14 },
    { PLATE "<axes name='Top edge-1' y='h'/>", "axes.Top edge-1.ix-20=140", 2 },
    /* The nearer of two roots, on whichever side. */
    { PLATE, "(h - 90)*(h - 104) = 0", 104 },
    { PLATE, "(h - 97)*(h - 140) = 0", 97 },
    /* The nearer is uphill. */
    { PLATE, "(h - 80)*((h - 103)^2 + 1)*(h - 300) = 0", 80 },
    { "<parameter name='h' value='0'/><rectangle x='-50' width='100' height='40'/><rectangle op='cut' x='h' "
      "y='10' width='10' height='20'/>",
      "centroid.x = 1", -24 },
    /* Nothing changes until the hole reaches the plate. */
    { "<parameter name='h' value='90'/><rectangle width='50' height='40'/><rectangle op='cut' x='h' "
      "width='10' height='20'/>",
      "area = 1900", 45 },
    /* A step too far makes the wall impossible. */
    { "<parameter name='h' value='1'/><circle radius='10' inner-radius='h'/>", "area = pi*(100 - 9.999^2)",
      9.999 },
    { "<parameter name='h' value='3'/><solid kind='revolve' axis='y'/><triangle width='2' "
      "height='h'/><sector radius='2' sweep='90' angle='-90'/>",
      "solid.y = 0", 2 * sqrt (3) },
    { "<parameter name='h' value='1'/><graph from='0' to='1' upper='x^h'/>", "centroid.x = 0.7", 4.0 / 3 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;
    g_autoptr (Solution) solution = attempt (cases[i].body, "h", cases[i].target, &error);

    g_test_message ("%s", cases[i].target);
    g_assert_no_error (error);
    g_assert_true (solution->met);
    assert_within (solution->values[0], cases[i].answer, 1e-8, cases[i].answer);
  }
}

static void
test_unknowns_of_very_different_sizes (void)
{
  g_autoptr (Solution) solution =
      attempt ("<parameter name='A' value='1'/><parameter name='I' value='1'/><parameter name='d' value='1'/>"
               "<given area='A' ix='I' iy='I'/><axes name='P' y='d'/><axes name='Q' y='d + 2'/>",
               "A;I;d", "axes.P.ix = 1.5e8; axes.Q.ix = 5.5e8; centroidal.kx = sqrt(2)", NULL);

  g_assert_true (solution->met);
  assert_within (solution->values[0], 5e7, 1e-8, 5e7);
  assert_within (solution->values[1], 1e8, 1e-8, 1e8);
  assert_within (solution->values[2], 1, 1e-8, 1);
}

static void
test_a_round_answer_comes_out_round (void)
{
  g_autoptr (Solution) solution = attempt (PLATE, "h", "centroidal.ix = 320000", NULL);

  g_assert_cmpfloat (solution->values[0], ==, 40);
}

static void
test_what_cannot_be_met_gives_the_closest (void)
{
  g_autoptr (Solution) least = attempt (PLATE, "h", "(h - 70)^2 + area/h = 50", NULL);
  g_autoptr (Solution) deaf = attempt (PLATE, "h", "centroid.x = 31", NULL);
  g_autoptr (Solution) jump = attempt (PLATE, "h", "principal.angle = 45", NULL);
  g_autoptr (Solution) negative = attempt (PLATE, "h", "area = -5", NULL);

  g_assert_false (least->met || deaf->met || jump->met || negative->met);
  assert_within (least->values[0], 70, 1e-3, 70);
  assert_within (least->sides[0][0], 60, 1e-4, 60);
  g_assert_cmpfloat (deaf->values[0], ==, 100);
}

static void
test_a_search_that_runs_out_of_time_says_so (void)
{
  g_autoptr (Solution) thorough = attempt (PLATE, "h", "area = -5", NULL);

  tick = G_TIME_SPAN_SECOND;
  g_autoptr (Solution) cut_short = attempt (PLATE, "h", "area = -5", NULL);

  tick = 0;
  g_assert_false (thorough->hurried || cut_short->met);
  g_assert_true (cut_short->hurried);
}

static void
test_an_ill_put_problem_is_refused (void)
{
  static const char *const cases[][3] = {
    { "k", "area = 1", "no parameter “k”" },          { "h", "area", "one =" },
    { "h", "area = 1; area = 2", "as many targets" }, { "h;h", "area = 1; area = 2", "twice" },
    { "h", "centroidal.iz = 1", "did you mean" },     { "h", "Ix = 1", "centroidal.ix" },
    { "h", "wire.length = 1", "wire.length" },        { "h", "area = 1/0", "division by zero" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;

    g_assert_null (attempt (PLATE, cases[i][0], cases[i][1], &error));
    assert_mentions (error->message, cases[i][2]);
  }
}

static void
test_a_sweep_leaves_gaps_where_the_shape_fails (void)
{
  g_autoptr (Results) results = results_of (PLATE);
  g_autoptr (ParameterSweep) sweep = parameter_sweep_new (
      &(ParameterSweepRequest){ results->sketch, "h", "-1", "h/50", "centroidal.ix", 3 }, NULL, NULL);
  g_autofree char *csv = parameter_sweep_to_csv (sweep);

  g_assert_cmpstr (csv, ==, "h,centroidal.ix\n-1,\n0,\n1,5\n2,40\n");
  assert_close (sweep->current.y, 5e6);
  assert_mentions (sweep->fault, "h = -1");
  g_assert_cmpint (sweep->quantity->dimension, ==, DIMENSION_INERTIA);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/solve/one-unknown", test_one_unknown);
  g_test_add_func ("/solve/unknowns-of-very-different-sizes", test_unknowns_of_very_different_sizes);
  g_test_add_func ("/solve/a-round-answer-comes-out-round", test_a_round_answer_comes_out_round);
  g_test_add_func ("/solve/what-cannot-be-met-gives-the-closest", test_what_cannot_be_met_gives_the_closest);
  g_test_add_func ("/solve/a-search-that-runs-out-of-time-says-so",
                   test_a_search_that_runs_out_of_time_says_so);
  g_test_add_func ("/solve/an-ill-put-problem-is-refused", test_an_ill_put_problem_is_refused);
  g_test_add_func ("/solve/a-sweep-leaves-gaps-where-the-shape-fails",
                   test_a_sweep_leaves_gaps_where_the_shape_fails);
  return g_test_run ();
}
