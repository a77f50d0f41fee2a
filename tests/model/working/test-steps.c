#include "model/exact/exact-results.h"
#include "model/text/convention.h"
#include "model/text/notation.h"
#include "model/working/derivation.h"
#include "model/working/working.h"
#include "support/scenes.h"
#include "support/support.h"

#include <locale.h>

#define B_AND_H "<parameter name='b' value='7'/><parameter name='h' value='4'/>"

static char *
join (GArray *taken)
{
  g_autoptr (GArray) blocks = taken;
  GString *text = g_string_new ("\n");

  for (guint i = 0; i < blocks->len; i++) {
    const char *notation = g_array_index (blocks, Block, i).notation;
    g_autofree char *plain = notation_to_plain (notation ? notation : "");

    g_string_append_printf (text, "%s\n", plain);
  }
  g_string_replace (text, "\u00a0", " ", 0);
  g_string_replace (text, "\u2009", " ", 0);
  return g_string_free (text, FALSE);
}

/* In letters if it has parameters. */
static char *
solve (const char *body, guint about)
{
  g_autoptr (Results) results = results_of (body);
  Display display = display_in (UNIT_MM, UNIT_MM, 4);

  display.letters = strstr (body, "<parameter") != NULL;
  if (display.letters)
    letters_prepare (results, NULL);
  return join (
      derivation_of_subject (results, &display, subject_usual (results), (Question){ { about }, true }));
}

static void
test_a_triangle_about_its_base (void)
{
  g_autofree char *text = solve (B_AND_H "<triangle width='b' height='h'/>", ABOUT_ORIGIN);

  assert_mentions (text, "\nA = bh/2\nx = b/3\ny = h/3\nĪx = bh³/36\n");
  assert_mentions (text, "\ndy = y = h/3\n");
  assert_mentions (text, "\nIx = Īx + Ady² = bh³/36 + (bh/2)(h/3)² = bh³/12\n");
}

static void
test_numbers_are_put_in (void)
{
  g_autofree char *text = solve ("<rectangle width='60' height='20'/>", ABOUT_CENTROID);

  assert_mentions (text, "\nĪx = bh³/12 = 60·20³/12 = 40000 mm⁴\n");
  assert_mentions (text, "\nkx = √(Īx/A) = √(40000/1200) = 5.774 mm\n");
}

static void
test_a_quarter_turn_swaps_the_formulas (void)
{
  g_autofree char *text = solve ("<sector x='5' radius='3' sweep='180' angle='-90'/>", ABOUT_CENTROID);

  assert_mentions (text, "\n1  Semicircle\n");
  assert_mentions (text, "\nx = x0 + 4r/(3π) = 5 + 4·3/(3π) = 6.273 mm\n");
  assert_mentions (text, "\nĪx = πr⁴/8 = π·3⁴/8 = 31.81 mm⁴\n");
  g_assert_null (strstr (text, "cos"));
}

static void
test_an_overhanging_cut_is_the_piece_that_counts (void)
{
  g_autofree char *text =
      solve (B_AND_H "<rectangle width='b' height='b'/><circle op='cut' radius='h'/>", ABOUT_ORIGIN);

  assert_mentions (text, "counts: Quadrant\nr = h\nA = πr²/4 = πh²/4 = ");
  assert_mentions (text, " = b⁴/3 − πh⁴/16 = ");
}

static void
test_a_formulas_letter_gives_way_to_the_documents (void)
{
  g_autofree char *text = solve (B_AND_H "<rectangle width='h' height='2b'/>", ABOUT_CENTROID);

  assert_mentions (text, "\nb1 = h;   h1 = 2b\nA = b1h1 = ");
}

static void
test_a_curve_shows_its_strip_and_limits (void)
{
  g_autofree char *text =
      solve (B_AND_H "<graph from='0' to='b' upper='h*x/b' lower='h*x^2/b^2'/>", ABOUT_CENTROID);
  g_autofree char *crossing = solve ("<graph from='-1' to='2' upper='x'/>", ABOUT_CENTROID);

  assert_mentions (text,
                   "dA = (y2 − y1) dx\nA = ∫dA = ∫_0^b (y2 − y1) dx = ∫_0^b (hx/b − hx²/b²) dx = bh/6\n");
  assert_mentions (crossing, "y2 is the greater");
  assert_mentions (crossing, " (y2 − y1) dx = 2.5 mm²\n");
}

static void
test_one_letter_gets_its_decimal_too (void)
{
  g_autofree char *text = solve (B_AND_H "<sector radius='2h' sweep='180'/>", ABOUT_CENTROID);

  assert_mentions (text, " = 8h/(3π) = 0.8488h\n");
}

static void
test_a_long_decimal_leaves_the_number (void)
{
  g_autofree char *text = solve (B_AND_H "<rectangle y='3.26725123' width='b' height='h'/>", ABOUT_ORIGIN);

  assert_mentions (text, "\nA = bh\n");
  assert_mentions (text, " = 814.2 mm⁴\n");
}

static void
test_a_cone_by_pappus (void)
{
  g_autofree char *text = solve (
      B_AND_H
      "<material name='M' density='900'/><solid kind='revolve' axis='y'/><triangle width='b' height='h'/>",
      ABOUT_CENTROID);

  assert_mentions (text, "V = 2πx̄A = 2π(b/3)(bh/2) = πb²h/3\n");
  assert_mentions (text, " = h/4\n");
  assert_mentions (text, " = 3mb²/10\n");
}

/* Reads printed arithmetic back as an expression. NaN if it has symbols in it. */
static double
read_back (const char *printed)
{
  static const char *const patterns[][2] = {
    { " (mm|kg).*", "" },
    { "(sin|cos)([²³]) ([^ /]+°)", "\\1(\\3)\\2" },
    { "(sin|cos)([²³])(\\([^)]*\\))", "\\1\\3\\2" },
    { "(sin|cos) ([^ /]+°)", "\\1(\\2)" },
    { "°", "" },
    { "([⁻⁰¹²³⁴-⁹]+)", "^[\\1]" },
    { "([0-9)\\]π]) ?(?=[(π√sc])", "\\1*" },
    { "\\[", "(" },
    { "]", ")" },
    { "√", "sqrt" },
    { "π", "pi" },
    { "[·×]", "*" },
    { "[−⁻]", "-" },
  };
  static const char *const raised[] = { "⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹" };
  g_autoptr (GString) text = g_string_new (printed);
  double value;

  for (gsize i = 0; i < G_N_ELEMENTS (patterns); i++) {
    g_autoptr (GRegex) regex = g_regex_new (patterns[i][0], 0, 0, NULL);
    g_autofree char *next = g_regex_replace (regex, text->str, -1, 0, patterns[i][1], 0, NULL);

    g_string_assign (text, next);
  }
  for (int i = 0; i < 10; i++)
    g_string_replace (text, raised[i], (char[]){ (char) ('0' + i), 0 }, 0);
  g_autoptr (Expr) expr = expr_parse (text->str, COMMA_REFUSE, NULL);

  return expr && expr_evaluate (expr, &(Scope){ UNIT_MM }, &value, NULL) ? value : NAN;
}

/* Returns how many lines had arithmetic. A formula that did not give its result would have been left out. */
static int
check_arithmetic (const char *text, int digits)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  int checked = 0;

  for (char **line = lines; *line; line++) {
    g_auto (GStrv) stages = g_strsplit (*line, " = ", -1);
    guint count = g_strv_length (stages);
    double answer =
        count > 1 && !strchr (*line, ';') && !strstr (*line, "∫") ? read_back (stages[count - 1]) : NAN;

    if (count == 2 && fabs (answer) > 0 && g_regex_match_simple ("^([IĪdk]|tan)", *line, 0, 0))
      g_test_fail_printf ("“%s” has no formula", *line);
    if (count < 4 || !(fabs (answer) > 0))
      continue;
    checked++;
    if (!(fabs (read_back (stages[count - 2]) / answer - 1) <= 2 * pow (10, 1 - digits)))
      g_test_fail_printf ("“%s” comes to %g", *line, read_back (stages[count - 2]));
  }
  return checked;
}

static void
test_the_printed_arithmetic_gives_the_printed_answers (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (15);
  int checked = 0;

  for (int i = 0; i < scene_count (24); i++) {
    g_autoptr (Document) document =
        document_of (i > 1 ? "<axes name='A' x='7' y='-20' angle='25'/><triangle x='900' width='5' "
                             "height='3' angle='90' mirror='true'/>"
                           : "<segment radius='100' sweep='30'/><sector radius='90' inner-radius='88' "
                             "sweep='20'/><polygon><point x='1000' y='1000'/>"
                             "<point x='1011' y='1000'/><point x='1003' y='1007'/></polygon><angle x='-300' "
                             "width='75' height='125' thickness='10' angle='35' mirror='true'/>");

    scene_add_parts (document, random, i > 1 ? 2 : 0, 0.3);
    g_autoptr (Results) results = results_for_document (document, NULL);
    Display display = display_in (UNIT_MM, UNIT_MM, i % 2 == 0 ? 3 : 5);

    convention_adopt ((Convention){ { [OPTION_PRODUCT] = i / 2 % 2 } });
    g_autofree char *text = join (
        derivation_of_subject (results, &display, SUBJECT_AREA, (Question){ { i % 3, true, 20 }, true }));

    checked += check_arithmetic (text, display.digits);
  }
  convention_adopt (convention_sets->convention);
  g_assert_cmpint (checked, >, 600);
}

static void
test_the_other_sign_of_the_product (void)
{
  Convention european;

  g_assert_true (convention_parse ("european", &european, NULL));
  convention_adopt (european);
  g_autofree char *text = solve (B_AND_H "<triangle width='b' height='h'/>", ABOUT_ORIGIN);

  convention_adopt (convention_sets->convention);
  assert_mentions (text, "\nIyzc = b²h²/72\n");
  assert_mentions (text, "\nIyz = Iyzc − Adydz = ");
  assert_mentions (text, " = −b²h²/24\n");
  assert_mentions (text, "\niy = √(Iy/A) = ");
}

int
main (int argc, char **argv)
{
  setlocale (LC_ALL, "");
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/steps/a-triangle-about-its-base", test_a_triangle_about_its_base);
  g_test_add_func ("/steps/numbers-are-put-in", test_numbers_are_put_in);
  g_test_add_func ("/steps/a-quarter-turn-swaps-the-formulas", test_a_quarter_turn_swaps_the_formulas);
  g_test_add_func ("/steps/an-overhanging-cut-is-the-piece-that-counts",
                   test_an_overhanging_cut_is_the_piece_that_counts);
  g_test_add_func ("/steps/a-formulas-letter-gives-way-to-the-documents",
                   test_a_formulas_letter_gives_way_to_the_documents);
  g_test_add_func ("/steps/a-curve-shows-its-strip-and-limits", test_a_curve_shows_its_strip_and_limits);
  g_test_add_func ("/steps/one-letter-gets-its-decimal-too", test_one_letter_gets_its_decimal_too);
  g_test_add_func ("/steps/a-long-decimal-leaves-the-number", test_a_long_decimal_leaves_the_number);
  g_test_add_func ("/steps/a-cone-by-pappus", test_a_cone_by_pappus);
  g_test_add_func ("/steps/the-printed-arithmetic-gives-the-printed-answers",
                   test_the_printed_arithmetic_gives_the_printed_answers);
  g_test_add_func ("/steps/the-other-sign-of-the-product", test_the_other_sign_of_the_product);
  return g_test_run ();
}
