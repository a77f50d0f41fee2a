#include "model/algebra/algebra.h"

#include "base/number.h"
#include "model/algebra/ratio-write.h"
#include "model/algebra/trigonometry.h"

#include <glib/gi18n.h>
#include <math.h>

/* A second or two. It is counted, and not timed, so that every machine gives the same formulas. */
#define ALLOWANCE 6000000

#define MOST_ROOT_DEGREE 12
#define MOST_DENOMINATOR 1000

struct Algebra {
  Ring ring;
  GHashTable *known;  /* Term → Ratio */
  GHashTable *faults; /* Term → why it has none */
};

Algebra *
algebra_new (GCancellable *cancellable)
{
  Algebra *algebra = g_new (Algebra, 1);

  ring_init (&algebra->ring, ALLOWANCE, cancellable);
  algebra->known = g_hash_table_new (NULL, NULL);
  algebra->faults = g_hash_table_new (NULL, NULL);
  return algebra;
}

void
algebra_free (Algebra *algebra)
{
  g_hash_table_unref (algebra->known);
  g_hash_table_unref (algebra->faults);
  ring_clear (&algebra->ring);
  g_free (algebra);
}

static const Ratio *
read_decimal (Ring *ring, const char *text)
{
  const char *end = text + strcspn (text, "eE"), *point = strchr (text, '.');
  g_autoptr (GString) digits = g_string_new_len (text, end - text);
  gint64 exponent = (*end ? g_ascii_strtoll (end + 1, NULL, 10) : 0) - (point ? end - point - 1 : 0);
  fmpz_t top, power;

  g_string_replace (digits, ".", "", 1);
  fmpz_init (top);
  fmpz_init_set_ui (power, 10);
  fmpz_set_str (top, digits->str, 10);
  fmpz_pow_ui (power, power, ABS (exponent));
  if (exponent > 0) {
    fmpz_mul (top, top, power);
    fmpz_one (power);
  }
  const Ratio *ratio = ratio_fraction (ring, top, power);

  fmpz_clear (top);
  fmpz_clear (power);
  return ratio;
}

/* A number stands for the decimal that was typed, or for a mixed number such as 1 1/3. */
static const Ratio *
read_number (Ring *ring, const Term *term)
{
  if (term->text)
    return read_decimal (ring, term->text);
  if (!isfinite (term->value))
    return ring_fail (ring, NULL);
  for (int bottom = 1; term->value < 1e6 && bottom <= MOST_DENOMINATOR; bottom++)
    if (round (term->value * bottom) / bottom == term->value)
      return ratio_div (ring, ratio_whole (ring, lround (term->value * bottom)), ratio_whole (ring, bottom));
  return read_decimal (ring, number_text (term->value).text);
}

static const Ratio *
raise_to (Ring *ring, const Ratio *base, const Ratio *exponent, double value)
{
  slong top, bottom;

  if (!base || !exponent)
    return NULL;
  if (ratio_is_fraction (ring, exponent, &top, &bottom) && bottom <= MOST_ROOT_DEGREE)
    return ratio_pow (ring, ratio_root (ring, base, (int) bottom), top);
  if (ratio_is_fraction (ring, base, &top, &bottom) && bottom == 1 && (top == 0 || top == 1))
    return base;
  return ratio_variable (ring, (Variable){ VARIABLE_POWER, value, .argument = base, .exponent = exponent });
}

static const Ratio *
apply_function (Ring *ring, const Term *term, const Ratio *argument)
{
  const char *name = term->text;

  if (!argument)
    return NULL;
  if (g_str_equal (name, "sqrt"))
    return ratio_root (ring, argument, 2);
  if (g_str_equal (name, "abs"))
    return term->left->value < 0 ? ratio_neg (ring, argument) : argument;
  if (g_str_equal (name, "sin"))
    return turn_of_angle (ring, argument).sine;
  if (g_str_equal (name, "cos"))
    return turn_of_angle (ring, argument).cosine;
  const Ratio *one = ratio_whole (ring, 1);

  if (g_str_equal (name, "tan")) {
    Turn turn = turn_of_angle (ring, argument);

    return ratio_div (ring, turn.sine, turn.cosine);
  }
  if (g_str_equal (name, "atan"))
    return angle_of_direction (ring, one, argument, term->value);
  if (*name != 'a')
    return ring_fail (ring, _ ("formulas are not made with exp or ln"));
  const Ratio *other = ratio_root (ring, ratio_sub (ring, one, ratio_pow (ring, argument, 2)), 2);

  return g_str_equal (name, "asin") ? angle_of_direction (ring, other, argument, term->value)
                                    : angle_of_direction (ring, argument, other, term->value);
}

static const Ratio *
combine (Ring *ring, const Term *term, const Ratio *left, const Ratio *right)
{
  switch (term->kind) {
  case TERM_NUMBER:
    return read_number (ring, term);
  case TERM_PI:
    return ratio_variable (ring, (Variable){ VARIABLE_PI });
  case TERM_NAME:
    return ratio_variable (ring, (Variable){ VARIABLE_LETTER, term->value, term->text });
  case TERM_NEGATION:
    return ratio_neg (ring, left);
  case TERM_FUNCTION:
    return apply_function (ring, term, left);
  case TERM_SUM:
    return ratio_add (ring, left, right);
  case TERM_DIFFERENCE:
    return ratio_sub (ring, left, right);
  case TERM_PRODUCT:
    return ratio_mul (ring, left, right);
  case TERM_QUOTIENT:
    return ratio_div (ring, left, right);
  case TERM_POWER:
    return raise_to (ring, left, right, term->value);
  case TERM_ANGLE:
    return angle_of_direction (ring, left, right, term->value);
  default:
    g_assert (term->kind == TERM_UNKNOWN);
    return ring_fail (ring, term->text);
  }
}

static const Ratio *
convert (Algebra *algebra, const Term *term)
{
  const Ratio *ratio = g_hash_table_lookup (algebra->known, term);
  const char *fault = g_hash_table_lookup (algebra->faults, term);

  if (ratio || fault)
    return ratio ? ratio : ring_fail (&algebra->ring, fault);
  const Ratio *left = term->left ? convert (algebra, term->left) : NULL;

  /* The other factor need not be worked out, and need not have a closed form. */
  if (term->kind == TERM_PRODUCT && ratio_is_zero (&algebra->ring, left))
    ratio = left;
  else if (left || !term->left)
    ratio = combine (&algebra->ring, term, left, term->right ? convert (algebra, term->right) : NULL);
  if (ratio)
    g_hash_table_insert (algebra->known, (gpointer) term, (gpointer) ratio);
  else
    g_hash_table_insert (algebra->faults, (gpointer) term, (gpointer) algebra->ring.fault);
  return ratio;
}

const Term *
algebra_shorten (Algebra *algebra, const Term *term)
{
  if (term->kind == TERM_FUNCTION && g_str_equal (term->text, "sqrt"))
    return ratio_write_root (&algebra->ring, convert (algebra, term->left));
  return ratio_write (&algebra->ring, convert (algebra, term));
}
