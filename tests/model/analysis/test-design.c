/* Moduli, kern, cuts, the transformed section and stress, against closed forms. */
#include "geometry/extreme.h"
#include "model/analysis/bending.h"
#include "model/analysis/measure.h"
#include "model/analysis/shear-cuts.h"
#include "model/analysis/stress.h"
#include "model/document/convert-unit.h"
#include "model/quantities/solve.h"
#include "support/scenes.h"
#include "support/support.h"

/* Timber 100 by 200, on a steel plate 10 thick. */
#define FLITCH                                                                                               \
  "<material name='Timber' modulus='10'/><material name='Steel' modulus='200'/>"                             \
  "<rectangle y='10' width='100' height='200'/><rectangle width='100' height='10' material='Steel'/>"
#define FLITCH_Y 57.5
#define FLITCH_I (100 * 8e6 / 12 + 2000 * 1e3 / 12 + 2 * 20000 * 52.5 * 52.5)

static void
test_moduli (void)
{
  g_autoptr (Results) triangle = results_of ("<triangle width='6' height='9' apex='3' x='1e6'/>");
  g_autoptr (Results) turned = results_of ("<rectangle width='2' height='6' angle='30'/>");
  g_autoptr (Results) tube = results_of ("<circle radius='5' inner-radius='3' y='2'/>");
  const Hinge *hinge = &bending_plastic (triangle)->plain;

  assert_within (bending_elastic (triangle)->plain.top, 6 * 81 / 24.0, 1e-10, 20);
  assert_within (bending_elastic (triangle)->plain.bottom, 6 * 81 / 12.0, 1e-10, 20);
  assert_within (hinge->point.y, 9 * (1 - sqrt (0.5)), 1e-10, 9);
  assert_within (hinge->wx, 6 * 81 * (2 - sqrt (2)) / 6, 1e-10, 50);
  assert_within (hinge->fx, 4 * (2 - sqrt (2)), 1e-10, 1);
  assert_close (bending_elastic (turned)->principal.top, 12);
  assert_close (bending_elastic (turned)->principal.left, 4);
  assert_close (bending_plastic (turned)->principal.wx, 18);
  assert_close (bending_plastic (turned)->principal.fy, 1.5);
  assert_within (bending_plastic (tube)->plain.wy, 4 * (125 - 27) / 3.0, 1e-10, 130);
  assert_close (bending_plastic (tube)->plain.point.y, 2);
}

static void
test_a_plastic_axis_lies_midway_across_a_gap (void)
{
  g_autoptr (Results) results =
      results_of ("<rectangle width='4' height='1'/><rectangle y='7' width='1' height='4'/>");

  assert_close (bending_plastic (results)->plain.point.y, 4);
  assert_close (bending_plastic (results)->plain.wx, 4 * 8.5);
}

static void
test_kern (void)
{
  g_autoptr (Results) rectangle = results_of ("<rectangle width='6' height='12' x='50'/>");
  g_autoptr (Results) ellipse = results_of ("<ellipse rx='8' ry='4' angle='25'/>");
  g_autoptr (Results) tube = results_of ("<circle radius='5' inner-radius='3'/>");

  assert_close (bending_kern (rectangle)->area, 4);
  g_assert_cmpuint (bending_kern (rectangle)->points->len, ==, 4);
  assert_within (bending_kern (ellipse)->area, G_PI * 2, 1e-8, 6);
  for (guint i = 0; i < bending_kern (tube)->points->len; i++)
    assert_within (vec2_length (g_array_index (bending_kern (tube)->points, Vec2, i)), 34.0 / 20, 1e-11, 1);
}

/* A load on the kern's edge gives no stress at the far fibre; and the plastic modulus exceeds the elastic. */
static void
test_properties_of_random_scenes (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (7);

  for (int i = 0; i < scene_count (40); i++) {
    g_autoptr (Document) document = document_new (UNIT_MM);

    scene_add_parts (document, random, 4, 0.25);
    g_autoptr (Results) results = results_for_document (document, NULL);

    if (!results_have_outline (results))
      continue;
    const GArray *points = bending_kern (results)->points;

    for (guint k = 0; k < points->len; k += 1 + points->len / 10) {
      Vec2 gradient = stiffness_gradient (stiffness_of (results),
                                          vec2_sub (g_array_index (points, Vec2, k), results->centroid));
      Vec2 far = path_extreme (results->outline, vec2_scale (gradient, -1));

      assert_within (vec2_dot (gradient, vec2_sub (far, results->centroid)) * results->area, -1, 1e-8, 1);
    }
    g_assert_cmpfloat (bending_plastic (results)->plain.fx, >, 1);
    g_assert_cmpfloat (bending_plastic (results)->principal.fy, >, 1);
  }
}

static void
test_cuts (void)
{
  g_autoptr (Results) results = results_of (
      "<load vy='1200'/><rectangle width='4' height='10'/><rectangle x='-3' y='10' width='10' height='4'/>"
      "<axes name='Joint' y='10'/><axes name='Top' y='14'/><axes name='Under' y='10' angle='180'/><axes "
      "name='Upright' x='4' angle='-90'/>");
  double ix = 4000 / 12.0 + 640 / 12.0 + 80 * 3.5 * 3.5;

  assert_close (cuts_get (results, 0)->q, 140);
  assert_close (cuts_get (results, 0)->chord, 4);
  assert_close (cuts_get (results, 0)->flow, 1200 * 140 / ix);
  assert_close (cuts_get (results, 0)->shear, 300 * 140 / ix);
  g_assert_true (cuts_get (results, 1)->q == 0 && cuts_get (results, 1)->chord == 0 &&
                 isnan (cuts_get (results, 1)->shear));
  assert_close (cuts_get (results, 2)->q, 140);
  assert_close (cuts_get (results, 2)->flow, -1200 * 140 / ix);
  assert_close (cuts_get (results, 3)->chord, 4);
  assert_close (cuts_get (results, 3)->flow, 1200 * 12 * 3.5 / ix);
}

static void
test_stress_follows_the_signs (void)
{
  g_autoptr (Results) results = results_of ("<load n='24' mx='36' my='8'/><rectangle width='2' height='6'/>");
  const Stress *stress = stress_of (results);
  Vec2 point;

  assert_close (stress->whole.max.value, 2 + 3 + 2);
  g_assert_true (vec2_equal (stress->whole.max.point, vec2 (0, 6)));
  assert_close (stress->whole.min.value, 2 - 3 - 2);
  assert_close (stress->angle, angle_of (vec2 (1, 2)));
  assert_close (stress_at (results, vec2 (0.5, 4)), 4);
  g_assert_true (isnan (stress_at (results, vec2 (5, 5))));
  g_assert_true (load_find_point (results, &point));
  assert_close (point.x, 1 - 1 / 3.0);
  assert_close (point.y, 4.5);
}

/* A right triangle with legs b and h has σ = Mx·(24/(b·h²))·(x/b + 2·y/h − 1) under Mx alone. */
static void
test_unsymmetric_bending (void)
{
  g_autoptr (Results) results = results_of ("<load mx='18'/><triangle width='3' height='6'/>");

  assert_close (stress_of (results)->whole.max.value, 4);
  assert_close (stress_of (results)->whole.min.value, -4);
  assert_close (stress_of (results)->angle, -45);
}

static void
test_two_materials (void)
{
  g_autoptr (Results) results = results_of (FLITCH "<load mx='1e6' vy='1e3'/><axes name='Glue' y='10'/>");
  const StressRange *ranges = (StressRange *) stress_of (results)->materials->data;

  assert_close (stiffness_of (results)->transformed.area, 40000);
  assert_close (stiffness_of (results)->transformed.centroid.y, FLITCH_Y);
  assert_close (stiffness_of (results)->transformed.inertia.ix, FLITCH_I);
  assert_close (ranges[0].max.value, 1e6 * (210 - FLITCH_Y) / FLITCH_I);
  assert_close (ranges[0].min.value, 1e6 * (10 - FLITCH_Y) / FLITCH_I);
  assert_close (ranges[1].min.value, -20e6 * FLITCH_Y / FLITCH_I);
  assert_close (stress_of (results)->whole.min.value, ranges[1].min.value);
  assert_close (cuts_get (results, 0)->flow, 1e3 * 20000 * 52.5 / FLITCH_I);
  assert_close (bending_elastic (results)->plain.top, 100 * 210 * 210 / 6.0);
}

static void
test_what_is_withheld_has_a_reason (void)
{
  g_autoptr (Results) given = results_of ("<load n='1'/><circle radius='1'/><given area='1' ix='1' iy='1'/>");
  g_autoptr (Results) unknown =
      results_of (FLITCH "<load n='1'/><material name='Glass'/><circle radius='1' material='Glass'/>");
  g_autofree char *no_outline = quantity_group_caveat (QUANTITIES_STRESS, given),
                  *no_modulus = quantity_group_caveat (QUANTITIES_STRESS, unknown);

  for (QuantityGroupId id = 0; id < N_QUANTITY_GROUPS; id++)
    if (quantity_groups[id].cost != COST_NONE)
      g_assert_false (quantity_group_applies (id, given));
  assert_mentions (no_outline, "no outline");
  g_assert_false (quantity_group_applies (QUANTITIES_STRESS, unknown) ||
                  quantity_group_applies (QUANTITIES_TRANSFORMED, unknown));
  assert_mentions (no_modulus, "“Glass” has no modulus");
}

/* 1 ksi is 6.894757 MPa. */
static void
test_a_change_of_unit_keeps_the_stress (void)
{
  g_autoptr (Results) metric = results_of (
      "<parameter name='P' value='1200'/><load n='P' mx='P*5 + 6000'/><rectangle width='10' height='20'/>");

  for (Unit unit = 0; unit < N_UNITS; unit++) {
    g_autoptr (Document) document = convert_keeping_sizes (metric->sketch, unit, NULL);
    g_autoptr (Results) results = results_for_document (document, NULL);
    Display in_mm = display_in (unit, UNIT_MM, 5), in_feet = display_in (unit, UNIT_FT, 5);
    double stress = stress_of (results)->whole.max.value;

    assert_within (stress * display_factor (&in_mm, DIMENSION_STRESS), 24, 1e-10, 24);
    g_assert_cmpstr (display_measure (&in_feet, DIMENSION_STRESS, stress).text, ==, "3.4809\u00a0ksi");
    g_assert_cmpstr (display_measure (&in_mm, DIMENSION_MOMENT, results->sketch->load->values[LOAD_MX]).text,
                     ==, "0.012\u00a0kN·m");
  }
}

static void
test_they_can_be_targets (void)
{
  const struct {
    const char *target;
    double radius, precision;
  } cases[] = {
    { "plastic.wx = 36", 3, 1e-9 }, { "stress.max.value = 4", 5, 1e-9 }, { "axes.A.q = 18", 3, 1e-9 },
    { "kern.area = pi", 4, 1e-7 },  { "torsion.j = 128*pi", 4, 1e-4 },
  };
  g_autoptr (Document) document =
      document_of ("<parameter name='r' value='2'/><load n='100*pi'/><circle radius='r'/><axes name='A'/>");
  g_autoptr (Sketch) sketch = sketch_new (document, NULL, NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (Solution) solution = solve_problem (
        &(Problem){ sketch, (const char *[]){ "r", NULL }, (const char *[]){ cases[i].target, NULL } }, NULL,
        NULL);

    g_assert_true (solution->met);
    assert_within (solution->values[0], cases[i].radius, cases[i].precision, cases[i].radius);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/design/moduli", test_moduli);
  g_test_add_func ("/design/a-plastic-axis-lies-midway-across-a-gap",
                   test_a_plastic_axis_lies_midway_across_a_gap);
  g_test_add_func ("/design/kern", test_kern);
  g_test_add_func ("/design/properties-of-random-scenes", test_properties_of_random_scenes);
  g_test_add_func ("/design/cuts", test_cuts);
  g_test_add_func ("/design/stress-follows-the-signs", test_stress_follows_the_signs);
  g_test_add_func ("/design/unsymmetric-bending", test_unsymmetric_bending);
  g_test_add_func ("/design/two-materials", test_two_materials);
  g_test_add_func ("/design/what-is-withheld-has-a-reason", test_what_is_withheld_has_a_reason);
  g_test_add_func ("/design/a-change-of-unit-keeps-the-stress", test_a_change_of_unit_keeps_the_stress);
  g_test_add_func ("/design/they-can-be-targets", test_they_can_be_targets);
  return g_test_run ();
}
