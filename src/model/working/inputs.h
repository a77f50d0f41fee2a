/* All that the results were worked out from, as a calculation sheet lists it. */
#pragma once

#include "model/working/blocks.h"

/* Under one heading: the parts and their points, any body, materials, loads, named axes and parameters. */
void inputs_write (const Writer *writer);
