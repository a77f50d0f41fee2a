/* The results, drawn over the section. */
#pragma once

#include "model/display.h"
#include "model/results.h"
#include "render/labels.h"

typedef enum {
  OVERLAY_CENTROID = 1 << 0,
  OVERLAY_PRINCIPAL = 1 << 1,
  OVERLAY_NAMED_AXES = 1 << 2,
  OVERLAY_NUMBERS = 1 << 3,
  OVERLAY_SIZES = 1 << 4,
} Overlays;

/* Draws the lines and asks for the labels. */
void overlay_paint (Pen *pen, Labels *labels, const Results *results, const Display *display,
                    Overlays overlays);
