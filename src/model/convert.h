/* Changing a document's unit. */
#pragma once

#include "model/sketch.h"

/* A document of the same physical sizes in @unit.
 *
 * Expressions stay expressions: the numbers in them that stand for lengths gain the old unit, as in
 * "t + 5 mm". Any that cannot be kept that way becomes its value, and is counted in @replaced, which may be
 * NULL. */
Document *convert_keeping_sizes (const Sketch *sketch, Unit unit, guint *replaced);
