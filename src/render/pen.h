/* Lines, marks and text, in screen coordinates. Widths and text keep their size whatever the zoom. */
#pragma once

#include "geometry/path.h"
#include "geometry/viewport.h"
#include "render/style.h"

#include <pango/pangocairo.h>

typedef enum {
  DASH_NONE,
  DASH_DOTS,
  DASH_SHORT,
  DASH_CENTRE_LINE,
  DASH_SPECKS,
} Dash;

#define SPECK_SPACING 9

typedef struct {
  cairo_t *cr;
  const Style *style;
  Viewport view;
  PangoLayout *layout; /* made when first needed */
  GHashTable *shelf;   /* from pen_shelf_new(), or NULL */
} Pen;

/* Keeps text as it was laid out, for a widget that writes much the same at each frame. */
GHashTable *pen_shelf_new (void);

Pen pen_new (cairo_t *cr, const Style *style, Viewport view);

/* One that draws nowhere, to measure text with. */
Pen pen_for_measuring (const Style *style);
void pen_clear (Pen *pen);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Pen, pen_clear)

/* The height of a letter, which spacing is measured in. */
static inline double
pen_em (const Pen *pen)
{
  return pen->style->font_size;
}

/* On paper only the outline is heavy, so an axis is thin there, whatever its @width on the screen. */
static inline double
pen_thin (const Pen *pen, double width)
{
  return pen->style->printed ? fmin (width, 0.9) : width;
}

void pen_colour (Pen *pen, Colour colour);

/* These use up what has been traced. */
void pen_stroke (Pen *pen, Colour colour, double width, Dash dash);
void pen_fill (Pen *pen, Colour colour);
void pen_fill_and_stroke (Pen *pen, Colour fill, Colour line, double width);

/* These add to cairo's path. What lies far off the screen is cut short, as cairo's own numbers would
 * overflow. */
void pen_trace_line (Pen *pen, Vec2 from, Vec2 to);
void pen_trace_loop (Pen *pen, Loop loop, Transform to_screen);
void pen_trace_path (Pen *pen, const Path *path, Transform to_screen);
void pen_trace_box (Pen *pen, Box box);
void pen_trace_circle (Pen *pen, Vec2 centre, double radius);

/* Between two angles in degrees, counter-clockwise as they are seen. */
void pen_trace_arc (Pen *pen, Vec2 centre, double radius, double from, double to);

void pen_arrowhead (Pen *pen, Vec2 tip, Vec2 direction, Colour colour);

/* The screen direction of an angle as it is seen. */
static inline Vec2
screen_direction (double degrees)
{
  return angle_direction (-degrees);
}

typedef struct {
  Colour colour;
  double size; /* against the style's; 0 means 1 */
  bool bold;
  bool halo;         /* of paper colour, to stand clear of lines */
  double most_width; /* longer text is cut short with an ellipsis; 0 for no limit */
  bool wraps;        /* or else it goes on to more lines */
} Lettering;

/* Text is in the notation of model/text/notation.h. */
Vec2 pen_measure (Pen *pen, const char *notation, Lettering lettering);

/* How far below the top of the text that was last measured its first baseline is. */
static inline double
pen_baseline (const Pen *pen)
{
  return pango_units_to_double (pango_layout_get_baseline (pen->layout));
}

/* Puts the point @anchor of the text's box, from (0, 0) at its top left to (1, 1), at @at. Returns the box.
 */
Box pen_write (Pen *pen, const char *notation, Lettering lettering, Vec2 at, Vec2 anchor);
