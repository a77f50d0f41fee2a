/* Finds hairline gaps: edges that face each other a hair apart, and were probably meant to touch. */
#pragma once

#include "geometry/path.h"

typedef struct {
  Vec2 point;
  double width;
} Gap;

/* Returns up to @most Gaps in @outline, whose material is on the left of its edges. */
GArray *gaps_find (const Path *outline, double tolerance, guint most);
