/* Places the parts of a sketch, each after those that it refers to. */
#pragma once

#include "model/document/sketch.h"

/* For sketch_new(). It fills in the parts, their keys and the bounds, and lets the scope locate references. A
 * part that
 * @previous has too is shared with it, unless something that it depends on has changed. */
bool placement_run (Sketch *sketch, const Sketch *previous, GError **error);
