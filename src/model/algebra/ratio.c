#include "model/algebra/ratio.h"

#include <flint/fmpz_factor.h>
#include <glib/gi18n.h>
#include <math.h>

#define CONTEXT ring->context

/* Past these, one call to FLINT could take seconds. */
#define MOST_MONOMIALS 3000
#define MOST_TO_FACTOR 200
#define MOST_DEGREE 100
#define MOST_BITS 600

void
ring_init (Ring *ring, gint64 allowance, GCancellable *cancellable)
{
  *ring = (Ring){ .ratios = g_ptr_array_new (), .allowance = allowance, .cancellable = cancellable };
  fmpz_mpoly_ctx_init (CONTEXT, MOST_VARIABLES, ORD_LEX);
  ratio_variable (ring, (Variable){ VARIABLE_PI, G_PI });
}

void
ring_clear (Ring *ring)
{
  for (guint i = 0; i < ring->ratios->len; i++) {
    Ratio *ratio = ring->ratios->pdata[i];

    fmpz_mpoly_clear (ratio->top, CONTEXT);
    fmpz_mpoly_clear (ratio->bottom, CONTEXT);
    g_free (ratio);
  }
  g_ptr_array_unref (ring->ratios);
  fmpz_mpoly_ctx_clear (CONTEXT);
  flint_cleanup ();
}

const Ratio *
ring_fail (Ring *ring, const char *reason)
{
  ring->fault = reason ? reason : term_too_much ();
  return NULL;
}

bool
ring_spend (Ring *ring, gint64 work)
{
  if (work > ring->allowance || g_cancellable_is_cancelled (ring->cancellable))
    return ring_fail (ring, NULL);
  ring->allowance -= work;
  return true;
}

/* 0 over 1. */
static Ratio *
ratio_new (Ring *ring)
{
  Ratio *ratio = g_new (Ratio, 1);

  fmpz_mpoly_init (ratio->top, CONTEXT);
  fmpz_mpoly_init (ratio->bottom, CONTEXT);
  fmpz_mpoly_one (ratio->bottom, CONTEXT);
  g_ptr_array_add (ring->ratios, ratio);
  return ratio;
}

bool
ratio_equal (const Ring *ring, const Ratio *a, const Ratio *b)
{
  return a == b || (a && b && fmpz_mpoly_equal (a->top, b->top, CONTEXT) &&
                    fmpz_mpoly_equal (a->bottom, b->bottom, CONTEXT));
}

bool
ratio_is_zero (const Ring *ring, const Ratio *a)
{
  return a && fmpz_mpoly_is_zero (a->top, CONTEXT);
}

bool
ratio_is_fraction (const Ring *ring, const Ratio *a, slong *top, slong *bottom)
{
  if (!a || !fmpz_mpoly_is_fmpz (a->top, CONTEXT) || !fmpz_mpoly_is_fmpz (a->bottom, CONTEXT) ||
      labs (fmpz_mpoly_max_bits (a->top)) > 30 || labs (fmpz_mpoly_max_bits (a->bottom)) > 20)
    return false;
  *top = a->top->length > 0 ? fmpz_get_si (a->top->coeffs) : 0;
  *bottom = fmpz_get_si (a->bottom->coeffs);
  return true;
}

int
ring_find (const Ring *ring, Variable variable)
{
  for (int i = 0; i < ring->count; i++) {
    const Variable *known = &ring->variables[i];

    if (known->kind == variable.kind && known->degree == variable.degree &&
        g_strcmp0 (known->name, variable.name) == 0 &&
        ratio_equal (ring, known->argument, variable.argument) &&
        ratio_equal (ring, known->exponent, variable.exponent))
      return i;
  }
  return -1;
}

const Ratio *
ratio_variable (Ring *ring, Variable variable)
{
  int index = ring_find (ring, variable);

  if (index < 0 && (ring->count == MOST_VARIABLES || (variable.degree > 0 && !variable.raised)))
    return ring_fail (ring, NULL);
  if (index < 0) {
    index = ring->count++;
    ring->variables[index] = variable;
  }
  Ratio *ratio = ratio_new (ring);

  fmpz_mpoly_gen (ratio->top, index, CONTEXT);
  return ratio;
}

const Ratio *
ratio_whole (Ring *ring, slong number)
{
  Ratio *ratio = ratio_new (ring);

  fmpz_mpoly_set_si (ratio->top, number, CONTEXT);
  return ratio;
}

const Ratio *
ratio_polynomial (Ring *ring, const fmpz_mpoly_t polynomial)
{
  Ratio *ratio = ratio_new (ring);

  fmpz_mpoly_set (ratio->top, polynomial, CONTEXT);
  return ratio;
}

double
polynomial_value (const Ring *ring, const fmpz_mpoly_t polynomial)
{
  double sum = 0;

  for (slong i = 0; i < polynomial->length; i++) {
    ulong powers[MOST_VARIABLES];
    double product = fmpz_get_d (polynomial->coeffs + i);

    fmpz_mpoly_get_term_exp_ui (powers, polynomial, i, CONTEXT);
    for (int k = 0; k < ring->count; k++)
      product *= pow (ring->variables[k].value, (double) powers[k]);
    sum += product;
  }
  return sum;
}

double
ratio_value (const Ring *ring, const Ratio *a)
{
  return a ? polynomial_value (ring, a->top) / polynomial_value (ring, a->bottom) : NAN;
}

/* Lowest terms */

static bool
multiply (Ring *ring, fmpz_mpoly_t product, const fmpz_mpoly_t a, const fmpz_mpoly_t b)
{
  if (!ring_spend (ring, 4 + a->length * b->length))
    return false;
  fmpz_mpoly_mul (product, a, b, CONTEXT);
  return true;
}

/* Puts in what a variable gives when it is raised, by Horner's rule. */
static bool
lower_variable (Ring *ring, fmpz_mpoly_t polynomial, slong index, slong highest)
{
  const Variable *variable = &ring->variables[index];
  fmpz_mpoly_t sum, part, power;
  bool done = true;

  fmpz_mpoly_init (sum, CONTEXT);
  fmpz_mpoly_init (part, CONTEXT);
  fmpz_mpoly_init (power, CONTEXT);
  for (slong exponent = highest; done && exponent >= 0; exponent--) {
    fmpz_mpoly_get_coeff_vars_ui (part, polynomial, &index, &(ulong){ exponent }, 1, CONTEXT);
    fmpz_mpoly_gen (power, index, CONTEXT);
    fmpz_mpoly_pow_ui (power, power, exponent % variable->degree, CONTEXT);
    fmpz_mpoly_mul (part, part, power, CONTEXT);
    fmpz_mpoly_add (sum, sum, part, CONTEXT);
    if (exponent > 0 && exponent % variable->degree == 0)
      done = multiply (ring, sum, sum, variable->raised->top);
  }
  fmpz_mpoly_swap (polynomial, sum, CONTEXT);
  fmpz_mpoly_clear (sum, CONTEXT);
  fmpz_mpoly_clear (part, CONTEXT);
  fmpz_mpoly_clear (power, CONTEXT);
  return done;
}

static bool
lower (Ring *ring, fmpz_mpoly_t polynomial)
{
  for (int i = ring->count; i-- > 0;) {
    slong highest = ring->variables[i].degree > 0 ? fmpz_mpoly_degree_si (polynomial, i, CONTEXT) : -1;

    if (highest >= ring->variables[i].degree && !lower_variable (ring, polynomial, i, highest))
      return false;
  }
  return (polynomial->length <= MOST_MONOMIALS && labs (fmpz_mpoly_max_bits (polynomial)) <= MOST_BITS &&
          fmpz_mpoly_total_degree_si (polynomial, CONTEXT) <= MOST_DEGREE) ||
         ring_fail (ring, NULL);
}

static const Ratio *
cancel (Ring *ring, Ratio *ratio)
{
  if (!lower (ring, ratio->top) || !lower (ring, ratio->bottom))
    return NULL;
  if (fmpz_mpoly_is_zero (ratio->bottom, CONTEXT))
    return ring_fail (ring, _ ("it would need a logarithm, or a division by nothing"));
  if (fmpz_mpoly_is_one (ratio->bottom, CONTEXT))
    return ratio;
  if (!ring_spend (ring,
                   ratio->bottom->length > 1 ? 200 + 20 * (ratio->top->length + ratio->bottom->length) : 1))
    return NULL;
  fmpz_mpoly_t common;

  fmpz_mpoly_init (common, CONTEXT);
  if (fmpz_mpoly_gcd (common, ratio->top, ratio->bottom, CONTEXT)) {
    if (fmpz_sgn (ratio->bottom->coeffs) < 0)
      fmpz_mpoly_neg (common, common, CONTEXT);
    fmpz_mpoly_divides (ratio->top, ratio->top, common, CONTEXT);
    fmpz_mpoly_divides (ratio->bottom, ratio->bottom, common, CONTEXT);
  }
  fmpz_mpoly_clear (common, CONTEXT);
  return ratio;
}

/* Multiplies above and below by the bottom with the sign of one square root changed. */
static const Ratio *
rationalise (Ring *ring, const Ratio *ratio, slong index)
{
  Ratio *other = ratio_new (ring);

  fmpz_mpoly_get_coeff_vars_ui (other->bottom, ratio->bottom, &index, &(ulong){ 0 }, 1, CONTEXT);
  fmpz_mpoly_scalar_mul_si (other->bottom, other->bottom, 2, CONTEXT);
  fmpz_mpoly_sub (other->bottom, other->bottom, ratio->bottom, CONTEXT);
  if (!multiply (ring, other->top, ratio->top, other->bottom) ||
      !multiply (ring, other->bottom, ratio->bottom, other->bottom))
    return NULL;
  return cancel (ring, other);
}

/* FLINT takes a root for a letter, and so misses factors that show only once the bottom is rational. */
static const Ratio *
normalise (Ring *ring, Ratio *raw)
{
  const Ratio *ratio = cancel (ring, raw);

  for (int i = ring->count; ratio && i-- > 0;)
    if (ring->variables[i].degree == 2 && fmpz_mpoly_degree_si (ratio->bottom, i, CONTEXT) > 0) {
      const Ratio *other = rationalise (ring, ratio, i);

      if (other && other->top->length + other->bottom->length <= ratio->top->length + ratio->bottom->length)
        ratio = other;
    }
  return ratio;
}

/* Arithmetic */

const Ratio *
ratio_fraction (Ring *ring, const fmpz_t top, const fmpz_t bottom)
{
  Ratio *ratio = ratio_new (ring);

  fmpz_mpoly_set_fmpz (ratio->top, top, CONTEXT);
  fmpz_mpoly_set_fmpz (ratio->bottom, bottom, CONTEXT);
  return cancel (ring, ratio);
}

const Ratio *
ratio_add (Ring *ring, const Ratio *a, const Ratio *b)
{
  if (!a || !b)
    return NULL;
  if (ratio_is_zero (ring, a) || ratio_is_zero (ring, b))
    return ratio_is_zero (ring, a) ? b : a;
  Ratio *sum = ratio_new (ring);

  if (!multiply (ring, sum->top, a->top, b->bottom) || !multiply (ring, sum->bottom, b->top, a->bottom))
    return NULL;
  fmpz_mpoly_add (sum->top, sum->top, sum->bottom, CONTEXT);
  return multiply (ring, sum->bottom, a->bottom, b->bottom) ? normalise (ring, sum) : NULL;
}

const Ratio *
ratio_neg (Ring *ring, const Ratio *a)
{
  Ratio *negated = a ? ratio_new (ring) : NULL;

  if (negated) {
    fmpz_mpoly_neg (negated->top, a->top, CONTEXT);
    fmpz_mpoly_set (negated->bottom, a->bottom, CONTEXT);
  }
  return negated;
}

const Ratio *
ratio_sub (Ring *ring, const Ratio *a, const Ratio *b)
{
  return ratio_add (ring, a, ratio_neg (ring, b));
}

static const Ratio *
scale (Ring *ring, const Ratio *a, const fmpz_mpoly_t top, const fmpz_mpoly_t bottom)
{
  Ratio *product = ratio_new (ring);

  return multiply (ring, product->top, a->top, top) && multiply (ring, product->bottom, a->bottom, bottom)
             ? normalise (ring, product)
             : NULL;
}

const Ratio *
ratio_mul (Ring *ring, const Ratio *a, const Ratio *b)
{
  return a && b ? scale (ring, a, b->top, b->bottom) : NULL;
}

const Ratio *
ratio_div (Ring *ring, const Ratio *a, const Ratio *b)
{
  return a && b ? scale (ring, a, b->bottom, b->top) : NULL;
}

const Ratio *
ratio_pow (Ring *ring, const Ratio *a, slong power)
{
  const Ratio *product = ratio_whole (ring, 1);

  if (labs (power) > MOST_DEGREE)
    return ring_fail (ring, NULL);
  for (slong i = 0; product && i < labs (power); i++)
    product = (power > 0 ? ratio_mul : ratio_div) (ring, product, a);
  return product;
}

/* Factors and roots */

bool
polynomial_factor (Ring *ring, fmpz_mpoly_factor_t factors, const fmpz_mpoly_t polynomial)
{
  if (polynomial->length > MOST_TO_FACTOR ||
      !ring_spend (ring, polynomial->length > 1 ? 300 + 100 * polynomial->length : 10) ||
      !fmpz_mpoly_factor (factors, polynomial, CONTEXT))
    return ring_fail (ring, NULL);
  for (slong i = 0; i < factors->num; i++)
    if (polynomial_value (ring, factors->poly + i) < 0) {
      fmpz_mpoly_neg (factors->poly + i, factors->poly + i, CONTEXT);
      if (fmpz_is_odd (factors->exp + i))
        fmpz_neg (factors->constant, factors->constant);
    }
  return true;
}

/* A large number is searched only for its small primes. */
static void
visit_primes (Ring *ring, const fmpz_t number, slong sign, FactorFunc visit, gpointer data)
{
  fmpz_factor_t primes;
  fmpz_t one;

  fmpz_factor_init (primes);
  fmpz_init_set_ui (one, 1);
  fmpz_factor_smooth (primes, number, 20, 0);
  for (slong i = 0; i < primes->num; i++)
    visit (ring, ratio_fraction (ring, primes->p + i, one), sign * (slong) primes->exp[i], data);
  fmpz_factor_clear (primes);
  fmpz_clear (one);
}

bool
ratio_visit_factors (Ring *ring, const Ratio *a, FactorFunc visit, gpointer data)
{
  bool done = a != NULL;

  for (slong sign = 1; done && sign >= -1; sign -= 2) {
    fmpz_mpoly_factor_t factors;

    fmpz_mpoly_factor_init (factors, CONTEXT);
    done = polynomial_factor (ring, factors, sign > 0 ? a->top : a->bottom);
    if (done)
      visit_primes (ring, factors->constant, sign, visit, data);
    for (slong i = 0; done && i < factors->num; i++)
      visit (ring, ratio_polynomial (ring, factors->poly + i), sign * fmpz_get_si (factors->exp + i), data);
    fmpz_mpoly_factor_clear (factors, CONTEXT);
  }
  return done;
}

typedef struct {
  int degree;
  const Ratio *root;
} Rooting;

static void
take_root (Ring *ring, const Ratio *factor, slong power, gpointer data)
{
  Rooting *rooting = data;
  const Ratio *base = factor;

  if (power % rooting->degree == 0)
    power /= rooting->degree;
  else
    base = ratio_variable (ring,
                           (Variable){ VARIABLE_ROOT, pow (ratio_value (ring, factor), 1.0 / rooting->degree),
                                       .argument = factor, .degree = rooting->degree, .raised = factor });
  rooting->root = ratio_mul (ring, rooting->root, ratio_pow (ring, base, power));
}

const Ratio *
ratio_root (Ring *ring, const Ratio *a, int degree)
{
  Rooting rooting = { degree, ratio_whole (ring, 1) };

  if (degree == 1 || ratio_is_zero (ring, a))
    return a;
  return ratio_visit_factors (ring, a, take_root, &rooting) ? rooting.root : NULL;
}
