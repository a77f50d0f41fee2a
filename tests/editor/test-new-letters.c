#include "editor/binding.h"
#include "model/document/shape-graph.h"
#include "support/hands.h"

#define WIDTH ((Binding){ BINDING_VALUE, ROLE_PART, 0, VALUE_FIRST_SIZE })
#define MEASURE ((Binding){ BINDING_MEASURE, ROLE_ANNOTATION })

/* As an entry does: a preview after each key, and then the commit. */
static void
enter (Editor *editor, Binding binding, const char *text)
{
  g_autoptr (GError) error = NULL;

  for (gsize length = 1; length < strlen (text); length++) {
    g_autofree char *start = g_strndup (text, length);

    binding_preview_text (editor, binding, start, NULL);
  }
  binding_preview_text (editor, binding, text, &error);
  g_assert_no_error (error);
  editor_commit (editor);
}

static double
parameter (Editor *editor, const char *name)
{
  double value = NAN;

  g_assert_true (scope_look_up (&editor->base->scope, name, &value, NULL));
  return value;
}

static guint
count_parameters (Editor *editor)
{
  return document_count (editor->base->document, ROLE_PARAMETER);
}

static void
test_one_step_with_a_notice (void)
{
  g_autoptr (Editor) editor = editor_of ("<rectangle width='120' height='80'/>");
  g_autoptr (Document) before = document_ref (editor->base->document);
  GString *heard = listen_to (editor);

  editor_select_one (editor, 0);
  enter (editor, WIDTH, "100");
  editor_undo (editor);
  g_assert_false (editor->letters);
  enter (editor, WIDTH, "base");
  assert_holds (editor, "<parameter name='base' value='120'/>\n  <rectangle width='base'");
  g_assert_cmpuint (count_parameters (editor), ==, 1);
  g_assert_cmpstr (heard->str, ==, "New parameter base = 120\n");
  g_assert_true (editor->letters);
  editor_undo (editor);
  g_assert_true (document_equal (before, editor->base->document));
  editor_open (editor, before, NULL);
  g_assert_false (editor->letters);
}

static void
test_the_size_stays (void)
{
  const struct {
    const char *text;
    double a, width;
  } cases[] = {
    { "2a", 60, 120 },
    { "a + 10", 110, 120 },
    { "3(a + b)", 20, 120 },
    { "a - t", 128, 120 },
    { "a^2", sqrt (120), 120 },
    { "240 sin(a)", 30, 120 },
    { "120/(a - 1.1)", 2.1, 120 },
    { "a + 200", 120, 320 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (Editor) editor =
        editor_of ("<parameter name='t' value='8'/><rectangle width='120' height='1'/>");

    editor_select_one (editor, 0);
    enter (editor, WIDTH, cases[i].text);
    assert_close (parameter (editor, "a"), cases[i].a);
    assert_close (results_in (editor)->area, cases[i].width);
  }
}

static void
test_refusals (void)
{
  static const char *const cases[][2] = {
    { "area", "reserved" }, { "2area", "reserved" },  { "m", "reserved" },  { "sin", "reserved" },
    { "x", "graph" },       { "3 yd", "not a unit" }, { "web.top", "web" }, { "-a", "more than 0" },
  };
  g_autoptr (Editor) editor =
      editor_of ("<parameter name='t' value='8'/><rectangle width='120' height='1'/>");

  editor_select_one (editor, 0);
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;

    g_assert_false (binding_preview_text (editor, WIDTH, cases[i][0], &error));
    assert_mentions (error->message, cases[i][1]);
  }
  g_assert_false (binding_preview_text (editor, (Binding){ BINDING_VALUE, ROLE_PARAMETER }, "u", NULL));
  g_assert_true (editor->sketch == editor->base);
}

static void
test_other_fields (void)
{
  g_autoptr (Editor) editor =
      editor_of ("<rectangle id='base' width='100' height='10'/><rectangle y='base.top + 5' angle='30' "
                 "width='9' height='9'/>"
                 "<polygon><point x='0' y='0'/><point x='-40' y='0'/><point x='0' y='-25'/></polygon>"
                 "<solid kind='extrude' depth='7'/><axes name='A' x='33'/>");

  editor_select_one (editor, 1);
  enter (editor, (Binding){ BINDING_VALUE, ROLE_PART, 0, VALUE_Y }, "gap");
  assert_holds (editor, "y='base.top + gap'");
  enter (editor, (Binding){ BINDING_VALUE, ROLE_PART, 0, VALUE_ANGLE }, "t");
  enter (editor, (Binding){ BINDING_VALUE, ROLE_PART, 0, VALUE_DEPTH }, "L");
  editor_select_one (editor, 2);
  enter (editor, (Binding){ BINDING_NODE, ROLE_PART, 1, VALUE_X }, "-a");
  enter (editor, (Binding){ BINDING_VALUE, ROLE_AXES, 0, VALUE_X }, "d");
  assert_close (parameter (editor, "gap"), 5);
  assert_close (parameter (editor, "t"), 30);
  assert_close (parameter (editor, "L"), 7);
  assert_close (parameter (editor, "a"), 40);
  assert_close (parameter (editor, "d"), 33);
}

static void
test_a_graph_stays_as_tall (void)
{
  static const struct {
    const char *text;
    double k;
  } cases[] = { { "k*x^2", 0.006 }, { "k*(1 - x/100)", 60 }, { "sqrt(k^2 - x^2)", 100 }, { "k", 60 } };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (Editor) editor = editor_of ("<graph from='0' to='100' upper='0.6*x'/>");

    editor_select_one (editor, 0);
    enter (editor, (Binding){ BINDING_VALUE, ROLE_PART, 0, GRAPH_UPPER }, cases[i].text);
    assert_close (parameter (editor, "k"), cases[i].k);
  }
}

static void
test_a_product_is_not_taken_for_a_name (void)
{
  static const char *const cases[][2] = { { "hx^2", "h*x" }, { "bh", "b*h" }, { "h*y^2", "in x" } };
  g_autoptr (Editor) editor = editor_of (
      "<parameter name='b' value='9'/><parameter name='h' value='4'/><graph from='0' to='b' upper='h'/>");

  editor_select_one (editor, 0);
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;

    g_assert_false (binding_preview_text (editor, (Binding){ BINDING_VALUE, ROLE_PART, 0, GRAPH_UPPER },
                                          cases[i][0], &error));
    assert_mentions (error->message, cases[i][1]);
  }
}

static void
test_a_letter_that_starts_as_a_position_can_be_a_size (void)
{
  g_autoptr (Editor) editor = editor_of ("");

  draw (editor, "circle");
  type (editor, "a\ta\na\n");
  assert_holds (editor, "radius='a'");
  g_assert_cmpfloat (parameter (editor, "a"), >, 0);
}

static void
test_the_first_part_stands_on_the_origin (void)
{
  g_autoptr (Editor) editor = editor_of ("");

  drop (editor, "Triangle", 3, -2);
  g_assert_true (vec2_equal (editor->base->bounds.min, vec2 (0, 0)));
}

static void
test_after_a_drop (void)
{
  g_autoptr (Editor) editor = editor_of ("");
  GString *heard = listen_to (editor);

  drop (editor, "Triangle", 100, 50);
  double area = results_in (editor)->area;

  for (const char *key = "fqxm"; *key; key++)
    g_assert_false (input_key (editor, KEY_CHARACTER, *key, 0));
  type (editor, "b\nh\n");
  g_assert_null (editor->gesture);
  double b = parameter (editor, "b"), h = parameter (editor, "h");

  assert_close (b * h / 2, area);
  assert_close (results_in (editor)->centroidal.inertia.ix, b * h * h * h / 36);
  assert_mentions (heard->str, "New parameters b = ");
  editor_undo (editor);
  g_assert_cmpuint (count_parameters (editor), ==, 0);
  drop (editor, "Circle", 200, 150);
  type (editor, "\033");
  g_assert_false (input_key (editor, KEY_CHARACTER, 'r', 0));
}

static void
test_a_clicked_size (void)
{
  g_autoptr (Editor) editor = editor_of ("<rectangle width='120' height='80'/>");

  editor_select_one (editor, 0);
  gesture_type_value (editor, VALUE_FIRST_SIZE, vec2 (0, 0));
  type (editor, "area\n");
  assert_mentions (editor->gesture->fault, "reserved");
  type (editor, "\b\b\b\b2b\n");
  assert_holds (editor, "<parameter name='b' value='60'/>\n  <rectangle width='2b'");
  g_assert_cmpuint (count_parameters (editor), ==, 1);
}

static void
test_while_drawing (void)
{
  g_autoptr (Editor) editor = editor_of ("");

  draw (editor, "rectangle");
  hover (editor, 20, 10);
  type (editor, "d\t0\n");
  hover (editor, 80, 40);
  type (editor, "2a\na\n");
  assert_holds (editor, "<rectangle x='d' y='0' width='2a' height='a'/>");
  assert_close (parameter (editor, "d"), 20);
  assert_close (results_in (editor)->area, 60 * 30);
}

static void
test_an_outline (void)
{
  g_autoptr (Editor) editor = editor_of ("");

  command_run (editor, "outline");
  type (editor, "0\t0\nz\t0\n\bb\t0\nb<120\n\n");
  assert_holds (editor, "<point x='b + b*cos(120)' y='b*sin(120)'/>");
  g_assert_cmpuint (count_parameters (editor), ==, 1);
  assert_close (results_in (editor)->area, sqrt (3) / 4 * pow (parameter (editor, "b"), 2));
}

static void
test_a_dimension (void)
{
  static const char *const cases[][2] = {
    { "<rectangle width='100' height='40'/>", "width='b'" },
    { "<polygon><point x='0' y='0'/><point x='100' y='0'/><point x='0' y='40'/></polygon>",
      "<point x='b' y='0'/>" },
    { "<circle x='50' radius='50'/>", "radius='b/2'" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (Editor) editor = editor_of (cases[i][0]);

    command_run (editor, "horizontal-dimension");
    click (editor, 0, 0);
    click (editor, 100, 0);
    click (editor, 50, -70);
    enter (editor, MEASURE, "b");
    assert_holds (editor, cases[i][1]);
    assert_close (parameter (editor, "b"), 100);
    editor_undo (editor);
    editor_choose_mark (editor, (Mark){ ROLE_ANNOTATION, 0 });
    gesture_type_dimension (editor);
    type (editor, "b\n");
    assert_holds (editor, cases[i][1]);
  }
}

static void
test_a_slanting_dimension_holds_no_letter (void)
{
  g_autoptr (Editor) editor = editor_of ("<rectangle angle='36.86989764584402' width='100' height='40'/>");
  g_autoptr (GError) error = NULL;

  command_run (editor, "horizontal-dimension");
  click (editor, 0, 0);
  click (editor, 80, 60);
  click (editor, 50, -70);
  g_assert_false (binding_preview_text (editor, MEASURE, "b", &error));
  assert_mentions (error->message, "cannot hold");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/new-letters/one-step-with-a-notice", test_one_step_with_a_notice);
  g_test_add_func ("/new-letters/the-size-stays", test_the_size_stays);
  g_test_add_func ("/new-letters/refusals", test_refusals);
  g_test_add_func ("/new-letters/other-fields", test_other_fields);
  g_test_add_func ("/new-letters/a-graph-stays-as-tall", test_a_graph_stays_as_tall);
  g_test_add_func ("/new-letters/after-a-drop", test_after_a_drop);
  g_test_add_func ("/new-letters/a-clicked-size", test_a_clicked_size);
  g_test_add_func ("/new-letters/while-drawing", test_while_drawing);
  g_test_add_func ("/new-letters/an-outline", test_an_outline);
  g_test_add_func ("/new-letters/a-dimension", test_a_dimension);
  g_test_add_func ("/new-letters/a-slanting-dimension-holds-no-letter",
                   test_a_slanting_dimension_holds_no_letter);
  g_test_add_func ("/new-letters/a-product-is-not-taken-for-a-name", test_a_product_is_not_taken_for_a_name);
  g_test_add_func ("/new-letters/a-letter-that-starts-as-a-position-can-be-a-size",
                   test_a_letter_that_starts_as_a_position_can_be_a_size);
  g_test_add_func ("/new-letters/the-first-part-stands-on-the-origin",
                   test_the_first_part_stands_on_the_origin);
  return g_test_run ();
}
