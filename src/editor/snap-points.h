/* The points of a part that other things snap to, and that it snaps by. */
#pragma once

#include "model/document/placed.h"

typedef enum {
  SNAP_NONE,
  SNAP_ORIGIN,
  SNAP_CORNER,
  SNAP_MIDPOINT,
  SNAP_CENTRE,
  SNAP_QUADRANT,
  SNAP_CENTROID,
  SNAP_INTERSECTION,
  SNAP_TANGENT,
  SNAP_EDGE,
  SNAP_ALIGNMENT,
  SNAP_GRID,
  N_SNAP_KINDS,
} SnapKind;

typedef struct {
  Vec2 point;
  SnapKind kind;

  /* For the centre of a circular arc, which can be tangent to something. */
  double radius;
  Vec2 facing;   /* towards the middle of the arc */
  double spread; /* the cosine of half its sweep */
} SnapPoint;

/* Appends the SnapPoints of @part that lie in @box. A part with no path has none. */
void snap_points_collect (const Placed *part, Box box, GArray *snap_points);
