/* Text with mathematics in it, as in "Centroid $x̄$" or "$I_x = \f{bh^{3}}{12}$".
 *
 * "$$" is a dollar sign, and nothing else is special outside a pair of them. Between them, letters are
 * italic, and
 * "_" makes a subscript of the letters, digits and primes after it. The rest takes its parts in braces:
 *
 *   ^ a power    \f a fraction   \i an integral with its limits   \t a function's name
 *   \r a root    \p brackets     \s a sum with its limits         \v a user's letter
 *
 * "\," only parts one symbol from the next. All symbols but users' letters follow convention.h. */
#pragma once

#include "model/text/runs.h"

/* Notation that shows @text as it is. Users' text goes through this. */
char *notation_quote (const char *text);

char *notation_to_plain (const char *notation);

/* For LaTeX's text mode, with no package needed. */
char *notation_to_latex (const char *notation);

bool notation_is_stacked (const char *notation);

/* Asked about each run that could be stacked. If it returns true, U+FFFC stands for the run, and a power
 * after it is raised by a further @lift, in Pango's units. */
typedef bool (*StackFunc) (const Run *run, int *lift, gpointer data);

/* Pango markup. With no @stack, all is in line. */
char *runs_to_markup (const GPtrArray *runs, StackFunc stack, gpointer data);
char *notation_to_markup (const char *notation);
