#include "model/expr/expr-private.h"

#include "base/error.h"
#include "base/number.h"
#include "geometry/angle.h"

#include <string.h>

static double
sine (double degrees)
{
  return angle_direction (degrees).y;
}
static double
cosine (double degrees)
{
  return angle_direction (degrees).x;
}
static double
tangent (double degrees)
{
  return cosine (degrees) != 0 ? sine (degrees) / cosine (degrees) : NAN;
}
static double
arc_sine (double ratio)
{
  return fabs (ratio) == 0.5 ? 60 * ratio : angle_from_radians (asin (ratio));
}
static double
arc_cosine (double ratio)
{
  return fabs (ratio) == 0.5 ? 90 - 60 * ratio : angle_from_radians (acos (ratio));
}
static double
arc_tangent (double ratio)
{
  return angle_from_radians (atan (ratio));
}
static double
logarithm (double value)
{
  return value > 0 ? log (value) : NAN;
}

static const Function functions[] = {
  { "sqrt", sqrt, 0, INFINITY },
  { "abs", fabs, -INFINITY, INFINITY, { 0 }, 1 },
  { "exp", exp, -INFINITY, INFINITY },
  { "ln", logarithm, 0, INFINITY },
  { "sin", sine, -INFINITY, INFINITY, { 90, 270 }, 2, true },
  { "cos", cosine, -INFINITY, INFINITY, { 0, 180 }, 2, true },
  { "tan", tangent, -INFINITY, INFINITY, { 90, 270 }, 2, true },
  { "asin", arc_sine, -1, 1 },
  { "acos", arc_cosine, -1, 1 },
  { "atan", arc_tangent, -INFINITY, INFINITY },
};

const Function *
expr_find_function (const char *name)
{
  for (gsize i = 0; i < G_N_ELEMENTS (functions); i++)
    if (g_str_equal (name, functions[i].name))
      return &functions[i];
  return NULL;
}

Expr *
expr_new (const char *text, double number, GArray *steps)
{
  gsize size = strlen (text) + 1;
  Expr *expr = g_malloc (sizeof (Expr) + size);

  g_atomic_ref_count_init (&expr->references);
  expr->number = number;
  expr->steps = steps;
  g_strlcpy (expr->text, text, size);
  return expr;
}

Expr *
expr_new_number (double value)
{
  return expr_new (number_text (value).text, value, NULL);
}

Expr *
expr_ref (Expr *expr)
{
  if (expr)
    g_atomic_ref_count_inc (&expr->references);
  return expr;
}

void
expr_unref (Expr *expr)
{
  if (expr && g_atomic_ref_count_dec (&expr->references)) {
    g_clear_pointer (&expr->steps, g_array_unref);
    g_free (expr);
  }
}

const char *
expr_text (const Expr *expr)
{
  return expr->text;
}
bool
expr_is_number (const Expr *expr)
{
  return !expr->steps;
}
bool
expr_equal (const Expr *a, const Expr *b)
{
  return a == b || (a && b && g_str_equal (a->text, b->text));
}

static Dimension
stated_dimension (const Expr *expr)
{
  if (!expr->steps)
    return DIMENSION_NONE;
  const Step *last = &g_array_index (expr->steps, Step, expr->steps->len - 1);

  if (last->op == OP_NEGATE)
    last--;
  if (last->op == OP_DEGREES || last->op == OP_RADIANS)
    return DIMENSION_ANGLE;
  return last->op == OP_LENGTH ? dimension_of_power (last->number) : DIMENSION_NONE;
}

bool
expr_check_dimension (const Expr *expr, Dimension dimension, GError **error)
{
  Dimension stated = stated_dimension (expr);

  if (stated == DIMENSION_NONE || stated == dimension)
    return true;
  if (dimension == DIMENSION_LENGTH)
    return refuse (error, _ ("this must be a length, in mm, cm, m, in or ft"));
  if (dimension == DIMENSION_ANGLE)
    return refuse (error, _ ("this must be an angle, in deg or rad"));
  if (dimension_power (dimension) > 1)
    return refuse (error, _ ("this must be in a unit such as mm^%d"), dimension_power (dimension));
  return refuse (error, _ ("this must be a number with no unit"));
}

const char *
expr_next_name (const Expr *expr, guint *position)
{
  while (expr->steps && *position < expr->steps->len) {
    const Step *step = &g_array_index (expr->steps, Step, (*position)++);

    if (step->op == OP_NAME)
      return step->name;
  }
  return NULL;
}

bool
expr_refers (const Expr *expr)
{
  guint position = 0;

  for (const char *name; expr && (name = expr_next_name (expr, &position));)
    if (name_is_reference (name))
      return true;
  return false;
}

bool
expr_implies_product (const Expr *expr)
{
  for (guint i = 0; expr && expr->steps && i < expr->steps->len; i++)
    if (step_is_implied (&g_array_index (expr->steps, Step, i)))
      return true;
  return false;
}

static bool
refuse_name (const Scope *scope, const char *name, GError **error)
{
  g_autofree char *shown = excerpt (name);
  g_autofree gpointer *names =
      scope->parameters ? g_hash_table_get_keys_as_array (scope->parameters, NULL) : NULL;
  const char *closest = names ? closest_word (name, (const char *const *) names) : NULL;

  if (g_str_equal (name, "x"))
    return refuse (error, _ ("x has a value only in the formulas of a graph"));
  if (closest)
    return refuse (error, _ ("there is no parameter “%s”; did you mean “%s”?"), shown, closest);
  return refuse (error, _ ("there is no parameter “%s”; define it, or use a number"), shown);
}

bool
scope_look_up (const Scope *scope, const char *name, double *value, GError **error)
{
  const double *known = g_str_equal (name, "x") ? scope->x
                        : scope->parameters     ? g_hash_table_lookup (scope->parameters, name)
                                                : NULL;

  if (known) {
    *value = *known;
    return true;
  }
  if (!name_is_reference (name))
    return refuse_name (scope, name, error);
  if (scope->locate)
    return scope->locate (scope->parts, name, value, error);
  g_autofree char *shown = excerpt (name);

  return refuse (error, _ ("“%s” refers to a part, which only parts and axes may do"), shown);
}

bool
expr_check_names (const Expr *expr, const Scope *scope, GError **error)
{
  guint position = 0;
  double value;

  for (const char *name; (name = expr_next_name (expr, &position));)
    if (!g_str_equal (name, "x") && !scope_look_up (scope, name, &value, error))
      return false;
  return true;
}

static bool
apply_binary (Op op, double *left, double right, GError **error)
{
  if ((op == OP_DIVIDE && right == 0) || (op == OP_POWER && *left == 0 && right < 0))
    return refuse (error, _ ("division by zero"));
  if (op == OP_POWER && *left < 0 && right != round (right))
    return refuse (error, _ ("a negative number has no fractional power"));
  *left = op == OP_ADD        ? *left + right
          : op == OP_SUBTRACT ? *left - right
          : op == OP_MULTIPLY ? *left * right
          : op == OP_DIVIDE   ? *left / right
                              : pow (*left, right);
  return true;
}

double
step_rescale (const Step *step, const Scope *scope, double value)
{
  return step->op == OP_LENGTH    ? unit_convert (value, step->unit, scope->unit, step->number)
         : step->op == OP_RADIANS ? angle_from_radians (value)
         : step->op == OP_NEGATE  ? -value
                                  : value;
}

static bool
apply_unary (const Step *step, const Scope *scope, double *top, GError **error)
{
  double argument = *top;

  *top = step->op == OP_FUNCTION ? step->function->apply (argument) : step_rescale (step, scope, argument);
  if (step->op == OP_FUNCTION && isnan (*top))
    return refuse (error, _ ("%s is not defined for %s"), step->function->name, number_text (argument).text);
  return true;
}

static bool
run_steps (const GArray *steps, const Scope *scope, double *value, GError **error)
{
  g_autofree double *stack = g_new0 (double, steps->len + 1);
  double *top = stack;

  for (guint i = 0; i < steps->len; i++) {
    const Step *step = &g_array_index (steps, Step, i);

    if (step->op == OP_NUMBER) {
      *++top = step->number;
    } else if (step->op == OP_NAME) {
      if (!scope_look_up (scope, step->name, ++top, error))
        return false;
    } else if (step->op >= OP_ADD) {
      top--;
      if (!apply_binary (step->op, top, top[1], error))
        return false;
    } else if (!apply_unary (step, scope, top, error)) {
      return false;
    }
    if (!isfinite (*top))
      return refuse (error, _ ("the result is too large"));
  }
  *value = *top;
  return true;
}

bool
expr_evaluate (const Expr *expr, const Scope *scope, double *value, GError **error)
{
  if (expr->steps)
    return run_steps (expr->steps, scope, value, error);
  *value = expr->number;
  return true;
}

const char *
expr_skip_name (const char *text)
{
  const char *end = text;

  while (*end == '_' || g_unichar_isalpha (g_utf8_get_char (end)) || (end > text && g_ascii_isdigit (*end)))
    end = g_utf8_next_char (end);
  return end;
}
