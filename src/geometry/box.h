/* Upright bounding boxes. */
#pragma once

#include "geometry/vec2.h"

typedef struct {
  Vec2 min, max;
} Box;

static inline Box
box_empty (void)
{
  return (Box){ { INFINITY, INFINITY }, { -INFINITY, -INFINITY } };
}
static inline bool
box_is_empty (Box box)
{
  return box.min.x > box.max.x;
}

static inline Box
box_union (Box a, Box b)
{
  return (Box){ { MIN (a.min.x, b.min.x), MIN (a.min.y, b.min.y) },
                { MAX (a.max.x, b.max.x), MAX (a.max.y, b.max.y) } };
}

static inline Box
box_include (Box box, Vec2 point)
{
  return box_union (box, (Box){ point, point });
}

/* The box with @a and @b at opposite corners. */
static inline Box
box_between (Vec2 a, Vec2 b)
{
  return box_include ((Box){ a, a }, b);
}

static inline Box
box_grow (Box box, double margin)
{
  return (Box){ { box.min.x - margin, box.min.y - margin }, { box.max.x + margin, box.max.y + margin } };
}

static inline Box
box_around (Vec2 centre, double reach)
{
  return box_grow ((Box){ centre, centre }, reach);
}
static inline Box
box_move (Box box, Vec2 offset)
{
  return (Box){ vec2_add (box.min, offset), vec2_add (box.max, offset) };
}
static inline Vec2
box_size (Box box)
{
  return vec2_sub (box.max, box.min);
}

/* The longer side; 0 for an empty box. */
static inline double
box_extent (Box box)
{
  return box_is_empty (box) ? 0 : MAX (box.max.x - box.min.x, box.max.y - box.min.y);
}

/* The largest coordinate, without its sign; 0 for an empty box. */
static inline double
box_magnitude (Box box)
{
  return box_is_empty (box) ? 0 : fmax (MAX (-box.min.x, box.max.x), MAX (-box.min.y, box.max.y));
}
static inline Vec2
box_centre (Box box)
{
  return vec2_lerp (box.min, box.max, 0.5);
}

static inline bool
box_overlaps (Box a, Box b)
{
  return a.min.x <= b.max.x && b.min.x <= a.max.x && a.min.y <= b.max.y && b.min.y <= a.max.y;
}

static inline bool
box_contains (Box box, Vec2 point)
{
  return box_overlaps (box, (Box){ point, point });
}
static inline bool
box_encloses (Box outer, Box inner)
{
  return box_contains (outer, inner.min) && box_contains (outer, inner.max);
}

/* @box, grown where need be so that neither side is less than a tenth of the other. A point is given a size
 * by its distance from the origin. */
static inline Box
box_with_room (Box box)
{
  double least = box_extent (box) > 0      ? box_extent (box) / 10
                 : box_magnitude (box) > 0 ? box_magnitude (box)
                                           : 1;

  return box_is_empty (box) ? box : box_union (box, box_around (box_centre (box), least / 2));
}

/* Empty if they do not overlap. */
static inline Box
box_common (Box a, Box b)
{
  return box_overlaps (a, b) ? (Box){ { MAX (a.min.x, b.min.x), MAX (a.min.y, b.min.y) },
                                      { MIN (a.max.x, b.max.x), MIN (a.max.y, b.max.y) } }
                             : box_empty ();
}

typedef struct {
  Vec2 from, to;
} Segment;

static inline bool
segment_meets_box (Segment segment, Box box)
{
  Vec2 along = vec2_sub (segment.to, segment.from);
  Vec2 half = vec2_scale (box_size (box), 0.5);

  return box_overlaps (box_between (segment.from, segment.to), box) &&
         fabs (vec2_cross (along, vec2_sub (box_centre (box), segment.from))) <=
             fabs (along.x) * half.y + fabs (along.y) * half.x;
}
