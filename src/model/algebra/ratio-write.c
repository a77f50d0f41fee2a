#include "model/algebra/ratio-write.h"

#include "model/algebra/term-write.h"

#include <math.h>

#define CONTEXT ring->context

/* A sum is collected only if it has this many monomials, and becomes this much shorter. */
#define LEAST_TO_COLLECT 4
#define MOST_TO_COLLECT 40
#define WORTH_COLLECTING 0.85

static const Term *write_product (Ring *ring, const fmpz_mpoly_t polynomial, const Term *root, bool collect,
                                  bool *negative);

static const Term *
write_whole (const fmpz_t number)
{
  char *digits = fmpz_get_str (NULL, 10, number);
  const Term *term = term_leaf (TERM_NUMBER, digits + (*digits == '-'), fabs (fmpz_get_d (number)));

  flint_free (digits);
  return term;
}

static const Term *
shorter (const Term *a, const Term *b)
{
  return b->kind != TERM_UNKNOWN && term_length (b) < term_length (a) ? b : a;
}

static const Term *
write_angle (Ring *ring, const Ratio *slope)
{
  const Ratio *secant_squared = ratio_add (ring, ratio_whole (ring, 1), ratio_pow (ring, slope, 2));
  const Ratio *sine_squared = ratio_div (ring, ratio_pow (ring, slope, 2), secant_squared);

  return shorter (shorter (term_function ("atan", ratio_write (ring, slope)),
                           term_function ("asin", ratio_write_root (ring, sine_squared))),
                  term_function ("acos", ratio_write_root (ring, ratio_pow (ring, secant_squared, -1))));
}

static const Term *
write_variable (Ring *ring, const Variable *variable)
{
  switch (variable->kind) {
  case VARIABLE_PI:
    return term_pi ();
  case VARIABLE_LETTER:
    return term_leaf (TERM_NAME, variable->name, variable->value);
  case VARIABLE_SINE:
  case VARIABLE_COSINE:
    return term_function (variable->kind == VARIABLE_SINE ? "sin" : "cos",
                          ratio_write (ring, variable->argument));
  case VARIABLE_ANGLE:
    return write_angle (ring, variable->argument);
  default:
    return term_node (TERM_POWER, ratio_write (ring, variable->argument),
                      variable->exponent ? ratio_write (ring, variable->exponent)
                                         : term_scale (term_number (1), 1, variable->degree));
  }
}

/* Where a factor stands in a product. */
typedef enum {
  FIRST_NUMBERS,
  THEN_LETTERS,
  THEN_THE_REST,
  N_PLACES,
} Place;

typedef struct {
  const Term *terms[N_PLACES];
} Product;

static void
product_add (Product *product, Place place, const Term *factor)
{
  product->terms[place] = product->terms[place] ? term_mul (product->terms[place], factor) : factor;
}

static const Term *
product_total (const Product *product)
{
  const Term *total = term_number (1);

  for (Place place = 0; place < N_PLACES; place++)
    total = product->terms[place] ? term_mul (total, product->terms[place]) : total;
  return total;
}

/* Square roots go under one sign: those of numbers first, and the others last. */
static void
product_add_powers (Ring *ring, Product *product, const ulong *powers)
{
  for (int numeric = 1; numeric >= 0; numeric--) {
    const Ratio *under = NULL;

    for (int i = 0; i < ring->count; i++) {
      const Variable *variable = &ring->variables[i];

      if (powers[i] > 0 && variable->kind == VARIABLE_ROOT && variable->degree == 2 &&
          fmpz_mpoly_is_fmpz (variable->argument->top, CONTEXT) == numeric)
        under = ratio_mul (ring, under ? under : ratio_whole (ring, 1),
                           ratio_pow (ring, variable->argument, (slong) powers[i]));
    }
    if (under)
      product_add (product, numeric ? FIRST_NUMBERS : THEN_THE_REST,
                   term_function ("sqrt", ratio_write (ring, under)));
  }
  for (int i = 0; i < ring->count; i++) {
    const Variable *variable = &ring->variables[i];

    if (powers[i] > 0 && (variable->kind != VARIABLE_ROOT || variable->degree != 2))
      product_add (product,
                   variable->kind == VARIABLE_PI       ? FIRST_NUMBERS
                   : variable->kind == VARIABLE_LETTER ? THEN_LETTERS
                                                       : THEN_THE_REST,
                   term_pow (write_variable (ring, variable), (int) powers[i]));
  }
}

/* In their order, except that it starts with one that is added. */
static const Term *
join (const Term *const *terms, const bool *negative, slong count)
{
  slong first = 0;

  while (first < count && negative[first])
    first++;
  const Term *sum = first < count ? terms[first] : term_number (0);

  for (slong i = 0; i < count; i++)
    if (i != first)
      sum = (negative[i] ? term_sub : term_add) (sum, terms[i]);
  return sum;
}

static const Term *
write_expanded (Ring *ring, const fmpz_mpoly_t polynomial)
{
  const Term **terms = term_pool_allocate (polynomial->length * sizeof (Term *));
  bool *negative = term_pool_allocate (polynomial->length * sizeof (bool));

  for (slong i = 0; i < polynomial->length; i++) {
    Product product = { { write_whole (polynomial->coeffs + i) } };
    ulong powers[MOST_VARIABLES];

    fmpz_mpoly_get_term_exp_ui (powers, polynomial, i, CONTEXT);
    product_add_powers (ring, &product, powers);
    terms[i] = product_total (&product);
    negative[i] = fmpz_sgn (polynomial->coeffs + i) < 0;
  }
  return join (terms, negative, polynomial->length);
}

/* As a sum over the powers of one variable, with each coefficient in factors. */
static const Term *
write_collected (Ring *ring, const fmpz_mpoly_t polynomial, slong index)
{
  slong highest = fmpz_mpoly_degree_si (polynomial, index, CONTEXT), count = 0;
  const Term **terms = term_pool_allocate ((highest + 1) * sizeof (Term *));
  bool *negative = term_pool_allocate ((highest + 1) * sizeof (bool));
  fmpz_mpoly_t part, power;

  fmpz_mpoly_init (part, CONTEXT);
  fmpz_mpoly_init (power, CONTEXT);
  for (slong exponent = highest; exponent >= 0; exponent--) {
    fmpz_mpoly_get_coeff_vars_ui (part, polynomial, &index, &(ulong){ exponent }, 1, CONTEXT);
    fmpz_mpoly_gen (power, index, CONTEXT);
    fmpz_mpoly_pow_ui (power, power, exponent, CONTEXT);
    fmpz_mpoly_mul (part, part, power, CONTEXT);
    if (part->length > 0) {
      terms[count] = write_product (ring, part, NULL, false, &negative[count]);
      count++;
    }
  }
  fmpz_mpoly_clear (part, CONTEXT);
  fmpz_mpoly_clear (power, CONTEXT);
  return join (terms, negative, count);
}

/* With what has neither of an angle's sine and cosine multiplied by sin² + cos², as a book would leave it. */
static const Term *
write_balanced (Ring *ring, const fmpz_mpoly_t polynomial, slong cosine)
{
  slong pair[] = {
    ring_find (ring, (Variable){ VARIABLE_SINE, .argument = ring->variables[cosine].argument }), cosine
  };
  fmpz_mpoly_t plain, nothing;

  fmpz_mpoly_init (plain, CONTEXT);
  fmpz_mpoly_init (nothing, CONTEXT);
  fmpz_mpoly_get_coeff_vars_ui (plain, polynomial, pair, (ulong[]){ 0, 0 }, 2, CONTEXT);
  fmpz_mpoly_gen (nothing, cosine, CONTEXT);
  fmpz_mpoly_mul (nothing, nothing, nothing, CONTEXT);
  fmpz_mpoly_sub (nothing, nothing, ring->variables[cosine].raised->top, CONTEXT);
  fmpz_mpoly_mul (plain, plain, nothing, CONTEXT);
  fmpz_mpoly_add (plain, plain, polynomial, CONTEXT);
  const Term *term = write_expanded (ring, plain);

  fmpz_mpoly_clear (plain, CONTEXT);
  fmpz_mpoly_clear (nothing, CONTEXT);
  return term;
}

static const Term *
write_sum (Ring *ring, const fmpz_mpoly_t polynomial, bool collect)
{
  const Term *expanded = write_expanded (ring, polynomial);

  for (int i = 0; i < ring->count; i++)
    if (ring->variables[i].kind == VARIABLE_COSINE)
      expanded = shorter (expanded, write_balanced (ring, polynomial, i));
  const Term *best = expanded;

  collect &= polynomial->length >= LEAST_TO_COLLECT && polynomial->length <= MOST_TO_COLLECT;
  for (int i = 0; collect && i < ring->count; i++)
    if (fmpz_mpoly_degree_si (polynomial, i, CONTEXT) > 0)
      best = shorter (best, write_collected (ring, polynomial, i));
  return term_length (best) < WORTH_COLLECTING * term_length (expanded) ? best : expanded;
}

/* R⁴ − r⁴ reads better than its three factors. Those that are merged away become 1. */
static void
merge_factors (Ring *ring, fmpz_mpoly_factor_t factors)
{
  fmpz_mpoly_t product;

  fmpz_mpoly_init (product, CONTEXT);
  for (slong i = 0; i < factors->num; i++)
    for (slong k = 0; k < factors->num; k++) {
      fmpz_mpoly_struct *a = factors->poly + i, *b = factors->poly + k;

      if (k == i || a->length < 2 || b->length < 2 || !fmpz_equal (factors->exp + i, factors->exp + k))
        continue;
      fmpz_mpoly_mul (product, a, b, CONTEXT);
      if (product->length <= MAX (a->length, b->length)) {
        fmpz_mpoly_swap (a, product, CONTEXT);
        fmpz_mpoly_one (b, CONTEXT);
        k = -1;
      }
    }
  fmpz_mpoly_clear (product, CONTEXT);
}

/* Without its sign. @root, which may be NULL, is one more factor. */
static const Term *
write_product (Ring *ring, const fmpz_mpoly_t polynomial, const Term *root, bool collect, bool *negative)
{
  fmpz_mpoly_factor_t factors;
  Product product = { { NULL } }, sums = { { NULL } };
  ulong powers[MOST_VARIABLES] = { 0 };

  fmpz_mpoly_factor_init (factors, CONTEXT);
  if (!polynomial_factor (ring, factors, polynomial)) {
    fmpz_mpoly_factor_clear (factors, CONTEXT);
    *negative = false;
    return term_unknown (ring->fault);
  }
  merge_factors (ring, factors);
  *negative = fmpz_sgn (factors->constant) < 0;
  for (slong i = 0; i < factors->num; i++) {
    slong times = fmpz_get_si (factors->exp + i);
    ulong own[MOST_VARIABLES];

    if (factors->poly[i].length > 1) {
      const Term *sum = write_sum (ring, factors->poly + i, collect);

      product_add (&sums, term_mentions (sum, NULL) ? THEN_LETTERS : FIRST_NUMBERS,
                   term_pow (sum, (int) times));
      continue;
    }
    fmpz_mpoly_get_term_exp_ui (own, factors->poly + i, 0, CONTEXT);
    for (int k = 0; k < ring->count; k++)
      powers[k] += own[k] * times;
    *negative ^= fmpz_sgn (factors->poly[i].coeffs) < 0 && times % 2 == 1;
  }
  product_add (&product, FIRST_NUMBERS, write_whole (factors->constant));
  fmpz_mpoly_factor_clear (factors, CONTEXT);
  if (root)
    product_add (&product, term_mentions (root, NULL) ? THEN_THE_REST : FIRST_NUMBERS, root);
  product_add_powers (ring, &product, powers);
  for (Place place = 0; place < N_PLACES; place++)
    if (sums.terms[place])
      product_add (&product, place, sums.terms[place]);
  return product_total (&product);
}

static const Term *
write_quotient (Ring *ring, const Ratio *ratio, const Term *root)
{
  bool negative[2];

  if (!ratio || ratio_is_zero (ring, ratio))
    return ratio ? term_number (0) : term_unknown (ring->fault);
  const Term *top = write_product (ring, ratio->top, root, true, &negative[0]);
  const Term *quotient = term_div (top, write_product (ring, ratio->bottom, NULL, true, &negative[1]));

  if (negative[0] == negative[1])
    return quotient;
  return quotient->kind == TERM_DIFFERENCE && !quotient->left->left
             ? term_sub (quotient->right, quotient->left)
             : term_neg (quotient);
}

const Term *
ratio_write (Ring *ring, const Ratio *ratio)
{
  return write_quotient (ring, ratio, NULL);
}

typedef struct {
  const Ratio *outside, *inside;
} Split;

static void
split_factor (Ring *ring, const Ratio *factor, slong power, gpointer data)
{
  Split *split = data;

  split->outside = ratio_mul (ring, split->outside, ratio_pow (ring, factor, power / 2));
  split->inside = ratio_mul (ring, split->inside, ratio_pow (ring, factor, power % 2));
}

const Term *
ratio_write_root (Ring *ring, const Ratio *ratio)
{
  Split split = { ratio_whole (ring, 1), ratio_whole (ring, 1) };
  slong top, bottom;

  if (ratio_is_zero (ring, ratio))
    return term_number (0);
  if (!ratio_visit_factors (ring, ratio, split_factor, &split))
    return term_unknown (ring->fault);
  if (ratio_is_fraction (ring, split.inside, &top, &bottom))
    return ratio_write (ring, ratio_root (ring, ratio, 2));
  const Term *root = term_function ("sqrt", ratio_write (ring, split.inside));
  const Term *apart = write_quotient (ring, split.outside, root);

  return apart->kind == TERM_UNKNOWN ? apart
                                     : shorter (apart, term_function ("sqrt", ratio_write (ring, ratio)));
}
