/* Tells apart the bodies of an outline where they touch at a point. */
#pragma once

#include "geometry/path.h"

/* The same edges, with material on their left, in loops of which none goes round more than one body. */
Path *separate_bodies (const Path *outline, double tolerance);
