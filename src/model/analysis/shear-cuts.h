/* The section cut along the x axis of each pair of named axes. It needs an outline. */
#pragma once

#include "model/analysis/results.h"

typedef struct {
  double q;     /* of the area on the +y side, about the parallel axis through the centroid */
  double chord; /* the length that has material on both sides */
  double
      flow; /* the shear force on each length of the beam that holds that area on; NaN with no shear load */
  double shear; /* that over the chord; NaN with no chord */
} Cut;

/* How many of the named axes have one: all, unless they are thousands across a large outline. */
guint cuts_count (const Results *results);
const Cut *cuts_get (const Results *results, guint axes);

/* A sentence for axes whose cut has no chord. */
char *cuts_describe_miss (const Results *results, guint axes);
