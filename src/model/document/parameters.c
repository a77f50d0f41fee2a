#include "model/document/parameters.h"

#include "base/error.h"
#include "model/document/placed.h"

#define NAMES_SHOWN_IN_CYCLE 6

/* The top-level result keys, with those set aside for results to come: a name that a saved file uses
 * can never be taken back. */
static const char *const result_keys[] = {
  "file",   "units",       "parameters", "warnings",  "area",  "perimeter", "centroid", "bounds",
  "origin", "centroidal",  "axes",       "principal", "parts", "elastic",   "plastic",  "kern",
  "stress", "transformed", "torsion",    "wire",      "solid", NULL,
};

typedef enum {
  UNSEEN,
  WAITING,
  KNOWN
} State;

typedef struct {
  guint index;
  guint position; /* among the names that it uses */
} Visit;

bool
parameter_check_name (const char *name, GError **error)
{
  if (!expr_is_identifier (name))
    return refuse (error,
                   _ ("a parameter’s name starts with a letter, and holds only letters, digits and _"));
  if (expr_is_keyword (name) || g_strv_contains (result_keys, name))
    return refuse (error, _ ("the name “%s” is reserved for a unit, a function or a result; choose another"),
                   name);
  return true;
}

bool
part_check_key (const char *key, GError **error)
{
  if (!expr_is_identifier (key))
    return refuse (error, _ ("an id starts with a letter, and holds only letters, digits and _"));
  if (g_strv_contains (result_keys, key) || g_str_equal (key, "per_metre") || g_str_equal (key, "notes"))
    return refuse (error, _ ("the id “%s” is reserved for a result; choose another"), key);
  return true;
}

static bool
refuse_cycle (const Document *document, const GArray *visits, guint start, GError **error)
{
  const Element *first = document_get (document, ROLE_PARAMETER, start);
  g_autoptr (GString) chain = g_string_new (NULL);
  guint at = 0;

  while (g_array_index (visits, Visit, at).index != start)
    at++;
  for (guint i = at; i < MIN (visits->len, at + NAMES_SHOWN_IN_CYCLE); i++)
    g_string_append_printf (
        chain, "%s → ",
        document_get (document, ROLE_PARAMETER, g_array_index (visits, Visit, i).index)->name);
  if (visits->len > at + NAMES_SHOWN_IN_CYCLE)
    g_string_append (chain, "… → ");
  g_string_append (chain, first->name);
  refuse (error, _ ("it depends on itself, in the cycle %s; give one of them a value of its own"),
          chain->str);
  return error_add_element (error, first);
}

/* Depth first, on a stack of its own because a chain of parameters may be very long. */
static bool
evaluate_from (const Document *document, const Scope *scope, guint start, State *states, double *values,
               GError **error)
{
  g_autoptr (GArray) visits = g_array_new (FALSE, FALSE, sizeof (Visit));
  Visit next = { start, 0 };

  g_array_append_val (visits, next);
  while (visits->len > 0) {
    Visit *visit = &g_array_index (visits, Visit, visits->len - 1);
    const Element *parameter = document_get (document, ROLE_PARAMETER, visit->index);
    const char *name = parameter->values[0] ? expr_next_name (parameter->values[0], &visit->position) : NULL;
    const double *used = name ? g_hash_table_lookup (scope->parameters, name) : NULL;

    states[visit->index] = WAITING;
    if (!name) {
      if (!values_evaluate (&kind_parameter, parameter->values, scope, &values[visit->index], error))
        return error_add_element (error, parameter);
      states[visit->index] = KNOWN;
      g_array_set_size (visits, visits->len - 1);
    } else if (used && states[used - values] == WAITING) {
      return refuse_cycle (document, visits, used - values, error);
    } else if (used && states[used - values] == UNSEEN) {
      next.index = used - values;
      g_array_append_val (visits, next);
    }
  }
  return true;
}

bool
parameters_evaluate (const Document *document, Scope *scope, double *values, GError **error)
{
  guint count = document_count (document, ROLE_PARAMETER);
  g_autofree State *states = g_new0 (State, count);

  for (guint i = 0; i < count; i++)
    g_hash_table_insert (scope->parameters, document_get (document, ROLE_PARAMETER, i)->name, &values[i]);
  for (guint i = 0; i < count; i++)
    if (states[i] == UNSEEN && !evaluate_from (document, scope, i, states, values, error))
      return false;
  return true;
}
