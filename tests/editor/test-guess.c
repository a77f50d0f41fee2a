#include "editor/guess.h"
#include "support/hands.h"

/* Its centroid is at (30, 20). */
#define TRIANGLE "<polygon><point x='0' y='0'/><point x='90' y='0'/><point x='0' y='60'/></polygon>"

static void
test_guess_and_reveal (void)
{
  g_autoptr (Editor) editor = editor_of (TRIANGLE);
  GString *heard = listen_to (editor);

  guess_hide_answers (editor, true);
  click (editor, 10, 10);
  click (editor, 23, 24);
  input_key (editor, KEY_RIGHT, 0, 0);
  g_assert_cmpuint (editor->selection->len, ==, 0);
  g_assert_null (guess_describe (editor));
  guess_hide_answers (editor, false);
  assert_mentions (heard->str, "off by 5");
  assert_mentions (heard->str, "5.6%");
  drag (editor, vec2 (10, 10), vec2 (50, 10));
  g_assert_null (guess_shown (editor));
}

static void
test_nothing_tells (void)
{
  g_autoptr (Editor) editor = editor_of (TRIANGLE);

  guess_hide_answers (editor, true);
  g_assert_null (editor_shown_results (editor));
  command_run (editor, "plumb");
  command_run (editor, "origin-to-centroid");
  g_assert_null (editor->gesture);
  g_assert_null (history_undo_label (editor->history));
  command_run (editor, "measure");
  g_assert_cmpuint (editor->gesture->landmarks->len, ==, 0);
  type (editor, "\033");
  drag (editor, vec2 (10, 10), vec2 (50, 10));
  assert_close (results_in (editor)->centroid.x, 70);
  g_assert_null (guess_shown (editor));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/guess/guess-and-reveal", test_guess_and_reveal);
  g_test_add_func ("/guess/nothing-tells", test_nothing_tells);
  return g_test_run ();
}
