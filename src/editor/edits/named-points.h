/* The points of a placed part that a joint can be made by. */
#pragma once

#include "model/document/placed.h"

typedef enum {
  POINT_CENTRE,
  POINT_MIDDLE, /* of a side */
  POINT_CORNER,
} PointClass;

typedef struct {
  Spot spot;
  Vec2 point;
  PointClass class;
  bool real; /* it is a centre or lies on the outline, and is not just of the box */
} NamedPoint;

/* Returns the NamedPoints, those with the best names first. Axes have just their origin, and a part with very
 * many corners only the points of its box. */
GArray *named_points_of (const Placed *placed);

/* The first of them that is nearest to @point. */
NamedPoint named_point_nearest (const GArray *points, Vec2 point, double tolerance);

/* The first whose coordinate along @axis is @value, or NULL. One at @near is preferred. */
const NamedPoint *named_point_level_with (const GArray *points, int axis, double value, Vec2 near,
                                          double tolerance);
