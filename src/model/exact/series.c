#include "model/exact/series.h"

#include <math.h>

#define MOST_MONOMIALS 150

Series
series_monomial (const Term *coefficient, int p, int q)
{
  Monomial *item = term_pool_allocate (sizeof (Monomial));

  *item = (Monomial){ p, q, coefficient };
  return (Series){ !term_is (coefficient, 0), item };
}

Series
series_linear (const Term *constant, const Term *of_p, const Term *of_q)
{
  return series_add (series_constant (constant),
                     series_add (series_monomial (of_p, 1, 0), series_monomial (of_q, 0, 1)));
}

typedef struct {
  int count;
  Monomial items[MOST_MONOMIALS];
} Gathering;

static void
gather (Gathering *sum, Monomial item)
{
  int i = 0;

  while (i < sum->count && (sum->items[i].p != item.p || sum->items[i].q != item.q))
    i++;
  if (i < sum->count)
    sum->items[i].coefficient = term_add (sum->items[i].coefficient, item.coefficient);
  else if (i < MOST_MONOMIALS)
    sum->items[sum->count++] = item;
  else
    sum->items[0].coefficient = term_unknown (term_too_much ());
}

static Series
keep (const Gathering *sum)
{
  Monomial *items = term_pool_allocate (sum->count * sizeof (Monomial));
  int count = 0;

  for (int i = 0; i < sum->count; i++) {
    if (sum->items[i].coefficient->kind == TERM_UNKNOWN)
      return series_constant (sum->items[i].coefficient);
    if (!term_is (sum->items[i].coefficient, 0))
      items[count++] = sum->items[i];
  }
  return (Series){ count, items };
}

Series
series_add (Series a, Series b)
{
  Gathering sum = { 0 };

  for (int i = 0; i < a.count + b.count; i++)
    gather (&sum, i < a.count ? a.items[i] : b.items[i - a.count]);
  return keep (&sum);
}

Series
series_mul (Series a, Series b)
{
  Gathering sum = { 0 };

  for (int i = 0; i < a.count; i++)
    for (int k = 0; k < b.count; k++)
      gather (&sum, (Monomial){ a.items[i].p + b.items[k].p, a.items[i].q + b.items[k].q,
                                term_mul (a.items[i].coefficient, b.items[k].coefficient) });
  return keep (&sum);
}

Series
series_scale (Series a, const Term *factor)
{
  return series_mul (series_constant (factor), a);
}

Series
series_pow (Series a, int power)
{
  Series product = series_constant (term_number (1));

  for (int i = 0; i < power; i++)
    product = series_mul (product, a);
  return product;
}

Series
series_compose (Series a, Series p, Series q)
{
  Series sum = { 0 };

  for (int i = 0; i < a.count; i++)
    sum = series_add (sum,
                      series_scale (series_mul (series_pow (p, a.items[i].p), series_pow (q, a.items[i].q)),
                                    a.items[i].coefficient));
  return sum;
}

const Term *
series_coefficient (Series a, int p, int q)
{
  for (int i = 0; i < a.count; i++)
    if (a.items[i].p == p && a.items[i].q == q)
      return a.items[i].coefficient;
  return term_number (0);
}

const Term *
series_at (Series a, const Term *p, const Term *q)
{
  const Term *sum = term_number (0);

  for (int i = 0; i < a.count; i++)
    sum = term_add (sum, term_mul (term_mul (term_pow (p, a.items[i].p), term_pow (q, a.items[i].q)),
                                   a.items[i].coefficient));
  return sum;
}

double
series_value (Series a, double p, double q)
{
  double sum = 0;

  for (int i = 0; i < a.count; i++)
    sum += a.items[i].coefficient->value * pow (p, a.items[i].p) * pow (q, a.items[i].q);
  return sum;
}

int
series_degree (Series a, int of_p, int of_q)
{
  int degree = 0;

  for (int i = 0; i < a.count; i++)
    degree = MAX (degree, of_p * a.items[i].p + of_q * a.items[i].q);
  return degree;
}
