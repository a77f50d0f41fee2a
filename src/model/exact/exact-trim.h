/* The exact border of what counts, where parts overlap. Each curve is split where others meet it, and the
 * present values say which of its stretches have material on just one side. */
#pragma once

#include "model/exact/exact-sketch.h"

typedef struct {
  Curve curve; /* from and to are the stretch's own */
  int weight;  /* what there is on its left, less what there is on its right */
} Stretch;

typedef struct {
  const bool *adds; /* for each part, whether it puts material where it lies, and does not take it away */
  int part;         /* whose change is wanted; or −1 for all that there is in the end */
  SolidForm form;   /* what lies behind an axis of revolution does not count */
} Trim;

/* Appends to @stretches. Returns a TERM_UNKNOWN if it cannot, and else NULL. */
const Term *exact_trim (ExactSketch *exact, Trim trim, GArray *stretches);
