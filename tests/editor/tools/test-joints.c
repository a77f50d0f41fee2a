/* Parts hold together, and no command makes one jump. */
#include "editor/binding.h"
#include "editor/edits/arrange.h"
#include "editor/edits/clipboard.h"
#include "editor/edits/joints.h"
#include "editor/size-labels.h"
#include "editor/tools/joint-commands.h"
#include "editor/tools/pattern.h"
#include "support/hands.h"
#include "support/scenes.h"

#define GIRDER                                                                                               \
  "<rectangle id='base' name='Base' width='160' height='20'/>"                                               \
  "<rectangle id='web' name='Web' anchor='bottom' x='base.xmid' y='base.top' width='10' height='100'/>"      \
  "<rectangle id='cap' anchor='bottom' x='web.xmid' y='web.top' width='60' height='20'/>"
#define PLATE "<rectangle width='200' height='100'/>"

static void
assert_box (Editor *editor, guint index, double left, double bottom, double right, double top)
{
  Box box = sketch_part (editor->sketch, index)->bounds;

  if (vec2_distance (box.min, vec2 (left, bottom)) + vec2_distance (box.max, vec2 (right, top)) > 1e-8)
    g_error ("part %u lies from (%g, %g) to (%g, %g) in\n%s", index, box.min.x, box.min.y, box.max.x,
             box.max.y, text_of (editor->sketch->document));
}

static void
set (Editor *editor, guint part, const char *attribute, const char *text)
{
  editor_select_one (editor, part);
  int value = kind_find_attribute (editor_sole_part (editor)->element->kind, attribute);

  g_assert_true (binding_preview_text (editor, (Binding){ BINDING_VALUE, ROLE_PART, 0, value }, text, NULL));
  editor_commit (editor);
}

static bool
is_joined (Editor *editor, guint part)
{
  return element_is_joined (sketch_part (editor->sketch, part)->element);
}

static void
click_label (Editor *editor, int value)
{
  g_autoptr (GArray) labels = size_labels_find (editor);
  guint i = 0;

  while (g_array_index (labels, SizeLabel, i).value != value)
    g_assert_cmpuint (++i, <, labels->len);
  Vec2 at = viewport_to_plane (&editor->view, box_centre (g_array_index (labels, SizeLabel, i).box));

  click (editor, at.x, at.y);
}

/* Dropping */

static void
test_drops_land_on_edges_and_hold (void)
{
  static const struct {
    const char *label;
    bool cut;
    Vec2 at;
    const char *sizes;
    Box box; /* once the plate is 300 by 140 */
  } cases[] = {
    { "Rectangle", false, { 104, 102 }, "10\n30\n", { { 145, 140 }, { 155, 170 } } },
    { "Rectangle", false, { 98, -18 }, "50\t8\n", { { 125, -8 }, { 175, 0 } } },
    { "Rectangle", false, { 199, 101 }, "20\n30\n", { { 280, 140 }, { 300, 170 } } },
    { "Rectangle", true, { 101, 99 }, "20\n30\n", { { 140, 110 }, { 160, 140 } } },
    { "Rectangle", true, { 2, 2 }, "20\n30\n", { { 0, 0 }, { 20, 30 } } },
    { "Rectangle", true, { 102, 48 }, "20\n30\n", { { 140, 55 }, { 160, 85 } } },
    { "Quadrant", true, { 198, 99 }, "60\n", { { 240, 80 }, { 300, 140 } } },
    { "Semicircle", false, { 202, 52 }, "25\n", { { 300, 45 }, { 325, 95 } } },
    { "Semicircle", true, { 100, 1 }, "25\n", { { 125, 0 }, { 175, 25 } } },
    { "Triangle", false, { -1, 50 }, "40\n30\n", { { -30, 50 }, { 0, 90 } } },
    { "Triangle", true, { 199, 1 }, "20\n20\n", { { 280, 0 }, { 300, 20 } } },
    { "Channel", false, { 100, 104 }, "30\n80\n5\n6\n", { { 110, 140 }, { 190, 170 } } },
    { "Circle", true, { 103, 52 }, "12\n", { { 138, 58 }, { 162, 82 } } },
    { "Circle", true, { 170, 70 }, "5\n", { { 265, 105 }, { 275, 115 } } },
    { "Circle", false, { 100, 103 }, "10\n", { { 140, 140 }, { 160, 160 } } },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (Editor) editor = editor_of (PLATE);

    g_test_message ("case %zu", i);
    editor_set_cutting (editor, cases[i].cut);
    drop (editor, cases[i].label, cases[i].at.x, cases[i].at.y);
    type (editor, cases[i].sizes);
    g_assert_null (editor->gesture);
    set (editor, 0, "width", "300");
    set (editor, 0, "height", "140");
    assert_box (editor, 1, cases[i].box.min.x, cases[i].box.min.y, cases[i].box.max.x, cases[i].box.max.y);
  }
}

static void
test_a_channel_turns_over_to_cap_a_beam (void)
{
  g_autoptr (Editor) editor = editor_of ("<i-section width='60' height='100' web='6' flange='8'/>");
  g_autoptr (Document) channel = document_of ("<channel width='30' height='90' web='5' flange='7'/>");

  command_place (editor, channel, false);
  hover (editor, 30, 101);
  assert_box (editor, 1, -15, 100, 75, 130);
  type (editor, "  \n");
  set (editor, 0, "height", "200");
  assert_box (editor, 1, -15, 175, 75, 205);
}

static void
test_an_angle_nests_in_an_inner_corner (void)
{
  g_autoptr (Editor) editor = editor_of (GIRDER);

  drop (editor, "Angle section", 74, 21);
  type (editor, "30\n30\n4\n");
  set (editor, 1, "width", "20");
  assert_box (editor, 3, 40, 20, 70, 50);
  assert_close (results_in (editor)->rows[3].area, 4 * 56);
  g_assert_cmpfloat (results_in (editor)->rows[3].centroid.x, >, 55);
}

static void
test_a_gusset_finds_the_corner_and_a_bore_keeps_its_centre (void)
{
  for (int i = 0; i < 9; i++) {
    g_autoptr (Editor) editor =
        editor_of ("<rectangle width='160' height='20'/><rectangle y='20' width='30' height='170'/>");
    int row = i / 3;

    drop (editor, "Triangle", 35 + 15 * (i % 3), 25 + 12 * row);
    type (editor, "50\n40\n");
    assert_box (editor, 2, 30, 20, 80, 60);
    editor->view = (Viewport){ { 100, 50 }, 2, { 800, 600 } };
    editor_set_cutting (editor, true);
    drop (editor, "Circle", 15, 150);
    Vec2 centre = editor_sole_part (editor)->place.origin;

    type (editor, "4\n");
    assert_box (editor, 3, centre.x - 4, centre.y - 4, centre.x + 4, centre.y + 4);
    assert_within (centre.x, 15, 1, 5.1);
  }
}

static void
test_a_joint_holds_on_a_slope (void)
{
  g_autoptr (Editor) editor = editor_of ("<triangle width='160' height='120'/>");

  drop (editor, "Rectangle", 81, 61);
  type (editor, "20\n10\n");
  set (editor, 0, "width", "80");
  set (editor, 0, "height", "60");
  assert_close (results_in (editor)->area, 2400 + 200);
  assert_close (results_in (editor)->perimeter, 240 + 20);
}

static void
test_nothing_is_joined_with_snapping_suspended_or_by_typing (void)
{
  g_autoptr (Editor) editor = editor_of (PLATE "<rectangle x='220' width='20' height='20'/>");

  hold (editor, vec2 (230, 10), vec2 (210, 10), MODIFIER_CONTROL);
  let_go (editor);
  assert_box (editor, 1, 200, 0, 220, 20);
  draw (editor, "rectangle");
  type (editor, "0\t100\n10\n10\n");
  g_assert_false (is_joined (editor, 1) || is_joined (editor, 2));
  command_run (editor, "select-all");
  command_run (editor, "join");
  set (editor, 0, "width", "210");
  set (editor, 0, "height", "110");
  assert_box (editor, 1, 210, 0, 230, 20);
  assert_box (editor, 2, 0, 110, 10, 120);
}

static void
test_a_shape_inside_is_offered_as_a_hole (void)
{
  g_autoptr (Editor) editor = editor_of (PLATE);
  GString *heard = listen_to (editor);

  drop (editor, "Circle", 100, 50);
  evaluator_finish (editor->evaluator);
  type (editor, "10\n");
  evaluator_finish (editor->evaluator);
  gesture_offer_hole (editor);
  assert_mentions (heard->str, "adds no area");
  command_run (editor, "make-hole");
  assert_close (results_in (editor)->area, 20000 - 100 * G_PI);
}

/* Moving */

static void
test_a_drag_carries_followers_and_leaves_the_leader (void)
{
  g_autoptr (Editor) editor = editor_of (GIRDER);

  drag (editor, vec2 (80, 60), vec2 (205, 90));
  assert_box (editor, 2, 175, 150, 235, 170);
  g_assert_false (is_joined (editor, 1));
  drag (editor, vec2 (205, 90), vec2 (82, 61));
  assert_box (editor, 1, 75, 20, 85, 120);
  g_autofree char *words = joint_describe (editor->sketch, sketch_part (editor->sketch, 1));

  g_assert_cmpstr (words, ==, "Bottom middle on the top of Base");
  click_label (editor, LABEL_LINK);
  set (editor, 0, "height", "10");
  assert_box (editor, 1, 75, 20, 85, 120);
}

static void
test_a_joint_that_would_close_a_cycle_is_not_made (void)
{
  g_autoptr (Editor) editor = editor_of (
      "<rectangle id='a' width='40' height='20'/><rectangle y='a.top + 30' x='100' width='40' height='20'/>");

  drag (editor, vec2 (20, 10), vec2 (120, 10));
  assert_box (editor, 1, 100, 50, 140, 70);
  g_assert_false (is_joined (editor, 0));
}

static void
test_a_joined_part_grows_away_from_its_joint (void)
{
  g_autoptr (Editor) editor = editor_of (GIRDER);

  editor_select_one (editor, 2);
  drag (editor, vec2 (110, 140), vec2 (130, 160));
  assert_box (editor, 2, 30, 120, 130, 160);
  editor_select_one (editor, 1);
  click_label (editor, VALUE_FIRST_SIZE + 1);
  type (editor, "400\n");
  assert_box (editor, 2, 30, 420, 130, 460);
  g_assert_true (box_encloses (viewport_visible (&editor->view), editor->sketch->bounds));
  click_label (editor, VALUE_X);
  type (editor, "-30\n");
  assert_holds (editor, "x='base.xmid - 30'");
}

static void
test_axes_stay_on_their_glue_line (void)
{
  g_autoptr (Editor) editor = editor_of (GIRDER);

  command_run (editor, "axes");
  click (editor, 80, 120);
  type (editor, "0\n");
  set (editor, 1, "height", "150");
  g_assert_true (vec2_equal (sketch_axes (editor->sketch, 0)->place.origin, vec2 (80, 170)));
}

static void
test_align_and_group (void)
{
  g_autoptr (Editor) editor = editor_of (
      PLATE "<rectangle x='10' y='100' width='40' height='10'/><circle x='20' y='130' radius='10'/>");

  command_run (editor, "select-all");
  command_run (editor, "align-centre");
  assert_box (editor, 2, 90, 120, 110, 140);
  set (editor, 0, "width", "220");
  assert_box (editor, 1, 90, 100, 130, 110);
  command_run (editor, "select-none");
  drag (editor, vec2 (70, 150), vec2 (140, 99));
  command_run (editor, "group");
  command_run (editor, "select-none");
  click (editor, 100, 130);
  g_assert_cmpuint (editor->selection->len, ==, 2);
  g_assert_null (binding_read (editor, (Binding){ BINDING_VALUE, ROLE_PART, 0, VALUE_ANGLE }).label);
  command_run (editor, "duplicate");
  g_assert_cmpstr (sketch_part (editor->sketch, 3)->element->group, ==,
                   sketch_part (editor->sketch, 4)->element->group);
  g_assert_cmpstr (sketch_part (editor->sketch, 3)->element->group, !=,
                   sketch_part (editor->sketch, 1)->element->group);
}

/* Replacing */

static void
test_a_section_is_replaced_and_its_plates_follow (void)
{
  g_autoptr (Editor) editor = editor_of ("");
  g_autoptr (Document) beam = catalogue_document (catalogue_find ("IPE 300", NULL));
  GString *heard = listen_to (editor);

  command_place (editor, beam, false);
  drop (editor, "Rectangle", 75, 300);
  type (editor, "200\n12\n");
  editor_select_one (editor, 0);
  command_run (editor, "larger-section");
  assert_box (editor, 0, 0, 0, 160, 330);
  assert_box (editor, 1, -20, 330, 180, 342);
  assert_holds (editor, "name='IPE 330'");
  g_assert_true (binding_preview_text (editor, (Binding){ BINDING_NAME, ROLE_PART }, "upn200", NULL));
  editor_commit (editor);
  assert_mentions (heard->str, "not those of UPN 200");
  command_run (editor, "replace-as-named");
  assert_box (editor, 1, -62.5, 200, 137.5, 212);
  g_assert_cmpstr (sketch_part (editor->sketch, 0)->element->material, ==, "Steel");
}

/* Dimensions */

static void
test_a_typed_dimension_changes_what_governs_it (void)
{
  static const char *const cases[][3] = {
    { GIRDER "<vertical-dimension part='web' at='1' to-part='web' to-at='2'/>", "130",
      "width='10' height='130'" },
    { GIRDER "<vertical-dimension part='base' at='2' to-part='cap' to-at='1'/>", "130",
      "width='10' height='130'" },
    { GIRDER "<horizontal-dimension part='base' at='3' to-part='web' to-at='0'/>", "30",
      "x='base.xmid - 45'" },
    { GIRDER "<vertical-dimension part='base' at='1' to-part='cap' to-at='2'/>", "200", "several sizes" },
    { "<parameter name='b' value='9'/><rectangle width='b' height='2'/><horizontal-dimension part='1' at='0' "
      "to-part='1' to-at='1'/>",
      "1 in", "value='25.4'" },
    { PLATE "<circle op='cut' x='50' y='50' radius='5'/><horizontal-dimension part='1' at='0' to-part='2'/>",
      "70", "x='70' y='50'" },
    { "<circle radius='5'/><radius-dimension part='1' at='0.2'/>", "8", "radius='8'" },
    { "<triangle width='30' height='40'/><aligned-dimension part='1' at='1' to-part='1' to-at='2'/>", "60",
      "several sizes" },
    { "<polygon><point x='0' y='0'/><point x='9' y='0'/><point x='9' y='4'/><point x='0' "
      "y='7'/></polygon><horizontal-dimension part='1' at='0' to-part='1' to-at='1'/>",
      "12", "<point x='12' y='4'/>" },
    { PLATE "<horizontal-dimension x='1' to-x='5'/>", "9", "no size or offset" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (Editor) editor = editor_of (cases[i][0]);

    editor_choose_mark (editor, (Mark){ ROLE_ANNOTATION, 0 });
    type (editor, cases[i][1]);
    type (editor, "\n");
    if (editor->gesture)
      assert_mentions (editor->gesture->fault, cases[i][2]);
    else
      assert_holds (editor, cases[i][2]);
    g_assert_null (sketch_annotation (editor->sketch, 0)->element->name);
  }
}

static void
test_measuring_leaves_no_trace (void)
{
  g_autoptr (Editor) editor = editor_of ("<triangle width='80' height='60'/>");

  command_run (editor, "measure");
  click (editor, 79, 1);
  click (editor, 1, 59);
  assert_mentions (editor->gesture->hint, "100 mm · Δx −80 · Δy 60");
  editor_settle (editor);
  g_assert_null (history_undo_label (editor->history));
}

/* Whole scenes */

static void
act (Editor *editor, guint action)
{
  static const char *const commands[] = { "turn-left",          "turn-right", "mirror-across", "mirror-down",
                                          "duplicate",          "delete",     "earlier",       "later",
                                          "origin-to-centroid", "release" };
  int faulty;

  if (action < G_N_ELEMENTS (commands)) {
    command_run (editor, commands[action]);
    return;
  }
  g_autoptr (Document) clip = clipboard_copy (editor->base, editor->selection);
  g_auto (Edit) edit = editor_begin (editor, "");

  switch (action - G_N_ELEMENTS (commands)) {
  case 0:
    command_paste (editor, clip);
    break;
  case 1:
    command_change_unit (editor, UNIT_IN, true);
    break;
  case 2:
    command_run (editor, "copy-across");
    type (editor, "7\n");
    break;
  case 3:
    g_assert_true (
        pattern_preview (editor, PATTERN_LINEAR, (const char *[]){ "3", "70", "5", "0" }, &faulty, NULL));
    break;
  case 4:
    g_assert_true (
        pattern_preview (editor, PATTERN_CIRCULAR, (const char *[]){ "5", "3", "4", "360" }, &faulty, NULL));
    break;
  default:
    arrange_turn (&edit, vec2 (3, 8), 37);
    editor_apply (editor, &edit);
  }
  editor_commit (editor);
}

#define N_ACTIONS 16

static guint
count_joints_within (Editor *editor)
{
  guint count = 0;

  for (guint i = 0; i < editor->selection->len; i++) {
    int leader = joint_leader (editor->sketch,
                               sketch_part (editor->sketch, selection_at (editor->selection, i))->element);

    count += leader >= 0 && selection_has (editor->selection, leader);
  }
  return count;
}

/* The same scene with no joints, under the same command, says where everything should be. */
static void
test_no_command_makes_anything_jump (void)
{
  for (int seed = 0; seed < scene_count (30 * N_ACTIONS); seed++) {
    g_autoptr (GRand) random = g_rand_new_with_seed (seed);
    g_autoptr (Document) free =
        document_of ("<rectangle width='70' height='50'/><axes name='A' x='10' y='20'/>");
    g_autoptr (Editor) with = editor_of ("");
    g_autoptr (Editor) without = editor_of ("");
    g_autoptr (GArray) selection = selection_new ();

    g_test_message ("seed %d", seed);
    scene_add_parts (free, random, 5, 0);
    g_autoptr (Document) joined = scene_with_joints (free, random);

    while (selection->len < 2 || g_rand_boolean (random))
      selection_set (selection, g_rand_int_range (random, 0, 6), true);
    g_assert_true (editor_open (with, joined, NULL) && editor_open (without, free, NULL));
    editor_select (with, selection);
    editor_select (without, selection);
    without->view = with->view;
    guint joints = count_joints_within (with);

    act (with, seed % N_ACTIONS);
    act (without, seed % N_ACTIONS);
    g_assert_cmpuint (with->sketch->parts->len, ==, without->sketch->parts->len);
    for (guint i = 0; i < with->sketch->parts->len; i++) {
      Box box = sketch_part (without->sketch, i)->bounds;

      assert_box (with, i, box.min.x, box.min.y, box.max.x, box.max.y);
    }
    assert_within (vec2_distance (sketch_axes (with->sketch, 0)->place.origin,
                                  sketch_axes (without->sketch, 0)->place.origin),
                   0, 1e-9, 10);
    if (!g_strv_contains ((const char *[]){ "Delete", "Release", NULL },
                          history_undo_label (with->history) ? history_undo_label (with->history) : ""))
      g_assert_cmpuint (count_joints_within (with), >=,
                        (guint64) joints * MAX (with->selection->len / selection->len, 1));
  }
}

static void
test_a_long_chain_needs_no_stack (void)
{
  const int count = 100000;
  g_autoptr (GString) body = g_string_new (NULL);

  /* Each refers to the next, so that the first must wait for all the rest. */
  for (int i = 1; i < count; i++)
    g_string_append_printf (body, "<rectangle id='p%d' x='p%d.right' width='1' height='1'/>", i, i + 1);
  g_string_append_printf (body, "<rectangle id='p%d' width='1' height='1'/>", count);
  g_autoptr (Document) document = document_of (body->str);
  g_autoptr (Sketch) sketch = sketch_new (document, NULL, NULL);
  g_autoptr (GArray) last = selection_new ();

  g_assert_cmpfloat (sketch->bounds.max.x, ==, count);
  selection_set (last, count - 1, true);
  g_autoptr (GArray) carried = joints_carried (document, last);

  g_assert_cmpuint (carried->len, ==, count);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/joints/drops-land-on-edges-and-hold", test_drops_land_on_edges_and_hold);
  g_test_add_func ("/joints/a-channel-turns-over-to-cap-a-beam", test_a_channel_turns_over_to_cap_a_beam);
  g_test_add_func ("/joints/an-angle-nests-in-an-inner-corner", test_an_angle_nests_in_an_inner_corner);
  g_test_add_func ("/joints/a-joint-holds-on-a-slope", test_a_joint_holds_on_a_slope);
  g_test_add_func ("/joints/nothing-is-joined-with-snapping-suspended-or-by-typing",
                   test_nothing_is_joined_with_snapping_suspended_or_by_typing);
  g_test_add_func ("/joints/a-shape-inside-is-offered-as-a-hole", test_a_shape_inside_is_offered_as_a_hole);
  g_test_add_func ("/joints/a-drag-carries-followers-and-leaves-the-leader",
                   test_a_drag_carries_followers_and_leaves_the_leader);
  g_test_add_func ("/joints/a-joint-that-would-close-a-cycle-is-not-made",
                   test_a_joint_that_would_close_a_cycle_is_not_made);
  g_test_add_func ("/joints/a-joined-part-grows-away-from-its-joint",
                   test_a_joined_part_grows_away_from_its_joint);
  g_test_add_func ("/joints/axes-stay-on-their-glue-line", test_axes_stay_on_their_glue_line);
  g_test_add_func ("/joints/align-and-group", test_align_and_group);
  g_test_add_func ("/joints/a-section-is-replaced-and-its-plates-follow",
                   test_a_section_is_replaced_and_its_plates_follow);
  g_test_add_func ("/joints/a-typed-dimension-changes-what-governs-it",
                   test_a_typed_dimension_changes_what_governs_it);
  g_test_add_func ("/joints/measuring-leaves-no-trace", test_measuring_leaves_no_trace);
  g_test_add_func ("/joints/no-command-makes-anything-jump", test_no_command_makes_anything_jump);
  g_test_add_func ("/joints/a-long-chain-needs-no-stack", test_a_long_chain_needs_no_stack);
  g_test_add_func ("/joints/a-gusset-finds-the-corner-and-a-bore-keeps-its-centre",
                   test_a_gusset_finds_the_corner_and_a_bore_keeps_its_centre);
  return g_test_run ();
}
