/* Seeded random use of the editor, which must undo back to where it began. */
#include "editor/binding.h"
#include "editor/edits/clipboard.h"
#include "editor/view.h"
#include "support/hands.h"
#include "support/scenes.h"

#define PICK(list) (list)[g_rand_int_range (random, 0, G_N_ELEMENTS (list))]

/* Often a handle, as chance alone would seldom find one. */
static Vec2
random_point (Editor *editor, GRand *random)
{
  g_autoptr (GArray) handles = handles_find (editor->sketch, editor->selection, &editor->view);

  if (handles->len > 0 && g_rand_boolean (random))
    return viewport_to_screen (
        &editor->view, g_array_index (handles, CanvasHandle, g_rand_int (random) % handles->len).point);
  return vec2 (g_rand_int_range (random, -20, 820), g_rand_int_range (random, -20, 620));
}

static void
use_pointer (Editor *editor, GRand *random)
{
  Modifiers modifiers = g_rand_int_range (random, 0, 4) == 0 ? g_rand_int_range (random, 1, 4) : 0;

  input_press (editor, random_point (editor, random), modifiers, g_rand_int_range (random, 1, 3));
  for (int moves = g_rand_int_range (random, 0, 3); moves > 0; moves--)
    input_motion (editor, random_point (editor, random), modifiers);
  if (g_rand_int_range (random, 0, 5) > 0)
    let_go (editor);
}

static void
use_entry (Editor *editor, GRand *random)
{
  static const char *const texts[] = { "", "12", "a", "2*a", "-5", "1 in", "0", "b", "1e9", "45 deg", "R&D" };
  Binding binding = { g_rand_int_range (random, BINDING_TITLE, BINDING_MEASURE + 1),
                      g_rand_int_range (random, 0, N_ROLES), g_rand_int_range (random, 0, 2),
                      g_rand_int_range (random, 0, NODE_VALUES) };

  if (binding.kind == BINDING_NODE)
    binding.role = ROLE_PART;
  editor_settle (editor);
  if (binding_read (editor, binding).label && binding_preview_text (editor, binding, PICK (texts), NULL) &&
      g_rand_boolean (random))
    editor_commit (editor);
}

static void
act (Editor *editor, GRand *random)
{
  static const char *const keys[] = { "20", "\t", "\n", "\n", "\b", " ", "<30", "\033", "a", "-" };
  int commands = 0;

  while (editor_commands[commands].name)
    commands++;
  switch (g_rand_int_range (random, 0, 14)) {
  case 0:
    gesture_draw (editor, palette_item (g_rand_int (random) % palette_count ()));
    break;
  case 1:
    gesture_carry (editor, palette_item (g_rand_int (random) % palette_count ()));
    if (g_rand_boolean (random)) {
      input_motion (editor, random_point (editor, random), 0);
      let_go (editor);
    }
    break;
  case 2:
  case 3:
    command_run (editor, editor_commands[g_rand_int_range (random, 0, commands)].name);
    break;
  case 4:
  case 5:
    type (editor, PICK (keys));
    break;
  case 6:
    input_key (editor, g_rand_int_range (random, KEY_DELETE, KEY_DOWN + 1), 0, 0);
    break;
  case 7:
    use_entry (editor, random);
    break;
  case 8: {
    g_autoptr (Document) clip = clipboard_copy (editor->base, editor->base_selection);

    if (g_rand_int_range (random, 0, 4) == 0)
      command_change_unit (editor, g_rand_int_range (random, 0, N_UNITS), g_rand_boolean (random));
    if (editor->base->parts->len < 15)
      command_paste (editor, clip);
    break;
  }
  default:
    use_pointer (editor, random);
  }
}

static void
walk (guint32 seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (Document) start =
      document_of ("<parameter name='a' value='30'/><axes name='A' x='a'/>"
                   "<aligned-dimension part='1' at='0' to-part='2' to-at='0.5' "
                   "offset='20'/><radius-dimension part='1' at='1.5' offset='a'/>"
                   "<polygon x='a'><point x='0' y='0'/><point x='90' y='0' bulge='0.4'/>"
                   "<point x='90' y='2*a'/><control x='40' y='90'/><point x='0' y='a'/></polygon>"
                   "<rectangle x='-40' width='40' height='30'/>");
  g_autoptr (Editor) editor = editor_new ();
  guint steps = 0;

  g_test_message ("seed %u", seed);
  scene_add_parts (start, random, 2, 0.3);
  g_assert_true (editor_open (editor, start, NULL));
  for (int i = 0; i < 200; i++)
    act (editor, random);
  editor_settle (editor);

  g_autoptr (Document) end = document_ref (editor->sketch->document);
  g_autofree char *text = text_of (end);
  g_autoptr (Document) reread = parse_text (text, NULL);
  g_assert_nonnull (reread);
  g_assert_true (document_equal (reread, end));

  for (; history_undo_label (editor->history); steps++)
    editor_undo (editor);
  g_assert_cmpuint (steps, >, 0);
  g_assert_true (document_equal (editor->sketch->document, start));
  while (steps-- > 0)
    editor_redo (editor);
  g_assert_true (document_equal (editor->sketch->document, end));
}

static void
test_undoes_to_the_start (void)
{
  for (int seed = 1; seed <= scene_count (40); seed++)
    walk (seed);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/walk/undoes-to-the-start", test_undoes_to_the_start);
  return g_test_run ();
}
