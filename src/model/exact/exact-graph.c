#include "model/exact/exact-graph.h"

#include "model/algebra/term-read.h"

#include <glib/gi18n.h>

#define MOST_POWER 12

/* A formula is read as a series in p = x and q = base^power. */
typedef struct {
  Series base;
  const Term *power; /* NULL until such a thing is met */
  bool failed;
} Reading;

static Series read_series (Reading *reading, const Term *term);

static Series
fail (Reading *reading)
{
  reading->failed = true;
  return (Series){ 0 };
}

static Series
read_power (Reading *reading, const Term *base, const Term *power)
{
  Series series = read_series (reading, base);

  if (term_mentions (power, "x"))
    return fail (reading);
  if (!term_mentions (power, NULL) && power->value >= 0 && power->value <= MOST_POWER &&
      power->value == round (power->value))
    return series_pow (series, (int) power->value);
  bool same = !reading->power || reading->power->value == power->value;

  for (int p = 0; reading->power && p <= 2; p++)
    same &= series_coefficient (series, p, 0)->value == series_coefficient (reading->base, p, 0)->value;
  if (!same || series_degree (series, 1, 3) > 2)
    return fail (reading);
  reading->base = series;
  reading->power = power;
  return series_monomial (term_number (1), 0, 1);
}

static Series
read_series (Reading *reading, const Term *term)
{
  if (!term_mentions (term, "x"))
    return series_constant (term);
  if (!term->left)
    return series_monomial (term_number (1), 1, 0);
  if (term->kind == TERM_POWER)
    return read_power (reading, term->left, term->right);
  if (term->kind == TERM_FUNCTION)
    return g_str_equal (term->text, "sqrt")
               ? read_power (reading, term->left, term_scale (term_number (1), 1, 2))
               : fail (reading);
  Series left = read_series (reading, term->left);
  const Term *right = term->right;

  switch (term->kind) {
  case TERM_NEGATION:
    return series_scale (left, term_number (-1));
  case TERM_SUM:
    return series_add (left, read_series (reading, right));
  case TERM_DIFFERENCE:
    return series_add (left, read_series (reading, term_neg (right)));
  case TERM_PRODUCT:
    return series_mul (left, read_series (reading, right));
  default:
    return series_mul (left, !term_mentions (right, "x") ? series_constant (term_div (term_number (1), right))
                             : right->kind == TERM_POWER
                                 ? read_power (reading, right->left, term_neg (right->right))
                                 : read_power (reading, right, term_number (-1)));
  }
}

/* The root of a·x² + b·x + c, with a negative, is the top half of an ellipse. */
static Curve
read_arc (const Reading *reading, Series y, const Term *const ends[2])
{
  const Term *letters[N_FORMULA_LETTERS] = { ['a'] = series_coefficient (reading->base, 2, 0),
                                             ['b'] = series_coefficient (reading->base, 1, 0),
                                             ['c'] = series_coefficient (reading->base, 0, 0) };
  const Term *centre = term_read_formula ("-b/(2*a)", letters);
  const Term *height = term_read_formula ("sqrt(c-b^2/(4*a))", letters);
  const Term *width = term_div (height, term_read_formula ("sqrt(-a)", letters));
  Curve curve = { series_linear (centre, width, term_number (0)), .round = true };

  curve.y = series_compose (y, curve.x, series_monomial (height, 0, 1));
  for (int i = 0; i < 2; i++) {
    const Term *cosine = term_div (term_sub (ends[i], centre), width);

    *(i == 0 ? &curve.from : &curve.to) =
        (Station){ term_function ("acos", cosine), cosine,
                   term_function ("sqrt", term_sub (term_number (1), term_pow (cosine, 2))) };
  }
  return curve;
}

/* The parameter is the base of the power, or else x. */
static Curve
read_curve (ExactOutline *outline, const Term *formula, const Term *const ends[2])
{
  Reading reading = { series_monomial (term_number (1), 1, 0) };
  Series y = read_series (&reading, formula);
  const Term *slope = series_coefficient (reading.base, 1, 0);
  double bend = series_coefficient (reading.base, 2, 0)->value;

  if (!reading.failed && bend < 0 && reading.power && reading.power->value == 0.5)
    return read_arc (&reading, y, ends);
  if (reading.failed || bend != 0 || slope->value == 0)
    outline->fault = term_unknown (_ ("its curve is not a polynomial, a power or an arc"));
  Curve curve = { series_linear (term_neg (term_div (series_coefficient (reading.base, 0, 0), slope)),
                                 term_div (term_number (1), slope), term_number (0)),
                  .power = reading.power };

  curve.y = series_compose (y, curve.x, series_monomial (term_number (1), 0, 1));
  curve.from = curve_station (&curve, series_at (reading.base, ends[0], term_number (1)));
  curve.to = curve_station (&curve, series_at (reading.base, ends[1], term_number (1)));
  return curve;
}

void
exact_graph_add (ExactOutline *outline, const Term *upper, const Term *lower, const Term *from,
                 const Term *to)
{
  Curve below = read_curve (outline, lower, (const Term *[]){ from, to });
  Curve above = read_curve (outline, upper, (const Term *[]){ to, from });

  exact_outline_add (outline, below, 0);
  exact_outline_add_line (outline, (ExactPoint){ to, curve_point (&below, below.to).y },
                          (ExactPoint){ to, curve_point (&above, above.from).y });
  exact_outline_add (outline, above, 0);
  exact_outline_add_line (outline, (ExactPoint){ from, curve_point (&above, above.to).y },
                          (ExactPoint){ from, curve_point (&below, below.from).y });
}
