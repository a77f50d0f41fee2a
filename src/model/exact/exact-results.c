#include "model/exact/exact-results.h"

#include "model/algebra/term-write.h"
#include "model/exact/exact-sums.h"
#include "model/exact/exact-working.h"
#include "model/exact/formula-check.h"

#include <glib/gi18n.h>

static void
keep_result (const char *key, double value, const Quantity *quantity, gpointer data)
{
  Deriving *deriving = data;
  const Term *wanted = g_hash_table_lookup (deriving->wanted, key);

  if (!quantity || g_str_equal (key, "perimeter"))
    return;
  const Term *term = deriving->results->sketch->parts->len > MOST_PARTS
                         ? term_unknown (_ ("there are more than 60 parts"))
                         : deriving_keep_for_check (deriving, "", key, wanted ? wanted : term_unknown (NULL));
  Formula formula = { g_strdup (key), term, quantity->dimension };

  if (term->kind == TERM_UNKNOWN)
    formula = (Formula){ formula.key, .reason = term->text ? term->text : term_too_much () };
  g_array_append_val (deriving->letters->formulas, formula);
}

/* A book gives the moments of a body of one material as multiples of its mass. */
static void
show_by_mass (Deriving *deriving, const Formula *formula)
{
  const Term *mass = g_hash_table_lookup (deriving->letters->shown, "solid.mass");
  const Term *moment = g_hash_table_lookup (deriving->letters->shown, formula->key);
  const Term *by_mass = mass && !g_hash_table_contains (deriving->results->sketch->scope.parameters, "m")
                            ? deriving_shorten (deriving, term_mul (term_leaf (TERM_NAME, "m", mass->value),
                                                                    term_div (moment, mass)))
                            : moment;

  if (by_mass->kind != TERM_UNKNOWN && term_length (by_mass) <= term_length (moment))
    g_hash_table_insert (deriving->letters->shown, g_strdup (formula->key), (gpointer) by_mass);
}

static void
keep_all (Deriving *deriving, GCancellable *cancellable)
{
  Letters *letters = deriving->letters;

  quantities_visit (deriving->results, EXACT_QUANTITIES, deriving->results->sketch->scope.unit, keep_result,
                    deriving);
  deriving_keep_rows (deriving);
  g_autoptr (GHashTable) failed = formula_check (deriving->results, deriving->checked, cancellable);

  for (guint i = 0; i < letters->formulas->len; i++) {
    Formula *formula = &g_array_index (letters->formulas, Formula, i);

    if (g_hash_table_contains (failed, formula->key))
      *formula =
          (Formula){ formula->key,
                     .reason = _ ("none holds for values near these, as when edges meet only by chance") };
    if (!formula->term)
      g_hash_table_remove (letters->shown, formula->key);
  }
  for (guint i = 0; i < letters->formulas->len; i++)
    if (g_array_index (letters->formulas, Formula, i).dimension == DIMENSION_MASS_INERTIA)
      show_by_mass (deriving, &g_array_index (letters->formulas, Formula, i));
  for (int i = 0; i < N_LEDGERS; i++)
    deriving_keep_working (deriving, &deriving->ledgers[i], failed);
  if (body_has_mass (deriving->results->body) &&
      !g_hash_table_contains (deriving->results->sketch->scope.parameters, "m"))
    letters->legend =
        g_strdup (deriving->n_stand_ins > 0 ? _ ("m is the body’s mass, and ρ a material’s density.")
                                            : _ ("m is the body’s mass, in kg."));
}

void
letters_prepare (const Results *results, GCancellable *cancellable)
{
  if (letters_of (results))
    return;
  Letters *letters = letters_new (term_pool_open ());
  g_autoptr (ExactSketch) exact = exact_sketch_new (results->sketch);
  g_autoptr (Algebra) algebra = algebra_new (cancellable);
  g_autoptr (GHashTable) wanted = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) checked = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Deriving deriving = { results, exact,  algebra, letters, { { "area" }, { "wire" }, { "body", NULL, true } },
                        wanted,  checked };

  for (int i = 0; i < N_LEDGERS; i++)
    deriving.ledgers[i].rows = g_array_new (FALSE, FALSE, sizeof (Spread));
  if (results->sketch->parts->len <= MOST_PARTS)
    deriving_want_all (&deriving);
  keep_all (&deriving, cancellable);
  for (int i = 0; i < N_LEDGERS; i++)
    g_array_unref (deriving.ledgers[i].rows);
  term_pool_close (letters->pool);
  if (g_cancellable_is_cancelled (cancellable))
    letters_free (letters);
  else
    results_keep (results, MEMO_LETTERS, letters, (GDestroyNotify) letters_free);
}
