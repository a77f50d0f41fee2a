/* The torsion of a section, which can take seconds. It is solved only on request, and then stays with the
 * results. */
#pragma once

#include "mechanics/torsion-map.h"
#include "mechanics/torsion.h"
#include "model/analysis/layers.h"
#include "model/analysis/results.h"

/* NULL until it has been solved. @results may be NULL. */
const Torsion *torsion_of (const Results *results);

/* Likewise, and NULL also if it could not be solved. */
const Torsion *torsion_solved (const Results *results);

/* The map that one of @layers calls for, or NULL. */
const TorsionMap *torsion_map_of (const Results *results, Layers layers);

/* Whether @layers call for something that torsion_prepare() has yet to work out. @results may be NULL. */
bool torsion_is_due (const Results *results, Layers layers);

/* For any thread. It fails only if it is cancelled. @progress, which may be NULL, is set atomically, in
 * percent. */
bool torsion_prepare (const Results *results, Layers layers, GCancellable *cancellable, int *progress,
                      GError **error);

/* If the two have the same parts, @results gets what has been worked out for @earlier. Either may be NULL. */
void torsion_inherit (const Results *results, const Results *earlier);
