#include "model/exact/curve.h"

#include "geometry/angle.h"

#include <glib/gi18n.h>

/* What is no more than this share of its like is rounding. */
#define SLIGHT 1e-10

Station
curve_station (const Curve *curve, const Term *t)
{
  if (curve->round)
    return (Station){ t, term_function ("cos", t), term_function ("sin", t) };
  return (Station){ t, t, curve->power ? term_node (TERM_POWER, t, curve->power) : term_number (1) };
}

Curve
curve_bezier (const ExactPoint *points, int count)
{
  Series forward = series_monomial (term_number (1), 1, 0);
  Curve curve = { series_constant (points->x), series_constant (points->y) };

  if (count > 1) {
    Curve early = curve_bezier (points, count - 1), late = curve_bezier (points + 1, count - 1);

    curve.x = series_add (
        early.x, series_mul (forward, series_add (late.x, series_scale (early.x, term_number (-1)))));
    curve.y = series_add (
        early.y, series_mul (forward, series_add (late.y, series_scale (early.y, term_number (-1)))));
  }
  /* The same, but so that a side that is plainly level has no rise. */
  if (count == 2) {
    curve.x = series_linear (points->x, term_sub (points[1].x, points->x), term_number (0));
    curve.y = series_linear (points->y, term_sub (points[1].y, points->y), term_number (0));
  }
  curve.from = curve_station (&curve, term_number (0));
  curve.to = curve_station (&curve, term_number (1));
  return curve;
}

Curve
curve_arc (ExactPoint centre, ExactPoint first, ExactPoint second, const Term *sweep)
{
  Curve curve = { series_linear (centre.x, first.x, second.x), series_linear (centre.y, first.y, second.y),
                  true, .from = { term_number (0), term_number (1), term_number (0) } };

  curve.to = curve_station (&curve, sweep);
  return curve;
}

Curve
curve_place (Curve curve, Frame frame)
{
  Series x = curve.x;

  curve.x = series_compose (frame.x, x, curve.y);
  curve.y = series_compose (frame.y, x, curve.y);
  return curve;
}

ExactPoint
curve_point (const Curve *curve, Station station)
{
  return (ExactPoint){ series_at (curve->x, station.p, station.q),
                       series_at (curve->y, station.p, station.q) };
}

Vec2
curve_value (const Curve *curve, double t)
{
  Vec2 at = curve->round ? angle_direction (t) : vec2 (t, curve->power ? pow (t, curve->power->value) : 1);

  return vec2 (series_value (curve->x, at.x, at.y), series_value (curve->y, at.x, at.y));
}

static ExactPoint
coefficients (const Curve *curve, int p, int q)
{
  return (ExactPoint){ series_coefficient (curve->x, p, q), series_coefficient (curve->y, p, q) };
}

static const Term *
dot (ExactPoint a, ExactPoint b)
{
  return term_add (term_mul (a.x, b.x), term_mul (a.y, b.y));
}

bool
curve_is_line (const Curve *curve)
{
  return !curve->round && series_degree (curve->x, 1, 2) <= 1 && series_degree (curve->y, 1, 2) <= 1;
}

bool
curve_is_circle (const Curve *curve)
{
  Vec2 first = exact_point_value (coefficients (curve, 1, 0));
  Vec2 second = exact_point_value (coefficients (curve, 0, 1));

  return curve->round && series_degree (curve->x, 1, 1) <= 1 && series_degree (curve->y, 1, 1) <= 1 &&
         vec2_distance (vec2_scale (vec2_left (first), copysign (1, vec2_cross (first, second))), second) <=
             SLIGHT * vec2_length (first);
}

const Term *
curve_speed (const Curve *curve)
{
  if (!curve_is_line (curve) && !curve_is_circle (curve))
    return term_unknown (_ ("only lines and circular arcs have formulas for their length"));
  return term_function ("sqrt", dot (coefficients (curve, 1, 0), coefficients (curve, 1, 0)));
}

/* Calculus */

/* A monomial of a curve that is not round is t to this power, less @more. */
static const Term *
power_of_t (const Curve *curve, Monomial item, int more)
{
  return term_add (term_number (item.p + more),
                   item.q > 0 ? term_scale (curve->power, item.q, 1) : term_number (0));
}

Series
curve_differentiate (const Curve *curve, Series series)
{
  Series sum = { 0 };

  for (int i = 0; i < series.count; i++) {
    Monomial item = series.items[i];

    if (curve->round)
      sum = series_add (
          sum,
          series_add (series_monomial (term_scale (item.coefficient, -item.p, 1), item.p - 1, item.q + 1),
                      series_monomial (term_scale (item.coefficient, item.q, 1), item.p + 1, item.q - 1)));
    else
      sum = series_add (sum, series_monomial (term_mul (power_of_t (curve, item, 0), item.coefficient),
                                              item.p - 1, item.q));
  }
  return sum;
}

static const Term *
change (Station from, Station to, int p, int q)
{
  return term_sub (term_mul (term_pow (to.p, p), term_pow (to.q, q)),
                   term_mul (term_pow (from.p, p), term_pow (from.q, q)));
}

/* ∫cosᵖt·sin^q t dt, by the reduction formulas. */
static const Term *
integrate_round (Station from, Station to, int p, int q)
{
  if (p + q == 0)
    return term_scale (term_mul (term_sub (to.t, from.t), term_pi ()), 1, 180);
  const Term *ends = p > 0 ? change (from, to, p - 1, q + 1) : term_neg (change (from, to, 1, q - 1));
  int lowered = (p > 0 ? p : q) - 1;

  if (lowered > 0)
    ends = term_add (ends,
                     term_scale (integrate_round (from, to, MAX (p - 2, 0), p > 0 ? q : q - 2), lowered, 1));
  return term_scale (ends, 1, p + q);
}

const Term *
curve_integrate (const Curve *curve, Series series, Station from, Station to)
{
  const Term *sum = term_number (0);

  for (int i = 0; i < series.count; i++) {
    Monomial item = series.items[i];

    sum = term_add (sum, term_mul (curve->round ? integrate_round (from, to, item.p, item.q)
                                                : term_div (change (from, to, item.p + 1, item.q),
                                                            power_of_t (curve, item, 1)),
                                   item.coefficient));
  }
  return sum;
}

/* Meeting */

/* The root of @square, which is exactly 0 where a line only touches. NULL if there is none. */
static const Term *
root_of_discriminant (const Term *square, double scale)
{
  if (fabs (square->value) <= SLIGHT * scale)
    return term_number (0);
  return square->value > 0 ? term_function ("sqrt", square) : NULL;
}

/* a·cos t + b·sin t + c = 0 */
static int
solve_round (const Term *a, const Term *b, const Term *c, Station *found)
{
  const Term *norm = term_add (term_pow (a, 2), term_pow (b, 2));
  const Term *root =
      norm->value > 0 ? root_of_discriminant (term_sub (norm, term_pow (c, 2)), norm->value) : NULL;

  for (int i = 0; root && i < 2; i++) {
    const Term *cosine = term_div (term_sub (term_mul (root, b), term_mul (a, c)), norm);
    const Term *sine = term_neg (term_div (term_add (term_mul (root, a), term_mul (b, c)), norm));

    found[i] = (Station){ term_node (TERM_ANGLE, cosine, sine), cosine, sine };
    root = term_neg (root);
  }
  return root ? 2 : 0;
}

static int
solve_quadratic (const Curve *curve, const Term *a, const Term *b, const Term *c, Station *found)
{
  if (term_is (a, 0)) {
    found[0] = curve_station (curve, term_neg (term_div (c, b)));
    return !term_is (b, 0);
  }
  const Term *root = root_of_discriminant (term_sub (term_pow (b, 2), term_scale (term_mul (a, c), 4, 1)),
                                           b->value * b->value + fabs (a->value * c->value));

  for (int i = 0; root && i < 2; i++) {
    found[i] = curve_station (curve, term_div (term_sub (root, b), term_scale (a, 2, 1)));
    root = term_neg (root);
  }
  return root ? 2 : 0;
}

static Series
without_rounding (const Curve *curve, Series series, double size)
{
  Station far = fabs (curve->from.t->value) > fabs (curve->to.t->value) ? curve->from : curve->to;
  Series kept = { 0 };

  for (int i = 0; i < series.count; i++) {
    Series one = { 1, &series.items[i] };

    if (one.items->p + one.items->q == 0 ||
        fabs (curve->round ? one.items->coefficient->value : series_value (one, far.p->value, far.q->value)) >
            SLIGHT * size)
      kept = series_add (kept, one);
  }
  return kept;
}

static int
solve_anywhere (const Curve *curve, Series series, Station *found)
{
  const Term *constant = series_coefficient (series, 0, 0);

  if (curve->round)
    return series_degree (series, 1, 1) == 1
               ? solve_round (series_coefficient (series, 1, 0), series_coefficient (series, 0, 1), constant,
                              found)
               : 0;
  if (series_degree (series, 1, 3) <= 2)
    return solve_quadratic (curve, series_coefficient (series, 2, 0), series_coefficient (series, 1, 0),
                            constant, found);
  if (!series.items || series.count - !term_is (constant, 0) > 1)
    return 0;
  Monomial item = series.items[series.items->p + series.items->q == 0];
  const Term *raised = term_neg (term_div (constant, item.coefficient));
  const Term *t = term_node (TERM_POWER, raised, term_div (term_number (1), power_of_t (curve, item, 0)));

  found[0] = curve_station (curve, t);
  if (item.p == 0 && item.q == 1)
    found[0].q = raised;
  return raised->value >= 0;
}

/* An angle is first taken round into the curve's range. */
static bool
bring_within (const Curve *curve, Station *station)
{
  double least = fmin (curve->from.t->value, curve->to.t->value);
  double most = fmax (curve->from.t->value, curve->to.t->value);
  double slack = 10 * SLIGHT * (most - least);

  if (curve->round && isfinite (station->t->value))
    station->t = term_add (station->t, term_number (360 * ceil ((least - slack - station->t->value) / 360)));
  return station->t->value >= least - slack && station->t->value <= most + slack;
}

/* @size is that of the values that @series was made from. */
static int
solve (const Curve *curve, Series series, double size, Station *found)
{
  int count = solve_anywhere (curve, without_rounding (curve, series, size), found), kept = 0;

  for (int i = 0; i < count; i++)
    if (bring_within (curve, &found[i]))
      found[kept++] = found[i];
  return kept;
}

int
curve_solve (const Curve *curve, Series series, Station found[2])
{
  return solve (curve, series, 0, found);
}

/* Where @normal·(x, y) = @level. */
static int
cross_line (const Curve *curve, ExactPoint normal, const Term *level, Station *found)
{
  double from = curve->from.t->value, to = curve->to.t->value;

  return solve (curve,
                series_compose (series_linear (term_neg (level), normal.x, normal.y), curve->x, curve->y),
                vec2_length (exact_point_value (normal)) *
                    vec2_distance (curve_value (curve, from), curve_value (curve, (from + to) / 2)),
                found);
}

/* Of a @point on a line or a circle, or on what continues it. Returns whether it is on the curve itself. */
static bool
find_station (const Curve *curve, ExactPoint point, Station *station)
{
  ExactPoint start = coefficients (curve, 0, 0), first = coefficients (curve, 1, 0);
  ExactPoint offset = { term_sub (point.x, start.x), term_sub (point.y, start.y) };
  const Term *p = term_div (dot (offset, first), dot (first, first));
  const Term *q = term_div (dot (offset, coefficients (curve, 0, 1)), dot (first, first));

  *station = curve->round ? (Station){ term_node (TERM_ANGLE, p, q), p, q } : curve_station (curve, p);
  return bring_within (curve, station);
}

/* Two circles meet on the line along which their equations agree. */
static int
cross_other (const Curve *curve, const Curve *other, Station *found)
{
  ExactPoint theirs = coefficients (other, 0, 0), along = coefficients (other, 1, 0);
  ExactPoint normal = { term_neg (along.y), along.x };
  const Term *level = dot (normal, theirs);

  if (other->round) {
    ExactPoint ours = coefficients (curve, 0, 0), radius = coefficients (curve, 1, 0);

    normal = (ExactPoint){ term_sub (theirs.x, ours.x), term_sub (theirs.y, ours.y) };
    level = term_scale (term_add (term_sub (dot (theirs, theirs), dot (ours, ours)),
                                  term_sub (dot (radius, radius), dot (along, along))),
                        1, 2);
  }
  return vec2_length (exact_point_value (normal)) > SLIGHT * vec2_length (exact_point_value (along))
             ? cross_line (curve, normal, level, found)
             : 0;
}

int
curve_meet (const Curve *curve, const Curve *other, Station found[2])
{
  bool direct = curve_is_line (other) || (curve_is_circle (other) && curve_is_circle (curve));
  const Curve *crossed = direct ? curve : other, *crossing = direct ? other : curve;
  Station places[2], beside;
  int count = direct || curve_is_line (curve) ? cross_other (crossed, crossing, places) : 0, kept = 0;

  for (int i = 0; i < count; i++)
    if (find_station (crossing, curve_point (crossed, places[i]), &beside))
      found[kept++] = direct ? places[i] : beside;
  return kept;
}
