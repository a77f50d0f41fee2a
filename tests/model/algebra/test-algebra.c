#include "model/algebra/algebra.h"
#include "model/algebra/term-read.h"
#include "model/algebra/term-write.h"
#include "model/text/notation.h"
#include "support/support.h"

static const Term *
read_text (const char *text, double a, double b)
{
  const Term *letters[N_FORMULA_LETTERS] = {
    ['a'] = term_leaf (TERM_NAME, "a", a), ['b'] = term_leaf (TERM_NAME, "b", b)
  };

  return term_read_formula (text, letters);
}

static void
test_formulas_are_as_short_as_a_books (void)
{
  static const char *const cases[][2] = {
    { "a*b^3/36+a*b/2*(b/3)^2", "a*b^3/12" },
    { "(a^2-b^2)/(a-b)", "a + b" },
    { "0.25*a+a/2", "3*a/4" },
    { "sin(a)^2+cos(a)^2", "1" },
    { "a*sin(30)", "a/2" },
    { "sqrt(4*a^2)", "2*a" },
    { "sqrt(2)*sqrt(8)", "4" },
    { "2*a^3/3/(pi*a^2/2)", "4*a/(3*pi)" },
    { "atan(1)", "45" },
    { "a-a", "0" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (TermPool) pool G_GNUC_UNUSED = term_pool_open ();
    g_autoptr (Algebra) algebra = algebra_new (NULL);
    g_autofree char *text = term_to_text (algebra_shorten (algebra, read_text (cases[i][0], 5, 3)));

    g_assert_cmpstr (text, ==, cases[i][1]);
  }
}

static void
append_random (GString *text, GRand *random, int depth)
{
  static const char *const leaves[] = {
    "a", "b", "pi", "2", "0.3", "sqrt(3)", "sqrt(a^2+b^2)", "sin(a)", "cos(2*a)", "cos(30)"
  };
  char sign = "+-*/"[g_rand_int_range (random, 0, 4)];

  if (depth == 0) {
    g_string_append (text, leaves[g_rand_int_range (random, 0, G_N_ELEMENTS (leaves))]);
    return;
  }
  append_random (g_string_append_c (text, '('), random, depth - 1);
  append_random (g_string_append_c (text, sign), random, sign == '/' ? 0 : depth - 1);
  g_string_append_c (text, ')');
}

/* What is written is read again, at other values than those that it was shortened for. */
static void
test_shortening_keeps_the_value (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (15);

  for (int i = 0; i < 150; i++) {
    g_autoptr (TermPool) pool G_GNUC_UNUSED = term_pool_open ();
    g_autoptr (Algebra) algebra = algebra_new (NULL);
    g_autoptr (GString) text = g_string_new (NULL);

    append_random (text, random, 3);
    g_autofree char *shortened = term_to_text (algebra_shorten (algebra, read_text (text->str, 5, 3)));
    double wanted = read_text (text->str, 5.7, 2.2)->value;

    assert_within (read_text (shortened, 5.7, 2.2)->value, wanted, 1e-8, 1 + fabs (wanted));
  }
}

static void
test_what_has_no_closed_form_says_why (void)
{
  g_autoptr (TermPool) pool G_GNUC_UNUSED = term_pool_open ();
  g_autoptr (Algebra) algebra = algebra_new (NULL);
  const Term *term = algebra_shorten (algebra, read_text ("a*exp(b)", 5, 3));

  g_assert_cmpint (term->kind, ==, TERM_UNKNOWN);
  assert_mentions (term->text, "exp");
}

static void
test_a_formula_as_text_and_as_latex (void)
{
  g_autoptr (TermPool) pool G_GNUC_UNUSED = term_pool_open ();
  g_autofree char *maths = term_to_notation (read_text ("(a+b)^2*sqrt(3)/(4*pi)", 5, 3));
  g_autofree char *notation = g_strconcat ("$", maths, "$", NULL);
  g_autofree char *plain = notation_to_plain (notation), *latex = notation_to_latex (notation);

  g_assert_cmpstr (plain, ==, "(a + b)²√3/(4π)");
  g_assert_cmpstr (latex, ==, "$\\frac{\\left(a + b\\right)^{2}\\sqrt{3}}{4\\pi{}}$");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/algebra/formulas-are-as-short-as-a-books", test_formulas_are_as_short_as_a_books);
  g_test_add_func ("/algebra/shortening-keeps-the-value", test_shortening_keeps_the_value);
  g_test_add_func ("/algebra/what-has-no-closed-form-says-why", test_what_has_no_closed_form_says_why);
  g_test_add_func ("/algebra/a-formula-as-text-and-as-latex", test_a_formula_as_text_and_as_latex);
  return g_test_run ();
}
