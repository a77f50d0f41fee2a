/* What is drawn over a section for its wires, particles, formulas and body. */
#pragma once

#include "model/analysis/results.h"
#include "model/text/display.h"
#include "render/centroid-marks.h"

/* The axis of a revolved body with its other side in outline, and what is known of particles and given parts.
 */
void body_marks_paint (Pen *pen, Labels *labels, const Results *results, const Display *display);

/* The strip dA of each area that is given by a formula. */
void body_marks_paint_strips (Pen *pen, Labels *labels, const Results *results);

/* The centroid of the wires, and the centre of mass where that is not just the section's centroid. */
void body_marks_list_centres (const Pen *pen, const Results *results, Centres *centres);
