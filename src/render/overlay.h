/* The results, drawn over the section. */
#pragma once

#include "model/analysis/layers.h"
#include "model/analysis/uv-axes.h"
#include "render/labels.h"

/* Of named axes, and of annotations. More would hide the section and stall the pointer. */
#define MOST_MARKS 300

/* When the overall width and height are shown. */
typedef enum {
  OVERALL_NEVER,
  OVERALL_IF_BARE, /* of the document's own dimensions */
  OVERALL_ALWAYS,
} Overall;

typedef struct {
  const Results *results;
  Display display;
  Layers layers;
  UvAxes uv_axes;
  Overall overall_sizes;
  const Element *chosen;    /* axes or an annotation to show as selected, or NULL */
  const Vec2 *centroid_was; /* before the edit that is under way, or NULL */
  const Vec2 *pointer;      /* in the plane, where the value of a map is to be shown; or NULL */
  bool hides_answers;       /* the centroid is not to be told from annotations, or from the parts' numbers */
} Overlay;

/* Draws the lines and asks for the labels. */
void overlay_paint (Pen *pen, Labels *labels, const Overlay *overlay);

/* Writes all the labels, and fits a body's depths and the parts' numbers into the room that they leave. */
void overlay_finish (Pen *pen, Labels *labels, const Overlay *overlay);
