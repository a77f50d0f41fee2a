#include "model/algebra/term.h"

#include "geometry/angle.h"
#include "model/expr/expr-private.h"

#include <glib/gi18n.h>

#define BLOCK_BYTES 65536
#define MOST_BLOCKS 1000

struct TermPool {
  GPtrArray *blocks;
  char *room;
  gsize left;
  TermPool *outer;
};

static _Thread_local TermPool *open_pool;

TermPool *
term_pool_open (void)
{
  open_pool = g_memdup2 (&(TermPool){ g_ptr_array_new_with_free_func (g_free), .outer = open_pool },
                         sizeof (TermPool));
  return open_pool;
}

void
term_pool_close (TermPool *pool)
{
  g_assert (pool == open_pool);
  open_pool = pool->outer;
}

void
term_pool_free (TermPool *pool)
{
  if (pool == open_pool)
    term_pool_close (pool);
  g_ptr_array_unref (pool->blocks);
  g_free (pool);
}

gpointer
term_pool_allocate (gsize size)
{
  TermPool *pool = open_pool;

  g_assert (pool);
  size = (size / sizeof (double) + 1) * sizeof (double);
  if (size > pool->left) {
    pool->left = MAX (size, pool->blocks->len > 0 ? BLOCK_BYTES : BLOCK_BYTES / 16);
    pool->room = g_malloc0 (pool->left);
    g_ptr_array_add (pool->blocks, pool->room);
  }
  pool->left -= size;
  pool->room += size;
  return pool->room - size;
}

const char *
term_too_much (void)
{
  return _ ("the algebra is too long");
}

static const Term *
keep (Term term)
{
  Term *kept = term_pool_allocate (sizeof term);

  *kept = term;
  return kept;
}

const Term *
term_leaf (TermKind kind, const char *text, double value)
{
  char *copy = text ? term_pool_allocate (strlen (text) + 1) : NULL;

  if (copy)
    g_strlcpy (copy, text, strlen (text) + 1);
  return keep ((Term){ kind, value, copy });
}

const Term *
term_number (double value)
{
  static const Term zero = { TERM_NUMBER, 0 }, one = { TERM_NUMBER, 1 };

  if (value < 0)
    return term_node (TERM_NEGATION, term_number (-value), NULL);
  return value == 0 ? &zero : value == 1 ? &one : term_leaf (TERM_NUMBER, NULL, value);
}

const Term *
term_pi (void)
{
  static const Term pi = { TERM_PI, G_PI };

  return &pi;
}

const Term *
term_unknown (const char *reason)
{
  return term_leaf (TERM_UNKNOWN, reason, NAN);
}

static double
combine (TermKind kind, double a, double b)
{
  switch (kind) {
  case TERM_GROUP:
    return a;
  case TERM_NEGATION:
    return -a;
  case TERM_SUM:
    return a + b;
  case TERM_DIFFERENCE:
    return a - b;
  case TERM_PRODUCT:
    return a * b;
  case TERM_QUOTIENT:
    return a / b;
  case TERM_POWER:
    return pow (a < 0 && b != round (b) ? 0 : a, b);
  default:
    g_assert (kind == TERM_ANGLE);
    return angle_from_radians (atan2 (b, a));
  }
}

const Term *
term_node (TermKind kind, const Term *left, const Term *right)
{
  static const Term full = { TERM_UNKNOWN, NAN };

  if (left->kind == TERM_UNKNOWN || (right && right->kind == TERM_UNKNOWN))
    return left->kind == TERM_UNKNOWN ? left : right;
  if (open_pool->blocks->len > MOST_BLOCKS)
    return &full;
  return keep ((Term){ kind, combine (kind, left->value, right ? right->value : 0), NULL, left, right });
}

/* Rounding may have put the argument just outside the function's domain. */
const Term *
term_function (const char *name, const Term *argument)
{
  const Function *function = expr_find_function (name);

  if (argument->kind == TERM_UNKNOWN)
    return argument;
  return keep ((Term){ TERM_FUNCTION,
                       function->apply (CLAMP (argument->value, function->least, function->most)),
                       function->name, argument });
}

const Term *
term_add (const Term *a, const Term *b)
{
  return term_is (a, 0) ? b : term_is (b, 0) ? a : term_node (TERM_SUM, a, b);
}

const Term *
term_sub (const Term *a, const Term *b)
{
  if (a == b && a->kind != TERM_UNKNOWN)
    return term_number (0);
  return term_is (a, 0) ? term_neg (b) : term_is (b, 0) ? a : term_node (TERM_DIFFERENCE, a, b);
}

const Term *
term_mul (const Term *a, const Term *b)
{
  return term_is (a, 0) || term_is (b, 1)   ? a
         : term_is (b, 0) || term_is (a, 1) ? b
                                            : term_node (TERM_PRODUCT, a, b);
}

const Term *
term_div (const Term *a, const Term *b)
{
  return term_is (a, 0) || term_is (b, 1) ? a : term_node (TERM_QUOTIENT, a, b);
}

const Term *
term_neg (const Term *a)
{
  return term_is (a, 0) ? a : a->kind == TERM_NEGATION ? a->left : term_node (TERM_NEGATION, a, NULL);
}

const Term *
term_pow (const Term *a, int power)
{
  if (power == 0)
    return term_number (1);
  return power == 1 || term_is (a, 1) || (term_is (a, 0) && power > 0)
             ? a
             : term_node (TERM_POWER, a, term_number (power));
}

const Term *
term_scale (const Term *a, int top, int bottom)
{
  return term_div (term_mul (term_number (top), a), term_number (bottom));
}

bool
term_mentions (const Term *term, const char *name)
{
  if (term->kind == TERM_NAME)
    return !name || g_str_equal (term->text, name);
  return (term->left && term_mentions (term->left, name)) ||
         (term->right && term_mentions (term->right, name));
}

const Term *
term_replace (const Term *term, const char *name, const Term *with)
{
  if (!term->left)
    return term_mentions (term, name) ? with : term;
  const Term *left = term_replace (term->left, name, with);

  if (term->kind == TERM_FUNCTION)
    return term_function (term->text, left);
  return term_node (term->kind, left, term->right ? term_replace (term->right, name, with) : NULL);
}
