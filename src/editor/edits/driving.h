/* Changes the drawing so that a dimension takes a typed value. */
#pragma once

#include "editor/edits/edit.h"

/* What the dimension of that index measures, or NaN if that cannot be told from the parts alone. */
double driving_measure (const Sketch *sketch, guint annotation);

/* Changes the one size or offset that governs it, or the parameter that this is. Fails, and says why, if none
 * does. */
bool driving_set (Edit *edit, guint annotation, double wanted, GError **error);
