/* A part's area, centroid and second moments, worked out as a textbook would. */
#pragma once

#include "model/working/step.h"

/* Writes its sizes, and then each formula with the values put in. All are of the area that counts, taken as
 * positive. A formula is used only if it agrees with the integral, and for a shape that has none the lines
 * just give the values. Returns whether there were formulas. */
bool formulas_write (const Writer *writer, guint part);

enum {
  OUTPUT_AREA,
  OUTPUT_X,
  OUTPUT_Y,
  OUTPUT_IX, /* and the other Moments, about the centroid */
  OUTPUT_IY,
  OUTPUT_IXY,
  N_OUTPUTS,
};

/* One of those for the row of a part, likewise taken as positive. */
Known formulas_output (const Writer *writer, guint part, int output);
