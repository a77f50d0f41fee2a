/* The exact outline of the area between two formulas in x. Each may be a polynomial in x and in one power of
 * something linear in x, or in the square root of a quadratic. */
#pragma once

#include "model/exact/exact-outline.h"

void exact_graph_add (ExactOutline *outline, const Term *upper, const Term *lower, const Term *from,
                      const Term *to);
