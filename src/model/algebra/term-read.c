#include "model/algebra/term-read.h"

#include "model/expr/expr-private.h"

#include <math.h>

/* Walking a tree takes a call for each step. */
#define MOST_STEPS 400

const Term *
term_unit_ratio (Unit from, Unit to)
{
  if (from == to)
    return term_number (1);
  int top = (int) round (unit_convert (10, from, UNIT_MM, 1)),
      bottom = (int) round (unit_convert (10, to, UNIT_MM, 1));
  int common = top;

  while (top % common != 0 || bottom % common != 0)
    common--;
  return term_scale (term_number (1), top / common, bottom / common);
}

static const Term *
read_unary (const Step *step, const Term *argument, Unit unit)
{
  switch (step->op) {
  case OP_LENGTH:
    return step->unit == unit ? argument
                              : term_mul (argument, term_node (TERM_POWER, term_unit_ratio (step->unit, unit),
                                                               term_number (step->number)));
  case OP_RADIANS:
    return term_div (term_scale (argument, 180, 1), term_pi ());
  case OP_NEGATE:
    return term_neg (argument);
  case OP_FUNCTION:
    return term_function (step->function->name, argument);
  default:
    return argument;
  }
}

const Term *
term_read (const Expr *expr, Unit unit, TermLookUp look_up, gpointer data)
{
  static const TermKind kinds[] = { [OP_ADD] = TERM_SUM,
                                    [OP_SUBTRACT] = TERM_DIFFERENCE,
                                    [OP_MULTIPLY] = TERM_PRODUCT,
                                    [OP_DIVIDE] = TERM_QUOTIENT,
                                    [OP_POWER] = TERM_POWER };

  if (!expr->steps)
    return term_number (expr->number);
  if (expr->steps->len > MOST_STEPS)
    return term_unknown (term_too_much ());
  const Term **top = term_pool_allocate ((expr->steps->len + 1) * sizeof (Term *));

  for (guint i = 0; i < expr->steps->len; i++) {
    const Step *step = &g_array_index (expr->steps, Step, i);

    if (step->op == OP_NUMBER) {
      *++top = step->number == G_PI ? term_pi () : term_number (step->number);
    } else if (step->op == OP_NAME) {
      *++top = look_up (step->name, data);
    } else if (kinds[step->op]) {
      top--;
      *top = term_node (kinds[step->op], top[0], top[1]);
    } else {
      *top = read_unary (step, *top, unit);
    }
  }
  return *top;
}

static const Term *
look_up_letter (const char *name, gpointer letters)
{
  const Term *term = ((const Term *const *) letters)[*name % N_FORMULA_LETTERS];

  g_assert (term);
  return term;
}

const Term *
term_read_formula (const char *formula, const Term *const *letters)
{
  g_autoptr (Expr) expr = expr_parse (formula, COMMA_REFUSE, NULL);

  g_assert (expr);
  return term_read (expr, UNIT_MM, look_up_letter, (gpointer) letters);
}
