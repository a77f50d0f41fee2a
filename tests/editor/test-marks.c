/* Annotations, named axes, the u–v axes and the plumb line. */
#include "editor/binding.h"
#include "editor/display-options.h"
#include "editor/edits/clipboard.h"
#include "support/hands.h"

#define PLATE "<rectangle width='120' height='80'/>"
#define HOLE "<circle op='cut' x='40' y='30' radius='20'/>"

static Annotation
resolve (Editor *editor, guint index)
{
  Annotation annotation;

  g_assert_true (
      annotation_resolve (results_in (editor), sketch_annotation (editor->sketch, index), &annotation));
  return annotation;
}

static void
set_size (Editor *editor, guint part, const char *attribute, const char *text)
{
  editor_select_one (editor, part);
  Binding binding = { BINDING_VALUE, ROLE_PART, 0,
                      kind_find_attribute (editor_sole_part (editor)->element->kind, attribute) };

  g_assert_true (binding_preview_text (editor, binding, text, NULL));
  editor_commit (editor);
}

static void
annotate (Editor *editor, const char *command, int count, const Vec2 *clicks)
{
  command_run (editor, command);
  for (int i = 0; i < count; i++)
    click (editor, clicks[i].x, clicks[i].y);
  g_assert_true (g_str_has_suffix (command, "dimension") == (editor->gesture && editor->gesture->idle));
  if (g_str_has_suffix (command, "dimension"))
    type (editor, "\033");
  g_assert_null (editor->gesture);
}

static void
test_the_pointer_chooses_the_kind_of_length (void)
{
  g_autoptr (Editor) editor = editor_of ("<triangle width='120' height='90'/>");

  annotate (editor, "dimension", 3, (Vec2[]){ { 120, 0 }, { 0, 90 }, { 60, 120 } });
  annotate (editor, "dimension", 3, (Vec2[]){ { 120, 0 }, { 0, 90 }, { 150, 40 } });
  annotate (editor, "dimension", 3, (Vec2[]){ { 120, 0 }, { 0, 90 }, { 80, 70 } });
  assert_close (resolve (editor, 0).value, 120);
  assert_close (resolve (editor, 1).value, 90);
  assert_close (resolve (editor, 2).value, 150);
  assert_close (resolve (editor, 0).label.y, 120);
}

static void
test_dimensions_follow_their_parts (void)
{
  g_autoptr (Editor) editor = editor_of (PLATE HOLE);

  annotate (editor, "horizontal-dimension", 3, (Vec2[]){ { 40, 30 }, { 120, 0 }, { 80, -20 } });
  annotate (editor, "radius-dimension", 2, (Vec2[]){ { 55, 45 }, { 75, 65 } });
  set_size (editor, 0, "width", "200");
  set_size (editor, 1, "x", "50");
  set_size (editor, 1, "radius", "12");
  assert_close (resolve (editor, 0).value, 150);
  assert_close (resolve (editor, 1).value, 12);

  command_run (editor, "earlier");
  command_move_origin (editor, vec2 (33, 7));
  assert_close (resolve (editor, 0).value, 150);
  command_run (editor, "delete");
  g_assert_cmpuint (editor->sketch->annotations->len, ==, 0);
  editor_undo (editor);
  assert_close (resolve (editor, 1).value, 12);
}

static void
test_rounding_the_corners_keeps_an_overall_size (void)
{
  g_autoptr (Editor) editor = editor_of (PLATE);

  annotate (editor, "dimension", 3, (Vec2[]){ { 0, 80 }, { 120, 80 }, { 60, 100 } });
  set_size (editor, 0, "radius", "10");
  assert_close (resolve (editor, 0).value, 120);
  annotate (editor, "radius-dimension", 2, (Vec2[]){ { 117, 3 }, { 130, -10 } });
  set_size (editor, 0, "radius", "0");
  assert_close (resolve (editor, 0).value, 120);
  g_assert_cmpuint (editor->sketch->annotations->len, ==, 1);
}

static void
test_a_dimension_follows_the_centroid (void)
{
  g_autoptr (Editor) editor = editor_of ("<triangle width='120' height='90'/>");

  annotate (editor, "vertical-dimension", 3, (Vec2[]){ { 40, 30 }, { 0, 90 }, { -30, 60 } });
  set_size (editor, 0, "height", "30");
  assert_close (resolve (editor, 0).value, 20);
}

static void
test_angle (void)
{
  g_autoptr (Editor) editor = editor_of ("<triangle width='120' height='120'/>");

  annotate (editor, "angle-dimension", 3, (Vec2[]){ { 60, 1 }, { 61, 61 }, { 80, 15 } });
  assert_close (resolve (editor, 0).value, 45);
  set_size (editor, 0, "height", "120*tan(30)");
  assert_close (resolve (editor, 0).value, 30);
}

static void
test_a_note_is_dragged_and_deleted (void)
{
  g_autoptr (Editor) editor = editor_of (PLATE);

  annotate (editor, "note", 2, (Vec2[]){ { 120, 80 }, { 150, 110 } });
  type (editor, "\033");
  drag (editor, vec2 (135, 95), vec2 (155, 85));
  assert_holds (editor, "<note text='Note' part='1' at='2' dx='50' dy='20'/>");
  input_key (editor, KEY_DELETE, 0, 0);
  g_assert_cmpuint (editor->sketch->annotations->len, ==, 0);
  g_assert_cmpuint (editor->sketch->parts->len, ==, 1);
}

static void
test_axes_are_placed_moved_and_turned (void)
{
  g_autoptr (Editor) editor = editor_of (PLATE);

  annotate (editor, "axes", 2, (Vec2[]){ { 119, 1 }, { 119, 1 } });
  assert_close (results_in (editor)->axes[0].inertia.ixy, -120.0 * 120 * 80 * 80 / 4);
  drag (editor, vec2 (120, 0), vec2 (1, 79));
  assert_lies (editor, "<axes name='A' x='0' y='80'/>");

  /* Along the diagonal, I = b³h³ / (6 (b² + h²)). */
  drag (editor, vec2 (24, 80), vec2 (119, 1));
  assert_within (results_in (editor)->axes[0].inertia.ix, pow (120 * 80, 3) / 6 / (120 * 120 + 80 * 80),
                 1e-10, 1e7);
}

/* An equal angle's principal axes are at 45°. */
static void
test_turned_axes_catch_on_the_principal_ones (void)
{
  g_autoptr (Editor) editor = editor_of ("<angle width='100' height='100' thickness='10'/>");
  Vec2 centroid = results_in (editor)->centroid;

  display_options_turn_on_circle (editor, angle_direction (-50), 100);
  assert_close (editor->uv_axes.angle, 20);
  display_options_turn_on_circle (editor, angle_direction (2), 100);
  assert_close (editor->uv_axes.angle, 45);
  g_assert_cmpfloat (uv_axes_inertia (results_in (editor), editor->uv_axes).ixy, ==, 0);

  hold (editor, vec2_step (centroid, angle_direction (45), 55),
        vec2_step (centroid, angle_direction (70.2), 55), 0);
  assert_close (editor->uv_axes.angle, 70);
  type (editor, "\033");
  assert_close (editor->uv_axes.angle, 45);
  g_assert_null (history_undo_label (editor->history));
}

static void
test_arrow_keys_stop_at_a_principal_direction (void)
{
  g_autoptr (Editor) editor = editor_of ("<rectangle width='100' height='10' angle='1.5'/>");

  display_options_step_uv_axes (editor, 15);
  assert_close (editor->uv_axes.angle, 1.5);
  display_options_step_uv_axes (editor, 1);
  assert_close (editor->uv_axes.angle, 2);
  display_options_step_uv_axes (editor, -15);
  assert_close (editor->uv_axes.angle, 1.5);
}

static void
test_the_ghost_lasts_as_long_as_the_drag (void)
{
  g_autoptr (Editor) editor = editor_of (PLATE);

  hold (editor, vec2 (30, 30), vec2 (80, 30), 0);
  assert_close (display_options_centroid_was (editor)->x, 60);
  let_go (editor);
  g_assert_null (display_options_centroid_was (editor));
}

static void
test_hanging (void)
{
  g_autoptr (Editor) editor = editor_of (PLATE);

  command_run (editor, "plumb");
  click (editor, 1, 79);
  Vec2 hook = g_array_index (editor->gesture->hooks, Vec2, 0);
  Vec2 centroid = results_in (editor)->centroid;

  assert_close (hanging_turn (hook, centroid), -atan (1.5) * 180 / G_PI);
}

#define MEASURED                                                                                             \
  PLATE "<horizontal-dimension part='1' at='0' offset='-15' to-part='1' to-at='1'/><note part='1' at='2' "   \
        "dx='10' dy='20'/>"

static void
test_annotations_turn_and_mirror_with_their_part (void)
{
  static const char *const angles[] = { "90", "-90", "180", "30" };

  for (gsize i = 0; i < 2 * G_N_ELEMENTS (angles); i++) {
    g_autoptr (Editor) editor = editor_of (MEASURED);

    set_size (editor, 0, "angle", angles[i / 2]);
    if (i % 2)
      command_run (editor, "mirror-down");
    Transform place = sketch_part (editor->sketch, 0)->place;

    assert_within (resolve (editor, 0).value, 120, 1e-11, 120);
    assert_within (vec2_distance (resolve (editor, 0).label, transform_point (place, vec2 (60, -15))), 0,
                   1e-11, 120);
    assert_within (vec2_distance (resolve (editor, 1).label, transform_point (place, vec2 (130, 100))), 0,
                   1e-11, 120);
  }
}

static void
test_annotations_are_pasted_with_their_part (void)
{
  g_autoptr (Editor) from = editor_of (MEASURED);
  g_autoptr (Editor) to = editor_of (HOLE);

  command_run (from, "select-all");
  g_autoptr (Document) clip = clipboard_copy (from->sketch, from->selection);

  command_paste (to, clip);
  g_assert_cmpuint (to->sketch->annotations->len, ==, 2);
  assert_close (resolve (to, 0).value, 120);
}

static void
test_chosen_axes_stay_chosen (void)
{
  g_autoptr (Editor) editor = editor_of (PLATE "<axes name='A'/><axes name='B' x='5'/>");

  display_options_set_working_about (editor, ABOUT_FIRST_NAMED + 1);
  editor_choose_mark (editor, (Mark){ ROLE_AXES, 0 });
  command_run (editor, "delete");
  const Results *results = results_in (editor);

  g_assert_cmpstr (reference_axes_name (results, editor->working_about), ==, "B");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/marks/the-pointer-chooses-the-kind-of-length",
                   test_the_pointer_chooses_the_kind_of_length);
  g_test_add_func ("/marks/dimensions-follow-their-parts", test_dimensions_follow_their_parts);
  g_test_add_func ("/marks/rounding-the-corners-keeps-an-overall-size",
                   test_rounding_the_corners_keeps_an_overall_size);
  g_test_add_func ("/marks/a-dimension-follows-the-centroid", test_a_dimension_follows_the_centroid);
  g_test_add_func ("/marks/angle", test_angle);
  g_test_add_func ("/marks/a-note-is-dragged-and-deleted", test_a_note_is_dragged_and_deleted);
  g_test_add_func ("/marks/axes-are-placed-moved-and-turned", test_axes_are_placed_moved_and_turned);
  g_test_add_func ("/marks/turned-axes-catch-on-the-principal-ones",
                   test_turned_axes_catch_on_the_principal_ones);
  g_test_add_func ("/marks/arrow-keys-stop-at-a-principal-direction",
                   test_arrow_keys_stop_at_a_principal_direction);
  g_test_add_func ("/marks/the-ghost-lasts-as-long-as-the-drag", test_the_ghost_lasts_as_long_as_the_drag);
  g_test_add_func ("/marks/hanging", test_hanging);
  g_test_add_func ("/marks/annotations-turn-and-mirror-with-their-part",
                   test_annotations_turn_and_mirror_with_their_part);
  g_test_add_func ("/marks/annotations-are-pasted-with-their-part",
                   test_annotations_are_pasted_with_their_part);
  g_test_add_func ("/marks/chosen-axes-stay-chosen", test_chosen_axes_stay_chosen);
  return g_test_run ();
}
