/* What has length, volume or mass: the wires, and the body that the solid, the particles and the wires make
 * together. A value that does not apply is NaN. */
#pragma once

#include "model/analysis/results.h"

/* These take @results with its areas and regions, and return NULL if there is nothing of the kind. */
Wires *wires_new (const Sketch *sketch);
Body *body_new (const Results *results);

/* Of a plane section that has a density. */
PerMetre per_metre_of (const Results *results);
