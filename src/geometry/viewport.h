/* The part of the plane that a canvas or a figure shows. Screen coordinates have y downward. */
#pragma once

#include "geometry/box.h"
#include "geometry/transform.h"

typedef struct {
  Vec2 centre;  /* of the plane, at the middle of the screen */
  double scale; /* screen units to one of the plane's */
  Vec2 size;    /* of the screen */
} Viewport;

Vec2 viewport_to_screen (const Viewport *view, Vec2 point);
Vec2 viewport_to_plane (const Viewport *view, Vec2 screen);

/* @place followed by viewport_to_screen(). */
Transform viewport_map (const Viewport *view, Transform place);
Box viewport_box_to_screen (const Viewport *view, Box box);
Box viewport_box_to_plane (const Viewport *view, Box screen);

static inline Box
viewport_screen (const Viewport *view)
{
  return (Box){ { 0, 0 }, view->size };
}
static inline Box
viewport_visible (const Viewport *view)
{
  return viewport_box_to_plane (view, viewport_screen (view));
}
static inline bool
viewport_equal (const Viewport *a, const Viewport *b)
{
  return vec2_equal (a->centre, b->centre) && a->scale == b->scale && vec2_equal (a->size, b->size);
}

/* Moves the picture by @screen_offset. */
void viewport_pan (Viewport *view, Vec2 screen_offset);

/* Magnifies by @factor, keeping still what is at @screen. */
void viewport_zoom (Viewport *view, Vec2 screen, double factor);

/* Shows @box, which must have some size, as large as it fits in the middle of the screen's @room. */
void viewport_fit (Viewport *view, Box box, Box room);
