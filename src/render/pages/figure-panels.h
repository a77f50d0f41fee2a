/* What a figure has besides its drawing: panels, each with a heading over a table, Mohr's circle or the
 * picture. */
#pragma once

#include "model/text/table.h"
#include "render/pages/figure.h"

typedef struct {
  Layers layer;
  char *heading; /* or NULL */
  Table *table;  /* or NULL */
  char *note;    /* under it, or NULL */
  bool apart;    /* it opens a new subject, and is best at the head of a column */
  double height; /* of its text */
  Box box;       /* for the page to choose */
} Panel;

/* Returns the Panels in their order, measured by @pen for a column of that @width. */
GArray *figure_panels_new (const Figure *figure, Pen *pen, double width);

/* Writes its text, and returns the room that is left for the circle or the picture. */
Box figure_panels_write (Pen *page, const Panel *panel);
