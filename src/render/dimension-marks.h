/* All the dimensions and notes of a drawing: those placed by hand, and those that place themselves. */
#pragma once

#include "render/overlay.h"

/* Returns the screen box that they take up. */
Box dimension_marks_paint (Pen *pen, Labels *labels, const Overlay *overlay);
