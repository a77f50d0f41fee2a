#include "render/design-marks.h"

#include "model/analysis/bending.h"
#include "model/analysis/shear-cuts.h"
#include "model/analysis/stress.h"
#include "model/analysis/torsion-results.h"
#include "render/fills.h"
#include "render/maps.h"
#include "render/section.h"

#include <glib/gi18n.h>

/* More shadings than this would only muddy one another. */
#define MOST_SHADED 8

typedef struct {
  Pen *pen;
  Labels *labels;
  const Results *results;
  const Display *display;
  bool mapped; /* so that a tint would be taken for a value */
} Scene;

static Vec2
on_screen (const Scene *scene, Vec2 point)
{
  return viewport_to_screen (&scene->pen->view, point);
}

/* The screen points at which a line enters and leaves the surroundings of the section. Fails if it misses
 * them. */
static bool
span_section (const Scene *scene, Vec2 point, double degrees, Vec2 ends[2])
{
  double em = pen_em (scene->pen);
  Box box =
      box_common (box_grow (viewport_box_to_screen (&scene->pen->view, scene->results->bounds), 1.2 * em),
                  box_grow (viewport_screen (&scene->pen->view), -em));
  Vec2 through = on_screen (scene, point), way = screen_direction (degrees);
  double from = -INFINITY, to = INFINITY;

  for (int i = 0; i < 2 && !box_is_empty (box); i++) {
    double step = i ? way.y : way.x;
    double a = (i ? box.min.y - through.y : box.min.x - through.x) / step,
           b = (i ? box.max.y - through.y : box.max.x - through.x) / step;

    from = fmax (from, fmin (a, b));
    to = fmin (to, fmax (a, b));
  }
  ends[0] = vec2_step (through, way, from);
  ends[1] = vec2_step (through, way, to);
  return from < to && isfinite (to - from);
}

/* Its name stands at its start, away from the arrows of the principal axes. */
static void
paint_line (const Scene *scene, Vec2 point, double degrees, Colour colour, Dash dash, const char *name)
{
  Vec2 ends[2];

  if (!span_section (scene, point, degrees, ends))
    return;
  section_trace_axis (scene->pen, scene->results, ends[0], ends[1]);
  pen_stroke (scene->pen, colour, pen_thin (scene->pen, 1.6), dash);
  labels_avoid_line (scene->labels, ends[0], ends[1]);
  if (name)
    labels_add (scene->labels, ends[0], screen_direction (degrees + 180), (Lettering){ colour }, "%s", name);
}

static void
paint_plastic_axes (const Scene *scene)
{
  Vec2 point = bending_plastic (scene->results)->plain.point;

  paint_line (scene, point, 0, scene->pen->style->snap, DASH_SHORT, "$y_p$");
  paint_line (scene, point, 90, scene->pen->style->snap, DASH_SHORT, "$x_p$");
}

static void
paint_kern (const Scene *scene)
{
  const GArray *points = bending_kern (scene->results)->points;
  Pen *pen = scene->pen;
  Transform to_screen = viewport_map (&pen->view, transform_move (vec2 (0, 0)));
  g_autoptr (Path) path = path_new ();
  Vec2 named = g_array_index (points, Vec2, 0);

  for (guint i = 0; i < points->len; i++) {
    Vec2 point = g_array_index (points, Vec2, i);

    path_add (path, edge_line (point, g_array_index (points, Vec2, (i + 1) % points->len)));
    named = point.x - 2 * point.y > named.x - 2 * named.y ? point : named;
  }
  path_close (path);
  pen_trace_path (pen, path, to_screen);
  pen_fill_and_stroke (pen,
                       colour_faded (pen->style->kern, scene->mapped         ? 0
                                                       : pen->style->hatched ? 0.12
                                                                             : 0.22),
                       pen->style->kern, pen_thin (pen, 1.6));
  labels_avoid_path (scene->labels, path, to_screen);
  labels_add (scene->labels, on_screen (scene, named), vec2 (1, 1),
              (Lettering){ pen->style->kern, .halo = true }, "%s", _ ("Kern"));
}

static void
paint_cut (const Scene *scene, const Placed *axes)
{
  Pen *pen = scene->pen;
  double degrees = axes->values[VALUE_ANGLE];
  Vec2 along = screen_direction (degrees), beyond = screen_direction (degrees + 90);
  Vec2 middle = box_centre (viewport_screen (&pen->view));
  double reach = vec2_length (pen->view.size);
  double level = vec2_dot (vec2_sub (on_screen (scene, axes->place.origin), middle), beyond);

  cairo_save (pen->cr);
  for (int i = 0; i < 4; i++) {
    Vec2 corner = vec2_step (vec2_step (middle, along, i < 2 ? -reach : reach), beyond,
                             i % 3 == 0 ? CLAMP (level, -reach, reach) : reach);

    cairo_line_to (pen->cr, corner.x, corner.y);
  }
  cairo_clip (pen->cr);
  pen_trace_path (pen, scene->results->outline, viewport_map (&pen->view, transform_move (vec2 (0, 0))));
  if (scene->mapped)
    fills_hatch (pen, 135,
                 box_common (viewport_screen (&pen->view),
                             viewport_box_to_screen (&pen->view, scene->results->bounds)));
  else
    pen_fill (pen, colour_faded (pen->style->accent, 0.3));
  cairo_restore (pen->cr);
  if (pen->style->printed)
    section_paint_outline (pen, scene->results);
  paint_line (scene, axes->place.origin, degrees, pen->style->accent, DASH_SHORT, NULL);
}

static void
paint_extreme (const Scene *scene, const Extreme *extreme, const char *symbol)
{
  Pen *pen = scene->pen;
  Vec2 at = on_screen (scene, extreme->point);
  g_autofree char *text = g_strdup_printf (
      "$%s$ = %s", symbol, display_measure (scene->display, DIMENSION_STRESS, extreme->value).text);

  pen_trace_circle (pen, at, 0.3 * pen_em (pen));
  pen_fill_and_stroke (pen, pen->style->ink, pen->style->paper, 1);
  labels_name_mark (
      scene->labels, at, 0.3 * pen_em (pen), false,
      vec2_unit (vec2_step (vec2_sub (at, on_screen (scene, scene->results->centroid)), vec2 (1, 0), 1e-3)),
      (Lettering){ pen->style->ink }, text);
}

static void
paint_stress (const Scene *scene)
{
  const Stress *stress = stress_of (scene->results);

  paint_extreme (scene, &stress->whole.max,
                 stress->whole.max.value == stress->whole.min.value ? "σ" : "σ_max");
  if (stress->whole.max.value != stress->whole.min.value)
    paint_extreme (scene, &stress->whole.min, "σ_min");
  if (!isnan (stress->angle))
    paint_line (scene, stress->neutral, stress->angle, scene->pen->style->ink, DASH_CENTRE_LINE, "$σ$ = 0");
}

/* As an arrow is seen end on: a dot if it pulls towards the viewer, and a cross if it pushes. */
static void
paint_load_point (const Scene *scene, Vec2 point)
{
  Pen *pen = scene->pen;
  Vec2 at = on_screen (scene, point);
  double radius = 0.55 * pen_em (pen);

  if (!box_contains (viewport_screen (&pen->view), at))
    return;
  pen_trace_circle (pen, at, radius);
  pen_fill_and_stroke (pen, pen->style->paper, pen->style->cut, 1.8);
  if (scene->results->sketch->load->values[LOAD_N] > 0)
    pen_trace_circle (pen, at, radius / 6);
  else
    for (int degrees = 45; degrees < 180; degrees += 90)
      pen_trace_line (pen, vec2_step (at, angle_direction (degrees), -radius),
                      vec2_step (at, angle_direction (degrees), radius));
  pen_stroke (pen, pen->style->cut, 1.8, DASH_NONE);
  labels_avoid_box (scene->labels, box_around (at, radius));
  labels_add (scene->labels, at, vec2 (1, -1), (Lettering){ pen->style->cut, .bold = true, .halo = true },
              "$N$");
}

static bool
find_shear_centre (const Results *results, Layers layers, Vec2 *centre)
{
  *centre = layers & TORSION_LAYERS && torsion_solved (results) ? torsion_solved (results)->centre
                                                                : vec2 (NAN, NAN);
  return !isnan (centre->x);
}

void
design_marks_paint (Pen *pen, Labels *labels, const Overlay *overlay)
{
  const Results *results = overlay->results;
  Scene scene = { pen, labels, results, &overlay->display, maps_apply (results, overlay->layers) };
  Layers layers = results->outlined ? overlay->layers : 0;

  for (guint i = 0; layers & LAYER_CUTS && i < MIN (cuts_count (results), MOST_SHADED); i++)
    if (!overlay->chosen || overlay->chosen->kind != &kind_axes ||
        overlay->chosen == sketch_axes (results->sketch, i)->element)
      paint_cut (&scene, sketch_axes (results->sketch, i));
  if (layers & LAYER_KERN)
    paint_kern (&scene);
  if (layers_show_stress (layers) && stress_applies (results))
    paint_stress (&scene);
  if (layers & LAYER_MODULI)
    paint_plastic_axes (&scene);
}

void
design_marks_list_centres (const Pen *pen, const Overlay *overlay, Centres *centres)
{
  const Results *results = overlay->results;
  const Stiffness *stiffness = stiffness_of (results);
  Vec2 point;

  if (overlay->layers & LAYER_CENTROID && stiffness->differ &&
      (!results->sketch->solid || results->sketch->load))
    centres_add (centres,
                 (Centre){ viewport_to_screen (&pen->view, stiffness->centre), pen->style->kern, "E" });
  if (results->outlined && find_shear_centre (results, overlay->layers, &point))
    centres_add (centres, (Centre){ viewport_to_screen (&pen->view, point), pen->style->snap, "S" });
}

void
design_marks_paint_load (Pen *pen, Labels *labels, const Overlay *overlay)
{
  Vec2 point;

  if (layers_show_stress (overlay->layers) && load_find_point (overlay->results, &point))
    paint_load_point (&(Scene){ pen, labels, overlay->results }, point);
}

Box
design_marks_bounds (const Results *results, Layers layers)
{
  Box bounds = box_empty ();
  Vec2 point;

  if (find_shear_centre (results, layers, &point))
    bounds = box_include (bounds, point);
  if (layers_show_stress (layers) && load_find_point (results, &point) &&
      box_contains (box_grow (results->extent, 0.75 * box_extent (results->extent)), point))
    bounds = box_include (bounds, point);
  return bounds;
}
