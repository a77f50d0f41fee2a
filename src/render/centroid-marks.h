/* Pictures by which the centroid and the moments can be checked by eye. */
#pragma once

#include "model/analysis/results.h"
#include "model/text/display.h"
#include "render/labels.h"

/* The quartered disc, at a screen point. */
void centroid_marks_paint_mark (Pen *pen, Labels *labels, Vec2 at, Colour colour);

/* A centroid is a quartered disc, and any other centre a ring with a cross. */
typedef struct {
  Vec2 at; /* on the screen */
  Colour colour;
  const char *name; /* notation */
  bool is_centroid;
} Centre;

typedef struct {
  Centre list[8];
  guint count;
} Centres;

void centres_add (Centres *centres, Centre centre);
Centre centre_of_body (const Pen *pen, const Body *body, Vec2 at);

/* Those that nearly coincide are drawn small, and named at the ends of leaders. */
void centroid_marks_paint_centres (Pen *pen, Labels *labels, const Centres *centres);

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
