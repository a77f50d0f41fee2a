/* Fits the section, and all that stands round it, into the room that a page gives its drawing. */
#pragma once

#include "render/pages/figure.h"

/* What is drawn over the section. */
Overlay figure_frame_overlay (const Figure *figure);

/* The height that the drawing fills at that @width, up to @most. */
double figure_frame_height (const Figure *figure, double width, double most);

/* Sets the scale and place of @view, whose size is given. Returns the screen box that the x and y axes span.
 */
Box figure_frame_fit (const Figure *figure, Viewport *view);
