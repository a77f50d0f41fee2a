/* The working for an area that is given by a formula: integrals over upright strips dA = (y₂ − y₁) dx. All is
 * in the part's own coordinates. */
#pragma once

#include "model/working/step.h"

#define INTEGRALS_PER_PART 10

/* One line of it. */
typedef struct {
  char *statement; /* notation */
  Known known;     /* whose value is NaN for the lines that state the curves and the strip */
} Integral;

/* Whether it counts, and is a graph, a spandrel or a parabola. */
bool part_has_integrals (const Placed *part);

/* Returns INTEGRALS_PER_PART Integrals. */
GArray *integrals_of (const Writer *writer, guint part);

/* Writes them, and binds Q and R to ∫x dA and ∫y dA, and S, T and U to ∫y² dA, ∫x² dA and ∫xy dA. */
void integrals_write (const Writer *writer, guint part, Knowns knowns);

/* A strip to draw, at a place where the area is tall enough to show it. */
Box integrals_strip (const Placed *part);
