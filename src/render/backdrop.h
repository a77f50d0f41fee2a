/* The grid and the section as a stored picture. Only what an edit has touched is painted again. */
#pragma once

#include "model/analysis/results.h"
#include "render/pen.h"

/* All zero to start with. */
typedef struct {
  cairo_surface_t *surface;
  int density; /* pixels to a screen unit */
  Results *results;
  Viewport view;
  double grid_step;
  GTimeSpan took; /* to paint it whole */
} Backdrop;

/* Call it when the style changes too. */
void backdrop_clear (Backdrop *backdrop);

/* @results may be NULL. With @hurry, a picture that is slow to paint is only stretched to a new view;
 * the result is then false, and a call without hurry should follow. */
bool backdrop_paint (Backdrop *backdrop, Pen *pen, Results *results, double grid_step, int density,
                     bool hurry);
