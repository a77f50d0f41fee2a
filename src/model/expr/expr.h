/* Expressions with units and parameters. An Expr never changes, and keeps its text as typed. */
#pragma once

#include "base/units.h"

#include <string.h>

typedef struct Expr Expr;

/* How to read a comma that could be either a decimal or a thousands mark, as in 1,250. */
typedef enum {
  COMMA_REFUSE,
  COMMA_DECIMAL,
  COMMA_THOUSANDS,
} CommaRule;

/* What an expression's names and units mean. */
typedef struct {
  Unit unit;
  GHashTable *parameters; /* name → const double *; may be NULL */
  const double *x;        /* only within a formula */

  /* Gives the value of a reference to a part, such as "web.top". NULL where there may be none. */
  bool (*locate) (gconstpointer parts, const char *reference, double *value, GError **error);
  gconstpointer parts;
} Scope;

static inline bool
name_is_reference (const char *name)
{
  return strchr (name, '.') != NULL;
}

/* The rule for entry fields in the user's locale. */
CommaRule comma_rule_for_locale (void);

Expr *expr_parse (const char *text, CommaRule commas, GError **error);

/* Names may then hold dots. The keys of the table @keys are those that are known. */
Expr *expr_parse_with_keys (const char *text, CommaRule commas, GHashTable *keys, GError **error);
Expr *expr_new_number (double value);

/* Both accept NULL. */
Expr *expr_ref (Expr *expr);
void expr_unref (Expr *expr);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Expr, expr_unref)

/* As typed, but for decimal commas, which become points. */
const char *expr_text (const Expr *expr);

/* Whether it is a bare number, with no unit, name or arithmetic. */
bool expr_is_number (const Expr *expr);

/* Whether two expressions, which may be NULL, have the same text. */
bool expr_equal (const Expr *a, const Expr *b);

/* Refuses a unit on the whole expression that is not of @dimension, such as "30 deg" for a length. */
bool expr_check_dimension (const Expr *expr, Dimension dimension, GError **error);

/* Walks the names that @expr uses. Start with *@position at 0; NULL marks the end. */
const char *expr_next_name (const Expr *expr, guint *position);

/* @expr may be NULL. */
static inline bool
expr_has_names (const Expr *expr)
{
  return expr && expr_next_name (expr, &(guint){ 0 });
}

/* Whether it has a reference to a part. @expr may be NULL. */
bool expr_refers (const Expr *expr);

/* Whether it multiplies without a sign, as "2b" does. @expr may be NULL. */
bool expr_implies_product (const Expr *expr);

/* Refuses a name that is neither a parameter, a reference nor x. */
bool expr_check_names (const Expr *expr, const Scope *scope, GError **error);

/* Whether @name is spelt like a name, and whether the language itself uses it. */
bool expr_is_identifier (const char *name);
bool expr_is_keyword (const char *name);

bool scope_look_up (const Scope *scope, const char *name, double *value, GError **error);

/* The result is always finite. Lengths are in the scope's unit and angles in degrees. */
bool expr_evaluate (const Expr *expr, const Scope *scope, double *value, GError **error);
