/* What a drawing says in words: the names of rolled sections, and the kinds of its curves. */
#pragma once

#include "model/drafting/measures.h"
#include "model/drafting/skeleton.h"

/* Adds them to @plan as notes, and to @skeleton the points that go with them. It marks the sides that a name
 * gives. */
void captions_add (const Results *results, Plan *plan, Skeleton *skeleton);

/* Tells the settled @skeleton how those points hang together. */
void captions_settle (const Results *results, const Plan *plan, Skeleton *skeleton);
