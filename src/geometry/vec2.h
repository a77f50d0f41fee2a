/* Points and directions in the plane: x right, y up. */
#pragma once

#include <glib.h>
#include <math.h>
#include <stdbool.h>

typedef struct {
  double x, y;
} Vec2;

static inline Vec2
vec2 (double x, double y)
{
  return (Vec2){ x, y };
}
/* @axis is 0 for x, and 1 for y. */
static inline double
vec2_along (Vec2 a, int axis)
{
  return axis == 0 ? a.x : a.y;
}
static inline Vec2
vec2_of_axis (int axis)
{
  return vec2 (axis == 0, axis == 1);
}
static inline Vec2
vec2_add (Vec2 a, Vec2 b)
{
  return vec2 (a.x + b.x, a.y + b.y);
}
static inline Vec2
vec2_sub (Vec2 a, Vec2 b)
{
  return vec2 (a.x - b.x, a.y - b.y);
}
static inline Vec2
vec2_scale (Vec2 a, double factor)
{
  return vec2 (a.x * factor, a.y * factor);
}

/* @from moved by @amount times @direction. */
static inline Vec2
vec2_step (Vec2 from, Vec2 direction, double amount)
{
  return vec2_add (from, vec2_scale (direction, amount));
}
static inline Vec2
vec2_lerp (Vec2 a, Vec2 b, double t)
{
  return vec2_step (a, vec2_sub (b, a), t);
}
static inline double
vec2_dot (Vec2 a, Vec2 b)
{
  return a.x * b.x + a.y * b.y;
}

/* Positive when @b points to the left of @a. */
static inline double
vec2_cross (Vec2 a, Vec2 b)
{
  return a.x * b.y - a.y * b.x;
}
static inline double
vec2_length (Vec2 a)
{
  return sqrt (vec2_dot (a, a));
}
static inline double
vec2_distance (Vec2 a, Vec2 b)
{
  return vec2_length (vec2_sub (a, b));
}
static inline bool
vec2_equal (Vec2 a, Vec2 b)
{
  return a.x == b.x && a.y == b.y;
}

/* A quarter turn counter-clockwise. */
static inline Vec2
vec2_left (Vec2 a)
{
  return vec2 (-a.y, a.x);
}

/* Of length 1, or zero if @a is. */
static inline Vec2
vec2_unit (Vec2 a)
{
  double length = vec2_length (a);

  return length > 0 ? vec2 (a.x / length, a.y / length) : a;
}

/* @a turned through the angle whose cosine and sine are @turn. */
static inline Vec2
vec2_turn (Vec2 a, Vec2 turn)
{
  return vec2 (a.x * turn.x - a.y * turn.y, a.x * turn.y + a.y * turn.x);
}
