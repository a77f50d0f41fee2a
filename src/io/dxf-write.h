/* The united outline as a DXF file of release 2000. */
#pragma once

#include "model/analysis/results.h"

/* In @unit. The centroid and the principal axes are on a layer of their own. Refuses a section that has no
 * outline. */
GBytes *dxf_write (const Results *results, Unit unit, GError **error);
