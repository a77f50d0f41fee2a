#include "model/expr/expr-rewrite.h"
#include "support/support.h"

/* In a document in inches, with t = 4, and three names that begin as an exponent or a unit does. */
static bool
evaluate (const char *text, CommaRule commas, double *value, GError **error)
{
  g_autoptr (GHashTable) parameters = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (Expr) expr = expr_parse (text, commas, error);
  double t = 4, e = 3, mass = 5, m2 = 7;

  g_hash_table_insert (parameters, "t", &t);
  g_hash_table_insert (parameters, "e", &e);
  g_hash_table_insert (parameters, "mass", &mass);
  g_hash_table_insert (parameters, "m2", &m2);
  return expr && expr_evaluate (expr, &(Scope){ UNIT_IN, parameters }, value, error);
}

static void
test_values (void)
{
  static const struct {
    const char *text;
    double value;
  } cases[] = {
    { "1 + 2*3", 7 },     { "-2^2", -4 },         { "2^3^2", 512 },         { "2^-1", 0.5 },
    { "8/4/2", 1 },       { "(1 + t)*2e1", 100 }, { "2*pi", 2 * G_PI },     { "sqrt(abs(-t))", 2 },
    { "ln(exp(3))", 3 },  { "sin(30)", 0.5 },     { "cos(90)", 0 },         { "atan(1)", 45 },
    { "(pi/2) rad", 90 }, { "25.4 mm", 1 },       { "1 ft + 2.54 cm", 13 }, { "2 ft^2", 288 },
    { "(2 ft)^2", 576 },  { "3/8 in", 0.375 },    { "1/2 ft", 6 },          { "1 1/2\"", 1.5 },
    { "2'3\"", 27 },      { "2'-3\"", 27 },       { "-2'3\"", -27 },        { "1,5", 1.5 },
    { "0,125", 0.125 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    double value = NAN;

    g_test_message ("%s", cases[i].text);
    g_assert_true (evaluate (cases[i].text, COMMA_REFUSE, &value, NULL));
    assert_close (value, cases[i].value);
  }
}

static void
test_a_number_multiplies (void)
{
  static const struct {
    const char *text;
    double value;
  } cases[] = {
    { "2t", 8 },           { "2 t", 8 },        { "3(t + 1)", 15 }, { "2pi", 2 * G_PI }, { "2π", 2 * G_PI },
    { "2pi t", 8 * G_PI }, { "sqrt(25t)", 10 }, { "2sqrt(9)", 6 },  { "2t^2", 32 },      { "1/2t", 2 },
    { "t^2t", 64 },        { "-2t", -8 },       { "1,5t", 6 },      { "2e3t", 8000 },    { "2ft", 24 },
    { "2(t) ft", 96 },     { "2e", 6 },         { "2e + 1", 7 },    { "2e+1", 20 },      { "2mass", 10 },
    { "2m2", 14 },
  };
  static const char *const refused[] = {
    "t 2", "t(2)", "(2)t", "(2)(3)", "2 3", "2 in t", "2t in", "2'3\"t"
  };
  double value = NAN;

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_test_message ("%s", cases[i].text);
    g_assert_true (evaluate (cases[i].text, COMMA_REFUSE, &value, NULL));
    assert_close (value, cases[i].value);
  }
  for (gsize i = 0; i < G_N_ELEMENTS (refused); i++)
    g_assert_false (evaluate (refused[i], COMMA_REFUSE, &value, NULL));
}

static void
test_renaming_keeps_a_product (void)
{
  static const char *const cases[][4] = {
    { "2b", "b", "h", "2h" },
    { "2b", "b", "m2", "2m2" },
    { "2b + b", "b", "e3", "2*e3 + e3" },
    { "2b+3", "b", "e", "2*e+3" },
    { "2web.top", "web.top", "120", "2*120" },
    { "2web.top", "web.top", "m.top", "2m.top" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (Expr) start = expr_parse (cases[i][0], COMMA_REFUSE, NULL);
    g_autoptr (Expr) renamed = expr_rename (start, cases[i][1], cases[i][2]);

    g_assert_cmpstr (expr_text (renamed), ==, cases[i][3]);
  }
}

static void
test_rewriting_keeps_a_product (void)
{
  static const char *const cases[][2] = {
    { "2b", "2b" },        { "3(b + 5)", "3(b + 5 mm)" },    { "2n", "2 mm*n" },
    { "2 pi", "2 mm*pi" }, { "sqrt(20b)", "sqrt(20 mm*b)" },
  };
  g_autoptr (GHashTable) powers = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (Expr) start = expr_parse ("e*2(1000)", COMMA_REFUSE, NULL);
  g_autoptr (Expr) scaled = expr_scale (start, 1000, true);
  g_autoptr (Expr) twice = expr_parse ("2e", COMMA_REFUSE, NULL);
  g_autoptr (Expr) moved = expr_offset (twice, 3, 100);
  g_autoptr (Expr) negated = expr_negate (moved);
  double length = 1, pure = 0;

  g_assert_cmpstr (expr_text (scaled), ==, "e*2(1000)/1000");
  g_assert_cmpstr (expr_text (negated), ==, "-2e - 3");
  g_hash_table_insert (powers, "b", &length);
  g_hash_table_insert (powers, "n", &pure);
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (Expr) bare = expr_parse (cases[i][0], COMMA_REFUSE, NULL);
    g_autoptr (Expr) measured = expr_add_units (bare, 1, powers, UNIT_MM);

    g_assert_cmpstr (expr_text (measured), ==, cases[i][1]);
  }
}

static void
test_a_product_needs_version_2 (void)
{
  static const char *const cases[][2] = {
    { "<circle radius='2*pi'/>", "<steiner version=\"1\"" },
    { "<circle radius='2m'/>", "<steiner version=\"1\"" },
    { "<circle radius='2pi'/>", "<steiner version=\"2\"" },
    { "<parameter name='a' value='2(3)'/>", "<steiner version=\"2\"" },
    { "<wire><point x='0' y='0'/><point x='2pi' y='0'/></wire>", "<steiner version=\"2\"" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (Document) document = document_of (cases[i][0]);
    g_autofree char *text = text_of (document);

    assert_mentions (text, cases[i][1]);
  }
}

static void
test_refusals (void)
{
  static const char *const cases[][2] = {
    { "", "needed" },
    { "2*u", "u" },
    { "(1 + 2", "closing bracket" },
    { "1/0", "zero" },
    { "sqrt(-1)", "not defined for -1" },
    { "tan(90)", "tan" },
    { "1e999", "large" },
    { "1,250", "1250" },
    { "3 yd", "yd" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;
    double value;

    g_assert_false (evaluate (cases[i][0], COMMA_REFUSE, &value, &error));
    assert_mentions (error->message, cases[i][1]);
  }
}

static void
test_commas_follow_the_locale (void)
{
  double value = NAN;

  g_assert_true (evaluate ("1,250", COMMA_DECIMAL, &value, NULL));
  assert_close (value, 1.25);
  g_assert_true (evaluate ("1,250", COMMA_THOUSANDS, &value, NULL));
  assert_close (value, 1250);
}

static void
test_nesting_limit (void)
{
  for (int depth = 100; depth <= 101; depth++) {
    g_autofree char *open = g_strnfill (depth, '(');
    g_autofree char *close = g_strnfill (depth, ')');
    g_autofree char *text = g_strconcat (open, "1", close, NULL);
    double value;

    g_assert_true (evaluate (text, COMMA_REFUSE, &value, NULL) == (depth == 100));
  }
}

static void
test_rewriting (void)
{
  g_autoptr (Expr) start = expr_parse ("2*t + tt", COMMA_REFUSE, NULL);
  g_autoptr (Expr) renamed = expr_rename (start, "t", "web");
  g_autoptr (Expr) more = expr_offset (start, 0.1 + 0.2, 100);
  g_autoptr (Expr) less = expr_offset (more, -1, 100);
  g_autoptr (Expr) back = expr_offset (less, 0.7, 100);
  g_autoptr (Expr) negated = expr_negate (start);

  g_assert_cmpstr (expr_text (renamed), ==, "2*web + tt");
  g_assert_cmpstr (expr_text (more), ==, "2*t + tt + 0.3");
  g_assert_cmpstr (expr_text (less), ==, "2*t + tt - 0.7");
  g_assert_cmpstr (expr_text (back), ==, "2*t + tt");
  g_assert_cmpstr (expr_text (negated), ==, "-(2*t + tt)");
}

static void
test_brackets_do_not_pile_up (void)
{
  g_autoptr (Expr) start = expr_parse ("t - 20", COMMA_REFUSE, NULL);
  g_autoptr (Expr) once = expr_negate (start);
  g_autoptr (Expr) twice = expr_negate (once);
  g_autoptr (Expr) bracketed = expr_parse ("(t + 5)", COMMA_REFUSE, NULL);
  g_autoptr (Expr) moved = expr_offset (bracketed, 1, 100);
  g_autoptr (Expr) taken = expr_add_multiple (moved, start, -2);

  g_assert_cmpstr (expr_text (once), ==, "-t + 20");
  g_assert_cmpstr (expr_text (twice), ==, "t - 20");
  g_assert_cmpstr (expr_text (taken), ==, "(t + 5) + 1 - 2*(t - 20)");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/expr/values", test_values);
  g_test_add_func ("/expr/a-number-multiplies", test_a_number_multiplies);
  g_test_add_func ("/expr/renaming-keeps-a-product", test_renaming_keeps_a_product);
  g_test_add_func ("/expr/rewriting-keeps-a-product", test_rewriting_keeps_a_product);
  g_test_add_func ("/expr/a-product-needs-version-2", test_a_product_needs_version_2);
  g_test_add_func ("/expr/refusals", test_refusals);
  g_test_add_func ("/expr/commas-follow-the-locale", test_commas_follow_the_locale);
  g_test_add_func ("/expr/nesting-limit", test_nesting_limit);
  g_test_add_func ("/expr/rewriting", test_rewriting);
  g_test_add_func ("/expr/brackets-do-not-pile-up", test_brackets_do_not_pile_up);
  return g_test_run ();
}
