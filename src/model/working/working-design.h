/* The working of the elastic moduli, the stress and the cuts, as lines of notation. Each needs an outline,
 * and adds nothing where it does not apply. */
#pragma once

#include "model/analysis/results.h"
#include "model/text/display.h"

void working_write_moduli (const Results *results, const Display *display, GPtrArray *lines);
void working_write_stress (const Results *results, const Display *display, GPtrArray *lines);
void working_write_cuts (const Results *results, const Display *display, GPtrArray *lines);
