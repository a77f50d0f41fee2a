#include "model/exact/exact-working.h"

#include "model/algebra/term-read.h"
#include "model/analysis/reference-axes.h"
#include "model/analysis/standard-piece.h"

typedef const Term *(*Keeper) (Deriving *deriving, const char *prefix, const char *name, const Term *term);

static void
keep_own (Deriving *deriving, Keeper keeper, const char *prefix, Spread row)
{
  static const char *const names[] = { "ix", "iy", "ixy" };
  const Term *moments[N_MOMENTS];

  keeper (deriving, prefix, "amount", row.of[OF_ONE]);
  if (term_is (row.of[OF_ONE], 0))
    return;
  spread_moments (row, spread_axes (row, term_number (0)), moments);
  for (int i = 0; i < 3; i++) {
    keeper (deriving, prefix, (const char[]){ "xyz"[i], 0 }, spread_centre (row, i));
    keeper (deriving, prefix, names[i], moments[i]);
  }
}

static void
keep_first_moments (Deriving *deriving, const char *prefix, Spread row)
{
  for (int i = 0; i < 3; i++)
    deriving_keep (deriving, prefix, (const char[]){ 'a', "xyz"[i], 0 }, row.of[OF_X + i]);
}

static void
keep_numbered (Deriving *deriving, const char *prefix, const char *name, int number, const Term *term)
{
  g_autofree char *numbered = g_strdup_printf ("%s%d", name, number);

  deriving_keep (deriving, prefix, numbered, term);
}

/* The parallel-axis theorem, row by row. */
static void
keep_transfers (Deriving *deriving, const Ledger *ledger, guint about, const bool *sound)
{
  guint last = ledger->rows->len - 1;
  Axes axes = deriving_find_axes (deriving, g_array_index (ledger->rows, Spread, last), about);
  const Term *sums[N_MOMENTS] = { term_number (0), term_number (0), term_number (0), term_number (0) };

  g_autofree char *of_axes = g_strdup_printf ("%s.axes.%u.", ledger->subject, about);

  if (about != ABOUT_CENTROID || sound[last]) {
    deriving_keep (deriving, of_axes, "x", axes.x);
    deriving_keep (deriving, of_axes, "y", axes.y);
    deriving_keep (deriving, of_axes, "angle", axes.angle);
  }
  for (guint i = 0; i <= last; i++) {
    Spread row = g_array_index (ledger->rows, Spread, i);
    g_autofree char *prefix = g_strdup_printf ("%s.%u.%u.", ledger->subject, i, about);
    const Term *letters[N_FORMULA_LETTERS] = { ['X'] = term_sub (spread_centre (row, 0), axes.x),
                                               ['Y'] = term_sub (spread_centre (row, 1), axes.y),
                                               ['p'] = axes.angle };
    const Term *own[N_MOMENTS], *total[N_MOMENTS];

    if (!sound[i] || (about == ABOUT_CENTROID && !sound[last]) || term_is (row.of[OF_ONE], 0))
      continue;
    spread_moments (row, spread_axes (row, axes.angle), own);
    spread_moments (row, axes, total);
    deriving_keep (deriving, prefix, "dx", term_read_formula ("cos(p)*X+sin(p)*Y", letters));
    deriving_keep (deriving, prefix, "dy", term_read_formula ("cos(p)*Y-sin(p)*X", letters));
    for (int k = 0; k < 3; k++) {
      int moment = k == IXY && ledger->solid ? IZ : k;
      const Term *about_itself = i < last ? own[moment] : sums[moment];

      sums[moment] = term_add (sums[moment], own[moment]);
      keep_numbered (deriving, prefix, "own", k, about_itself);
      keep_numbered (deriving, prefix, "transfer", k, term_sub (total[moment], about_itself));
      keep_numbered (deriving, prefix, "total", k, total[moment]);
    }
  }
}

/* Fills @values, and returns the piece's own area. */
static Spread
measure_piece (const Placed *piece, const char *const *sizes, Spread row, const Term **values,
               Deriving *deriving)
{
  g_auto (ExactOutline) outline = exact_outline_new ();
  const Term *moments[N_MOMENTS];

  spread_moments (row, spread_axes (row, term_number (0)), moments);
  const Term *letters[N_FORMULA_LETTERS] = {
    ['A'] = row.of[OF_ONE], ['I'] = moments[IX], ['J'] = moments[IY]
  };

  for (int i = 0; piece->element->kind->attributes[i].name; i++)
    values[i] = i == VALUE_FIRST_SIZE || i == VALUE_FIRST_SIZE + 1
                    ? term_read_formula (sizes[i - VALUE_FIRST_SIZE], letters)
                    : exact_value (deriving->exact, piece, i);
  exact_outline_add_shape (&outline, piece->element->kind, values);
  return spread_of_shape (&outline);
}

static void
keep_part (Deriving *deriving, guint index)
{
  const char *const *sizes = NULL;
  g_autoptr (Placed) piece = standard_piece_find (deriving->results, index, &sizes);
  g_autofree char *prefix = g_strdup_printf ("own.%u.", index);
  const ExactPart *part = exact_part (deriving->exact, sketch_part (deriving->results->sketch, index));
  Spread row = g_array_index (deriving->ledgers[AREAS].rows, Spread, index);
  const Term *of_piece[MAX_VALUES] = { NULL };
  Spread own = piece ? measure_piece (piece, sizes, row, of_piece, deriving) : spread_of_own_area (part);
  const Term *const *values = piece ? of_piece : part->values;

  keep_own (deriving, deriving_keep, prefix, own);
  keep_first_moments (deriving, prefix, own);
  for (int i = 0; i < 3; i++)
    keep_numbered (deriving, prefix, "raw", i, own.of[(Integrand[]){ OF_YY, OF_XX, OF_XY }[i]]);
  for (int i = 0; i < MAX_VALUES; i++)
    if (values[i] && !isnan (values[i]->value))
      keep_numbered (deriving, prefix, "value", i, values[i]);
  for (int axis = 0; axis < 2; axis++) {
    const Term *origin = series_coefficient (axis == 0 ? part->frame.x : part->frame.y, 0, 0);

    if (piece)
      origin = term_sub (
          spread_centre (row, axis),
          term_add (term_mul (term_number (vec2_along (piece->place.x, axis)), spread_centre (own, 0)),
                    term_mul (term_number (vec2_along (piece->place.y, axis)), spread_centre (own, 1))));
    deriving_keep (deriving, prefix, axis == 0 ? "x0" : "y0", origin);
  }
}

static gboolean
starts_with (gpointer key, gpointer value, gpointer prefix)
{
  return g_str_has_prefix (key, prefix);
}

void
deriving_keep_working (Deriving *deriving, const Ledger *ledger, GHashTable *failed)
{
  guint count = ledger->rows->len;
  g_autofree bool *sound = g_new (bool, count);
  bool all = true;

  for (guint i = 0; i < count; i++) {
    g_autofree char *prefix = g_strdup_printf ("%s.%u.", ledger->subject, i);
    g_autofree char *amount = g_strconcat (prefix, "amount", NULL),
                    *volume = g_strconcat (prefix, "volume", NULL);
    Spread row = g_array_index (ledger->rows, Spread, i);

    sound[i] = i + 1 < count ? g_hash_table_contains (deriving->checked, amount) &&
                                   !g_hash_table_find (failed, starts_with, prefix)
                             : all;
    all &= sound[i];
    if (!sound[i]) {
      g_hash_table_foreach_remove (deriving->letters->shown, starts_with, prefix);
      continue;
    }
    if (i + 1 == count)
      keep_own (deriving, deriving_keep, prefix, row);
    else if (ledger == &deriving->ledgers[AREAS] && deriving->results->rows[i].area != 0)
      keep_part (deriving, i);
    keep_first_moments (deriving, prefix, row);
    if (g_hash_table_contains (deriving->wanted, volume))
      deriving_keep (deriving, prefix, "volume", g_hash_table_lookup (deriving->wanted, volume));
  }
  for (guint about = 0; count > 0 && ledger != &deriving->ledgers[WIRES] &&
                        about < MIN (reference_axes_count (deriving->results), MOST_AXES);
       about++)
    keep_transfers (deriving, ledger, about, sound);
}

void
deriving_keep_rows (Deriving *deriving)
{
  for (const Ledger *ledger = deriving->ledgers; ledger < deriving->ledgers + N_LEDGERS; ledger++)
    for (guint i = 0; i + 1 < ledger->rows->len; i++) {
      g_autofree char *prefix = g_strdup_printf ("%s.%u.", ledger->subject, i);

      keep_own (deriving, deriving_keep_for_check, prefix, g_array_index (ledger->rows, Spread, i));
    }
}
