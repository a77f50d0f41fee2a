/* What the expression parser hands to the evaluator: steps for a stack machine. */
#pragma once

#include "model/expr.h"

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
} Function;

typedef struct {
  Op op;
  Unit unit;
  double number;
  const Function *function;
  char *name;
  gsize start, end; /* in the text: of a name, a bare number, or a plus or minus that joins two terms */
} Step;

struct Expr {
  gatomicrefcount references;
  double number;
  GArray *steps; /* NULL for a bare number */
  char text[];
};

/* NULL if there is none of that name. */
const Function *expr_find_function (const char *name);

/* Takes over @steps. */
Expr *expr_new (const char *text, double number, GArray *steps);

/* The end of the name that starts at @text; @text itself if none does. */
const char *expr_skip_name (const char *text);
