/* An expression as a tree. Exact geometry is built of these, the algebra shortens them, and the working is
 * set from them. A term never changes, and knows its value at the present parameters. Angles are in degrees.
 */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
  TERM_NUMBER, /* not negative; with all its digits as text, if a double might not hold them */
  TERM_PI,
  TERM_NAME,    /* a user's letter */
  TERM_SYMBOL,  /* its text is notation, as it stands between dollar signs */
  TERM_FIGURES, /* the same for a rounded number, which may have a sign and a power of ten */
  TERM_UNKNOWN, /* it has no closed form, for the reason in its text; nor has anything that is made of it */
  TERM_GROUP,   /* what has been put in for a letter, and so keeps its brackets in a product */
  TERM_NEGATION,
  TERM_FUNCTION, /* one of the expression language, named by its text */
  TERM_SUM,
  TERM_DIFFERENCE,
  TERM_PRODUCT,
  TERM_QUOTIENT,
  TERM_POWER,
  TERM_ANGLE, /* of the direction (left, right), from −180 to 180 */
} TermKind;

typedef struct Term Term;
struct Term {
  TermKind kind;
  double value;
  const char *text;
  const Term *left, *right;
};

/* Terms belong to the pool that is open on their thread, and go with it. Pools nest. */
typedef struct TermPool TermPool;

TermPool *term_pool_open (void);

/* Takes no more terms, but keeps those that it has. It may then go to another thread. */
void term_pool_close (TermPool *pool);
void term_pool_free (TermPool *pool);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (TermPool, term_pool_free)

/* Zeroed memory that goes with the open pool. */
gpointer term_pool_allocate (gsize size);

/* The reason that is given when there is too much work. */
const char *term_too_much (void);

const Term *term_leaf (TermKind kind, const char *text, double value);
const Term *term_number (double value);
const Term *term_pi (void);
const Term *term_unknown (const char *reason);

/* Just as it is given. @right is NULL for a group or a negation. */
const Term *term_node (TermKind kind, const Term *left, const Term *right);
const Term *term_function (const char *name, const Term *argument);

/* These leave out noughts and ones. */
const Term *term_add (const Term *a, const Term *b);
const Term *term_sub (const Term *a, const Term *b);
const Term *term_mul (const Term *a, const Term *b);
const Term *term_div (const Term *a, const Term *b);
const Term *term_neg (const Term *a);
const Term *term_pow (const Term *a, int power);
const Term *term_scale (const Term *a, int top, int bottom);

static inline bool
term_is (const Term *term, double number)
{
  return term->kind == TERM_NUMBER && term->value == number;
}

/* These walk the whole tree, and so are for terms that were read or shortened. */
bool term_mentions (const Term *term, const char *name); /* any letter, if @name is NULL */
const Term *term_replace (const Term *term, const char *name, const Term *with);
