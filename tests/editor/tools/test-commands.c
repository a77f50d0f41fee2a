#include "editor/binding.h"
#include "editor/edits/clipboard.h"
#include "editor/tools/pattern.h"
#include "support/hands.h"

#define WEDGE "<triangle x='30' width='60' height='30'/>"

static void
check_centroid (Editor *editor, double x, double y)
{
  assert_within (results_in (editor)->centroid.x, x, 1e-12, 100);
  assert_within (results_in (editor)->centroid.y, y, 1e-12, 100);
}

static void
test_nudge_mirror_and_turn (void)
{
  g_autoptr (Editor) editor = editor_of (WEDGE);

  command_run (editor, "select-all");
  input_key (editor, KEY_UP, 0, 0);
  check_centroid (editor, 50, 20);
  command_run (editor, "mirror-across");
  check_centroid (editor, 70, 20);
  command_run (editor, "mirror-down");
  check_centroid (editor, 70, 30);
  command_run (editor, "turn-left");
  check_centroid (editor, 55, 35);
}

static void
test_mirrored_copy (void)
{
  g_autoptr (Editor) editor = editor_of (WEDGE);

  command_run (editor, "select-all");
  command_run (editor, "copy-across");
  click (editor, 31, 29);
  check_centroid (editor, 30, 10);
  assert_close (results_in (editor)->area, 1800);
}

static void
test_order_and_switches (void)
{
  g_autoptr (Editor) editor =
      editor_of ("<rectangle width='10' height='10'/><rectangle width='30' height='30'/>");

  command_run (editor, "select-next");
  command_run (editor, "toggle-cut");
  assert_close (results_in (editor)->area, 900);
  command_run (editor, "later");
  assert_close (results_in (editor)->area, 800);
  command_run (editor, "toggle-enabled");
  assert_close (results_in (editor)->area, 900);
  command_run (editor, "duplicate");
  g_assert_cmpuint (editor->sketch->parts->len, ==, 3);
}

static void
test_patterns (void)
{
  g_autoptr (Editor) row = editor_of ("<parameter name='s' value='30'/><circle radius='5'/>");
  g_autoptr (Editor) ring = editor_of ("<circle x='50' radius='5'/>");
  int faulty;

  command_run (row, "select-all");
  g_assert_false (pattern_preview (row, PATTERN_LINEAR, (const char *[]){ "4", "q", "0" }, &faulty, NULL));
  g_assert_cmpint (faulty, ==, 1);
  g_assert_true (pattern_preview (row, PATTERN_LINEAR, (const char *[]){ "4", "s", "0" }, &faulty, NULL));
  check_centroid (row, 45, 0);
  assert_holds (row, "x='3*s'");

  command_run (ring, "select-all");
  g_assert_true (
      pattern_preview (ring, PATTERN_CIRCULAR, (const char *[]){ "6", "0", "0", "360" }, &faulty, NULL));
  assert_close (results_in (ring)->origin.ip, 6 * 25 * G_PI * (2500 + 12.5));
}

static void
test_moving_the_origin (void)
{
  g_autoptr (Editor) editor = editor_of (WEDGE "<axes name='A' x='90'/>");

  command_run (editor, "origin-to-centroid");
  check_centroid (editor, 0, 0);
  assert_holds (editor, "<axes name='A' x='40' y='-10'/>");
  command_run (editor, "pick-origin");
  click (editor, -19, 21);
  check_centroid (editor, 20, -20);
}

static void
test_changing_the_unit (void)
{
  g_autoptr (Editor) editor = editor_of (WEDGE);

  command_change_unit (editor, UNIT_CM, true);
  assert_close (results_in (editor)->area, 9);
  command_change_unit (editor, UNIT_IN, false);
  assert_close (results_in (editor)->area, 9);
  assert_holds (editor, "units='in'");
}

static void
test_pasting_across_units_and_parameters (void)
{
  g_autoptr (Editor) from =
      editor_of ("<parameter name='t' value='20'/><rectangle width='2*t' height='50'/>");
  g_autoptr (Editor) to = editor_of ("<parameter name='t' value='7'/>");

  command_change_unit (to, UNIT_CM, false);
  command_run (from, "select-all");
  g_autoptr (Document) clip = clipboard_copy (from->sketch, from->selection);

  command_paste (to, clip);
  assert_close (results_in (to)->area, 20);
  assert_holds (to, "name='t' value='7'");
}

static void
test_parameters (void)
{
  g_autoptr (Editor) editor =
      editor_of ("<parameter name='t' value='20'/><rectangle width='2*t' height='t'/>");
  Binding name = { BINDING_NAME, ROLE_PARAMETER };

  g_assert_false (binding_preview_text (editor, name, "pi", NULL));
  g_assert_true (binding_preview_text (editor, name, "web", NULL));
  editor_commit (editor);
  assert_holds (editor, "width='2*web' height='web'");
  g_assert_true (binding_preview_steps (editor, (Binding){ BINDING_VALUE, ROLE_PARAMETER }, 25, NULL));
  assert_close (results_in (editor)->area, 1250);
  command_remove_parameter (editor, 0);
  assert_holds (editor, "name='web' value='25'");
}

static void
test_a_bad_entry_keeps_the_drawing (void)
{
  g_autoptr (Editor) editor = editor_of (WEDGE);
  g_autoptr (GError) error = NULL;

  command_run (editor, "select-all");
  g_assert_false (binding_preview_text (editor, (Binding){ BINDING_VALUE, ROLE_PART, 0, VALUE_FIRST_SIZE },
                                        "-3", &error));
  assert_mentions (error->message, "more than 0");
  assert_close (results_in (editor)->area, 900);
}

static void
test_pasting_again_adds_no_more_parameters (void)
{
  g_autoptr (Document) clip = document_of ("<parameter name='t' value='20'/><circle radius='t'/>");
  g_autoptr (Editor) editor = editor_of ("<parameter name='t' value='7'/>");

  for (int i = 0; i < 3; i++)
    command_paste (editor, clip);
  g_assert_cmpuint (editor->sketch->parts->len, ==, 3);
  g_assert_cmpuint (document_count (editor->sketch->document, ROLE_PARAMETER), ==, 2);
}

static void
test_a_resized_catalogue_section_says_so (void)
{
  g_autoptr (Editor) editor =
      editor_of ("<parameter name='h' value='300'/><load mx='1e8'/>"
                 "<i-section name='IPE 300' width='150' height='h' web='7.1' flange='10.7' radius='15'/>"
                 "<rectangle name='Plate' y='h' width='h' height='10'/>");

  command_run (editor, "select-all");
  command_run (editor, "turn-left");
  command_run (editor, "mirror-across");
  command_change_unit (editor, UNIT_IN, true);
  assert_holds (editor, "name='IPE 300' ");
  /* 1 lbf·in is 4.4482216152605 N × 25.4 mm. */
  assert_holds (editor, "<load mx='885074.579");
  command_run (editor, "undo");
  g_assert_true (
      binding_preview_text (editor, (Binding){ BINDING_VALUE, ROLE_PARAMETER, 0, 0 }, "290", NULL));
  editor_commit (editor);
  assert_holds (editor, "name='IPE 300 (altered)' ");
  assert_holds (editor, "name='Plate' ");
  command_run (editor, "undo");
  assert_holds (editor, "name='IPE 300' ");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/commands/nudge-mirror-and-turn", test_nudge_mirror_and_turn);
  g_test_add_func ("/commands/mirrored-copy", test_mirrored_copy);
  g_test_add_func ("/commands/order-and-switches", test_order_and_switches);
  g_test_add_func ("/commands/patterns", test_patterns);
  g_test_add_func ("/commands/moving-the-origin", test_moving_the_origin);
  g_test_add_func ("/commands/changing-the-unit", test_changing_the_unit);
  g_test_add_func ("/commands/pasting-across-units-and-parameters", test_pasting_across_units_and_parameters);
  g_test_add_func ("/commands/parameters", test_parameters);
  g_test_add_func ("/commands/a-bad-entry-keeps-the-drawing", test_a_bad_entry_keeps_the_drawing);
  g_test_add_func ("/commands/pasting-again-adds-no-more-parameters",
                   test_pasting_again_adds_no_more_parameters);
  g_test_add_func ("/commands/a-resized-catalogue-section-says-so", test_a_resized_catalogue_section_says_so);
  return g_test_run ();
}
