#include "editor/framing.h"

#include "model/analysis/annotation.h"
#include "model/drafting/layout.h"

/* In screen units. */
#define LEAST_VISIBLE_SIZE 4

void
framing_fit (Viewport *view, Box box)
{
  Vec2 size = view->size;

  /* The margins leave room for the dimensions of the centroid, and for the tools. */
  viewport_fit (view, box_with_room (box),
                (Box){ { fmin (125, size.x / 4), fmin (80, size.y / 5) },
                       { size.x - fmin (70, size.x / 8), size.y - fmin (70, size.y / 5) } });
}

/* They keep their size as the section shrinks, so it takes a few tries. */
void
framing_make_room_for_dimensions (Viewport *view, Box box, const Results *results, Layers layers, int digits,
                                  double em)
{
  Display display = display_in (results->sketch->scope.unit, results->sketch->scope.unit, digits);
  double least = view->scale / 3;

  for (int i = 0;
       i < 3 && view->scale > least && dimension_layout_applies (results, layers, em / view->scale); i++) {
    g_autoptr (DimensionLayout) layout = dimension_layout_new (results, &display, layers, em / view->scale);

    framing_fit (view, box_union (box, box_grow (layout->bounds, -1.5 * em / view->scale)));
  }
}

Box
framing_whole (const Sketch *sketch, const Results *results, Layers layers)
{
  static const double sheet_widths[N_UNITS] = {
    [UNIT_MM] = 280, [UNIT_CM] = 28, [UNIT_M] = 2.8, [UNIT_IN] = 14, [UNIT_FT] = 14
  };
  Box box = box_union (sketch_mirror_span (sketch, sketch->bounds),
                       results && layers & LAYER_DIMENSIONS && !box_is_empty (sketch->bounds)
                           ? annotations_bounds (results)
                           : box_empty ());

  /* A given part has no true size, and its axes are what the problem is about. */
  for (guint i = 0; results && !results->outlined && i < results->sketch->axes->len; i++)
    box = box_include (box, sketch_axes (results->sketch, i)->place.origin);
  if (box_extent (box) == 0)
    box = box_union (box,
                     box_between (vec2 (0, 0), vec2_scale (vec2 (1, 0.6), sheet_widths[sketch->scope.unit])));
  else if (box_contains (box_grow (box, box_extent (box) / 2), vec2 (0, 0)))
    box = box_include (box, vec2 (0, 0));
  return box;
}

bool
framing_shows (const Viewport *view, Box box)
{
  return box_is_empty (box) ||
         (box_overlaps (viewport_visible (view), box) &&
          (box_extent (box) == 0 || box_extent (box) * view->scale >= LEAST_VISIBLE_SIZE));
}
