#include "render/pages/figure-frame.h"

#include "render/design-marks.h"
#include "render/dimension-marks.h"
#include "render/dimension.h"
#include "render/maps.h"

/* In ems: how far the x and y axes reach past the section, and past its dimensions. */
#define AXIS_HEAD 3.3
#define AXIS_TAIL 1.5
#define AXIS_PAST_DIMENSIONS 1.4
#define AXIS_NAME 1.5

#define MOST_TRIES 12

Overlay
figure_frame_overlay (const Figure *figure)
{
  return (Overlay){ figure->results,
                    figure->display,
                    figure->layers,
                    figure->uv_axes,
                    figure->overall_sizes ? OVERALL_ALWAYS : OVERALL_IF_BARE,
                    .hides_answers = !(figure->layers & (LAYER_CENTROID | LAYER_RESULTS)) };
}

static double
paper_em (void)
{
  return style_for_paper (false).font_size;
}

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

/* Margins are in ems: left and top, then right and bottom. */
static Box
wider (Box a, Box b)
{
  return (Box){ { fmax (a.min.x, b.min.x), fmax (a.min.y, b.min.y) },
                { fmax (a.max.x, b.max.x), fmax (a.max.y, b.max.y) } };
}

/* What the centroid's coordinates need on the left and below, and a map's legend under them. */
static Vec2
room_for_results (const Figure *figure)
{
  double digits = 0.3 * MAX (figure->display.digits - USUAL_DIGITS, 0);

  return vec2 (figure->layers & LAYER_CENTROID ? 6 + digits + 2 * figure->display.letters : 0,
               (figure->layers & LAYER_CENTROID ? 4.4 : 0) +
                   (maps_apply (figure->results, figure->layers) ? MAP_LEGEND_HEIGHT + 2 : 0));
}

static Box
add_own_text (const Figure *figure, Box subject, Box margins)
{
  Annotation annotation;

  for (guint i = 0; i < figure->results->sketch->annotations->len; i++)
    if (annotation_find_shown (figure->results, i, false, &annotation)) {
      double outward = (annotation.label.x - box_centre (subject).x) / box_size (subject).x;
      double *margin = outward < 0 ? &margins.min.x : &margins.max.x;

      if (fabs (outward) > 0.25)
        *margin = fmax (
            *margin,
            annotation.text ? fmin (0.6 * (double) g_utf8_strlen (annotation.text, -1), WIDEST_NOTE) + 1 : 5);
    }
  return margins;
}

/* What is needed at any scale. A narrow figure gives its labels only what they must have. */
static Box
choose_margins (const Figure *figure, Box subject, double width)
{
  Overlay overlay = figure_frame_overlay (figure);
  double usual = figure->layers & (LAYER_CENTROID | LAYER_PRINCIPAL) && width > 36 * paper_em () ? 6.5 : 2.4;
  double overall = OVERALL_STANDOFF + 2.4 + 0.3 * MAX (figure->display.digits - USUAL_DIGITS, 0);
  Vec2 results = room_for_results (figure);
  Box margins = wider (
      (Box){ { usual, usual }, { usual, usual } },
      (Box){ { results.x,
               dimension_marks_show_overall (&overlay, 0) ? OVERALL_STANDOFF + 1.5 : AXIS_HEAD + AXIS_NAME },
             { dimension_marks_show_overall (&overlay, 1) ? overall : AXIS_HEAD + AXIS_NAME, results.y } });

  for (guint i = 0; figure->layers & LAYER_AXES && i < figure->results->sketch->axes->len; i++)
    margins = wider (margins, (Box){ { 3.2, 4.6 }, { 4.6, 3.2 } });
  return figure->layers & LAYER_DIMENSIONS ? add_own_text (figure, subject, margins) : margins;
}

/* How far the automatic dimensions reach past the subject at this @scale. */
static Box
measure_dimensions (const Figure *figure, Box subject, double scale)
{
  double em = paper_em () / scale;
  g_autoptr (DimensionLayout) layout =
      dimension_layout_new (figure->results, &figure->display, figure->layers, em);
  Box all = box_union (layout->bounds, subject);

  return (Box){ { (subject.min.x - all.min.x) / em, (all.max.y - subject.max.y) / em },
                { (all.max.x - subject.max.x) / em, (subject.min.y - all.min.y) / em } };
}

typedef struct {
  Box subject, margins;
  Box dimensions; /* their share of the margins */
  double scale;
} Frame;

static double
largest_scale (const Frame *frame, Vec2 room)
{
  Vec2 left = vec2_step (room, vec2_add (frame->margins.min, frame->margins.max), -paper_em ());
  Vec2 size = box_size (frame->subject);

  return fmin (fmax (left.x, 0.2 * room.x) / size.x, fmax (left.y, 0.2 * room.y) / size.y);
}

/* Where the dimensions stand depends on the scale, and the scale on the room that they leave. So it shrinks
 * until they fit, and then takes just the margins that they need. */
static Frame
choose_frame (const Figure *figure, Vec2 room)
{
  Frame frame = { choose_subject (figure) };
  Box least = choose_margins (figure, frame.subject, room.x);
  Vec2 results = room_for_results (figure);

  frame.margins = least;
  frame.scale = largest_scale (&frame, room);
  for (int i = 0; i < MOST_TRIES && figure->layers & LAYER_ALL_DIMENSIONS; i++) {
    Box past = frame.dimensions = measure_dimensions (figure, frame.subject, frame.scale);

    frame.margins = wider (
        least, (Box){ { past.min.x + 0.3 + results.x, past.min.y + AXIS_PAST_DIMENSIONS + AXIS_NAME },
                      { past.max.x + AXIS_PAST_DIMENSIONS + AXIS_NAME, past.max.y + 0.3 + results.y } });
    if (largest_scale (&frame, room) >= frame.scale * (1 - 1e-9))
      break;
    frame.scale = fmax (0.995 * largest_scale (&frame, room), 0.8 * frame.scale);
  }
  return frame;
}

double
figure_frame_height (const Figure *figure, double width, double most)
{
  Frame frame = choose_frame (figure, vec2 (width, most));

  return fmin (frame.scale * box_size (frame.subject).y +
                   (frame.margins.min.y + frame.margins.max.y) * paper_em () + 1,
               most);
}

Box
figure_frame_fit (const Figure *figure, Viewport *view)
{
  double em = paper_em ();
  Frame frame = choose_frame (figure, view->size);
  Vec2 shift = vec2_scale (vec2_sub (frame.margins.max, frame.margins.min), em / frame.scale / 2);

  view->scale = frame.scale;
  view->centre = vec2_add (box_centre (frame.subject), vec2 (shift.x, -shift.y));
  Box span = viewport_box_to_screen (view, frame.subject);

  return (Box){ { span.min.x - AXIS_TAIL * em,
                  span.min.y - fmax (AXIS_HEAD, frame.dimensions.min.y + AXIS_PAST_DIMENSIONS) * em },
                { span.max.x + fmax (AXIS_HEAD, frame.dimensions.max.x + AXIS_PAST_DIMENSIONS) * em,
                  span.max.y + AXIS_TAIL * em } };
}
