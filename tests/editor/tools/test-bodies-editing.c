/* Wires, particles, standard solids and materials, as the editor makes them. */
#include "editor/binding.h"
#include "editor/tools/bodies.h"
#include "support/hands.h"

static const StandardSolid *
standard (const char *name)
{
  const StandardSolid *solid = standard_solids;

  while (!g_str_equal (solid->name, name))
    solid++;
  return solid;
}

static void
test_a_wire_ends_open_or_closed (void)
{
  g_autoptr (Editor) editor = editor_of ("");

  editor_set_cutting (editor, true);
  command_run (editor, "wire");
  click (editor, 0, 0);
  click (editor, 30, 0);
  click (editor, 30, 40);
  type (editor, "\n");
  assert_close (results_in (editor)->wires->length.amount, 70);
  assert_holds (editor, "<wire>");
  editor_undo (editor);
  command_run (editor, "wire");
  click (editor, 0, 0);
  click (editor, 30, 0);
  click (editor, 30, 40);
  click (editor, 0, 0);
  assert_close (results_in (editor)->wires->length.amount, 120);
  assert_holds (editor, "<wire closed='true'>");
}

static void
test_a_wire_is_picked_by_its_line (void)
{
  g_autoptr (Editor) editor =
      editor_of ("<wire><point x='0' y='0'/><point x='60' y='0'/><point x='60' y='60'/></wire>");

  click (editor, 45, 15);
  g_assert_cmpuint (editor->selection->len, ==, 0);
  click (editor, 15, 0);
  drag (editor, vec2 (60, 60), vec2 (60, 90));
  assert_close (results_in (editor)->wires->length.amount, 150);
  command_run (editor, "toggle-cut");
  assert_holds (editor, "<wire>");
}

static void
test_a_particle_is_placed_and_dragged (void)
{
  g_autoptr (Editor) editor = editor_of ("<particle mass='3'/>");

  draw (editor, "particle");
  click (editor, 40, 20);
  assert_close (results_in (editor)->body->centre.x, 10);
  drag (editor, vec2 (41, 20), vec2 (81, 20));
  assert_holds (editor, "<particle x='80' y='20' mass='1'/>");
}

/* Volume and centre in terms of the radius, or half the width. The same about x as about y. */
static void
test_standard_solids (void)
{
  const struct {
    const char *name;
    double volume, centre;
  } solids[] = {
    { "plate", 0.3, 0.75 },
    { "block", 4, 0.5 },
    { "prism", 3, 0.5 },
    { "pyramid", 8.0 / 3, 0.5 },
    { "cylinder", 2 * G_PI, 1 },
    { "tube", 0.875 * G_PI, 1 },
    { "cone", 2 * G_PI / 3, 0.5 },
    { "frustum", 7 * G_PI / 12, 11.0 / 28 },
    { "sphere", 4 * G_PI / 3, 1 },
    { "hemisphere", 2 * G_PI / 3, 0.375 },
    { "paraboloid", G_PI, 2.0 / 3 },
    { "ellipsoid", 2 * G_PI, 1.5 },
    { "torus", 2 * G_PI * G_PI * 0.75 / 16, 0.25 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (solids); i++)
    for (int lying = 0; lying <= standard (solids[i].name)->revolved; lying++) {
      g_autoptr (Editor) editor = editor_of (lying ? "<solid kind='revolve' axis='x'/>" : "");

      bodies_add (editor, standard (solids[i].name));
      const Results *results = results_in (editor);
      double r = lying ? results->bounds.max.y : results->bounds.max.x;

      assert_close (results->body->volume, solids[i].volume * pow (r, 3));
      assert_close (lying ? results->body->centre.x : results->body->centre.y, solids[i].centre * r);
    }
}

static void
test_solids_stack_and_hollow (void)
{
  g_autoptr (Editor) editor =
      editor_of ("<solid kind='revolve' axis='y'/><rectangle width='6' height='10'/>");

  g_assert_false (bodies_can_add (editor, standard ("pyramid")));
  bodies_add (editor, standard ("hemisphere"));
  editor_set_cutting (editor, true);
  bodies_add (editor, standard ("cone"));
  assert_close (results_in (editor)->body->volume, G_PI * (360 + 144 - 18));
  bodies_set_form (editor, "plane");
  g_assert_null (results_in (editor)->body);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/bodies-editing/a-wire-ends-open-or-closed", test_a_wire_ends_open_or_closed);
  g_test_add_func ("/bodies-editing/a-wire-is-picked-by-its-line", test_a_wire_is_picked_by_its_line);
  g_test_add_func ("/bodies-editing/a-particle-is-placed-and-dragged", test_a_particle_is_placed_and_dragged);
  g_test_add_func ("/bodies-editing/standard-solids", test_standard_solids);
  g_test_add_func ("/bodies-editing/solids-stack-and-hollow", test_solids_stack_and_hollow);
  return g_test_run ();
}
