/* Finds clear places for what does not stand in rows: radii, diameters, notes, angles and sloping lengths. */
#pragma once

#include "model/drafting/callout.h"

void leaders_place (Board *board, Callout callout);
