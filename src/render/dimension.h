/* Dimension lines, as on a drawing. */
#pragma once

#include "model/drafting/layout.h"
#include "render/labels.h"

/* Measures between the screen points @a and @b. The line runs square to the direction @side, through
 * the point @through. Its label stands in it, or on that side of it if there is no room. */
void dimension_paint (Pen *pen, Labels *labels, Vec2 a, Vec2 b, Vec2 through, Vec2 side,
                      const char *notation);

/* One of the document's own. Its text gives way to others, unless it stands in its line. */
void annotation_paint (Pen *pen, Labels *labels, const Annotation *annotation, const char *notation);

/* An automatic one, whose text has its place. */
void callout_paint (Pen *pen, Labels *labels, const Callout *callout);
