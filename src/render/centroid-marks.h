/* Pictures by which the centroid and the moments can be checked by eye. */
#pragma once

#include "model/analysis/results.h"
#include "model/text/display.h"
#include "render/labels.h"

/* The quartered disc, at a screen point. */
void centroid_marks_paint_mark (Pen *pen, Labels *labels, Vec2 at, Colour colour);

/* A ring with a cross, and its @name in notation: a centre that may lie on the centroid without hiding it. */
void centroid_marks_paint_other_centre (Pen *pen, Labels *labels, Vec2 at, Colour colour, const char *name);
void centroid_marks_paint_centre_of_body (Pen *pen, Labels *labels, const Body *body, Vec2 at);

/* A dot for each part's row, of an area in proportion to the row's, and hollow for a cut. */
void centroid_marks_paint_weights (Pen *pen, Labels *labels, const Results *results);

/* Its tangent parallel to any centroidal axis lies one radius of gyration from that axis. */
void centroid_marks_paint_ellipse (Pen *pen, Labels *labels, const Results *results);

/* Marks where the centroid was, and how far it has gone. */
void centroid_marks_paint_shift (Pen *pen, Labels *labels, const Results *results, const Display *display,
                                 Vec2 was);

/* The section as it hangs from @hook, with its plumb line. */
void centroid_marks_paint_hanging (Pen *pen, Labels *labels, const Results *results, const Display *display,
                                   Vec2 hook);

/* Where the plumb line from @hook lies on the section at rest. */
void centroid_marks_paint_chalk_line (Pen *pen, const Results *results, Vec2 hook);
