/* A drawing as a draughtsman sees it: whole lines, arcs and curves, however the boolean has cut them up. */
#pragma once

#include "model/analysis/results.h"

typedef enum {
  SIDE_LINE,
  SIDE_ARC, /* of a circle */
  SIDE_CURVE,
} SideKind;

typedef struct {
  Vec2 ends[2], tangents[2];
  Vec2 middle, heading; /* a point well inside it, and its tangent there */
  Box bounds;
  Vec2 centre; /* of an arc */
  double radius, start, sweep;
  SideKind kind;
  int previous, next; /* the indices of the sides that it meets, or −1 */
  bool closed;        /* it is a whole loop, with no corner */
  bool fillet;        /* it only rounds the corner of the two lines that it meets */
  bool repeated;      /* it is an arc of a circle that another region has whole */
  bool named;         /* it belongs to a catalogue section, whose name gives it */
} Side;

/* The paths whose sides are drawn: the outline of each region, and each wire. They are in the document's
 * coordinates. */
GPtrArray *sides_list_paths (const Results *results);

/* Returns the Sides, or NULL if there are more than @most. Points within @near of each other are one. */
GArray *sides_find (const GPtrArray *paths, double near, guint most);

static inline Side *
sides_at (const GArray *sides, guint index)
{
  return &g_array_index (sides, Side, index);
}

Box sides_bounds (const GArray *sides);

/* Of a line: 0 if its x is the same all along, 1 if its y is, and −1 if it slopes or is no line. */
int side_fixed_axis (const Side *side, double near);

static inline bool
side_slopes (const Side *side, double near)
{
  return side->kind == SIDE_LINE && side_fixed_axis (side, near) < 0;
}

/* Where a side would end if no fillet rounded that end. */
Vec2 sides_sharp_end (const GArray *sides, guint index, int end);

/* Whether @point is on a line or an arc, its ends included. */
bool side_holds (const Side *side, Vec2 point, double near);
