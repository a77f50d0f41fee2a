/* What the one selected part shows on the canvas to be clicked: its sizes, its offsets, and the link of its
 * joint. All is in screen coordinates. */
#pragma once

#include "editor/editor.h"

#define LABEL_LINK (-1)

typedef struct {
  int value; /* of the part, or LABEL_LINK */
  char text[64];
  Box box;
  bool has_line;
  Vec2 ends[2], line[2]; /* what it measures between, and its dimension line */
} SizeLabel;

/* Returns the SizeLabels. There are none in the middle of a gesture. */
GArray *size_labels_find (Editor *editor);
bool size_labels_pick (Editor *editor, Vec2 screen, SizeLabel *label);

/* The value, or for an x or a y that is joined, its offset. */
double size_label_number (const Sketch *sketch, const Placed *part, int value);
