/* The formulas that the working shows, beyond those of the results. */
#pragma once

#include "model/exact/deriving.h"

/* Each row's amount, centre and own moments, which are then to be checked. */
void deriving_keep_rows (Deriving *deriving);

/* The rest, which is algebra on the rows whose keys are not among those that @failed. */
void deriving_keep_working (Deriving *deriving, const Ledger *ledger, GHashTable *failed);
