/* What a view should take in. */
#pragma once

#include "geometry/viewport.h"
#include "model/analysis/layers.h"
#include "model/analysis/results.h"

/* The whole drawing, or for an empty one a sheet that suits its unit. @results may be NULL. */
Box framing_whole (const Sketch *sketch, const Results *results, Layers layers);
void framing_fit (Viewport *view, Box box);

/* Zooms out from a view that fits @box, as far as automatic dimensions with text of the size @em need. */
void framing_make_room_for_dimensions (Viewport *view, Box box, const Results *results, Layers layers,
                                       int digits, double em);

/* Whether @box is empty, or in sight and large enough to see. */
bool framing_shows (const Viewport *view, Box box);
