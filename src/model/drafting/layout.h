/* Where the automatic dimensions stand, for one size of text. All is in the document's coordinates. */
#pragma once

#include "model/analysis/layers.h"
#include "model/drafting/callout.h"
#include "model/text/display.h"

/* In ems. */
#define WIDEST_NOTE 11 /* longer text goes on to more lines */
#define REVOLUTION_STANDOFF 1.8
#define CENTRE_MARK_ARM 0.55
#define CENTRE_LINE_OVERSHOOT 0.9

/* A smaller section would be lost among its dimensions. */
#define LEAST_DIMENSIONED 3

typedef struct {
  const Plan *plan;
  GArray *callouts;  /* Callout */
  char *remark_text; /* notation, to go under it all */
  Box remark;        /* where; empty if there is none */
  Box bounds;        /* of all of it */
} DimensionLayout;

static inline bool
dimension_layout_applies (const Results *results, Layers layers, double em)
{
  return layers & LAYER_ALL_DIMENSIONS && results_have_anything (results) &&
         box_extent (results->extent) >= LEAST_DIMENSIONED * em;
}

/* It keeps clear of what else @layers draw. @em is the height of a letter. */
DimensionLayout *dimension_layout_new (const Results *results, const Display *display, Layers layers,
                                       double em);
void dimension_layout_free (DimensionLayout *layout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (DimensionLayout, dimension_layout_free)

static inline const Callout *
dimension_layout_at (const DimensionLayout *layout, guint index)
{
  return &g_array_index (layout->callouts, Callout, index);
}

/* One of the document's own, with the @size of its text. The text of a length stands in its line if there is
 * room. */
Callout callout_of_annotation (const Annotation *annotation, Vec2 size, double em);
