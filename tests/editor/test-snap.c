/* The targets lie off the grid, so that only the snap under test can give the expected place. */
#include "support/hands.h"

#define PLATE "<rectangle x='13.3' y='11.1' width='61' height='43'/>"
#define DISC "<circle x='171' y='103' radius='26'/>"

static void
check_catch (Editor *editor, Vec2 pointer, SnapKind kind, Vec2 point)
{
  hover (editor, pointer.x, pointer.y);
  g_assert_cmpstr (snap_kind_key (editor->gesture->snap.kind), ==, snap_kind_key (kind));
  assert_within (editor->gesture->snap.point.x, point.x, 1e-12, 200);
  assert_within (editor->gesture->snap.point.y, point.y, 1e-12, 200);
}

static void
test_each_kind (void)
{
  g_autoptr (Editor) editor = editor_of (PLATE DISC "<rectangle x='147' y='113' width='53' height='58'/>");

  command_run (editor, "outline");
  check_catch (editor, vec2 (2, -1), SNAP_ORIGIN, vec2 (0, 0));
  check_catch (editor, vec2 (76, 56), SNAP_CORNER, vec2 (74.3, 54.1));
  check_catch (editor, vec2 (42, 12), SNAP_MIDPOINT, vec2 (43.8, 11.1));
  check_catch (editor, vec2 (172, 101), SNAP_CENTRE, vec2 (171, 103));
  check_catch (editor, vec2 (172, 75), SNAP_QUADRANT, vec2 (171, 77));
  check_catch (editor, vec2 (194, 114), SNAP_INTERSECTION, vec2 (195, 113));
  check_catch (editor, vec2 (31, 55), SNAP_EDGE, vec2 (30, 54.1));
  check_catch (editor, vec2 (75, -41), SNAP_ALIGNMENT, vec2 (74.3, -40));
  check_catch (editor, vec2 (-41, -62), SNAP_GRID, vec2 (-40, -60));
}

static void
test_centroid (void)
{
  g_autoptr (Editor) editor = editor_of ("<triangle x='11' y='13' width='99' height='93'/>");

  command_run (editor, "outline");
  check_catch (editor, vec2 (45, 45), SNAP_CENTROID, vec2 (44, 44));
  check_catch (editor, vec2 (41.5, 41.5), SNAP_GRID, vec2 (40, 40));
}

/* From 50 away, a line touches a circle of radius 30 after 40. */
static void
test_line_tangent_to_circle (void)
{
  g_autoptr (Editor) editor = editor_of ("<circle x='50' radius='30'/>");

  command_run (editor, "outline");
  click (editor, 0, 0);
  check_catch (editor, vec2 (33, 25), SNAP_TANGENT, vec2 (32, 24));
}

/* The centroid's guide lies at y = 31. */
static void
test_a_grid_line_holds_against_the_centroids_guide (void)
{
  g_autoptr (Editor) editor = editor_of ("<triangle x='11' width='99' height='93'/>");

  command_run (editor, "outline");
  check_catch (editor, vec2 (-41, 31), SNAP_GRID, vec2 (-40, 30));
  check_catch (editor, vec2 (-41, 32.5), SNAP_ALIGNMENT, vec2 (-40, 31));
}

static void
test_circles_touch (void)
{
  g_autoptr (Editor) editor = editor_of (DISC "<circle x='50' y='20' radius='17'/>");

  hold (editor, vec2 (50, 20), vec2 (140, 71), 0);
  g_assert_cmpint (editor->gesture->snap.kind, ==, SNAP_TANGENT);
  let_go (editor);
  assert_within (vec2_distance (sketch_part (editor->sketch, 1)->place.origin, vec2 (171, 103)), 43, 1e-12,
                 200);
}

static void
test_a_part_lands_by_its_nearest_point (void)
{
  g_autoptr (Editor) editor = editor_of (PLATE "<rectangle x='150.7' y='100.9' width='30.1' height='17.7'/>");

  /* Its top right corner ends up near the plate's bottom left. */
  drag (editor, vec2 (160, 110), vec2 (-6, 3));
  assert_lies (editor, "x='-16.8' y='-6.6'");
}

static void
test_the_radius_is_in_pixels (void)
{
  g_autoptr (Editor) editor = editor_of (PLATE);

  editor->view = (Viewport){ { 74, 54 }, 20, { 800, 600 } };
  command_run (editor, "outline");
  check_catch (editor, vec2 (76.1, 56.1), SNAP_GRID, vec2 (76, 56));
}

static void
test_switching_off (void)
{
  g_autoptr (Editor) editor = editor_of (PLATE);

  editor_set_snapping (editor, 1U << SNAP_GRID, 25);
  command_run (editor, "outline");
  check_catch (editor, vec2 (76, 56), SNAP_GRID, vec2 (75, 50));
  input_modifiers (editor, MODIFIER_CONTROL);
  g_assert_cmpint (editor->gesture->snap.kind, ==, SNAP_NONE);
}

static void
test_shift_holds_a_direction (void)
{
  g_autoptr (Editor) editor = editor_of (PLATE);

  hold (editor, vec2 (40, 30), vec2 (141, 38), MODIFIER_SHIFT);
  let_go (editor);
  assert_holds (editor, "x='110' y='11.1'");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/snap/each-kind", test_each_kind);
  g_test_add_func ("/snap/centroid", test_centroid);
  g_test_add_func ("/snap/line-tangent-to-circle", test_line_tangent_to_circle);
  g_test_add_func ("/snap/a-grid-line-holds-against-the-centroids-guide",
                   test_a_grid_line_holds_against_the_centroids_guide);
  g_test_add_func ("/snap/circles-touch", test_circles_touch);
  g_test_add_func ("/snap/a-part-lands-by-its-nearest-point", test_a_part_lands_by_its_nearest_point);
  g_test_add_func ("/snap/the-radius-is-in-pixels", test_the_radius_is_in_pixels);
  g_test_add_func ("/snap/switching-off", test_switching_off);
  g_test_add_func ("/snap/shift-holds-a-direction", test_shift_holds_a_direction);
  return g_test_run ();
}
