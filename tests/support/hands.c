#include "support/hands.h"

#include "model/document/kind-table.h"
#include "support/scenes.h"

Editor *
editor_of (const char *body)
{
  g_autoptr (Document) document = document_of (body);
  Editor *editor = editor_new ();

  g_assert_true (editor_open (editor, document, NULL));
  editor->view = (Viewport){ { 100, 50 }, 2, { 800, 600 } };
  evaluator_finish (editor->evaluator);
  return editor;
}

void
hover (Editor *editor, double x, double y)
{
  input_motion (editor, viewport_to_screen (&editor->view, vec2 (x, y)), 0);
}

void
click (Editor *editor, double x, double y)
{
  hover (editor, x, y);
  input_press (editor, editor->pointer.screen, 0, 1);
  let_go (editor);
}

void
hold (Editor *editor, Vec2 from, Vec2 to, Modifiers modifiers)
{
  input_press (editor, viewport_to_screen (&editor->view, from), 0, 1);
  for (int i = 1; i <= 3; i++)
    input_motion (editor, viewport_to_screen (&editor->view, vec2_lerp (from, to, i / 3.0)), modifiers);
}

void
let_go (Editor *editor)
{
  input_release (editor, editor->pointer.screen, editor->pointer.modifiers);
}

void
drag (Editor *editor, Vec2 from, Vec2 to)
{
  hold (editor, from, to, 0);
  let_go (editor);
}

void
type (Editor *editor, const char *text)
{
  for (; *text; text++)
    input_key (editor,
               *text == '\t'     ? KEY_TAB
               : *text == '\n'   ? KEY_ENTER
               : *text == '\b'   ? KEY_BACKSPACE
               : *text == '\033' ? KEY_ESCAPE
                                 : KEY_CHARACTER,
               *text, 0);
}

void
draw (Editor *editor, const char *tag)
{
  gesture_draw (editor, (PaletteItem){ kind_find (tag), kind_find (tag)->presets });
}

void
assert_holds (Editor *editor, const char *xml)
{
  g_autofree char *text = g_strdelimit (text_of (editor->sketch->document), "\"", '\'');

  assert_mentions (text, xml);
}

const Results *
results_in (Editor *editor)
{
  return editor_final_results (editor, NULL);
}

static void
on_notice (GString *heard, const char *text)
{
  g_string_append_printf (heard, "%s\n", text);
}

static void
free_string (gpointer string, GClosure *closure)
{
  g_string_free (string, TRUE);
}

GString *
listen_to (Editor *editor)
{
  GString *heard = g_string_new (NULL);

  g_signal_connect_data (editor, "notice", G_CALLBACK (on_notice), heard, free_string, G_CONNECT_SWAPPED);
  g_signal_connect_swapped (editor, "offer", G_CALLBACK (on_notice), heard);
  return heard;
}

void
assert_lies (Editor *editor, const char *xml)
{
  g_autoptr (Document) free = scene_without_joints (editor->sketch);
  g_autofree char *text = g_strdelimit (text_of (free), "\"", '\'');

  assert_mentions (text, xml);
}

void
drop (Editor *editor, const char *label, double x, double y)
{
  guint index = 0;

  while (!g_str_equal (palette_item (index).preset->label, label))
    index++;
  gesture_carry (editor, palette_item (index));
  hover (editor, x, y);
  let_go (editor);
}
