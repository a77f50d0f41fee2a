#include "render/dimension-marks.h"

#include "model/drafting/size-text.h"
#include "render/dimension.h"

/* Of the outline's points that lie furthest towards @extreme, the one furthest towards @side. */
static Vec2
find_extreme (const Results *results, Vec2 extreme, Vec2 side)
{
  Vec2 aim = vec2_step (extreme, side, 1e-6);
  Vec2 best = results->centroid;

  /* The outline is cut wherever it turns back, so its extremes are among the ends of its edges. */
  for (guint i = 0; i < results->outline->edges->len; i++)
    if (vec2_dot (vec2_sub (path_edge (results->outline, i)->p[0], best), aim) > 0)
      best = path_edge (results->outline, i)->p[0];
  return best;
}

bool
dimension_marks_show_overall (const Overlay *overlay, int axis)
{
  const Results *results = overlay->results;
  double size = vec2_along (box_size (results->bounds), axis);
  Annotation own;

  if (overlay->overall_sizes == OVERALL_NEVER || overlay->layers & LAYER_ALL_DIMENSIONS ||
      !(overlay->layers & LAYER_DIMENSIONS) || !results_have_outline (results))
    return false;
  for (guint i = 0; i < MIN (results->sketch->annotations->len, MOST_MARKS); i++)
    if (annotation_find_shown (results, i, overlay->hides_answers, &own) && own.type != ANNOTATION_NOTE &&
        (overlay->overall_sizes == OVERALL_IF_BARE ||
         (own.type == (axis == 0 ? ANNOTATION_HORIZONTAL : ANNOTATION_VERTICAL) &&
          fabs (own.value - size) <= 1e-9 * size)))
      return false;
  return true;
}

static void
paint_overall (Pen *pen, Labels *labels, const Results *results, SizeWriter *writer, int axis, Box others)
{
  Box section = viewport_box_to_screen (&pen->view, results_span (results));
  Box room = box_union (box_grow (section, OVERALL_STANDOFF * pen_em (pen)),
                        box_grow (others, OVERALL_PITCH * pen_em (pen)));
  Vec2 along = vec2_of_axis (axis), side = vec2_of_axis (!axis);
  Measure measure = { axis == 0 ? ANNOTATION_HORIZONTAL : ANNOTATION_VERTICAL,
                      .value = vec2_along (box_size (results->bounds), axis),
                      .ends = { find_extreme (results, vec2_scale (along, -1), side),
                                find_extreme (results, along, side) } };
  g_autofree char *text = size_write_measure (writer, &measure);

  dimension_paint (pen, labels, viewport_to_screen (&pen->view, measure.ends[0]),
                   viewport_to_screen (&pen->view, measure.ends[1]), vec2 (room.max.x, room.min.y),
                   vec2 (side.x, -side.y), text);
}

static Box
paint_own (Pen *pen, Labels *labels, const Overlay *overlay, SizeWriter *writer)
{
  const Results *results = overlay->results;
  const Plan *plan = overlay->layers & LAYER_ALL_DIMENSIONS ? plan_of (results, true) : NULL;
  const Style *usual = pen->style;
  Style chosen = *usual;
  Box drawn = box_empty ();
  Annotation annotation;

  chosen.ink = chosen.dim = usual->accent;
  chosen.weight *= 1.8;
  for (guint i = 0; i < MIN (results->sketch->annotations->len, MOST_MARKS); i++)
    if (annotation_find_shown (results, i, overlay->hides_answers, &annotation)) {
      g_autofree char *text = size_write_annotation (writer, &annotation, plan);

      pen->style = sketch_annotation (results->sketch, i)->element == overlay->chosen ? &chosen : usual;
      annotation_paint (pen, labels, &annotation, text);
      drawn = box_union (drawn,
                         box_around (viewport_to_screen (&pen->view, annotation.label), 0.5 * pen_em (pen)));
    }
  pen->style = usual;
  return drawn;
}

static void
paint_thin (Pen *pen, Labels *labels, Segment line, double overshoot, Colour colour, Dash dash)
{
  Vec2 from = viewport_to_screen (&pen->view, line.from), to = viewport_to_screen (&pen->view, line.to);
  Vec2 more = vec2_scale (vec2_unit (vec2_sub (to, from)), overshoot * pen_em (pen));

  pen_trace_line (pen, vec2_sub (from, more), vec2_add (to, more));
  pen_stroke (pen, colour, 0.7, dash);
  labels_avoid_line (labels, vec2_sub (from, more), vec2_add (to, more));
}

static void
paint_construction (Pen *pen, Labels *labels, const Plan *plan)
{
  double em = pen_em (pen) / pen->view.scale;

  for (guint i = 0; i < plan->mirrors->len; i++)
    paint_thin (pen, labels, g_array_index (plan->mirrors, Segment, i), CENTRE_LINE_OVERSHOOT,
                pen->style->ink, DASH_CENTRE_LINE);
  for (guint i = 0; i < plan->links->len; i++)
    paint_thin (pen, labels, g_array_index (plan->links, Segment, i), 0, pen->style->dim, DASH_DOTS);
  for (guint i = 0; i < plan->centres->len; i++)
    for (int axis = 0; axis < 2; axis++) {
      Vec2 centre = g_array_index (plan->centres, Vec2, i),
           arm = vec2_scale (vec2_of_axis (axis), CENTRE_MARK_ARM * em);

      paint_thin (pen, labels, (Segment){ vec2_sub (centre, arm), vec2_add (centre, arm) }, 0,
                  pen->style->ink, DASH_NONE);
    }
  for (guint i = 0; i < plan->squares->len; i++) {
    const Square *square = &g_array_index (plan->squares, Square, i);
    double size = fmin (0.7 * em, square->room / 3);
    Vec2 far = vec2_step (square->corner, vec2_add (square->arms[0], square->arms[1]), size);

    for (int arm = 0; arm < 2; arm++)
      paint_thin (pen, labels, (Segment){ vec2_step (square->corner, square->arms[arm], size), far }, 0,
                  pen->style->ink, DASH_NONE);
  }
}

static Box
paint_automatic (Pen *pen, Labels *labels, const Overlay *overlay)
{
  g_autoptr (DimensionLayout) layout = dimension_layout_new (overlay->results, &overlay->display,
                                                             overlay->layers, pen_em (pen) / pen->view.scale);

  paint_construction (pen, labels, layout->plan);
  for (guint i = 0; i < layout->callouts->len; i++)
    callout_paint (pen, labels, dimension_layout_at (layout, i));
  if (!box_is_empty (layout->remark)) {
    Box box = viewport_box_to_screen (&pen->view, layout->remark);

    labels_add (labels, box_centre (box), vec2 (0, 0),
                (Lettering){ pen->style->dim, .most_width = box_size (box).x, .wraps = true }, "%s",
                layout->remark_text);
  }
  return box_grow (viewport_box_to_screen (&pen->view, layout->bounds), -0.6 * pen_em (pen));
}

Box
dimension_marks_paint (Pen *pen, Labels *labels, const Overlay *overlay)
{
  const Results *results = overlay->results;
  Box drawn = box_empty ();

  if (dimension_layout_applies (results, overlay->layers, pen_em (pen) / pen->view.scale))
    drawn = paint_automatic (pen, labels, overlay);
  if (!(overlay->layers & LAYER_DIMENSIONS) ||
      (results->sketch->annotations->len == 0 && overlay->overall_sizes == OVERALL_NEVER))
    return drawn;
  g_autoptr (SizeWriter) writer = size_writer_new (results, &overlay->display);

  drawn = box_union (drawn, paint_own (pen, labels, overlay, writer));
  for (int axis = 0; axis < 2; axis++)
    if (dimension_marks_show_overall (overlay, axis))
      paint_overall (pen, labels, results, writer, axis,
                     overlay->overall_sizes == OVERALL_ALWAYS ? drawn : box_empty ());
  return drawn;
}
