#include "geometry/viewport.h"

/* From the largest section in a few pixels, to where a pixel is still well above rounding. */
#define LEAST_SCALE 1e-8
#define MOST_SCALE 1e12

Vec2
viewport_to_screen (const Viewport *view, Vec2 point)
{
  return vec2 (view->size.x / 2 + (point.x - view->centre.x) * view->scale,
               view->size.y / 2 - (point.y - view->centre.y) * view->scale);
}

Vec2
viewport_to_plane (const Viewport *view, Vec2 screen)
{
  return vec2 (view->centre.x + (screen.x - view->size.x / 2) / view->scale,
               view->centre.y - (screen.y - view->size.y / 2) / view->scale);
}

Transform
viewport_map (const Viewport *view, Transform place)
{
  return (Transform){
    { place.x.x * view->scale, -place.x.y * view->scale },
    { place.y.x * view->scale, -place.y.y * view->scale },
    viewport_to_screen (view, place.origin),
  };
}

Box
viewport_box_to_screen (const Viewport *view, Box box)
{
  return box_between (viewport_to_screen (view, box.min), viewport_to_screen (view, box.max));
}

Box
viewport_box_to_plane (const Viewport *view, Box screen)
{
  return box_between (viewport_to_plane (view, screen.min), viewport_to_plane (view, screen.max));
}

void
viewport_pan (Viewport *view, Vec2 screen_offset)
{
  view->centre = vec2_step (view->centre, vec2 (-screen_offset.x, screen_offset.y), 1 / view->scale);
}

void
viewport_zoom (Viewport *view, Vec2 screen, double factor)
{
  Vec2 fixed = viewport_to_plane (view, screen);
  double most = fmax (view->scale, MOST_SCALE / fmax (1, vec2_length (fixed)));

  view->scale = CLAMP (view->scale * factor, LEAST_SCALE, most);
  viewport_pan (view, vec2_sub (screen, viewport_to_screen (view, fixed)));
}

void
viewport_fit (Viewport *view, Box box, Box room)
{
  Vec2 size = box_size (box);
  Vec2 space = box_size (room);

  view->scale = 1 / fmax (size.x / fmax (space.x, 1), size.y / fmax (space.y, 1));
  view->centre = box_centre (box);
  viewport_pan (view, vec2_sub (box_centre (room), vec2_scale (view->size, 0.5)));
}
