/* All the dimensions and notes of a drawing: those placed by hand, and those that place themselves. */
#pragma once

#include "render/overlay.h"

/* In ems: how far the overall sizes stand from the section, and from other dimensions. */
#define OVERALL_STANDOFF 4.6
#define OVERALL_PITCH 2.4

/* Whether @overlay shows the overall width (@axis 0) or height (1), and not as one of all the dimensions. */
bool dimension_marks_show_overall (const Overlay *overlay, int axis);

/* Returns the screen box that they take up. */
Box dimension_marks_paint (Pen *pen, Labels *labels, const Overlay *overlay);
