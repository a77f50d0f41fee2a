/* Mohr's circle of inertia, drawn to scale. */
#pragma once

#include "model/analysis/uv-axes.h"
#include "render/labels.h"

/* Where the circle lies on the screen. The radius is 0 if every axis is principal. */
typedef struct {
  Vec2 centre;
  double radius;
} MohrPlace;

/* Fills the pen's screen, whose view it sets. Needs some area. */
MohrPlace mohr_paint (Pen *pen, Labels *labels, const Results *results, UvAxes uv_axes,
                      const Display *display);

/* Notation that says which circle it is. */
char *mohr_heading (const Results *results, UvAxes uv_axes, const Display *display);
