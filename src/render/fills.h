/* The colours and patterns by which materials are told apart. */
#pragma once

#include "model/analysis/layers.h"
#include "model/analysis/results.h"
#include "render/labels.h"

/* Whether the section shows more than one material. */
bool substances_differ (const Results *results);

/* Fills what has been traced, and uses it up. A pattern is drawn within the screen box @span, if @patterned
 * or if the style is hatched. It stays in step from one span to the next. */
void fills_paint (Pen *pen, int fill, bool patterned, Box span);

/* Likewise, but with lines alone. It leaves the clip narrowed. */
void fills_hatch (Pen *pen, double degrees, Box span);

void fills_paint_swatch (Pen *pen, int fill, Box box);

/* Along the foot of the screen, if the materials differ: says what the centroid is of, and with @swatches
 * names them. */
void fills_paint_legend (Pen *pen, Labels *labels, const Results *results, Layers layers, bool swatches);

/* What it takes, with its swatches, on a screen of that @width. */
double fills_legend_height (Pen *pen, const Results *results, Layers layers, double width);
