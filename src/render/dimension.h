/* Dimension lines, as on a drawing. */
#pragma once

#include "model/analysis/annotation.h"
#include "model/text/display.h"
#include "render/labels.h"

/* In ems. Longer text goes on to more lines. */
#define WIDEST_NOTE 11

/* Measures between the screen points @a and @b. The line runs square to the direction @side, through
 * the point @through, and its label goes on that side of it. */
void dimension_paint (Pen *pen, Labels *labels, Vec2 a, Vec2 b, Vec2 through, Vec2 side,
                      const char *notation);

void annotation_paint (Pen *pen, Labels *labels, const Annotation *annotation, const Display *display);
