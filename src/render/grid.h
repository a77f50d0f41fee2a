/* The grid and the x and y axes. */
#pragma once

#include "model/analysis/results.h"
#include "render/labels.h"

/* Lines @step apart, thinned out if they would crowd the screen. */
void grid_paint (Pen *pen, double step);

/* The axes through the origin, with their arrows, as far as they lie in the screen box @span. On paper they
 * keep off the outline of @results, which may be NULL. */
void grid_paint_axes (Pen *pen, const Results *results, Box span);

/* Asks for the names of those axes, and on paper of the origin, and keeps other labels off them. */
void grid_label_axes (Pen *pen, Labels *labels, Box span);
