/* Changes the drawing so that a dimension takes a typed value. */
#pragma once

#include "editor/edits/edit.h"

/* What the dimension of that index measures, or NaN if that cannot be told from the parts alone. */
double driving_measure (const Sketch *sketch, guint annotation);

/* Changes the one size or offset that governs it, or the parameter that this is. Fails, and says why, if none
 * does. @typed, which may be NULL, is the expression for @wanted. If it has names it is kept where it can be.
 */
bool driving_set (Edit *edit, guint annotation, const Expr *typed, double wanted, GError **error);
