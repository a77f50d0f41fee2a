/* Reading and editing the points of a polygon. A point is named by its index among the nodes. */
#pragma once

#include "editor/edits/edit.h"

/* A point and the side that leaves it, in the polygon's own coordinates. */
typedef struct {
  Corner corner;
  guint next; /* the node at which the side ends */
  Vec2 to;
} PolygonSide;

/* @polygon must have a path, and @node must not be a control point. */
PolygonSide points_side (const Sketch *sketch, const Placed *polygon, guint node);

/* False for a control point, and for the last point of an open wire. */
bool points_starts_side (const Element *polygon, guint node);

/* The point whose side arrives at @node, or which the control point @node follows. */
guint points_previous (const Element *polygon, guint node);
Vec2 points_position (const Sketch *sketch, const Placed *polygon, guint node);

/* Splits the side from @node at @t, keeping its shape. Returns the new point. */
guint points_insert (Edit *edit, guint part, guint node, double t);

/* @offset is in the document's directions. */
void points_move (Edit *edit, guint part, guint node, Vec2 offset);

/* Removes a point with its side's control points, or one control point. A hole of three goes altogether. */
void points_remove (Edit *edit, guint part, guint node);

/* Gives a sharp corner a radius that suits its sides, and makes a rounded one sharp. */
void points_toggle_fillet (Edit *edit, guint part, guint node);

/* Appends a point. */
Node *points_append (GArray *nodes, Vec2 point, double scale);
