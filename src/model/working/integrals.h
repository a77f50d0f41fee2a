/* The working for an area that is given by a formula: integrals over upright strips dA = (y₂ − y₁) dx. All is
 * in the part's own coordinates. */
#pragma once

#include "model/document/sketch.h"
#include "model/text/display.h"

#define INTEGRALS_PER_PART 10

/* One line of it, in notation. */
typedef struct {
  char *statement;
  Dimension dimension;
  double value; /* NaN for the lines that state the curves */
} Integral;

/* Whether it counts, and is a graph, a spandrel or a parabola. */
bool part_has_integrals (const Placed *part);

/* Returns INTEGRALS_PER_PART Integrals. */
GArray *integrals_of (const Placed *part, const Display *display);

/* A strip to draw, at a place where the area is tall enough to show it. */
Box integrals_strip (const Placed *part);
