/* The working of the elastic moduli, the stress and the cuts. Each needs an outline, and writes nothing where
 * it does not apply. */
#pragma once

#include "model/working/blocks.h"

void working_write_moduli (const Writer *writer);
void working_write_stress (const Writer *writer);
void working_write_cuts (const Writer *writer);
