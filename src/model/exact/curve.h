/* An exact edge. Its x and y are series in p and q, which follow from its parameter t: either p = cos t and
 * q = sin t, or p = t and q = a power of t. */
#pragma once

#include "geometry/vec2.h"
#include "model/exact/series.h"

typedef struct {
  const Term *x, *y;
} ExactPoint;

/* A place on a curve. */
typedef struct {
  const Term *t, *p, *q;
} Station;

typedef struct {
  Series x, y;
  bool round;
  const Term *power; /* of t that q is, or NULL */
  Station from, to;
  guint loop;
} Curve;

/* A mirroring, a turn and a move, as the images of x = p and y = q. */
typedef struct {
  Series x, y;
} Frame;

static inline Vec2
exact_point_value (ExactPoint point)
{
  return vec2 (point.x->value, point.y->value);
}

static inline ExactPoint
frame_apply (Frame frame, ExactPoint point)
{
  return (ExactPoint){ series_at (frame.x, point.x, point.y), series_at (frame.y, point.x, point.y) };
}

/* With @count − 2 control points; so with 2, a line. */
Curve curve_bezier (const ExactPoint *points, int count);

/* @centre + @first·cos t + @second·sin t, from t = 0. */
Curve curve_arc (ExactPoint centre, ExactPoint first, ExactPoint second, const Term *sweep);
Curve curve_place (Curve curve, Frame frame);

Station curve_station (const Curve *curve, const Term *t);
ExactPoint curve_point (const Curve *curve, Station station);
Vec2 curve_value (const Curve *curve, double t);

bool curve_is_line (const Curve *curve);
bool curve_is_circle (const Curve *curve);

/* By t, which for a round curve is taken in radians. */
Series curve_differentiate (const Curve *curve, Series series);
const Term *curve_integrate (const Curve *curve, Series series, Station from, Station to);

/* Its length for each step of t. Only a line's and a circle's are known. */
const Term *curve_speed (const Curve *curve);

/* Finds the places on @curve where @series is 0, and returns how many. It finds none where that would take
 * more than a quadratic. */
int curve_solve (const Curve *curve, Series series, Station found[2]);

/* The same for the places where @other meets it. */
int curve_meet (const Curve *curve, const Curve *other, Station found[2]);
