/* Terms from expressions. */
#pragma once

#include "model/algebra/term.h"
#include "model/expr/expr.h"

typedef const Term *(*TermLookUp) (const char *name, gpointer data);

/* Lengths that have a unit come out in @unit. */
const Term *term_read (const Expr *expr, Unit unit, TermLookUp look_up, gpointer data);

#define N_FORMULA_LETTERS 128

/* For the program's own formulas, whose names are single letters. @letters goes by ASCII code. */
const Term *term_read_formula (const char *formula, const Term *const *letters);

/* How many of @to make one of @from, exactly. */
const Term *term_unit_ratio (Unit from, Unit to);
