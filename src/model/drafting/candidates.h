/* The lengths and angles that could be given, in the order in which a draughtsman would think of them. */
#pragma once

#include "model/drafting/measures.h"
#include "model/drafting/skeleton.h"

/* Adds to @plan those that it takes to hold @skeleton still. Fails if there are too many levels to measure.
 */
bool candidates_choose (const Sketch *sketch, Plan *plan, Skeleton *skeleton);
