/* A part's own area, centroid and second moments, worked out as a textbook would. */
#pragma once

#include "model/analysis/results.h"
#include "model/text/display.h"

/* What stands between two equations on one line. */
#define FORMULA_GAP ";   "

/* Whether its row holds less than all of it, but more than nothing. */
bool part_is_trimmed (const Results *results, guint index);

/* Appends lines of notation to @lines: its sizes, then each formula with the numbers put in. A formula is
 * used only if it agrees with the integral, and for a shape that has none the lines just give the values.
 * Returns whether there were formulas. */
bool formulas_write (const Placed *part, const Scope *scope, const Display *display, GPtrArray *lines);

/* Appends the lines that take its moments through its mirroring and its angle. */
void formulas_write_turn (const Placed *part, const Display *display, GPtrArray *lines);

/* Appends two lines: the area and centroid of @lamina, and its moments. With @own they are in the part's
 * own coordinates. */
void formulas_write_values (Lamina lamina, bool own, const Display *display, GPtrArray *lines);

/* A value to put into a formula: in brackets if it has a sign or a power of ten. */
ShortText formulas_operand (const Display *display, Dimension dimension, double value);
