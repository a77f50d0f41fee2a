/* The shortest way that can be found to write a ratio. */
#pragma once

#include "model/algebra/ratio.h"

/* These give a TERM_UNKNOWN on a failure. */
const Term *ratio_write (Ring *ring, const Ratio *ratio);

/* Its square root, with one root sign over all that does not come out. */
const Term *ratio_write_root (Ring *ring, const Ratio *ratio);
