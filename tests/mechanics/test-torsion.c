/* Torsion and shear, against Saint-Venant's closed forms and published values. */
#include "model/analysis/measure.h"
#include "model/analysis/torsion-results.h"
#include "model/document/catalogue.h"
#include "support/support.h"

#define L_SHAPE "<rectangle width='2' height='2'/><rectangle op='cut' x='1' y='1' width='1' height='1'/>"

/* Four times ∫u dA for −Δu = 1 on that shape, a standard benchmark of adaptive finite elements. */
#define L_SHAPE_J (4 * 0.2140758036140825)

static Torsion *
twist (const char *body, double tolerance)
{
  g_autoptr (Results) results = results_of (body);

  return torsion_new (results->boolean, &(TorsionTask){ tolerance });
}

static double
rectangle_j (double length, double width)
{
  double sum = 0;

  for (int n = 1; n < 2000; n += 2)
    sum += tanh (n * G_PI * length / (2 * width)) / pow (n, 5);
  return length * pow (width, 3) / 3 * (1 - 192 * width / (pow (G_PI, 5) * length) * sum);
}

/* A shaft of radius 1 with a round groove centred on its surface, after Weber. */
static double
grooved_j (double groove)
{
  double angle = acos (groove / 2);

  return (sin (4 * angle) + 8 * sin (2 * angle) + 12 * angle) / 12 -
         pow (groove, 2) * (sin (2 * angle) + 2 * angle) + 8 * pow (groove, 3) * sin (angle) / 3 -
         pow (groove, 4) * angle / 2;
}

static void
test_j_is_within_its_estimate (void)
{
  const struct {
    const char *name, *body;
    double j;
  } cases[] = {
    { "circle", "<circle radius='3'/>", G_PI * 81 / 2 },
    { "thin tube", "<circle radius='100' inner-radius='99'/>", G_PI * (1e8 - pow (99, 4)) / 2 },
    { "ellipse", "<ellipse rx='3' ry='1' angle='20'/>", G_PI * 27 / 10 },
    { "square", "<rectangle width='1' height='1'/>", rectangle_j (1, 1) },
    { "flat bar", "<rectangle width='100' height='1' x='1e7' angle='33'/>", rectangle_j (100, 1) },
    { "triangle", "<triangle width='1' height='sqrt(3)/2' apex='0.5'/>", sqrt (3) / 80 },
    { "semicircle", "<sector radius='1' sweep='180'/>", G_PI / 2 - 4 / G_PI },
    { "grooved shaft", "<circle radius='1'/><circle op='cut' x='1' radius='0.3'/>", grooved_j (0.3) },
    { "L", L_SHAPE, L_SHAPE_J },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (Torsion) torsion = twist (cases[i].body, TORSION_TOLERANCE);

    g_test_message ("%s: J is %.1e out, and the estimate %.1e", cases[i].name,
                    fabs (torsion->j / cases[i].j - 1), torsion->error);
    g_assert_cmpfloat (torsion->error, <=, TORSION_TOLERANCE);
    assert_within (torsion->j, cases[i].j, torsion->error, cases[i].j);
  }
}

/* The inside corner makes the stress unbounded, which is the hard case. */
static void
test_the_error_falls_under_refinement (void)
{
  double before = INFINITY;

  for (int power = 2; power <= 6; power += 2) {
    g_autoptr (Torsion) torsion = twist (L_SHAPE, pow (10, -power));
    double error = fabs (torsion->j / L_SHAPE_J - 1);

    g_assert_cmpfloat (error, <, before / 2);
    g_assert_cmpfloat (error, <=, torsion->error);
    g_assert_cmpfloat (torsion->error, <=, pow (10, -power));
    before = error;
  }
}

static void
test_warping_and_shear (void)
{
  g_autoptr (Torsion) ellipse = twist ("<ellipse rx='3' ry='1' x='5' y='7'/>", TORSION_TOLERANCE);
  g_autoptr (Torsion) triangle = twist ("<regular-polygon radius='1/sqrt(3)' sides='3'/>", TORSION_TOLERANCE);
  g_autoptr (Torsion) bar = twist ("<rectangle width='4' height='1' angle='30'/>", TORSION_TOLERANCE);
  g_autoptr (Torsion) shaft = twist ("<circle radius='1'/>", TORSION_TOLERANCE);
  g_autoptr (Torsion) half = twist ("<sector radius='1' sweep='180'/>", TORSION_TOLERANCE);

  assert_within (ellipse->cw, 0.64 * G_PI * 27 / 24, 1e-4, ellipse->cw);
  assert_close (ellipse->centre.x, 5);
  assert_close (ellipse->centre.y, 7);
  assert_within (triangle->cw, sqrt (3) / 40320, 1e-4, triangle->cw);
  assert_within (bar->shear_area.x, 4 * 5.0 / 6, 1e-4, 4);
  assert_within (bar->shear_area.y, 4 * 5.0 / 6, 1e-4, 4);
  assert_within (shaft->shear_area.y, G_PI * 6 / 7, 1e-4, G_PI);
  g_assert_cmpfloat (shaft->cw, ==, 0);
  assert_within (half->centre.y, 8 / (5 * G_PI), 1e-4, 1);

  /* β = 2·ys − ∫y·r² dA / Ix about the centroid, which lies c above the base. */
  double c = 4 / (3 * G_PI), ix = G_PI / 8 - G_PI / 2 * c * c;
  double third = 2.0 / 5 - c * (G_PI / 4 + 2 * G_PI / 8) + 2 * pow (c, 3) * G_PI / 2;

  assert_within (half->beta.x, 2 * (8 / (5 * G_PI) - c) - third / ix, 1e-3, 1);
  g_assert_cmpfloat (half->beta.y, ==, 0);
}

/* W. D. Pilkey, Analysis and Design of Elastic Beams (2002), appendix B, by finite elements. */
static void
test_published_channel_and_arc (void)
{
  g_autoptr (Torsion) channel =
      twist ("<channel x='-0.5' y='-9.5' width='8.5' height='19' web='1' flange='1'/>", TORSION_TOLERANCE);
  g_autoptr (Torsion) arc =
      twist ("<sector radius='16.25' inner-radius='15.75' sweep='120' angle='30'/>", TORSION_TOLERANCE);

  assert_within (channel->j, 11.28862, 4e-3, channel->j);
  assert_within (channel->cw, 12763.15, 1e-3, channel->cw);
  assert_within (channel->centre.x, -2.86759, 1e-3, 2.9);
  assert_within (arc->j, 1.38355, 4e-3, arc->j);
  assert_within (arc->cw, 1046.492, 1e-3, arc->cw);
  assert_within (arc->centre.y, 17.83662, 1e-4, 17.8);
}

/* From the tables that docs/catalogue.md credits, which use approximate formulas. */
static void
test_published_rolled_sections (void)
{
  static const struct {
    const char *name;
    double j;
  } cases[] = {
    { "IPE 270", 1.571e5 },  { "HE 340 A", 1.287e6 },      { "HE 340 B", 2.62e6 },
    { "HE 340 M", 1.516e7 }, { "UB 533x210x101", 1.01e6 }, { "UC 305x305x240", 1.27e7 },
    { "W21X50", 1.14 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (Document) document = catalogue_document (catalogue_find (cases[i].name, NULL));
    g_autoptr (Results) results = results_for_document (document, NULL);

    torsion_prepare (results, LAYER_TORSION, NULL, NULL, NULL);
    assert_within (torsion_of (results)->j, cases[i].j, 0.04, cases[i].j);
  }
}

static void
test_separate_bodies_give_j_alone (void)
{
  static const char *const bodies[] = {
    "<rectangle width='1' height='1'/><rectangle x='3' width='1' height='1'/>",
    "<rectangle width='1' height='1'/><rectangle x='1' y='1' width='1' height='1'/>",
  };
  g_autoptr (Torsion) nested =
      twist ("<circle radius='4' inner-radius='3'/><circle radius='2' inner-radius='1'/>", TORSION_TOLERANCE);

  for (gsize i = 0; i < G_N_ELEMENTS (bodies); i++) {
    g_autoptr (Torsion) torsion = twist (bodies[i], TORSION_TOLERANCE);

    assert_within (torsion->j, 2 * rectangle_j (1, 1), 1e-3, torsion->j);
    g_assert_true (isnan (torsion->centre.x) && isnan (torsion->cw));
  }
  assert_within (nested->j, G_PI * (256 - 81 + 16 - 1) / 2, 1e-4, nested->j);
}

static void
test_a_slit_opens_a_tube (void)
{
  g_autoptr (Torsion) slit = twist ("<circle radius='51' inner-radius='49'/><rectangle op='cut' x='40' "
                                    "y='-0.01' width='20' height='0.02'/>",
                                    TORSION_TOLERANCE);

  assert_within (slit->j, rectangle_j (100 * G_PI, 2), 2e-3, slit->j);
  assert_within (slit->centre.x, -100, 2e-3, 100);
}

static void
test_maps (void)
{
  g_autoptr (Results) results = results_of ("<ellipse rx='3' ry='1' x='10'/>");

  g_assert_true (torsion_prepare (results, LAYER_WARPING, NULL, NULL, NULL));
  g_assert_true (torsion_is_due (results, LAYER_TORSION_STRESS));
  g_assert_true (torsion_prepare (results, LAYER_TORSION_STRESS, NULL, NULL, NULL));

  /* ω = −0.8·x·y, and τ = 2·√(y²/b⁴ + x²/a⁴)/(π·a·b). */
  assert_within (torsion_value_at (torsion_of (results), MAP_OF_WARPING, vec2 (12, 0.5)), -0.8, 1e-4, 1);
  assert_within (torsion_value_at (torsion_of (results), MAP_OF_SHEAR, vec2 (12, 0.5)),
                 2 * hypot (0.5, 2.0 / 9) / (3 * G_PI), 1e-3, 0.1);
  assert_within (torsion_map_of (results, LAYER_WARPING)->largest, 1.2, 0.01, 1.2);
  assert_within (torsion_map_of (results, LAYER_TORSION_STRESS)->largest, 2 / (3 * G_PI), 0.01, 0.2);
  g_assert_true (isnan (torsion_value_at (torsion_of (results), MAP_OF_SHEAR, vec2 (0, 0))));
}

static void
test_too_large_and_cancelled (void)
{
  g_autoptr (Torsion) large = twist ("<regular-polygon radius='1' sides='5000'/>", TORSION_TOLERANCE);
  g_autoptr (Results) results = results_of (L_SHAPE);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();

  g_assert_cmpint (large->outcome, ==, TORSION_TOO_LARGE);
  g_assert_true (isnan (large->j));
  g_cancellable_cancel (cancellable);
  g_assert_false (torsion_prepare (results, LAYER_TORSION, cancellable, NULL, NULL));
  g_assert_null (torsion_of (results));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/torsion/j-is-within-its-estimate", test_j_is_within_its_estimate);
  g_test_add_func ("/torsion/the-error-falls-under-refinement", test_the_error_falls_under_refinement);
  g_test_add_func ("/torsion/warping-and-shear", test_warping_and_shear);
  g_test_add_func ("/torsion/published-channel-and-arc", test_published_channel_and_arc);
  g_test_add_func ("/torsion/published-rolled-sections", test_published_rolled_sections);
  g_test_add_func ("/torsion/separate-bodies-give-j-alone", test_separate_bodies_give_j_alone);
  g_test_add_func ("/torsion/a-slit-opens-a-tube", test_a_slit_opens_a_tube);
  g_test_add_func ("/torsion/maps", test_maps);
  g_test_add_func ("/torsion/too-large-and-cancelled", test_too_large_and_cancelled);
  return g_test_run ();
}
