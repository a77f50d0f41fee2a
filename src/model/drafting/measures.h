/* What is to be said about a section, before any of it has a place. */
#pragma once

#include "model/analysis/annotation.h"
#include "model/drafting/sides.h"

typedef struct {
  AnnotationType type;
  guint times; /* how many arcs share a radius or a diameter, or how many equal steps make a length */
  double value;
  Vec2 ends[2]; /* of a length; of the arms of an angle; or, with the tangent after it, what a note points at
                 */
  Vec2 centre;  /* of an angle, or of one of the arcs */
  char *text;   /* a note's, in notation */
  bool by_hand; /* the document has it, so it is not to be drawn again */
  bool of_axes; /* it is the angle of named axes, and not of an edge */
} Measure;

/* A place that an extension line can start from, for the coordinate on @axis. */
typedef struct {
  Vec2 at;
  int axis;
} Anchor;

/* The mark of a right angle, with its two arms. */
typedef struct {
  Vec2 corner, arms[2];
  double room; /* the shorter arm's length */
} Square;

typedef struct {
  double near;
  Box bounds;       /* of the section and of what is measured to */
  GPtrArray *paths; /* as sides_list_paths() gives them; none if only the main sizes are given */
  GArray *sides;
  GArray *measures; /* Measure */
  GArray *anchors;  /* Anchor */
  GArray *centres;  /* Vec2: those of arcs that get a mark */
  GArray *mirrors;  /* Segment: lines of symmetry, from one edge of the bounds to the other */
  GArray *links;    /* Segment: between things that are in line but do not touch */
  GArray *squares;  /* Square */
  GString *remark;  /* notation: what the dimensions leave out */
  GString *values;  /* and those of the letters in formulas */
} Plan;

static inline const Measure *
plan_measure (const Plan *plan, guint index)
{
  return &g_array_index (plan->measures, Measure, index);
}
