/* From a sketch to its results. */
#pragma once

#include "model/analysis/results.h"

/* Fails if cancelled, if the parts cross too often to be united in reasonable time, or if given values take
 * away more than there is. */
Results *results_new (Sketch *sketch, GCancellable *cancellable, GError **error);

/* sketch_new() and results_new() in one step. */
Results *results_for_document (Document *document, GError **error);
