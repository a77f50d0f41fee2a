/* The graph of a sweep. */
#pragma once

#include "model/quantities/parameter-sweep.h"
#include "render/pen.h"

/* Of an exported one, in points. */
#define PLOT_WIDTH 560.0
#define PLOT_HEIGHT 360.0

/* Fills the pen's screen. */
void plot_paint (Pen *pen, const ParameterSweep *sweep, int digits);
