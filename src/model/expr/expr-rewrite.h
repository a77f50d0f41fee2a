/* Changes to an expression that keep the rest of its text as typed. Each returns a new reference. */
#pragma once

#include "model/expr/expr.h"

/* With the parameter @from called @to. */
Expr *expr_rename (Expr *expr, const char *from, const char *to);

/* Larger by @amount: "t" becomes "t + 5", and that becomes "t + 8" or "t" again. Sums are tidied
 * against @scale, as by number_tidy(). */
Expr *expr_offset (Expr *expr, double amount, double scale);

Expr *expr_negate (Expr *expr);

/* Multiplied by @factor, or with @inverse divided. Each undoes the other: "P" becomes "P*1000", and that "P"
 * again. */
Expr *expr_scale (Expr *expr, double factor, bool inverse);

/* @expr, which may be NULL for 0, plus @times the @step. NULL if that is past a limit. */
Expr *expr_add_multiple (const Expr *expr, const Expr *step, int times);

/* Given that @expr is a length to the @power, guesses the powers of the parameters in it that are not
 * yet in @powers. That maps names to doubles, and owns both. */
void expr_learn_powers (const Expr *expr, double power, GHashTable *powers);

/* By the same guesses, with @unit after each bare number that stands for a length. */
Expr *expr_add_units (Expr *expr, double power, GHashTable *powers, Unit unit);

/* The sure way for a formula: each name, x too, is turned back into a number of the @old unit, and the result
 * is given that unit. */
Expr *expr_work_in (Expr *expr, GHashTable *powers, Unit old);

/* Whether it is just a decimal number and the name of @unit. */
bool expr_is_measure_in (const Expr *expr, Unit unit);
