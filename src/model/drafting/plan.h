/* Which dimensions a section needs: enough to rebuild it, and nothing twice. Where they stand is for
 * layout.h. */
#pragma once

#include "model/analysis/annotation.h"
#include "model/drafting/sides.h"

typedef struct {
  AnnotationType type;
  guint times; /* how many arcs share a radius or a diameter */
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
  GString *remark;  /* notation: what the dimensions leave out, and the values of letters */
} Plan;

/* With @beside_own, it leaves out what the document's own dimensions say. It is kept with @results. */
const Plan *plan_of (const Results *results, bool beside_own);

/* Whether the plan would give the dimension of that index if the document did not. */
bool plan_would_replace (const Results *results, guint annotation);

static inline const Measure *
plan_measure (const Plan *plan, guint index)
{
  return &g_array_index (plan->measures, Measure, index);
}

/* Whether @side is one of the arcs that a radius or a diameter is for. */
bool measure_is_of_side (const Measure *measure, const Side *side, double near);

/* Whether the origin is near enough to be drawn with the section. */
bool plan_shows_origin (const Results *results);
