/* Automatic dimensions under the pointer. */
#include "editor/adoption.h"
#include "editor/display-options.h"
#include "support/hands.h"
#include "support/scenes.h"

#define PLATE "<rectangle width='120' height='70'/><circle op='cut' x='40' y='30' radius='9'/>"

static Editor *
dimensioned (const char *body)
{
  Editor *editor = editor_of (body);

  results_in (editor);
  display_options_set_layers (editor, editor->layers | LAYER_ALL_DIMENSIONS);
  return editor;
}

/* Where the text of the automatic dimension of that value is; NaN if there is none. */
static Vec2
find (Editor *editor, double value)
{
  results_in (editor);
  g_autoptr (DimensionLayout) layout = adoption_lay_out (editor);

  for (guint i = 0; i < layout->callouts->len; i++)
    if (fabs (dimension_layout_at (layout, i)->measure->value - value) < 1e-6)
      return box_centre (dimension_layout_at (layout, i)->box);
  return vec2 (NAN, NAN);
}

static void
pick (Editor *editor, double value)
{
  Vec2 place = find (editor, value);

  g_assert_false (isnan (place.x));
  click (editor, place.x, place.y);
  g_assert_cmpint (editor->mark.index, >=, 0);
}

static void
test_a_click_alone_changes_nothing (void)
{
  g_autoptr (Editor) editor = dimensioned (PLATE);

  pick (editor, 120);
  click (editor, 100, 55);
  g_assert_cmpuint (editor->selection->len, ==, 1);
  type (editor, "\033");
  pick (editor, 18);
  type (editor, "\033");
  g_assert_cmpuint (editor->sketch->annotations->len, ==, 0);
  g_assert_null (history_undo_label (editor->history));
}

static void
test_one_stays_put_when_it_is_chosen (void)
{
  g_autoptr (Editor) editor =
      dimensioned ("<rectangle width='120' height='70'/><circle op='cut' x='40' y='30' radius='4'/>");
  Vec2 text = find (editor, 8);
  Annotation annotation;

  pick (editor, 8);
  g_assert_true (annotation_resolve (results_in (editor), sketch_annotation (editor->base, 0), &annotation));
  g_assert_cmpfloat (vec2_distance (annotation.label, text) * editor->view.scale, <, 1.6 * editor->em);
  g_assert_cmpfloat (vec2_distance (annotation.label, annotation.ends[0]) * editor->view.scale, >,
                     editor->em);
}

static void
test_one_is_dragged (void)
{
  g_autoptr (Editor) editor = dimensioned (PLATE);
  Vec2 from = find (editor, 120);
  Annotation annotation;

  drag (editor, from, vec2 (from.x, -60));
  g_assert_true (annotation_resolve (results_in (editor), sketch_annotation (editor->base, 0), &annotation));
  assert_close (annotation.value, 120);
  assert_within (annotation.label.y, -60, 1, 5);
  g_assert_true (isnan (find (editor, 120).x));
  command_run (editor, "undo");
  g_assert_cmpuint (editor->base->annotations->len, ==, 0);
}

static void
test_each_kind_is_typed_on (void)
{
  static const struct {
    const char *body;
    double value;
    const char *typed;
    double area;
  } cases[] = {
    { PLATE, 120, "150\n", 150 * 70 - 81 * G_PI },
    { PLATE, 70, "90\n", 120 * 90 - 81 * G_PI },
    { PLATE, 18, "20\n", 120 * 70 - 100 * G_PI },
    { PLATE "<circle op='cut' x='90' y='45' radius='9'/>", 18, "20\n", 120 * 70 - 200 * G_PI },
    { "<sector radius='60' sweep='180'/>", 60, "40\n", 800 * G_PI },
    { "<rectangle width='70' height='20' angle='25'/>", 70, "80\n", 1600 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (Editor) editor = dimensioned (cases[i].body);

    pick (editor, cases[i].value);
    type (editor, cases[i].typed);
    assert_within (results_in (editor)->area, cases[i].area, 1e-9, cases[i].area);
    /* It stays automatic, and one undo takes it all back. */
    type (editor, "\033");
    g_assert_cmpuint (editor->base->annotations->len, ==, 0);
    command_run (editor, "undo");
    g_assert_null (history_undo_label (editor->history));
    g_assert_cmpuint (editor->base->annotations->len, ==, 0);
  }
}

static void
test_a_slope_is_typed_on (void)
{
  g_autoptr (Editor) editor = dimensioned ("<rectangle width='70' height='20' angle='25'/>");

  pick (editor, 25);
  type (editor, "40\n");
  assert_within (sketch_part (editor->base, 0)->values[VALUE_ANGLE], 40, 1e-8, 40);
}

static void
test_one_is_removed_and_restored (void)
{
  g_autoptr (Editor) editor = dimensioned (PLATE);

  pick (editor, 40);
  command_run (editor, "delete");
  g_assert_true (isnan (find (editor, 40).x));
  g_assert_true (isnan (find (editor, 80).x));
  assert_holds (editor, "omitted='true'");
  assert_holds (editor, "version='2'");
  for (int i = 0; i < 3; i++) {
    command_run (editor, "select-next");
    g_assert_cmpint (editor->mark.index, ==, -1);
  }
  command_run (editor, "restore-dimensions");
  g_assert_false (isnan (find (editor, 40).x));
  g_assert_cmpuint (editor->base->annotations->len, ==, 0);
}

static void
test_the_tool_stays_on (void)
{
  g_autoptr (Editor) editor = editor_of (PLATE "<circle op='cut' x='90' y='30' radius='15'/>");

  command_run (editor, "diameter-dimension");
  click (editor, 40, 39);
  click (editor, 40, 90);
  click (editor, 90, 45);
  click (editor, 90, 90);
  g_assert_cmpuint (editor->base->annotations->len, ==, 2);
  g_assert_nonnull (editor->gesture);
  command_run (editor, "undo");
  g_assert_cmpuint (editor->base->annotations->len, ==, 1);
  assert_holds (editor, "<diameter-dimension");
}

static void
take_a_step (Editor *editor, GRand *random)
{
  static const char *const typed[] = { "\033", "25\n", "3", "k\n", "\b" };
  guint commands = 0;

  while (editor_commands[commands].name)
    commands++;
  if (!editor->gesture)
    editor_final_results (editor, NULL);
  g_autoptr (DimensionLayout) layout = adoption_lay_out (editor);
  Vec2 place =
      layout && layout->callouts->len > 0
          ? box_centre (
                dimension_layout_at (layout, g_rand_int_range (random, 0, (int) layout->callouts->len))->box)
          : vec2 (50, 50);
  int choice = g_rand_int_range (random, 0, 10);

  if (choice < 4)
    click (editor, place.x, place.y);
  else if (choice < 5)
    drag (editor, place, vec2_add (place, vec2 (12, -14)));
  else if (choice < 7)
    type (editor, typed[g_rand_int_range (random, 0, G_N_ELEMENTS (typed))]);
  else if (choice < 8)
    command_nudge (editor, vec2 (1, 1));
  else
    command_run (editor, editor_commands[g_rand_int_range (random, 0, (int) commands)].name);
}

static void
test_whatever_is_done_is_undone (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (19);

  for (int i = 0; i < scene_count (40); i++) {
    g_autoptr (Editor) editor =
        dimensioned (PLATE "<circle op='cut' x='90' y='30' radius='9'/><sector x='120' radius='50' "
                           "sweep='35'/><note part='1' at='2' dx='9' dy='9' text='a'/>");
    g_autofree char *before = text_of (editor->base->document);

    for (int step = 0; step < 25; step++)
      take_a_step (editor, random);
    gesture_cancel (editor);
    command_run (editor, "select-none");
    while (history_undo_label (editor->history))
      editor_undo (editor);
    g_autofree char *after = text_of (editor->base->document);

    g_assert_cmpstr (after, ==, before);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/adoption/click", test_a_click_alone_changes_nothing);
  g_test_add_func ("/adoption/stays-put", test_one_stays_put_when_it_is_chosen);
  g_test_add_func ("/adoption/drag", test_one_is_dragged);
  g_test_add_func ("/adoption/type", test_each_kind_is_typed_on);
  g_test_add_func ("/adoption/slope", test_a_slope_is_typed_on);
  g_test_add_func ("/adoption/remove", test_one_is_removed_and_restored);
  g_test_add_func ("/adoption/tool", test_the_tool_stays_on);
  g_test_add_func ("/adoption/walk", test_whatever_is_done_is_undone);
  return g_test_run ();
}
