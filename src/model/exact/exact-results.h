/* Works out the formulas of a set of results. */
#pragma once

#include "model/quantities/letters.h"

/* Keeps them with @results, for letters_of(). It may take some seconds, and keeps nothing if it is cancelled.
 */
void letters_prepare (const Results *results, GCancellable *cancellable);
