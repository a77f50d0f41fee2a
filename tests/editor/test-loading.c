/* The load and the torsion, as the editor keeps them. */
#include "editor/binding.h"
#include "editor/display-options.h"
#include "model/analysis/torsion-results.h"
#include "support/hands.h"

#define PLATE "<parameter name='P' value='3'/><rectangle width='100' height='200'/>"

static void
enter (Editor *editor, int value, const char *text)
{
  Binding binding = { BINDING_VALUE, ROLE_LOAD, 0, value };

  g_assert_true (binding_preview_text (editor, binding, text, NULL));
  editor_commit (editor);
  g_assert_cmpstr (binding_read (editor, binding).text, ==, text);
}

static void
test_loads_are_typed_in_kilonewtons (void)
{
  g_autoptr (Editor) editor = editor_of (PLATE);

  enter (editor, LOAD_N, "-0.9");
  enter (editor, LOAD_MX, "P + 2");
  assert_holds (editor, "<load n='-900' mx='(P + 2)*1000000'/>");
  g_assert_true (binding_preview_steps (editor, (Binding){ BINDING_VALUE, ROLE_LOAD, 0, LOAD_N }, 10, NULL));
  assert_holds (editor, "<load n='-800'");
  editor_commit (editor);
  enter (editor, LOAD_N, "");
  enter (editor, LOAD_MX, "");
  g_assert_null (editor->sketch->load);
}

static void
test_the_load_point_is_placed_and_dragged (void)
{
  g_autoptr (Editor) editor = editor_of (PLATE);

  command_run (editor, "place-load");
  click (editor, 70, 130);
  assert_holds (editor, "<load n='-200000' mx='-6000000' my='4000000'/>");
  drag (editor, vec2 (70, 130), vec2 (20, 100));
  assert_holds (editor, "<load n='-200000' mx='0' my='-6000000'/>");
  assert_holds (editor, "<rectangle width='100'");
  command_run (editor, "remove-load");
  g_assert_null (editor->sketch->load);
  enter (editor, LOAD_N, "1");
  enter (editor, LOAD_VY, "2");
  command_run (editor, "remove-load");
  assert_holds (editor, "<load vy='2000'/>");
}

static const Torsion *
await_torsion (Editor *editor)
{
  while (!torsion_of (editor_current_results (editor)))
    g_main_context_iteration (NULL, TRUE);
  return torsion_of (editor_current_results (editor));
}

static void
test_torsion_waits_for_the_edit_to_settle (void)
{
  g_autoptr (Editor) editor = editor_of ("<circle radius='50'/>");

  g_assert_true (editor->torsion.timer == 0 && !editor->torsion.job);
  display_options_set_layers (editor, editor->layers | LAYER_TORSION);
  const Torsion *first = await_torsion (editor);

  /* A load changes nothing of it. */
  enter (editor, LOAD_N, "5");
  g_assert_true (torsion_of (results_in (editor)) == first);

  hold (editor, vec2 (20, 20), vec2 (60, 20), 0);
  evaluator_finish (editor->evaluator);
  for (guint timer = editor->torsion.timer; timer == editor->torsion.timer;)
    g_main_context_iteration (NULL, TRUE);
  g_assert_true (!editor->torsion.job && !torsion_of (editor_current_results (editor)));
  let_go (editor);
  assert_close (await_torsion (editor)->centre.x, 40);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/loading/loads-are-typed-in-kilonewtons", test_loads_are_typed_in_kilonewtons);
  g_test_add_func ("/loading/the-load-point-is-placed-and-dragged",
                   test_the_load_point_is_placed_and_dragged);
  g_test_add_func ("/loading/torsion-waits-for-the-edit-to-settle",
                   test_torsion_waits_for_the_edit_to_settle);
  return g_test_run ();
}
