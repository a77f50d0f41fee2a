/* A turn is a complex number of length 1, so the sum of two angles is the product of their turns. */
#include "model/algebra/trigonometry.h"

#include "geometry/angle.h"

#define MOST_MULTIPLE 12

/* An angle whose turn, taken this many times, is real is a multiple of 7½°. */
#define STEPS_IN_HALF_TURN 24

static Turn
compose (Ring *ring, Turn a, Turn b)
{
  return (Turn){ ratio_sub (ring, ratio_mul (ring, a.cosine, b.cosine), ratio_mul (ring, a.sine, b.sine)),
                 ratio_add (ring, ratio_mul (ring, a.sine, b.cosine), ratio_mul (ring, a.cosine, b.sine)) };
}

static Turn
repeat (Ring *ring, Turn turn, slong times)
{
  Turn total = { ratio_whole (ring, 1), ratio_whole (ring, 0) };

  if (times < 0)
    turn.sine = ratio_neg (ring, turn.sine);
  for (slong i = 0; i < labs (times); i++)
    total = compose (ring, total, turn);
  return total;
}

static const Ratio *
fraction (Ring *ring, slong top, slong bottom)
{
  return ratio_div (ring, ratio_whole (ring, top), ratio_whole (ring, bottom));
}

static Turn
turn_of_direction (Ring *ring, const Ratio *x, const Ratio *y)
{
  const Ratio *length =
      ratio_root (ring, ratio_add (ring, ratio_mul (ring, x, x), ratio_mul (ring, y, y)), 2);

  return (Turn){ ratio_div (ring, x, length), ratio_div (ring, y, length) };
}

static Turn
turn_as_variables (Ring *ring, const Ratio *angle)
{
  if (!angle)
    return (Turn){ NULL };
  Vec2 now = angle_direction (ratio_value (ring, angle));
  const Ratio *sine = ratio_variable (ring, (Variable){ VARIABLE_SINE, now.y, .argument = angle });

  return (Turn){ ratio_variable (ring, (Variable){ VARIABLE_COSINE, now.x, .argument = angle, .degree = 2,
                                                   .raised = ratio_sub (ring, ratio_whole (ring, 1),
                                                                        ratio_mul (ring, sine, sine)) }),
                 sine };
}

static Turn
turn_of_fraction (Ring *ring, slong top, slong bottom)
{
  gint64 quarter = (gint64) 90 * bottom;
  gint64 rest = (top % (4 * quarter) + 4 * quarter) % (4 * quarter);

  if (rest >= quarter)
    return compose (ring, (Turn){ ratio_whole (ring, 0), ratio_whole (ring, 1) },
                    turn_of_fraction (ring, rest - quarter, bottom));
  if (2 * rest > quarter) {
    Turn other = turn_of_fraction (ring, quarter - rest, bottom);

    return (Turn){ other.sine, other.cosine };
  }
  if (rest == 0 || 2 * rest == quarter)
    return turn_of_direction (ring, ratio_whole (ring, 1), ratio_whole (ring, rest > 0));
  if (3 * rest == quarter)
    return turn_of_direction (ring, ratio_root (ring, ratio_whole (ring, 3), 2), ratio_whole (ring, 1));
  if (6 * rest == quarter)
    return compose (ring, turn_of_fraction (ring, 45, 1), turn_of_fraction (ring, -30, 1));
  return turn_as_variables (ring, fraction (ring, rest, bottom));
}

/* Of one monomial. Where it is a multiple of an angle that is known already, no new variable is needed. */
static Turn
turn_of_monomial (Ring *ring, const Ratio *angle)
{
  slong top, bottom;

  if (!angle)
    return (Turn){ NULL };
  if (ratio_is_fraction (ring, angle, &top, &bottom))
    return turn_of_fraction (ring, top, bottom);
  for (int i = 0; i < ring->count; i++) {
    Variable known = ring->variables[i];
    bool arc = known.kind == VARIABLE_ANGLE;

    if ((arc || known.kind == VARIABLE_SINE) &&
        ratio_is_fraction (ring, ratio_div (ring, angle, arc ? ratio_variable (ring, known) : known.argument),
                           &top, &bottom) &&
        bottom == 1 && labs (top) <= MOST_MULTIPLE)
      return repeat (ring,
                     arc ? turn_of_direction (ring, ratio_whole (ring, 1), known.argument)
                         : turn_as_variables (ring, known.argument),
                     top);
  }
  top =
      fmpz_bits (angle->top->coeffs) <= 3 ? fmpz_get_si (angle->top->coeffs) : fmpz_sgn (angle->top->coeffs);
  return repeat (ring, turn_as_variables (ring, ratio_div (ring, angle, ratio_whole (ring, top))), top);
}

Turn
turn_of_angle (Ring *ring, const Ratio *angle)
{
  if (!angle || angle->bottom->length > 1)
    return turn_as_variables (ring, angle);
  Turn total = { ratio_whole (ring, 1), ratio_whole (ring, 0) };
  const Ratio *bottom = ratio_polynomial (ring, angle->bottom);
  fmpz_mpoly_t monomial;

  fmpz_mpoly_init (monomial, ring->context);
  for (slong i = 0; i < angle->top->length; i++) {
    fmpz_mpoly_get_term (monomial, angle->top, i, ring->context);
    total = compose (ring, total,
                     turn_of_monomial (ring, ratio_div (ring, ratio_polynomial (ring, monomial), bottom)));
  }
  fmpz_mpoly_clear (monomial, ring->context);
  return total;
}

/* Of a @slope that is not negative. The value only suggests a round angle, which the algebra must confirm. */
static const Ratio *
arc_tangent (Ring *ring, const Ratio *slope)
{
  if (!slope || ratio_is_zero (ring, slope))
    return slope;
  double degrees = angle_from_radians (atan (ratio_value (ring, slope)));
  double steps = degrees / 180 * STEPS_IN_HALF_TURN;
  Variable other = { VARIABLE_ANGLE, .argument = ratio_pow (ring, slope, -1) };

  if (fabs (steps - round (steps)) < 1e-9 && slope->top->length + slope->bottom->length <= 5 &&
      ratio_is_zero (ring, repeat (ring, (Turn){ ratio_whole (ring, 1), slope }, STEPS_IN_HALF_TURN).sine))
    return fraction (ring, 180 * lround (steps), STEPS_IN_HALF_TURN);
  if (ring_find (ring, other) >= 0)
    return ratio_sub (ring, ratio_whole (ring, 90), ratio_variable (ring, other));
  return ratio_variable (ring, (Variable){ VARIABLE_ANGLE, degrees, .argument = slope });
}

const Ratio *
angle_of_direction (Ring *ring, const Ratio *x, const Ratio *y, double roughly)
{
  bool upright = fabs (ratio_value (ring, x)) <= 1e-9 * fabs (ratio_value (ring, y));
  const Ratio *slope = upright ? ratio_neg (ring, ratio_div (ring, x, y)) : ratio_div (ring, y, x);
  const Ratio *angle = ratio_value (ring, slope) < 0
                           ? ratio_neg (ring, arc_tangent (ring, ratio_neg (ring, slope)))
                           : arc_tangent (ring, slope);

  if (!angle || !isfinite (roughly - ratio_value (ring, angle)))
    return angle ? ring_fail (ring, NULL) : NULL;
  return ratio_add (ring, angle,
                    ratio_whole (ring, 90 * lround ((roughly - ratio_value (ring, angle)) / 90)));
}
