/* Quotients of FLINT's polynomials, in lowest terms. The variables are letters, π, and such roots, sines and
 * angles as turn up. What a root or a cosine gives when it is raised is kept beside it, and put in at once.
 *
 * A ratio never changes, and lasts as long as its ring. NULL is a failure, which every function passes on. */
#pragma once

#include "model/algebra/term.h"

#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <gio/gio.h>

#define MOST_VARIABLES 48

typedef struct {
  fmpz_mpoly_t top, bottom;
} Ratio;

typedef enum {
  VARIABLE_PI,
  VARIABLE_LETTER,
  VARIABLE_ROOT,   /* of its argument */
  VARIABLE_POWER,  /* its argument to its exponent */
  VARIABLE_SINE,   /* of its argument */
  VARIABLE_COSINE, /* likewise */
  VARIABLE_ANGLE,  /* whose tangent is its argument */
} VariableKind;

typedef struct {
  VariableKind kind;
  double value;
  const char *name;
  const Ratio *argument, *exponent;
  int degree;          /* 0, or the power of it that is… */
  const Ratio *raised; /* …this polynomial in earlier variables */
} Variable;

typedef struct {
  fmpz_mpoly_ctx_t context;
  Variable variables[MOST_VARIABLES];
  int count;
  GPtrArray *ratios;
  gint64 allowance; /* of work that is left, in products of two monomials */
  GCancellable *cancellable;
  const char *fault; /* the reason for the latest failure */
} Ring;

void ring_init (Ring *ring, gint64 allowance, GCancellable *cancellable);
void ring_clear (Ring *ring);

/* Takes @work from the allowance, and fails if there was not as much. */
bool ring_spend (Ring *ring, gint64 work);
const Ratio *ring_fail (Ring *ring, const char *reason);

/* The index of one like @variable, or −1. */
int ring_find (const Ring *ring, Variable variable);

/* Adds it if it is new. */
const Ratio *ratio_variable (Ring *ring, Variable variable);
const Ratio *ratio_whole (Ring *ring, slong number);
const Ratio *ratio_fraction (Ring *ring, const fmpz_t top, const fmpz_t bottom);
const Ratio *ratio_polynomial (Ring *ring, const fmpz_mpoly_t polynomial);

const Ratio *ratio_add (Ring *ring, const Ratio *a, const Ratio *b);
const Ratio *ratio_sub (Ring *ring, const Ratio *a, const Ratio *b);
const Ratio *ratio_mul (Ring *ring, const Ratio *a, const Ratio *b);
const Ratio *ratio_div (Ring *ring, const Ratio *a, const Ratio *b);
const Ratio *ratio_neg (Ring *ring, const Ratio *a);
const Ratio *ratio_pow (Ring *ring, const Ratio *a, slong power);

/* For an @a that is not negative. */
const Ratio *ratio_root (Ring *ring, const Ratio *a, int degree);

/* Visits the primes and the positive irreducible factors of an @a that is not 0. Those below the line have
 * negative powers. */
typedef void (*FactorFunc) (Ring *ring, const Ratio *factor, slong power, gpointer data);
bool ratio_visit_factors (Ring *ring, const Ratio *a, FactorFunc visit, gpointer data);

bool ratio_equal (const Ring *ring, const Ratio *a, const Ratio *b);
bool ratio_is_zero (const Ring *ring, const Ratio *a);

/* Whether it is a fraction of small whole numbers, and if so which. */
bool ratio_is_fraction (const Ring *ring, const Ratio *a, slong *top, slong *bottom);

/* At the present parameters. */
double polynomial_value (const Ring *ring, const fmpz_mpoly_t polynomial);
double ratio_value (const Ring *ring, const Ratio *a);

/* With each factor positive at the present parameters. Fails if it is too long. */
bool polynomial_factor (Ring *ring, fmpz_mpoly_factor_t factors, const fmpz_mpoly_t polynomial);
