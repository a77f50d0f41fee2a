/* Changing a document's unit. */
#pragma once

#include "model/document/sketch.h"

/* A document of the same physical sizes in @unit.
 *
 * Expressions stay expressions: the numbers in them that stand for lengths gain the old unit, as in
 * "t + 5 mm". Any that cannot be kept that way becomes its value, and is counted in @replaced, which may be
 * NULL. */
Document *convert_keeping_sizes (const Sketch *sketch, Unit unit, guint *replaced);

/* A document in @unit with the same numbers as people see them: 10 mm becomes 10 in, and 20 kN·m becomes
 * 20 kip·in. A length that is written with a unit of its own keeps its size. */
Document *convert_keeping_numbers (const Sketch *sketch, Unit unit);
