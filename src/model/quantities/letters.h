/* The formulas of a set of results, in its document's parameters. letters_prepare() works them out.
 *
 * A result's formula has that result's key. The working has more, for the subjects "area", "body" and "wire":
 *
 *   SUBJECT.ROW.   amount, x y z, ax ay az (times the amount), and ix iy ixy about its own centre
 *   SUBJECT.ROW.N. dx dy, and own0 transfer0 total0 up to 2, about the axes that are numbered N
 *   SUBJECT.axes.N. x, y and angle of those
 *   own.PART.      the same as for a row, of the shape that counts, in its own coordinates; with raw0 up to 2
 * about its own axes, x0 y0 for where it stands, and value0 onwards
 *
 * The row after the last is that of the sums. */
#pragma once

#include "model/algebra/term.h"
#include "model/analysis/results.h"
#include "model/text/table.h"

typedef struct {
  char *key;
  const Term *term; /* for scripts: with no letters but the parameters */
  Dimension dimension;
  const char *reason; /* why the term is NULL */
} Formula;

typedef struct {
  TermPool *pool;
  GHashTable *shown; /* key → Term, which may have letters for densities and for the mass */
  GArray *formulas;  /* Formula: one for each result that could have one */
  char *legend;      /* a sentence on those letters, or NULL */
} Letters;

/* Takes over @pool. */
Letters *letters_new (TermPool *pool);
void letters_free (Letters *letters);

/* NULL until they are worked out. */
static inline const Letters *
letters_of (const Results *results)
{
  return results_recall (results, MEMO_LETTERS);
}

/* The formula to show in place of @value, or NULL if @display is in numbers or there is none. */
const Term *letters_find (const Results *results, const Display *display, double value,
                          const char *key_format, ...) G_GNUC_PRINTF (4, 5);

/* Adds @term times @sign; or if it is NULL, @value times @sign. @name is notation. */
void table_add_answer (Table *table, CellStyle style, const Term *term, double value, double sign,
                       Scale scale, const char *name);

/* Plain sentences: when the formulas hold, and why any are missing. With @keys, those are named. */
GPtrArray *letters_notes (const Results *results, bool keys);

/* Those as one paragraph for people, or NULL if @display is in numbers. */
char *letters_describe (const Results *results, const Display *display);
