/* Text with symbols in it, as in "Centroid $x̄$" or "$I_xy$".
 *
 * Between dollar signs letters are italic, and "_" makes a subscript of the letters, digits and primes after
 * it.
 * There too "{a|b}" gives the limits of an integral, and "{|b}" a power. "$$" is a dollar sign. Nothing else
 * is special. */
#pragma once

#include <glib.h>

/* Notation that shows @text as it is. Users' text goes through this. */
char *notation_quote (const char *text);

char *notation_to_plain (const char *notation);
char *notation_to_markup (const char *notation);

/* For LaTeX's text mode, with no package needed. */
char *notation_to_latex (const char *notation);
