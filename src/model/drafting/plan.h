/* Which dimensions a section needs: enough to rebuild it, and nothing twice. Where they stand is for
 * layout.h. */
#pragma once

#include "model/drafting/measures.h"

/* With @beside_own, it leaves out what the document's own dimensions say. It is kept with @results. */
const Plan *plan_of (const Results *results, bool beside_own);

/* Just the width and the height, for when there is no room for more. */
const Plan *plan_of_main_sizes (const Results *results);

/* The equal arcs or steps that one of the document's own dimensions speaks for, or NULL. */
const Measure *plan_find_shared (const Plan *plan, const Annotation *own);

/* Whether the plan would give the dimension of that index if the document did not. */
bool plan_would_replace (const Results *results, guint annotation);

/* Whether @side is one of the arcs that a radius or a diameter is for. */
bool measure_is_of_side (const Measure *measure, const Side *side, double near);

/* Whether the origin is near enough to be drawn with the section. */
bool plan_shows_origin (const Results *results);
