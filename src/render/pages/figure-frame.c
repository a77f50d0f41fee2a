#include "render/pages/figure-frame.h"

#include "render/design-marks.h"
#include "render/dimension.h"
#include "render/maps.h"

/* The section and its annotations, with the origin and the named axes if they are near enough not to dwarf
 * it. */
static Box
choose_subject (const Figure *figure)
{
  const Results *results = figure->results;
  Box subject = box_union (results_span (results), design_marks_bounds (results, figure->layers));
  Box near = box_grow (subject, 0.75 * box_extent (subject));

  for (guint about = ABOUT_ORIGIN;
       about < (figure->layers & LAYER_AXES ? reference_axes_count (results) : ABOUT_FIRST_NAMED); about++)
    if (!results->outlined || box_contains (near, reference_axes_point (results, about)))
      subject = box_include (subject, reference_axes_point (results, about));
  return figure->layers & LAYER_DIMENSIONS ? box_union (subject, annotations_bounds (results)) : subject;
}

/* What labels need on each side of the subject: left and top, then right and bottom. */
static Box
choose_margins (const Figure *figure)
{
  const Results *results = figure->results;
  Box subject = choose_subject (figure);
  double em = style_for_paper (false).font_size;
  double digits = 0.6 * MAX (figure->display.digits - USUAL_DIGITS, 0);
  double left = figure->layers & LAYER_CENTROID ? 11 + digits : 6.5;
  double right = 7;
  bool measured = !(figure->layers & LAYER_DIMENSIONS);
  Annotation annotation;

  for (guint i = 0; i < results->sketch->annotations->len && figure->layers & LAYER_DIMENSIONS; i++)
    if (annotation_resolve (results, sketch_annotation (results->sketch, i), &annotation)) {
      double outward = (annotation.label.x - box_centre (subject).x) / box_size (subject).x;
      double *margin = outward < 0 ? &left : &right;

      measured |= annotation.type != ANNOTATION_NOTE;
      if (annotation.text && fabs (outward) > 0.25)
        *margin = fmax (*margin, fmin (0.6 * (double) g_utf8_strlen (annotation.text, -1), WIDEST_NOTE) + 1);
    }
  return (Box){ { left * em, 6.6 * em },
                { fmax (right, measured ? 0 : 9 + digits) * em,
                  (6.6 + (maps_apply (results, figure->layers) ? MAP_LEGEND_HEIGHT : 0)) * em } };
}

double
figure_frame_height (const Figure *figure, double width, double most)
{
  Box margins = choose_margins (figure);
  Vec2 size = box_size (choose_subject (figure));

  return fmin ((width - margins.min.x - margins.max.x) * size.y / size.x + margins.min.y + margins.max.y + 1,
               most);
}

Box
figure_frame_fit (const Figure *figure, Viewport *view)
{
  double em = style_for_paper (false).font_size;
  Box margins = choose_margins (figure);
  Box subject = choose_subject (figure);

  viewport_fit (view, subject, (Box){ margins.min, vec2_sub (view->size, margins.max) });
  Box span = box_grow (viewport_box_to_screen (view, subject), 3.3 * em);

  span.min.x += 1.8 * em;
  span.max.y -= 1.8 * em;
  return span;
}

Overlay
figure_frame_overlay (const Figure *figure)
{
  return (Overlay){ figure->results, figure->display, figure->layers, figure->uv_axes, true };
}
