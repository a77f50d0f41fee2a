/* Exact integrals over areas, wires and bodies. */
#pragma once

#include "model/analysis/results.h"
#include "model/exact/exact-sketch.h"

typedef enum {
  OF_ONE,
  OF_X,
  OF_Y,
  OF_Z,
  OF_XX,
  OF_YY,
  OF_ZZ,
  OF_XY,
  N_INTEGRANDS,
} Integrand;

/* As a Distribution, but about the origin. */
typedef struct {
  const Term *of[N_INTEGRANDS];
} Spread;

Spread spread_of_point (const Term *amount, const Term *x, const Term *y, const Term *z);

static inline Spread
spread_nothing (void)
{
  return spread_of_point (term_number (0), term_number (0), term_number (0), term_number (0));
}

/* @a, with @factor times @b added. */
Spread spread_add (Spread a, Spread b, const Term *factor);

/* Of all of a shape, in its own coordinates. */
Spread spread_of_shape (const ExactOutline *outline);
Spread spread_of_own_area (const ExactPart *part);

/* The change that a part makes to the area. */
Spread spread_of_row (ExactSketch *exact, const Results *results, guint index);

/* The changes that each part makes to the @volumes, and to the @masses of a solid. @densities are for each
 * part. */
void spread_of_solids (ExactSketch *exact, const Results *results, const Term *const *densities,
                       Spread *volumes, Spread *masses);

Spread spread_of_length (const Curve *curve);

/* Of the lines that make the surface of a revolved body, with or without its flat faces. */
Spread spread_of_profile (ExactSketch *exact, const Results *results, bool with_flats);
