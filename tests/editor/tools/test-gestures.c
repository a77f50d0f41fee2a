#include "support/hands.h"

static void
on_notice (GString *notices, const char *text, gboolean offer_undo)
{
  g_string_append_printf (notices, "%s%s", text, offer_undo ? " [Undo]" : "");
}

static void
test_draw_by_dragging (void)
{
  g_autoptr (Editor) editor = editor_of ("");

  draw (editor, "rectangle");
  drag (editor, vec2 (81, 62), vec2 (19, 21));
  assert_holds (editor, "<rectangle x='20' y='20' width='60' height='40'/>");
  command_run (editor, "draw-cuts");
  draw (editor, "circle");
  drag (editor, vec2 (51, 41), vec2 (57, 48));
  assert_lies (editor, "<circle op='cut' x='50' y='40' radius='10'/>");
}

static void
test_draw_by_typing (void)
{
  g_autoptr (Editor) editor = editor_of ("<parameter name='t' value='8'/>");

  draw (editor, "i-section");
  type (editor, "t\t-5\n150\t1 ft\tt\t2*t\n");
  assert_holds (editor, "<i-section x='t' y='-5' width='150' height='1 ft' web='t' flange='2*t'");
}

static void
test_bad_typing_waits_to_be_mended (void)
{
  g_autoptr (Editor) editor = editor_of ("");

  draw (editor, "circle");
  type (editor, "\n2*x\n");
  assert_mentions (editor->gesture->fault, "x has");
  type (editor, "\b7\n");
  assert_holds (editor, "radius='2*7'");
}

static void
test_typed_moves (void)
{
  g_autoptr (Editor) editor = editor_of ("<rectangle x='0.1' width='40' height='40'/>");

  hold (editor, vec2 (20, 20), vec2 (90, 20), 0);
  type (editor, "0.2\t0\n");
  assert_holds (editor, "x='0.3' width");
  command_run (editor, "move");
  type (editor, "12<90\n");
  assert_holds (editor, "x='0.3' y='12'");
}

static void
test_escape_and_undo (void)
{
  g_autoptr (Editor) editor = editor_of ("<rectangle width='40' height='40'/>");

  hold (editor, vec2 (20, 20), vec2 (90, 70), 0);
  assert_holds (editor, "x='70' y='50'");
  type (editor, "\033");
  let_go (editor);
  assert_holds (editor, "<rectangle width");
  g_assert_null (history_undo_label (editor->history));

  drag (editor, vec2 (20, 20), vec2 (90, 70));
  editor_undo (editor);
  assert_holds (editor, "<rectangle width");
  g_assert_null (history_undo_label (editor->history));
  editor_redo (editor);
  assert_holds (editor, "x='70' y='50'");
}

static void
test_expressions_are_kept_or_reported (void)
{
  g_autoptr (GString) notices = g_string_new (NULL);
  g_autoptr (Editor) editor =
      editor_of ("<parameter name='t' value='20'/><rectangle x='t' width='3*t' height='2*t'/>");

  g_signal_connect_swapped (editor, "notice", G_CALLBACK (on_notice), notices);
  drag (editor, vec2 (40, 20), vec2 (70, 20));
  assert_holds (editor, "x='t + 30' width='3*t'");
  g_assert_cmpstr (notices->str, ==, "");
  drag (editor, vec2 (110, 20), vec2 (131, 20));
  assert_holds (editor, "width='80' height='2*t'");
  g_assert_cmpstr (notices->str, ==, "Replaced “3*t” with a number [Undo]");
}

/* Each handle of each palette entry is dragged, and must then lie under the pointer along its grip. */
static void
test_every_handle_follows_the_pointer (void)
{
  for (guint i = 0; i < palette_count (); i++) {
    PaletteItem item = palette_item (i);
    g_autoptr (Placed) sample = palette_sample (item, vec2 (120, 120));
    Handle before[MAX_HANDLES], after[MAX_HANDLES];

    if (item.kind->form != FORM_OUTLINE)
      continue;
    int count = item.kind->handles (sample->values, before);

    g_assert_cmpint (count, >, 0);
    for (int k = 0; k < count; k++) {
      const Grip *grip = before[k].grips;
      Vec2 point = before[k].point;
      bool sweep = item.kind->attributes[grip->value].dimension == DIMENSION_ANGLE;
      Vec2 move = vec2_scale (vec2_unit (sweep          ? vec2 (point.y, -point.x)
                                         : grip->radial ? (vec2_length (point) > 0 ? point : vec2 (1, 0))
                                                        : grip->rate),
                              1.5);
      g_autoptr (Editor) editor = editor_of ("");
      g_auto (Edit) edit = editor_begin (editor, "");

      g_test_message ("%s, handle %d", item.preset->label, k);
      palette_set_sizes (item.preset, edit_add_part (&edit, item.kind, false), vec2 (120, 120));
      editor_apply (editor, &edit);
      editor->view = (Viewport){ point, 20, { 800, 600 } };
      editor->pointer.pressed = point;
      gesture_handle (editor, &(CanvasHandle){ HANDLE_SIZE, point, point, before[k] });
      input_motion (editor, viewport_to_screen (&editor->view, vec2_add (point, move)), MODIFIER_CONTROL);

      const Placed *part = editor_sole_part (editor);
      g_assert_null (editor->gesture->fault);
      g_assert_cmpint (item.kind->handles (part->values, after), >, k);
      assert_within (
          vec2_dot (vec2_sub (transform_point (part->place, after[k].point), point), vec2_unit (move)), 1.5,
          0.1, 1.5);
    }
  }
}

static void
test_turning (void)
{
  g_autoptr (Editor) editor = editor_of ("<circle x='100' y='50' radius='30'/>");

  click (editor, 100, 50);
  hold (editor, vec2 (100, 93), vec2 (72, 96), MODIFIER_SHIFT);
  let_go (editor);
  assert_holds (editor, "angle='30'");
}

static void
test_a_part_turns_about_its_middle (void)
{
  g_autoptr (Editor) editor = editor_of ("<rectangle width='80' height='40'/>");

  click (editor, 40, 20);
  hold (editor, vec2 (40, 53), vec2 (20, 50), 0);
  type (editor, "90\n");
  assert_holds (editor, "x='60' y='-20' angle='90'");
}

static void
test_outline_with_an_arc (void)
{
  g_autoptr (Editor) editor = editor_of ("");

  command_run (editor, "outline");
  click (editor, 0, 0);
  click (editor, 101, 1);
  click (editor, 150, 90);
  type (editor, "\b ");
  click (editor, 99, 61);
  click (editor, 130, 30);
  click (editor, 1, 59);
  click (editor, 1, 1);
  g_assert_null (editor->gesture);
  assert_close (results_in (editor)->area, 6000 + 450 * G_PI);
}

static void
test_an_arc_catches_on_a_semicircle (void)
{
  g_autoptr (Editor) editor = editor_of ("");

  command_run (editor, "outline");
  type (editor, "0\t0\n 0\t70\n");
  click (editor, 36, 37);
  type (editor, "\n");
  assert_holds (editor, "bulge='1'");
}

static void
test_outline_by_typing (void)
{
  g_autoptr (Editor) editor = editor_of ("");

  command_run (editor, "outline");
  type (editor, "\n60\t0\n 0\t40\n20\n60<180\n\n");
  assert_close (results_in (editor)->area, 2400 + 200 * G_PI);
}

static void
test_editing_points (void)
{
  g_autoptr (Editor) editor =
      editor_of ("<polygon><point x='0' y='0'/><point x='120' y='0'/><point x='120' y='80'/>"
                 "<point x='0' y='80'/></polygon>");

  click (editor, 30, 30);
  hover (editor, 30, 80);
  input_press (editor, editor->pointer.screen, 0, 2);
  let_go (editor);
  drag (editor, vec2 (30, 80), vec2 (31, 121));
  assert_close (results_in (editor)->area, 9600 + 2400);
  input_key (editor, KEY_DELETE, 0, 0);
  assert_close (results_in (editor)->area, 9600);

  click (editor, 120, 80);
  command_run (editor, "round-corner");
  assert_holds (editor, "<point x='120' y='80' fillet='");
  editor_undo (editor);
  drag (editor, vec2 (120, 40), vec2 (160, 40));
  assert_close (results_in (editor)->area, 9600 + 800 * G_PI);
}

static void
test_selecting (void)
{
  g_autoptr (Editor) editor =
      editor_of ("<circle x='50' y='50' radius='20'/><rectangle width='100' height='100'/>"
                 "<circle x='200' y='50' radius='20'/>");

  click (editor, 50, 50);
  g_assert_cmpuint (selection_at (editor->selection, 0), ==, 1);
  click (editor, 50, 50);
  g_assert_cmpuint (selection_at (editor->selection, 0), ==, 0);

  /* A band drawn to the right takes what it holds, and one to the left what it touches. */
  drag (editor, vec2 (20, 120), vec2 (240, 20));
  g_assert_cmpuint (editor->selection->len, ==, 2);
  drag (editor, vec2 (260, 140), vec2 (60, 45));
  g_assert_cmpuint (editor->selection->len, ==, 3);
  type (editor, "\033");
  g_assert_cmpuint (editor->selection->len, ==, 0);
}

static void
test_typed_parameters_are_kept (void)
{
  g_autoptr (Editor) editor = editor_of ("<parameter name='t' value='10'/>");

  command_run (editor, "outline");
  type (editor, "t\t0\n4*t\t0\nt<90\n-2*t\t5\n\n");
  assert_holds (editor, "<point x='t + 4*t - 2*t' y='t + 5'/>");
  type (editor, "2*t\t3\n");
  assert_holds (editor, "<polygon x='2*t' y='3'>");
}

static void
test_an_unfinished_outline_is_not_lost (void)
{
  g_autoptr (Editor) editor = editor_of ("");

  command_run (editor, "outline");
  type (editor, "0\t0\n40\t0\n0\t40\n-20\t0\n");
  editor_undo (editor);
  editor_settle (editor);
  assert_close (results_in (editor)->area, 800);
}

static void
test_an_outline_closes_with_an_arc (void)
{
  g_autoptr (Editor) editor = editor_of ("");

  command_run (editor, "outline");
  type (editor, "0\t0\n40\t0\n \n20\n");
  assert_close (results_in (editor)->area, 200 * G_PI);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/gestures/draw-by-dragging", test_draw_by_dragging);
  g_test_add_func ("/gestures/draw-by-typing", test_draw_by_typing);
  g_test_add_func ("/gestures/bad-typing-waits-to-be-mended", test_bad_typing_waits_to_be_mended);
  g_test_add_func ("/gestures/typed-moves", test_typed_moves);
  g_test_add_func ("/gestures/escape-and-undo", test_escape_and_undo);
  g_test_add_func ("/gestures/expressions-are-kept-or-reported", test_expressions_are_kept_or_reported);
  g_test_add_func ("/gestures/every-handle-follows-the-pointer", test_every_handle_follows_the_pointer);
  g_test_add_func ("/gestures/turning", test_turning);
  g_test_add_func ("/gestures/a-part-turns-about-its-middle", test_a_part_turns_about_its_middle);
  g_test_add_func ("/gestures/outline-with-an-arc", test_outline_with_an_arc);
  g_test_add_func ("/gestures/an-arc-catches-on-a-semicircle", test_an_arc_catches_on_a_semicircle);
  g_test_add_func ("/gestures/outline-by-typing", test_outline_by_typing);
  g_test_add_func ("/gestures/editing-points", test_editing_points);
  g_test_add_func ("/gestures/selecting", test_selecting);
  g_test_add_func ("/gestures/typed-parameters-are-kept", test_typed_parameters_are_kept);
  g_test_add_func ("/gestures/an-unfinished-outline-is-not-lost", test_an_unfinished_outline_is_not_lost);
  g_test_add_func ("/gestures/an-outline-closes-with-an-arc", test_an_outline_closes_with_an_arc);
  return g_test_run ();
}
