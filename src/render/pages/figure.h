/* The annotated figure of a section: title, drawing, results and Mohr's circle on one page. */
#pragma once

#include "render/overlay.h"

typedef struct {
  const Results *results; /* with something in them */
  Display display;
  const char *title;
  Layers layers;
  UvAxes uv_axes;
  bool hatched;         /* and in black and white */
  bool transparent;     /* where there would be bare paper */
  guint about;          /* the axes that a report works about; see reference-axes.h */
  double print_width;   /* in points, or 0 for the size that suits what is shown */
  bool overall_sizes;   /* join the document's own dimensions, and do not just stand in for them */
  bool insists_on_mohr; /* LAYER_MOHR was asked for by name, so a body's figure has the circle too */
} Figure;

/* Whether nothing that is switched on applies. */
bool figure_is_blank (const Figure *figure);

/* In points. It depends on what is shown. */
Vec2 figure_size (const Figure *figure);
void figure_paint (const Figure *figure, cairo_t *cr);

/* The pieces, for other pages to use. Boxes are on the screen of @page. */

/* The title, if there is to be one, and the unit, wrapped to @width. Returns the height, and only measures if
 * @page is NULL. */
double figure_paint_heading (Pen *page, const Figure *figure, Vec2 corner, double width);

void figure_paint_drawing (const Pen *page, const Figure *figure, Box box);
void figure_paint_mohr (const Pen *page, const Figure *figure, Box box);
void figure_paint_picture (const Pen *page, const Figure *figure, Box box);
