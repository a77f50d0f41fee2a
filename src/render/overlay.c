#include "render/overlay.h"

#include "model/notation.h"
#include "model/summary.h"
#include "render/dimension.h"
#include "render/section.h"

#define MOST_NAMED_AXES 100

typedef struct {
  Pen *pen;
  Labels *labels;
  const Results *results;
  const Display *display;
  Vec2 centre; /* the centroid on the screen */
  Box section; /* and the bounds */
} Scene;

static void
paint_line (const Scene *scene, Vec2 from, Vec2 to, Colour colour, double width, Dash dash)
{
  pen_trace_line (scene->pen, from, to);
  pen_stroke (scene->pen, colour, width, dash);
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

/* From the centroid to a little past the section, but not off the screen. */
static double
arm_length (const Scene *scene, Vec2 direction)
{
  double em = pen_em (scene->pen);
  Box screen = box_grow (viewport_screen (&scene->pen->view), -1.8 * em);
  double length = fmax (room_in (box_grow (scene->section, 1.6 * em), scene->centre, direction), 4 * em);

  return box_contains (screen, scene->centre) ? fmin (length, room_in (screen, scene->centre, direction))
                                              : length;
}

static void
paint_principal_angle (const Scene *scene)
{
  Pen *pen = scene->pen;
  double angle = scene->results->principal.angle;
  double radius =
      fmin (0.75 * fmin (arm_length (scene, screen_direction (angle)), arm_length (scene, vec2 (1, 0))),
            8 * pen_em (pen));
  Scale scale = scale_fit (scene->display, DIMENSION_ANGLE, angle, 0);

  scale.decimals = MAX (scale.decimals - 1, 1);
  paint_line (scene, scene->centre, vec2_step (scene->centre, vec2 (1, 0), radius + pen_em (pen)),
              pen->style->dim, 0.8, DASH_SHORT);
  pen_trace_arc (pen, scene->centre, radius, 0, angle);
  pen_stroke (pen, pen->style->axes[0], 1, DASH_NONE);
  labels_avoid_arc (scene->labels, scene->centre, radius, 0, angle);
  labels_add (scene->labels, vec2_step (scene->centre, screen_direction (angle / 2), radius),
              screen_direction (angle / 2), (Lettering){ pen->style->axes[0] }, "$θ$ = %s°",
              scale_format (scale, angle).text);
}

static void
paint_principal (const Scene *scene)
{
  for (int i = 0; i < 2; i++) {
    Colour colour = scene->pen->style->axes[i];
    Vec2 direction = screen_direction (scene->results->principal.angle + 90 * i);
    Vec2 tip = vec2_step (scene->centre, direction, arm_length (scene, direction));

    paint_line (scene,
                vec2_step (scene->centre, direction, -0.9 * arm_length (scene, vec2_scale (direction, -1))),
                tip, colour, 1.3, DASH_CENTRE_LINE);
    pen_arrowhead (scene->pen, tip, direction, colour);
    labels_add (scene->labels, tip, direction, (Lettering){ colour, .bold = true }, "%d", i + 1);
  }
  if (fmod (scene->results->principal.angle, 90) != 0)
    paint_principal_angle (scene);
}

/* A dimension from the origin's axis, or just the value when that axis is out of sight. */
static void
paint_coordinate (const Scene *scene, const char *symbol, double value, Vec2 on_axis, Vec2 foot, Vec2 side)
{
  Pen *pen = scene->pen;
  g_autofree char *text =
      g_strdup_printf ("$%s$ = %s", symbol,
                       scale_format (summary_position_scale (scene->results, scene->display), value).text);

  paint_line (scene, scene->centre, vec2_step (foot, side, 0.3 * pen_em (pen)), pen->style->dim, 0.8,
              DASH_SHORT);
  if (box_contains (viewport_screen (&pen->view), on_axis) && value != 0)
    dimension_paint (pen, scene->labels, on_axis, foot, foot, side, text);
  else
    labels_add (scene->labels, foot, side, (Lettering){ pen->style->ink }, "%s", text);
}

static void
paint_coordinates (const Scene *scene)
{
  const Pen *pen = scene->pen;
  Vec2 origin = viewport_to_screen (&pen->view, vec2 (0, 0));
  double below = fmin (scene->section.max.y + 2.6 * pen_em (pen), pen->view.size.y - 2 * pen_em (pen));
  double left = fmax (scene->section.min.x - 2.6 * pen_em (pen), pen_em (pen));

  if (!box_contains (viewport_screen (&pen->view), scene->centre))
    return;
  paint_coordinate (scene, "x̄", scene->results->centroid.x, vec2 (origin.x, below),
                    vec2 (scene->centre.x, below), vec2 (0, 1));
  paint_coordinate (scene, "ȳ", scene->results->centroid.y, vec2 (left, origin.y),
                    vec2 (left, scene->centre.y), vec2 (-1, 0));
}

static void
paint_centroid_mark (const Scene *scene)
{
  Pen *pen = scene->pen;
  double radius = 0.55 * pen_em (pen);

  if (!box_contains (viewport_screen (&pen->view), scene->centre))
    return;
  pen_trace_circle (pen, scene->centre, radius);
  pen_fill_and_stroke (pen, pen->style->paper, pen->style->ink, 1.2);
  for (int quarter = 0; quarter < 4; quarter += 2) {
    pen_trace_arc (pen, scene->centre, radius, 90 * quarter, 90 * quarter + 90);
    cairo_line_to (pen->cr, scene->centre.x, scene->centre.y);
    pen_fill (pen, pen->style->ink);
  }
  labels_avoid_box (scene->labels, box_around (scene->centre, 0.7 * radius));
  labels_add (scene->labels, scene->centre, vec2 (-0.3, -1), (Lettering){ pen->style->ink, .bold = true },
              "C");
}

/* Of the outline's points that lie furthest towards the screen direction @extreme, the one furthest towards
 * @side. */
static Vec2
find_extreme (const Scene *scene, Vec2 extreme, Vec2 side)
{
  const Path *outline = scene->results->outline;
  Vec2 aim = vec2_step (extreme, side, 1e-6);
  Vec2 best = scene->centre;

  /* The outline is cut wherever it turns back, so its extremes are among the ends of its edges. */
  for (guint i = 0; i < outline->edges->len; i++) {
    Vec2 point = viewport_to_screen (&scene->pen->view, path_edge (outline, i)->p[0]);

    if (vec2_dot (vec2_sub (point, best), aim) > 0)
      best = point;
  }
  return best;
}

static void
paint_sizes (const Scene *scene)
{
  Vec2 size = vec2_scale (box_size (scene->results->bounds), scene->display->per_unit);
  Vec2 through =
      vec2_step (vec2 (scene->section.max.x, scene->section.min.y), vec2 (1, -1), 4 * pen_em (scene->pen));

  for (int i = 0; i < 2; i++) {
    Vec2 side = i == 0 ? vec2 (0, -1) : vec2 (1, 0);

    dimension_paint (scene->pen, scene->labels, find_extreme (scene, vec2_left (side), side),
                     find_extreme (scene, vec2_scale (vec2_left (side), -1), side), through, side,
                     display_number (i == 0 ? size.x : size.y, scene->display->digits).text);
  }
}

static void
paint_named_axes (const Scene *scene, const Placed *axes)
{
  Pen *pen = scene->pen;
  Vec2 origin = viewport_to_screen (&pen->view, axes->place.origin);
  g_autofree char *name = notation_quote (axes->element->name);

  for (int i = 0; i < 2; i++) {
    Vec2 direction = screen_direction (axes->values[VALUE_ANGLE] + 90 * i);
    Vec2 tip = vec2_step (origin, direction, 3.5 * pen_em (pen));

    paint_line (scene, origin, tip, pen->style->accent, 1.2, DASH_NONE);
    pen_arrowhead (pen, tip, direction, pen->style->accent);
    labels_add (scene->labels, tip, direction, (Lettering){ pen->style->accent }, i == 0 ? "$x$′" : "$y$′");
  }
  pen_trace_circle (pen, origin, 0.2 * pen_em (pen));
  pen_fill (pen, pen->style->accent);
  labels_add (scene->labels, origin, screen_direction (axes->values[VALUE_ANGLE] + 225),
              (Lettering){ pen->style->accent, .bold = true, .most_width = 10 * pen_em (pen) }, "%s", name);
}

void
overlay_paint (Pen *pen, Labels *labels, const Results *results, const Display *display, Overlays overlays)
{
  Scene scene = { pen,
                  labels,
                  results,
                  display,
                  viewport_to_screen (&pen->view, results->centroid),
                  viewport_box_to_screen (&pen->view, results->bounds) };

  labels_avoid_path (labels, results->outline, viewport_map (&pen->view, transform_move (vec2 (0, 0))));
  if (!results_have_area (results))
    overlays &= OVERLAY_NAMED_AXES | OVERLAY_NUMBERS;
  if (overlays & OVERLAY_SIZES)
    paint_sizes (&scene);
  if (overlays & OVERLAY_CENTROID)
    paint_coordinates (&scene);
  if (overlays & OVERLAY_PRINCIPAL)
    paint_principal (&scene);
  for (guint i = 0; (overlays & OVERLAY_NAMED_AXES) && i < MIN (results->sketch->axes->len, MOST_NAMED_AXES);
       i++)
    paint_named_axes (&scene, sketch_axes (results->sketch, i));
  if (overlays & OVERLAY_CENTROID)
    paint_centroid_mark (&scene);
  if (overlays & OVERLAY_NUMBERS)
    section_number_parts (pen, labels, results);
}
