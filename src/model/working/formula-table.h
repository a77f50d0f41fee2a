/* The handbook formulas of the shapes, in each one's own coordinates. */
#pragma once

#include <stddef.h>

#define FORMULAS_PER_SHAPE 6

/* A letter stands for the attribute that @symbols gives it. An angle p is in radians, and q is the same in
 * degrees, or that between two of n corners. A, X and Y are the area and the centroid. Fillets are left out.
 */
typedef struct {
  const char *tag; /* NULL ends the table */
  const char *symbols;
  const char *formulas[FORMULAS_PER_SHAPE]; /* A, X, Y, and Ix, Iy and Ixy about the centroid */
} ShapeFormulas;

/* A shape's special cases come before its general one. */
extern const ShapeFormulas shape_formulas[];
