/* Tries formulas against the integrator, at the present values of the parameters and at others nearby. */
#pragma once

#include "model/algebra/term.h"
#include "model/quantities/quantity.h"

/* The groups of results that may have formulas. */
#define EXACT_QUANTITIES                                                                                     \
  (1U << QUANTITIES_SECTION | 1U << QUANTITIES_MOMENTS | 1U << QUANTITIES_WIRES | 1U << QUANTITIES_MASS |    \
   1U << QUANTITIES_VOLUME | 1U << QUANTITIES_MASS_MOMENTS | 1U << QUANTITIES_SURFACE)

/* @formulas maps the keys of letters.h to Terms in the parameters. Returns the set of those keys whose
 * formulas are not borne out. Of the working, it tries each row's amount, centre and own moments. */
GHashTable *formula_check (const Results *results, GHashTable *formulas, GCancellable *cancellable);
