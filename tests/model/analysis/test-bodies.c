/* Wires, particles and solids, against the closed forms of a statics textbook. */
#include "model/analysis/reference-axes.h"
#include "model/analysis/warnings.h"
#include "model/working/working.h"
#include "support/support.h"

/* At this density a cubic millimetre weighs a kilogram. */
#define HEAVY "<material name='H' density='1e9'/>"
#define ABOUT_Y HEAVY "<solid kind='revolve' axis='y'/>"

static void
assert_warns (const Results *results, const char *words)
{
  g_autoptr (GArray) warnings = warnings_find (results);

  g_assert_cmpuint (warnings->len, >, 0);
  assert_mentions (g_array_index (warnings, Warning, 0).text, words);
}

/* All have r = 3 and h = 5. The moments are for unit mass: about the axis, and across it through the centre.
 */
static void
test_solids_of_revolution (void)
{
  const double r = 3, h = 5, pi = G_PI;
  const struct {
    const char *part;
    double volume, centre, axial, across;
  } solids[] = {
    { "<rectangle width='3' height='5'/>", pi * r * r * h, h / 2, r * r / 2, (3 * r * r + h * h) / 12 },
    { "<rectangle x='2' width='1' height='5'/>", pi * 5 * h, h / 2, 13.0 / 2, (3 * 13 + h * h) / 12 },
    { "<triangle width='3' height='5'/>", pi * r * r * h / 3, h / 4, 0.3 * r * r,
      3 * (4 * r * r + h * h) / 80 },
    { "<sector radius='3' sweep='180' angle='-90'/>", 4 * pi * 27 / 3, 0, 0.4 * r * r, 0.4 * r * r },
    { "<circle radius='3'/>", 4 * pi * 27 / 3, 0, 0.4 * r * r, 0.4 * r * r },
    { "<sector radius='3' sweep='90'/>", 2 * pi * 27 / 3, 3 * r / 8, 0.4 * r * r, 83 * r * r / 320 },
    { "<parabola width='3' height='5' half='true'/>", pi * r * r * h / 2, h / 3, r * r / 3,
      r * r / 6 + h * h / 18 },
    { "<ellipse rx='3' ry='5'/>", 4 * pi * r * r * h / 3, 0, 0.4 * r * r, (r * r + h * h) / 5 },
    { "<circle x='5' radius='3'/>", 2 * pi * pi * h * r * r, 0, h * h + 0.75 * r * r,
      h * h / 2 + 0.625 * r * r },
    { "<circle radius='3'/><circle op='cut' radius='2'/>", 4 * pi * 19 / 3, 0, 0.4 * 211 / 19,
      0.4 * 211 / 19 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (solids); i++) {
    g_autofree char *text = g_strconcat (ABOUT_Y, solids[i].part, NULL);
    g_autoptr (Results) results = results_of (text);
    const Body *body = results->body;
    double mass = solids[i].volume;

    assert_close (body->volume, solids[i].volume);
    assert_close (body->mass, mass);
    g_assert_cmpfloat (body->centre.x, ==, 0);
    assert_within (body->centre.y, solids[i].centre, 1e-12, h);
    assert_close (body->moments->iy, mass * solids[i].axial);
    assert_close (body->moments->ix, mass * solids[i].across);
    assert_close (body->moments->iz, mass * solids[i].across);
    g_assert_cmpfloat (body->moments->ixy, ==, 0);
    assert_close (body->moments[ABOUT_ORIGIN].ix, mass * (solids[i].across + pow (solids[i].centre, 2)));
    assert_close (body->moments->ky, sqrt (solids[i].axial));
  }
}

static void
test_area_behind_the_axis_is_left_out (void)
{
  g_autoptr (Results) cone =
      results_of (HEAVY "<solid kind='revolve' axis='x'/><triangle y='-3' width='10' height='6'/>");

  assert_close (cone->body->volume, G_PI * 9 * 5 / 3);
  assert_close (cone->body->centre.x, 5.0 / 4);
  assert_close (cone->body->moments->ix, 0.3 * 9 * cone->body->mass);
  assert_close (cone->body->curved.area, G_PI * 3 * sqrt (34));
  assert_warns (cone, "below the x axis");
}

static void
test_shells (void)
{
  g_autoptr (Results) cone = results_of (ABOUT_Y "<triangle width='3' height='4'/>");
  g_autoptr (Results) dome = results_of (ABOUT_Y "<sector radius='3' sweep='90'/>");
  g_autoptr (Results) ring = results_of (ABOUT_Y "<circle x='5' y='2' radius='3'/>");
  g_autoptr (Results) dish = results_of (ABOUT_Y "<parabola width='2' height='4' half='true'/>");

  assert_close (cone->body->curved.area, G_PI * 15);
  assert_close (cone->body->curved.centroid.y, 4.0 / 3);
  assert_close (cone->body->surface.area, G_PI * 24);
  assert_close (cone->body->surface.centroid.y, 4.0 / 3 * 15 / 24);
  assert_close (dome->body->curved.area, 2 * G_PI * 9);
  assert_close (dome->body->curved.centroid.y, 1.5);
  assert_close (ring->body->surface.area, 4 * G_PI * G_PI * 15);
  assert_close (ring->body->surface.centroid.y, 2);
  assert_close (dish->body->curved.area, G_PI / 6 * (pow (17, 1.5) - 1));
}

static void
test_extrusions (void)
{
  g_autoptr (Results) block =
      results_of (HEAVY "<solid kind='extrude' depth='4'/><rectangle width='3' height='5'/>");
  g_autoptr (Results) pyramid = results_of (
      HEAVY "<solid kind='extrude' depth='4'/><triangle y='7' width='6' height='9' apex='3' depth-top='0'/>");
  g_autoptr (Results) disc =
      results_of (HEAVY "<solid kind='extrude' depth='9'/><circle radius='3' depth='2'/>");

  assert_close (block->body->mass, 60);
  assert_close (block->body->moments->ix, 60 * (25 + 16) / 12.0);
  assert_close (block->body->moments->iy, 60 * (9 + 16) / 12.0);
  assert_close (block->body->moments->iz, 60 * (9 + 25) / 12.0);
  assert_close (block->body->moments[ABOUT_ORIGIN].ixy, 60 * 1.5 * 2.5);
  assert_close (pyramid->body->volume, 72);
  assert_close (pyramid->body->centre.y, 7 + 9.0 / 4);
  assert_close (pyramid->body->moments->iy, 72 * (36 + 16) / 20.0);
  assert_close (pyramid->body->moments->ix, 72 * (16 / 20.0 + 3 * 81 / 80.0));
  assert_close (disc->body->moments->ix, G_PI * 18 * (27 + 4) / 12);
}

static void
test_a_later_part_sets_the_depth_and_material (void)
{
  g_autoptr (Results) results =
      results_of (HEAVY "<material name='Twice' density='2e9'/><solid kind='extrude' depth='4'/><rectangle "
                        "width='10' height='10'/>"
                        "<rectangle x='8' width='4' height='10' depth='1' material='Twice'/><rectangle "
                        "op='cut' x='7' width='2' height='5'/>");
  const BodyRow *rows = results->body->rows;

  assert_close (results->body->volume, 75 * 4 + 35);
  assert_close (results->body->mass, 75 * 4 + 35 * 2);
  assert_close (rows[0].distribution.amount, 400);
  assert_close (rows[1].volume, 40 - 80);
  assert_within (rows[1].distribution.amount, 0, 1e-12, 80);
  assert_close (rows[2].distribution.amount, -(5 * 4 + 5 * 2));
  assert_close (results->body->centre.x, (320 * 4 + 80 * 10 - 20 * 7.5 - 10 * 8.5) / 370);
}

static void
test_a_distant_body_keeps_its_digits (void)
{
  g_autoptr (Results) cone = results_of (ABOUT_Y "<triangle y='1e8' width='3' height='5'/>");
  g_autoptr (Results) hoop = results_of (ABOUT_Y "<rectangle x='1e8' width='1' height='2'/>");

  assert_close (cone->body->moments->ix, cone->body->mass * 3 * (36 + 25) / 80);
  assert_close (hoop->body->volume, 2 * G_PI * (1e8 + 0.5) * 2);
}

static void
test_no_density_still_gives_the_volume (void)
{
  g_autoptr (Results) results =
      results_of ("<solid kind='revolve' axis='y'/><triangle width='3' height='8'/>");

  assert_close (results->body->volume, 24 * G_PI);
  assert_close (results->body->centre.y, 2);
  assert_close (results->body->moments->ky, sqrt (2.7));
  g_assert_true (isnan (results->body->mass) && isnan (results->body->moments->ix));
}

static void
test_wires (void)
{
  g_autoptr (Results) arc =
      results_of ("<wire angle='90' x='1'><point x='4' y='0' bulge='1'/><point x='-4' y='0'/></wire>");
  g_autoptr (Results) hoop = results_of ("<wire closed='true' mass-per-length='1000'><point x='4' y='0' "
                                         "bulge='1'/><point x='-4' y='0' bulge='1'/></wire>");
  g_autoptr (Results) bent = results_of ("<wire><point x='0' y='5' fillet='1'/><point x='0' y='0' "
                                         "fillet='2'/><point x='7' y='0' bulge='1'/></wire>");
  g_autoptr (Results) sag =
      results_of ("<wire><point x='0' y='0'/><control x='0.5' y='0'/><point x='1' y='1'/></wire>");

  assert_close (arc->wires->length.amount, 4 * G_PI);
  assert_close (arc->wires->length.centre.x, 1 - 8 / G_PI);
  g_assert_cmpfloat (arc->wires->length.centre.y, ==, 0);
  g_assert_null (arc->body);
  assert_close (hoop->body->mass, 8 * G_PI);
  assert_close (hoop->body->moments->iz, 8 * G_PI * 16);
  assert_close (hoop->body->moments->ix, 8 * G_PI * 8);
  assert_close (bent->wires->length.amount, 3 + G_PI + 5);
  g_assert_cmpuint (bent->wires->runs->len, ==, 3);
  assert_close (sag->wires->length.amount, sqrt (5) / 2 + asinh (2) / 4);
  assert_close (sag->wires->length.centre.x * sag->wires->length.amount, (pow (5, 1.5) - 1) / 12);
}

static void
test_particles_and_named_axes (void)
{
  g_autoptr (Results) results =
      results_of ("<particle mass='1' z='3'/><particle mass='2' x='3' y='3'/><axes name='D' angle='45'/>");
  const Body *body = results->body;

  assert_close (body->centre.x, 2);
  assert_close (body->centre.z, 1);
  assert_close (body->moments->ix, 1 * (4 + 4) + 2 * (1 + 1));
  assert_close (body->moments[ABOUT_FIRST_NAMED].ix, 9);
  assert_close (body->moments[ABOUT_FIRST_NAMED].iy, 9 + 36);
}

static void
test_what_has_no_mass_is_named (void)
{
  g_autoptr (Results) plane = results_of (HEAVY "<circle radius='1'/><particle mass='1'/>");
  g_autoptr (Results) bare =
      results_of ("<solid kind='extrude' depth='1'/><circle radius='1'/><particle mass='1'/>");
  g_autoptr (Results) given = results_of (ABOUT_Y "<given area='1' ix='1' iy='1' x='5'/>");

  assert_warns (plane, "neither extruded nor revolved");
  assert_warns (bare, "no density");
  assert_warns (given, "no outline to revolve");
  g_assert_null (given->body);
}

static void
test_mass_per_length (void)
{
  g_autoptr (Results) results =
      results_of ("<material name='A' density='1000'/><material name='B' density='3000'/>"
                  "<rectangle width='100' height='200'/><rectangle width='100' height='100' material='B'/>");

  assert_close (results->per_metre.mass, 10 + 30);
  assert_close (results->per_metre.centre.y, (10 * 150 + 30 * 50) / 40.0);
  assert_close (results->centroid.y, 100);
}

static void
test_a_given_part_stands_for_its_shape (void)
{
  g_autoptr (Results) drawn =
      results_of (HEAVY "<solid kind='extrude' depth='2'/><circle x='20' radius='4'/>"
                        "<polygon x='1' y='2' angle='25' mirror='true'><point x='-2' y='-3'/><point x='4' "
                        "y='-3'/><point x='-2' y='6'/></polygon>");
  g_autoptr (Results) given = results_of (HEAVY "<solid kind='extrude' depth='2'/><circle x='20' radius='4'/>"
                                                "<given x='1' y='2' angle='25' mirror='true' area='27' "
                                                "ix='6*9^3/36' iy='9*6^3/36' ixy='-(6*9)^2/72'/>");

  assert_close (given->centroid.x, drawn->centroid.x);
  assert_close (given->centroidal.inertia.ix, drawn->centroidal.inertia.ix);
  assert_close (given->centroidal.inertia.ixy, drawn->centroidal.inertia.ixy);
  assert_close (given->body->moments->iy, drawn->body->moments->iy);
  g_assert_true (isnan (given->perimeter));
  g_assert_false (quantity_group_applies (QUANTITIES_BOUNDS, given));
}

/* A ring of radii 1 to 3 about y, or 2 to 3 about x. */
static void
test_a_spoiled_solid_opens_with_a_warning (void)
{
  static const struct {
    const char *solid, *attribute, *assumed;
    double volume;
  } cases[] = {
    { "kind='revolve'", "“axis” is missing", "“y”", 8 * G_PI },
    { "kind='revolve' axis='z'", "axis=\"z\"", "“y”", 8 * G_PI },
    { "kind='revolved' axis='x'", "kind=\"revolved\"", "“revolve”", 10 * G_PI },
    { "axis='x'", "“kind” is missing", "“revolve”", 10 * G_PI },
    { "kind='extrude' axis='x'", "kind=\"extrude\"", "“revolve”", 10 * G_PI },
    { "kind='blue' axis='revolve'", "kind=\"blue\"", "axis=\"revolve\"", 8 * G_PI },
    { "", "“kind” is missing", "“axis” is missing", 8 * G_PI },
    { "depth='4'", "“kind” is missing", "“extrude”", 8 },
    { "kind='extrude' axis='tan' depth='4'", "“axis”", "left out", 8 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *body =
        g_strdup_printf ("<rectangle x='1' y='2' width='2' height='1'/><solid %s/>", cases[i].solid);
    g_autoptr (Results) results = results_of (body);
    g_autoptr (GArray) warnings = warnings_find (results);

    g_assert_cmpuint (warnings->len, ==, 1);
    assert_mentions (g_array_index (warnings, Warning, 0).text, "<solid>");
    assert_mentions (g_array_index (warnings, Warning, 0).text, cases[i].attribute);
    assert_mentions (g_array_index (warnings, Warning, 0).text, cases[i].assumed);
    assert_close (results->body->volume, cases[i].volume);
  }
}

static void
test_refusals (void)
{
  static const char *const cases[][2] = {
    { "<solid kind='extrude'/>", "depth" },
    { "<solid kind='revolve' axis='x' depth='1'/>", "neither takes both" },
    { "<solid kind='extrude' depth='1'/><solid kind='revolve' axis='x'/>", "one body" },
    { "<particle mass='-1'/>", "negative" },
    { "<particle mass='1' op='cut'/>", "unknown attribute" },
    { "<wire><point x='1' y='1'/></wire>", "two points" },
    { "<wire><point x='1' y='1'/><point x='1' y='1'/></wire>", "no length" },
    { "<wire><hole/></wire>", "hole" },
    { "<given area='1' ix='1' iy='4' ixy='2.1'/>", "at most" },
    { "<given area='1' ix='1' iy='1' depth-top='1'/>", "cannot taper" },
    { "<given area='1 mm' ix='1' iy='1'/>", "mm^2" },
    { "<given area='2' ix='1' iy='1'/><given op='cut' area='3' ix='0' iy='0'/>", "more area" },
    { "<given area='2' ix='1' iy='1'/><given op='cut' area='1' ix='2' iy='0'/>", "more area" },
    { "<material name='M' fill='mauve'/>", "blue" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = refusal_of (cases[i][0]);

    assert_mentions (error->message, cases[i][1]);
  }
}

/* Each column of products, and each of moments, sums to its last row. */
static void
test_the_working_adds_up (void)
{
  g_autoptr (Results) results =
      results_of (ABOUT_Y "<material name='B' density='3e9'/><rectangle width='4' height='9'/><circle x='4' "
                          "y='3' radius='2' material='B'/>"
                          "<sector op='cut' radius='2' sweep='90'/><particle mass='50' x='3' z='2'/><axes "
                          "name='A' x='1' y='2' angle='30'/>"
                          "<wire mass-per-length='9000'><point x='0' y='0' bulge='0.4'/><point x='3' "
                          "y='9'/><point x='8' y='9'/></wire>");
  Display display = display_in (UNIT_MM, UNIT_MM, 5);

  for (int i = 0; i < 10; i++) {
    WorkingChoice choice = { i % 3, i / 3 % 3, WORKING_ALL, i < 9 ? SUBJECT_BODY : SUBJECT_WIRES };
    g_autoptr (Table) table = working_table (results, &display, choice, 0, G_MAXUINT);

    g_assert_cmpuint (table_rows (table), ==, 3 + (i < 9 ? 5 : 2));
    for (guint column = 1; column < table->columns; column++) {
      const char *heading = table_cell (table, 0, column)->notation;
      double sum = 0;

      for (guint row = 2; row + 1 < table_rows (table); row++)
        sum += table_cell (table, row, column)->value;
      if (!strstr ("$x$$y$$z$", heading))
        assert_within (sum, table_cell (table, table_rows (table) - 1, column)->value, 1e-11, sum);
    }
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/bodies/solids-of-revolution", test_solids_of_revolution);
  g_test_add_func ("/bodies/area-behind-the-axis-is-left-out", test_area_behind_the_axis_is_left_out);
  g_test_add_func ("/bodies/shells", test_shells);
  g_test_add_func ("/bodies/extrusions", test_extrusions);
  g_test_add_func ("/bodies/a-later-part-sets-the-depth-and-material",
                   test_a_later_part_sets_the_depth_and_material);
  g_test_add_func ("/bodies/a-distant-body-keeps-its-digits", test_a_distant_body_keeps_its_digits);
  g_test_add_func ("/bodies/no-density-still-gives-the-volume", test_no_density_still_gives_the_volume);
  g_test_add_func ("/bodies/wires", test_wires);
  g_test_add_func ("/bodies/particles-and-named-axes", test_particles_and_named_axes);
  g_test_add_func ("/bodies/what-has-no-mass-is-named", test_what_has_no_mass_is_named);
  g_test_add_func ("/bodies/mass-per-length", test_mass_per_length);
  g_test_add_func ("/bodies/a-given-part-stands-for-its-shape", test_a_given_part_stands_for_its_shape);
  g_test_add_func ("/bodies/refusals", test_refusals);
  g_test_add_func ("/bodies/the-working-adds-up", test_the_working_adds_up);
  g_test_add_func ("/bodies/a-spoiled-solid-opens-with-a-warning", test_a_spoiled_solid_opens_with_a_warning);
  return g_test_run ();
}
