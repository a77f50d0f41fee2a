/* Cauchy integrals ∮f dz/(z − x) along panels. On each, the boundary and f are polynomials through its Gauss
 * points, which are the nodes. */
#pragma once

#include "mechanics/boundary-elements.h"

#include <complex.h>

/* glibc defines it for GCC alone. */
#ifndef CMPLX
#define CMPLX(x, y) __builtin_complex ((double) (x), (double) (y))
#endif

#define MAX_ORDER 8
#define NO_NODE G_MAXUINT

typedef struct {
  double complex middle;
  double complex powers[MAX_ORDER]; /* of the polynomial for z − middle */
  double reach;                     /* squared: nearer points need more than the Gauss rule */
  guint loop;
} PanelShape;

typedef struct {
  guint order; /* nodes on each panel */
  guint count; /* of nodes */
  double t[MAX_ORDER], weight[MAX_ORDER];
  double basis[MAX_ORDER][MAX_ORDER]; /* for each node, the coefficients of its Lagrange polynomial */
  PanelShape *shapes;
  double complex *z;
  double complex *dz; /* dz/dt times the node's weight */
} Rim;

Rim *rim_new (const Panels *panels, guint order);
void rim_free (Rim *rim);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Rim, rim_free)

/* Fills @weights so that the integral is Σ weight·f over the nodes. If @x is a node, @node says which: its
 * own weight is then 0, and on its panel the rule holds only for an f that vanishes there. */
void rim_weights (const Rim *rim, double complex x, guint node, double complex *weights);

/* Of the polynomial through one panel's @values: its slope, and its integral from −1, at @t. */
double rim_slope (const Rim *rim, const double *values, double t);
double rim_integral (const Rim *rim, const double *values, double t);

/* The size of its last two Legendre terms, which tells how well the panel resolves it. */
double rim_tail (const Rim *rim, const double *values);
