#include "editor/view.h"

#include "base/number.h"
#include "editor/framing.h"

/* In screen units. */
#define LEAST_GRID_SPACING 13

void
view_resize (Editor *editor, Vec2 size)
{
  if (vec2_equal (size, editor->view.size) || size.x < 1 || size.y < 1)
    return;
  bool was_in_sight = !box_is_empty (editor->sketch->bounds) &&
                      box_encloses (viewport_visible (&editor->view), editor->sketch->bounds);

  /* The top left corner stays put, so that nothing shifts under the pointer. */
  viewport_pan (&editor->view, vec2_scale (vec2_sub (editor->view.size, size), 0.5));
  editor->view.size = size;
  if (!editor->gesture && (editor->fitted || (was_in_sight && !box_encloses (viewport_visible (&editor->view),
                                                                             editor->sketch->bounds))))
    editor_fit_view (editor);
  else
    editor_view_moved (editor);
}

void
view_pan (Editor *editor, Vec2 screen_offset)
{
  viewport_pan (&editor->view, screen_offset);
  editor_view_moved (editor);
}

void
view_zoom (Editor *editor, Vec2 screen, double factor)
{
  viewport_zoom (&editor->view, screen, factor);
  editor_view_moved (editor);
}

void
view_include (Editor *editor, Box box)
{
  if (box_is_empty (box) || box_encloses (viewport_visible (&editor->view), box))
    return;
  framing_fit (&editor->view, box_union (box, editor->sketch->bounds));
  editor_view_moved (editor);
}

void
view_make_room (Editor *editor, double size)
{
  double share = size * editor->view.scale / fmin (editor->view.size.x, editor->view.size.y);

  if (share > 0.7 || (share < 0.1 && editor->sketch->parts->len == 0))
    view_zoom (editor, vec2_scale (editor->view.size, 0.5), 0.55 / share);
}

void
view_centre_on (Editor *editor, Vec2 point)
{
  editor->view.centre = point;
  editor_view_moved (editor);
}

double
view_grid_step (Editor *editor)
{
  double least = LEAST_GRID_SPACING / editor->view.scale;

  if (editor->grid_step > 0)
    return editor->grid_step;
  /* Inches are halved, as on a rule. */
  if (editor->sketch->scope.unit == UNIT_IN && least < 1 && least > 1.0 / 128)
    return exp2 (ceil (log2 (least)));
  return number_round_step (least);
}

double
view_round_size (Editor *editor)
{
  double step = view_grid_step (editor);

  return number_tidy (step * ceil (1.5 * LEAST_GRID_SPACING / editor->view.scale / step), 0);
}

double
view_pixel_step (Editor *editor)
{
  return pow (10, floor (log10 (1 / editor->view.scale)));
}

Vec2
view_pointer (Editor *editor)
{
  return viewport_to_plane (&editor->view, editor->pointer.screen);
}
