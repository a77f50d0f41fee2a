/* From the integrals of each part to the results, as terms that are yet to be shortened. */
#pragma once

#include "model/exact/deriving.h"

/* Fills the ledgers, and what is wanted. */
void deriving_want_all (Deriving *deriving);
