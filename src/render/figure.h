/* The annotated figure of a section: title, drawing, results and Mohr's circle on one page. */
#pragma once

#include "model/display.h"
#include "model/results.h"
#include "render/pen.h"

typedef struct {
  const Results *results; /* with some area */
  Display display;
  const char *title;
} Figure;

/* In points. */
Vec2 figure_size (const Figure *figure);
void figure_paint (const Figure *figure, cairo_t *cr);
