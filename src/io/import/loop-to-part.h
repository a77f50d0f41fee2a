/* From a loop of edges to a part that can be edited. */
#pragma once

#include "model/document/element.h"

/* A circle or an ellipse if it is one, and otherwise a polygon in which arcs stay arcs. Each side runs to
 * where the next starts. */
Element *part_from_loop (Loop loop);
