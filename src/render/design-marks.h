/* What is drawn over a section for a designer: plastic axes, kern, cuts, the load and its stress, and the
 * elastic and shear centres. */
#pragma once

#include "render/centroid-marks.h"
#include "render/overlay.h"

/* These need some area. */
void design_marks_paint (Pen *pen, Labels *labels, const Overlay *overlay);
void design_marks_list_centres (const Pen *pen, const Overlay *overlay, Centres *centres);

/* The point where the axial force acts. It goes over all else, as it can be dragged. */
void design_marks_paint_load (Pen *pen, Labels *labels, const Overlay *overlay);

/* The bounds of those marks that may lie outside the section. */
Box design_marks_bounds (const Results *results, Layers layers);
