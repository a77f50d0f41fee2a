/* What the expression parser hands to the evaluator: steps for a stack machine. */
#pragma once

#include "model/expr/expr.h"

typedef enum {
  OP_NUMBER,
  OP_NAME,
  OP_LENGTH, /* the top is in unit^number */
  OP_DEGREES,
  OP_RADIANS,
  OP_NEGATE,
  OP_FUNCTION,
  OP_ADD,
  OP_SUBTRACT,
  OP_MULTIPLY,
  OP_DIVIDE,
  OP_POWER,
} Op;

typedef struct {
  const char *name;
  double (*apply) (double);
  double least, most; /* of its argument */
  double turns[2];    /* the arguments at which it turns back, or has a pole */
  int n_turns;
  bool periodic; /* those come again every 360 */
} Function;

typedef struct {
  Op op;
  Unit unit;
  double number;
  const Function *function;
  char *name;
  gsize start, end; /* in the text: of a name, a bare number, or a plus or minus that joins two terms */
} Step;

/* A product with no sign, as in "2b", has the start of its second factor. */
static inline bool
step_is_implied (const Step *step)
{
  return step->op == OP_MULTIPLY && step->start > 0;
}

struct Expr {
  gatomicrefcount references;
  double number;
  GArray *steps; /* NULL for a bare number */
  char text[];
};

/* NULL if there is none of that name. */
const Function *expr_find_function (const char *name);

/* Applies a step that multiplies by a constant: a unit, or a change of sign. */
double step_rescale (const Step *step, const Scope *scope, double value);

/* Takes over @steps. */
Expr *expr_new (const char *text, double number, GArray *steps);

/* The end of the name that starts at @text; @text itself if none does. */
const char *expr_skip_name (const char *text);

/* @text with points for its decimal commas, and without its thousands marks. */
char *expr_resolve_commas (const char *text, CommaRule rule, GError **error);
