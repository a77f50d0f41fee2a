#include "model/quantities/letters.h"

#include "model/algebra/term-write.h"

#include <glib/gi18n.h>

#define LARGEST_SHOWN 1e9

static void
formula_clear (gpointer formula)
{
  g_free (((Formula *) formula)->key);
}

Letters *
letters_new (TermPool *pool)
{
  Letters letters = { pool, g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
                      g_array_new (FALSE, FALSE, sizeof (Formula)) };

  g_array_set_clear_func (letters.formulas, formula_clear);
  return g_memdup2 (&letters, sizeof letters);
}

void
letters_free (Letters *letters)
{
  g_hash_table_unref (letters->shown);
  g_array_unref (letters->formulas);
  g_free (letters->legend);
  term_pool_free (letters->pool);
  g_free (letters);
}

/* As when a size is a long decimal. It is exact, but nobody could read it. */
static bool
is_unwieldy (const Term *term)
{
  if (term->kind == TERM_NUMBER)
    return term->value >= LARGEST_SHOWN;
  return (term->left && is_unwieldy (term->left)) || (term->right && is_unwieldy (term->right));
}

const Term *
letters_find (const Results *results, const Display *display, double value, const char *key_format, ...)
{
  va_list arguments;

  if (!display->letters || !letters_of (results))
    return NULL;
  va_start (arguments, key_format);
  g_autofree char *key = g_strdup_vprintf (key_format, arguments);
  va_end (arguments);
  const Term *term = g_hash_table_lookup (letters_of (results)->shown, key);

  /* The integrator makes nothing of what is only rounding. */
  return term && !is_unwieldy (term) && (value == 0 || fabs (term->value - value) <= 1e-6 * fabs (value))
             ? term
             : NULL;
}

void
table_add_answer (Table *table, CellStyle style, const Term *term, double value, double sign, Scale scale,
                  const char *name)
{
  if (!term) {
    table_add_number (table, style, sign * value, scale, name);
    return;
  }
  g_autoptr (TermPool) pool G_GNUC_UNUSED = term_pool_open ();
  const Term *signed_term = sign < 0 ? term_neg (term) : term;
  g_autofree char *notation = term_to_notation (signed_term);

  table_add_formula (table, style, g_strconcat ("$", notation, "$", NULL), term_to_text (signed_term), name);
}

static char *
explain (const GArray *formulas, const char *reason, bool keys)
{
  g_autoptr (GString) list = g_string_new (NULL);

  if (!keys)
    return g_strdup_printf (_ ("Some results have no formula: %s."), reason);
  for (guint i = 0; i < formulas->len; i++)
    if (g_strcmp0 (g_array_index (formulas, Formula, i).reason, reason) == 0)
      g_string_append_printf (list, "%s%s", list->len > 0 ? ", " : "",
                              g_array_index (formulas, Formula, i).key);
  return g_strdup_printf (_ ("There is no formula for %s: %s."), list->str, reason);
}

GPtrArray *
letters_notes (const Results *results, bool keys)
{
  const GArray *formulas = letters_of (results)->formulas;
  GPtrArray *notes = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  g_autoptr (GHashTable) reasons = g_hash_table_new (g_str_hash, g_str_equal);
  bool any = false;

  for (guint i = 0; i < formulas->len; i++) {
    const char *reason = g_array_index (formulas, Formula, i).reason;

    any |= !reason;
    if (reason && g_hash_table_add (reasons, (gpointer) reason))
      g_ptr_array_add (notes, explain (formulas, reason, keys));
  }
  if (any)
    g_ptr_array_insert (
        notes, 0,
        g_strdup_printf (_ ("The formulas hold while the parts overlap as they now do. They take "
                            "lengths in %s, and angles in degrees."),
                         unit_name (results->sketch->scope.unit)));
  if (any && !keys && letters_of (results)->legend)
    g_ptr_array_insert (notes, 1, g_strdup (letters_of (results)->legend));
  return notes;
}

char *
letters_describe (const Results *results, const Display *display)
{
  if (!display->letters)
    return NULL;
  if (!letters_of (results))
    return g_strdup (_ ("Working out the formulas…"));
  g_autoptr (GPtrArray) notes = letters_notes (results, false);

  for (guint i = 0; i < letters_of (results)->formulas->len; i++) {
    const Term *term = g_hash_table_lookup (letters_of (results)->shown,
                                            g_array_index (letters_of (results)->formulas, Formula, i).key);

    if (term && is_unwieldy (term)) {
      g_ptr_array_add (notes, g_strdup (_ ("Some would have very long numbers. Give the sizes and positions "
                                           "in letters to shorten them.")));
      break;
    }
  }
  g_ptr_array_add (notes, g_strdup (_ ("Decimals are for the present values.")));
  return g_strjoinv (" ", (char **) notes->pdata);
}
