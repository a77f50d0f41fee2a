#include "render/overlay.h"

#include "model/algebra/term-write.h"
#include "model/quantities/letters.h"
#include "model/quantities/summary.h"
#include "model/text/notation.h"
#include "render/body-marks.h"
#include "render/centroid-marks.h"
#include "render/depth-notes.h"
#include "render/design-marks.h"
#include "render/dimension-marks.h"
#include "render/dimension.h"
#include "render/fills.h"
#include "render/maps.h"
#include "render/part-numbers.h"
#include "render/section.h"

/* In signs. A longer one stays in the table, and the drawing has its value. */
#define LONGEST_FORMULA 30

typedef struct {
  Pen *pen;
  Labels *labels;
  const Results *results;
  const Display *display;
  Vec2 point;   /* whose coordinates are given */
  Vec2 centre;  /* that on the screen */
  Box section;  /* and the bounds */
  Box drawn;    /* those with the annotations */
  bool crossed; /* level and upright principal axes go through the point */
} Scene;

static void
paint_line (const Scene *scene, Vec2 from, Vec2 to, Colour colour, double width, Dash dash)
{
  section_trace_axis (scene->pen, scene->results, from, to);
  pen_stroke (scene->pen, colour, pen_thin (scene->pen, width), dash);
  labels_avoid_line (scene->labels, from, to);
}

/* How far one can go from @from, which is in @box, before leaving it. */
static double
room_in (Box box, Vec2 from, Vec2 direction)
{
  double across =
      direction.x != 0 ? ((direction.x > 0 ? box.max.x : box.min.x) - from.x) / direction.x : INFINITY;
  double down =
      direction.y != 0 ? ((direction.y > 0 ? box.max.y : box.min.y) - from.y) / direction.y : INFINITY;

  return fmax (fmin (across, down), 0);
}

/* From @centre to a little past the section, but not off the screen. */
static double
arm_length (const Scene *scene, Vec2 centre, Vec2 direction)
{
  double em = pen_em (scene->pen);
  Box screen = box_grow (viewport_screen (&scene->pen->view), -1.8 * em);
  double length =
      fmax (room_in (box_grow (box_include (scene->section, centre), 1.4 * em), centre, direction), 4 * em);

  return box_contains (screen, centre) ? fmin (length, room_in (screen, centre, direction)) : length;
}

/* From the direction @from, through @angle. */
static void
paint_principal_angle (const Scene *scene, Vec2 centre, double from, double angle)
{
  Pen *pen = scene->pen;
  double radius = fmin (0.75 * fmin (arm_length (scene, centre, screen_direction (from + angle)),
                                     arm_length (scene, centre, screen_direction (from))),
                        8 * pen_em (pen));
  Vec2 middle = screen_direction (from + angle / 2);
  Scale scale = scale_fit (scene->display, DIMENSION_ANGLE, angle, 0);

  scale.decimals = MAX (scale.decimals - 1, 1);
  paint_line (scene, centre, vec2_step (centre, screen_direction (from), radius + pen_em (pen)),
              pen->style->dim, 0.8, DASH_SHORT);
  pen_trace_arc (pen, centre, radius, from, from + angle);
  pen_stroke (pen, pen->style->axes[0], 1, DASH_NONE);
  labels_avoid_arc (scene->labels, centre, radius, from, from + angle);
  g_autofree char *text = g_strdup_printf ("$θ$ = %s°", scale_format (scale, angle).text);

  labels_name_mark (scene->labels, vec2_step (centre, middle, radius), 0.05 * pen_em (pen), false, middle,
                    (Lettering){ pen->style->axes[0] }, text);
}

/* They go through the point that Mohr's circle is for, so that "1", "2" and θ mean one thing everywhere. */
static void
paint_principal (const Scene *scene, guint about)
{
  Vec2 centre = viewport_to_screen (&scene->pen->view, reference_axes_point (scene->results, about));
  double from = reference_axes_angle (scene->results, about);
  double angle = uv_axes_principal (scene->results, about).angle;

  for (int i = 0; i < 2; i++) {
    Colour colour = scene->pen->style->axes[i];
    Vec2 direction = screen_direction (from + angle + 90 * i);
    Vec2 tip = vec2_step (centre, direction, arm_length (scene, centre, direction));

    paint_line (scene,
                vec2_step (centre, direction, -0.9 * arm_length (scene, centre, vec2_scale (direction, -1))),
                tip, colour, 1.3, DASH_CENTRE_LINE);
    pen_arrowhead (scene->pen, tip, direction, colour);
    labels_avoid_arrow (scene->labels, tip, direction);
    labels_add (scene->labels, tip, direction, (Lettering){ colour, .bold = true }, "%d", i + 1);
  }
  if (fmod (angle, 90) != 0)
    paint_principal_angle (scene, centre, from, angle);
}

/* Reading upwards, to the left of @at. */
static void
write_turned (const Scene *scene, Vec2 at, const char *text)
{
  Pen *pen = scene->pen;
  Lettering lettering = { pen->style->ink };
  Vec2 size = pen_measure (pen, text, lettering);
  Vec2 corner =
      vec2 (fmax (at.x - size.y - 0.35 * pen_em (pen), 0), fmin (at.y + size.x / 2, pen->view.size.y));

  cairo_save (pen->cr);
  cairo_translate (pen->cr, corner.x, corner.y);
  cairo_rotate (pen->cr, -G_PI_2);
  pen_write (pen, text, lettering, vec2 (0, 0), vec2 (0, 0));
  cairo_restore (pen->cr);
  labels_avoid_box (scene->labels, box_between (corner, vec2_add (corner, vec2 (size.y, -size.x))));
}

/* A dimension from the origin's axis, or just the value when that axis is out of sight. */
static void
paint_coordinate (const Scene *scene, const char *symbol, const char *key, double value, Vec2 on_axis,
                  Vec2 foot, Vec2 side)
{
  Pen *pen = scene->pen;
  Scale scale = summary_position_scale (scene->results, scene->display, value);
  /* There is no column heading here to carry a power of ten. */
  ShortText number = scale.exponent == 0
                         ? scale_format (scale, value)
                         : display_number (value * scene->display->per_unit, scene->display->digits);
  const Term *term = letters_find (scene->results, scene->display, value, "%s", key);
  g_autofree char *formula = term && term_length (term) <= LONGEST_FORMULA ? term_to_notation (term) : NULL;
  g_autofree char *text =
      formula ? g_strdup_printf ("$%s = %s$", symbol, formula)
              : g_strdup_printf ("$%s$ = %s", symbol, display_on_drawing (scene->display, number).text);

  bool printed = pen->style->printed;
  bool measured = box_contains (viewport_screen (&pen->view), on_axis) && value != 0;
  /* Level text would reach the outline from the middle of a dimension, or run off a narrow page. */
  double room = measured ? 3.5 * pen_em (pen) : foot.x - 0.5 * pen_em (pen);
  bool turned = printed && side.x < 0 && pen_measure (pen, text, (Lettering){ .size = 1 }).x > room;
  /* Dashes over those of an axis would blur both. */
  Vec2 start = vec2_step (scene->centre, side,
                          printed && scene->crossed ? 0.9 * arm_length (scene, scene->centre, side) : 0);

  if (!printed || (value != 0 && vec2_dot (vec2_sub (foot, start), side) > 0))
    paint_line (scene, start, vec2_step (foot, side, 0.3 * pen_em (pen)), pen->style->dim, 0.8, DASH_SHORT);
  if (measured)
    dimension_paint (pen, scene->labels, on_axis, foot, foot, side, turned ? "" : text);
  /* The dimension has left a break for its text. */
  if (measured && turned)
    paint_line (scene, on_axis, foot, pen->style->ink, 0.7, DASH_NONE);
  if (turned)
    write_turned (scene, measured ? vec2_lerp (on_axis, foot, 0.5) : foot, text);
  else if (!measured)
    labels_add (scene->labels, foot, side, (Lettering){ pen->style->ink }, "%s", text);
}

static void
paint_coordinates (const Scene *scene)
{
  const Pen *pen = scene->pen;
  Vec2 origin = viewport_to_screen (&pen->view, vec2 (0, 0));
  double below = fmin (scene->drawn.max.y + 2.6 * pen_em (pen), pen->view.size.y - 2 * pen_em (pen));
  double left = fmax (scene->drawn.min.x - 2.6 * pen_em (pen), pen_em (pen));

  if (!box_contains (viewport_screen (&pen->view), scene->centre))
    return;
  const Body *body = scene->results->body;
  int named = body_has_centre (body) ? 2 + body_has_mass (body) : !results_have_area (scene->results);
  static const char *const symbols[][4] = { { "x̄", "ȳ", "centroid.x", "centroid.y" },
                                            { "x_L", "y_L", "wire.x", "wire.y" },
                                            { "x_V", "y_V", "solid.x", "solid.y" },
                                            { "x_G", "y_G", "solid.x", "solid.y" } };

  paint_coordinate (scene, symbols[named][0], symbols[named][2], scene->point.x, vec2 (origin.x, below),
                    vec2 (scene->centre.x, below), vec2 (0, 1));
  paint_coordinate (scene, symbols[named][1], symbols[named][3], scene->point.y, vec2 (left, origin.y),
                    vec2 (left, scene->centre.y), vec2 (-1, 0));
}

/* Returns the tip. */
static Vec2
paint_arrow (const Scene *scene, Vec2 origin, double degrees, double length, Colour colour, double width,
             const char *name)
{
  Pen *pen = scene->pen;
  Labels *labels = scene->labels;
  Vec2 direction = screen_direction (degrees);
  Vec2 tip =
      vec2_step (origin, direction, section_clear_arrow (pen, scene->results, origin, direction, length));

  section_trace_axis (pen, scene->results, origin, vec2_step (tip, direction, -2));
  pen_stroke (pen, colour, pen_thin (pen, width), DASH_NONE);
  pen_arrowhead (pen, tip, direction, colour);
  labels_avoid_line (labels, origin, tip);
  labels_avoid_arrow (labels, tip, direction);
  labels_add (labels, tip, direction, (Lettering){ colour }, "%s", name);
  return tip;
}

static void
paint_named_axes (const Scene *scene, const Placed *axes, bool chosen)
{
  Pen *pen = scene->pen;
  Vec2 origin = viewport_to_screen (&pen->view, axes->place.origin);
  double angle = axes->values[VALUE_ANGLE];
  double arm = pen->style->printed ? 2.5 * pen_em (pen) : NAMED_AXES_ARM;
  Colour colour = pen->style->accent;
  g_autofree char *name = notation_quote (axes->element->name);
  Vec2 tip = paint_arrow (scene, origin, angle, arm, colour, chosen ? 2.4 : 1.2, "$x$′");

  paint_arrow (scene, origin, angle + 90, arm, colour, chosen ? 2.4 : 1.2, "$y$′");
  pen_trace_circle (pen, origin, (chosen ? 0.32 : 0.2) * pen_em (pen));
  pen_fill (pen, colour);
  if (chosen) {
    pen_trace_circle (pen, tip, 4.5);
    pen_fill_and_stroke (pen, pen->style->paper, colour, 1.4);
  }
  labels_name_mark (scene->labels, origin, 0.2 * pen_em (pen), false, screen_direction (angle + 225),
                    (Lettering){ colour, .bold = true, .most_width = 10 * pen_em (pen) }, name);
}

static void
paint_uv_axes (const Scene *scene, UvAxes uv_axes)
{
  Pen *pen = scene->pen;
  Vec2 origin = viewport_to_screen (&pen->view, reference_axes_point (scene->results, uv_axes.about));
  Box screen = box_grow (viewport_screen (&pen->view), -1.5 * pen_em (pen));

  for (int i = 0; i < 2; i++) {
    double degrees = uv_axes_heading (scene->results, uv_axes) + 90 * i;
    double room =
        box_contains (screen, origin) ? room_in (screen, origin, screen_direction (degrees)) : INFINITY;

    paint_arrow (scene, origin, degrees, fmin (UV_AXES_ARM, room), pen->style->snap, 1.8,
                 i == 0 ? "$u$" : "$v$");
  }
}

static void
paint_centres (const Scene *scene, const Overlay *overlay, Layers layers)
{
  const Results *results = scene->results;
  Pen *pen = scene->pen;
  Centres centres = { .count = 0 };

  if (layers & LAYER_CENTROID && results_have_area (results))
    centres_add (&centres,
                 (Centre){ viewport_to_screen (&pen->view, results->centroid), pen->style->ink, "C", true });
  if (layers & LAYER_CENTROID)
    body_marks_list_centres (pen, results, &centres);
  if (results_have_area (results))
    design_marks_list_centres (pen, overlay, &centres);
  centroid_marks_paint_centres (pen, scene->labels, &centres);
}

void
overlay_paint (Pen *pen, Labels *labels, const Overlay *overlay)
{
  const Results *results = overlay->results;
  Box section = viewport_box_to_screen (&pen->view, results_span (results));
  Vec2 point = results_centre (results);
  Scene scene = { pen,     labels, results, &overlay->display, point, viewport_to_screen (&pen->view, point),
                  section, section };
  Layers layers = overlay->layers &
                  (results_have_area (results) ? ~0U
                                               : LAYER_AXES | LAYER_DIMENSIONS |
                                                     (results_have_anything (results) ? LAYER_CENTROID : 0));

  /* They are the section's, and would be taken for the body's. */
  if (sketch_is_revolved (results->sketch))
    layers &= ~LAYER_PRINCIPAL;
  scene.crossed = layers & LAYER_PRINCIPAL &&
                  vec2_equal (point, reference_axes_point (results, overlay->uv_axes.about)) &&
                  fmod (reference_axes_angle (results, overlay->uv_axes.about) +
                            uv_axes_principal (results, overlay->uv_axes.about).angle,
                        90) == 0;
  if (!box_is_empty (design_marks_bounds (results, layers)))
    scene.drawn =
        box_union (scene.drawn, viewport_box_to_screen (&pen->view, design_marks_bounds (results, layers)));
  fills_paint_legend (pen, labels, results, layers, !maps_apply (results, layers));
  maps_label (pen, labels, overlay);
  labels_avoid_path (labels, results->outline, viewport_map (&pen->view, transform_move (vec2 (0, 0))));
  for (guint i = 0; pen->style->printed && results->regions->len > 1 && i < results->regions->len; i++) {
    const Boolean *region = g_array_index (results->regions, Region, i).boolean;

    labels_avoid_path (labels, region->outline, viewport_map (&pen->view, transform_move (region->origin)));
  }
  scene.drawn = box_union (scene.drawn, dimension_marks_paint (pen, labels, overlay));
  body_marks_paint (pen, labels, results, scene.display);
  if (results_have_area (results))
    design_marks_paint (pen, labels, overlay);
  if (layers & LAYER_STRIPS)
    body_marks_paint_strips (pen, labels, results);
  if (layers & LAYER_ELLIPSE)
    centroid_marks_paint_ellipse (pen, labels, results);
  if (layers & LAYER_PART_CENTROIDS)
    centroid_marks_paint_weights (pen, labels, results);
  if (layers & LAYER_CENTROID)
    paint_coordinates (&scene);
  if (layers & LAYER_PRINCIPAL)
    paint_principal (&scene, overlay->uv_axes.about);
  for (guint i = 0; layers & LAYER_AXES && i < MIN (results->sketch->axes->len, MOST_MARKS); i++)
    paint_named_axes (&scene, sketch_axes (results->sketch, i),
                      sketch_axes (results->sketch, i)->element == overlay->chosen);
  if (overlay->uv_axes.shown && results_have_area (results))
    paint_uv_axes (&scene, overlay->uv_axes);
  if (layers & LAYER_SHIFT && overlay->centroid_was && !results->body)
    centroid_marks_paint_shift (pen, labels, results, scene.display, *overlay->centroid_was);
  paint_centres (&scene, overlay, layers);
  design_marks_paint_load (pen, labels, overlay);
}

void
overlay_finish (Pen *pen, Labels *labels, const Overlay *overlay)
{
  if (overlay->layers & LAYER_NUMBERS)
    part_numbers_reserve (pen, labels, overlay->results);
  labels_write (labels);
  if (overlay->layers & LAYER_DIMENSIONS && pen->style->printed)
    depth_notes_paint (pen, labels, overlay->results, &overlay->display);
  if (overlay->layers & LAYER_NUMBERS)
    part_numbers_paint (pen, labels, overlay->results, !overlay->hides_answers);
}
