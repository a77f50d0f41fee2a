#include "model/expr/expr-range.h"

#include "geometry/angle.h"
#include "model/expr/expr-private.h"

static const Interval unbounded = { -INFINITY, INFINITY, REACH_UNBOUNDED };

static Interval
between (double a, double b)
{
  return isfinite (a) && isfinite (b) ? (Interval){ MIN (a, b), MAX (a, b) } : unbounded;
}

static Interval
join (Interval a, Interval b)
{
  return between (MIN (a.least, b.least), MAX (a.most, b.most));
}

static bool
holds (Interval a, double value)
{
  return a.least <= value && value <= a.most;
}

/* Whether it holds @angle, give or take whole turns. */
static bool
holds_angle (Interval a, double angle)
{
  return angle + 360 * ceil ((a.least - angle) / 360) <= a.most;
}

static Interval
confine (Interval a, double least, double most, Reach *reach)
{
  if (a.least < least || a.most > most)
    *reach = MAX (*reach, a.most < least || a.least > most ? REACH_NOWHERE : REACH_PARTLY);
  return (Interval){ CLAMP (a.least, least, most), CLAMP (a.most, least, most) };
}

static Interval
apply_function (const Function *function, Interval a, Reach *reach)
{
  a = confine (a, function->least, function->most, reach);
  Interval result = between (function->apply (a.least), function->apply (a.most));

  for (int i = 0; i < function->n_turns; i++)
    if (function->periodic ? holds_angle (a, function->turns[i]) : holds (a, function->turns[i]))
      result =
          join (result, between (function->apply (function->turns[i]), function->apply (function->turns[i])));
  return result;
}

static Interval
apply_power (Interval base, Interval power, Reach *reach)
{
  if (power.least != power.most || power.least != round (power.least))
    base = confine (base, 0, INFINITY, reach);
  Interval result = join (between (pow (base.least, power.least), pow (base.least, power.most)),
                          between (pow (base.most, power.least), pow (base.most, power.most)));

  return holds (base, 0) ? join (result, between (pow (0, power.least), pow (0, power.most))) : result;
}

static Interval
apply_binary (Op op, Interval a, Interval b, Reach *reach)
{
  if (op == OP_ADD)
    return between (a.least + b.least, a.most + b.most);
  if (op == OP_SUBTRACT)
    return between (a.least - b.most, a.most - b.least);
  if (op == OP_MULTIPLY)
    return join (between (a.least * b.least, a.least * b.most), between (a.most * b.least, a.most * b.most));
  if (op == OP_POWER)
    return apply_power (a, b, reach);
  return holds (b, 0) ? unbounded
                      : join (between (a.least / b.least, a.least / b.most),
                              between (a.most / b.least, a.most / b.most));
}

static Interval
look_up (const Scope *scope, const char *name, Interval x)
{
  double known;

  return g_str_equal (name, "x")                     ? x
         : scope_look_up (scope, name, &known, NULL) ? between (known, known)
                                                     : unbounded;
}

Interval
expr_range (const Expr *expr, const Scope *scope, double from, double to)
{
  if (!expr->steps)
    return between (expr->number, expr->number);
  g_autofree Interval *stack = g_new0 (Interval, expr->steps->len + 1);
  Interval *top = stack;
  Reach reach = REACH_WHOLE;

  for (guint i = 0; i < expr->steps->len; i++) {
    const Step *step = &g_array_index (expr->steps, Step, i);

    if (step->op == OP_NUMBER) {
      *++top = between (step->number, step->number);
    } else if (step->op == OP_NAME) {
      *++top = look_up (scope, step->name, between (from, to));
    } else if (step->op >= OP_ADD) {
      top--;
      *top = apply_binary (step->op, top[0], top[1], &reach);
    } else if (step->op == OP_FUNCTION) {
      *top = apply_function (step->function, *top, &reach);
    } else {
      *top = between (step_rescale (step, scope, top->least), step_rescale (step, scope, top->most));
    }
    if (top->reach == REACH_UNBOUNDED)
      return unbounded;
  }
  return (Interval){ top->least, top->most, reach };
}
