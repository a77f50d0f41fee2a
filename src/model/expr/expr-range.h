/* Bounds on a formula over a whole span of x, by interval arithmetic. Samples alone can miss a pole, a gap
 * or a narrow peak; these bounds cannot, though they may be too wide. */
#pragma once

#include "model/expr/expr.h"

typedef enum {
  REACH_WHOLE,
  REACH_PARTLY,    /* an argument may leave its function's domain, and has been held at the edge */
  REACH_NOWHERE,   /* one lies wholly outside, and has been held likewise */
  REACH_UNBOUNDED, /* the bounds mean nothing */
} Reach;

typedef struct {
  double least, most;
  Reach reach;
} Interval;

Interval expr_range (const Expr *expr, const Scope *scope, double from, double to);
