/* Deals bands out over pages, so that none has a large hole, ends on a heading, or has rows with no header.
 */
#pragma once

#include "render/pages/bands.h"

/* Returns the Placements of @bands in order, for text of that @size. It starts @top down the first page. */
GArray *paginate (const GArray *bands, Vec2 size, double top);
