/* Sets the level and upright lengths in rows outside the section, the shorter ones nearer. */
#pragma once

#include "model/drafting/callout.h"

/* Whether a length is better drawn straight across what it measures, as the thickness of a web is. */
bool rows_would_bury (const Board *board, const Measure *measure);

/* Tries that, and fails if there is no room. */
bool rows_place_across (Board *board, Callout callout);

void rows_place (Board *board, const GArray *callouts);
