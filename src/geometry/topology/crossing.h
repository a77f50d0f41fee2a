/* Which of two strands is on the left, at every height that they share. */
#pragma once

#include "geometry/strand.h"

/* Two cubics meet at most nine times. */
#define MAX_CROSSINGS 12

typedef struct {
  int first_side; /* at the bottom: −1 if the first strand is on the left, +1 on the right; 0 if they coincide
                     throughout */
  int count;
  double heights[MAX_CROSSINGS]; /* where they change sides, rising */
  guint work;                    /* a measure of the effort that this took */
} Crossings;

/* Strands that come within @tolerance and part again on the same side do not cross. The strands must share
 * some height. */
void crossings_find (const Edge *a, const Edge *b, double tolerance, Crossings *crossings);
