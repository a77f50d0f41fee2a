/* What counts of a part that overlaps or overhangs others, seen as a shape from the handbook. */
#pragma once

#include "model/analysis/results.h"

/* Whether its row holds less than all of it, but more than nothing. */
bool part_is_trimmed (const Results *results, guint index);

/* The rectangle, right triangle, half circle or quadrant that the row of a trimmed part is; or NULL. If
 * @sizes is not NULL, it is given formulas for the shape's first two sizes, in the row's area A and its
 * moments I and J about x and y. */
Placed *standard_piece_find (const Results *results, guint index, const char *const **sizes);
