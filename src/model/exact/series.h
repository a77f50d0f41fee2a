/* Polynomials in two quantities p and q, whose coefficients are terms. They last as long as the open pool. */
#pragma once

#include "model/algebra/term.h"

typedef struct {
  int p, q; /* the powers */
  const Term *coefficient;
} Monomial;

typedef struct {
  int count;
  const Monomial *items;
} Series;

Series series_monomial (const Term *coefficient, int p, int q);

static inline Series
series_constant (const Term *constant)
{
  return series_monomial (constant, 0, 0);
}

/* @constant + @of_p·p + @of_q·q */
Series series_linear (const Term *constant, const Term *of_p, const Term *of_q);

Series series_add (Series a, Series b);
Series series_mul (Series a, Series b);
Series series_scale (Series a, const Term *factor);
Series series_pow (Series a, int power);

/* With other series put in for p and q. */
Series series_compose (Series a, Series p, Series q);

const Term *series_coefficient (Series a, int p, int q);
const Term *series_at (Series a, const Term *p, const Term *q);
double series_value (Series a, double p, double q);

/* The greatest of @of_p·(the power of p) + @of_q·(the power of q) among its monomials. */
int series_degree (Series a, int of_p, int of_q);
