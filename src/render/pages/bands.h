/* The blocks of a report, measured and set in bands. A page may end between two bands, or within a table. */
#pragma once

#include "model/working/blocks.h"
#include "render/pages/figure.h"

/* In points, between the two columns that narrow bands stand in. */
#define COLUMN_GUTTER 18.0

typedef struct {
  const Block *block; /* the first that is in it */
  GArray *items;      /* its text and small tables, or NULL for a band that is one table or one picture */
  double before;      /* the space above it, unless it starts a page */
  double height;
  double least;       /* what a picture may shrink to; else its height */
  double *rows;       /* the height of each row of a table; else NULL */
  bool leads, clings; /* as its last block does */
  bool narrow;        /* it is set for one of two columns */
} Band;

/* Returns the Bands of @blocks, which must outlive them, for text that is @width wide. */
GArray *bands_set (Pen *pen, const Figure *figure, const GArray *blocks, double width);

/* Where a band, or some rows of its table, stand. */
typedef struct {
  const Band *band;
  guint page;
  Vec2 corner; /* from the top left of the text */
  double height;
  guint first, end;
} Placement;

/* The text's top left is at @origin on the screen of @pen. */
void band_paint (Pen *pen, const Figure *figure, const Placement *placement, Vec2 origin, double width);
