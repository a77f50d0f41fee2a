/* One line of working: a symbol, its formula, the values put in, and the result.
 *
 * A formula is an expression whose names are single letters, each standing for a Known. Its ± and ∓ take the
 * upper sign if the product of inertia is +∫xy dA. */
#pragma once

#include "model/algebra/term-read.h"
#include "model/working/blocks.h"

/* A sum of more than this is put in as its total. */
#define MOST_ADDENDS 12

typedef struct Known Known;
struct Known {
  char symbol[64]; /* as between dollar signs; empty for a letter that is not used */
  Dimension dimension;
  double value;
  const Term *exact;    /* NULL if it is known only as a number */
  const Known *addends; /* which are put in in its place; may be NULL */
  gsize count;
};

/* They go by ASCII code. */
typedef Known Knowns[N_FORMULA_LETTERS];

/* With the formula that letters.h has under that key, if @writer is in letters. */
Known known_find (const Writer *writer, const char *symbol, Dimension dimension, double value,
                  const char *key_format, ...) G_GNUC_PRINTF (5, 6);
Known known_number (const char *symbol, Dimension dimension, double value);
Known known_renamed (Known known, const char *format, ...) G_GNUC_PRINTF (2, 3);
Known known_times (Known known, double sign);

/* The same angle as a plain number. */
Known known_in_radians (Known angle);

/* The value as it is put into a formula. */
const Term *known_to_term (const Known *known, const Display *display);

/* Notation for its value, with any unit. */
char *known_to_notation (const Known *known, const Display *display);

const Term *step_read (const char *formula, const Term *const *letters);
double step_evaluate (const char *formula, const Knowns knowns);

/* A stage that repeats the one before is left out, and so is a formula that does not give the result. */
void step_write (const Writer *writer, Known result, const char *formula, const Knowns knowns);

/* Each symbol and its value, all on one line. */
void step_list (const Writer *writer, const Known *list, guint count);

/* The same two, for what was asked for. Its value is boxed if the writer boxes answers. */
void step_answer (const Writer *writer, Known result, const char *formula, const Knowns knowns);
void step_list_answers (const Writer *writer, const Known *list, guint count);
