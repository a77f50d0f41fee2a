#include "render/dimension-marks.h"

#include "render/dimension.h"

typedef struct {
  Pen *pen;
  Labels *labels;
  const Results *results;
  const Display *display;
  Box section, drawn;
} Scene;

/* Of the outline's points that lie furthest towards the screen direction @extreme, the one furthest towards
 * @side. */
static Vec2
find_extreme (const Scene *scene, Vec2 extreme, Vec2 side)
{
  const Path *outline = scene->results->outline;
  Vec2 aim = vec2_step (extreme, side, 1e-6);
  Vec2 best = viewport_to_screen (&scene->pen->view, scene->results->centroid);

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
      vec2_step (vec2 (scene->section.max.x, scene->section.min.y), vec2 (1, -1), 4.6 * pen_em (scene->pen));

  for (int i = 0; i < 2; i++) {
    Vec2 side = i == 0 ? vec2 (0, -1) : vec2 (1, 0);

    dimension_paint (
        scene->pen, scene->labels, find_extreme (scene, vec2_left (side), side),
        find_extreme (scene, vec2_scale (vec2_left (side), -1), side), through, side,
        display_on_drawing (scene->display, display_number (i == 0 ? size.x : size.y, scene->display->digits))
            .text);
  }
}

/* Returns whether any of them is a dimension. */
static bool
paint_annotations (Scene *scene, const Overlay *overlay)
{
  const Sketch *sketch = scene->results->sketch;
  Pen *pen = scene->pen;
  const Style *usual = pen->style;
  Style chosen = *usual;
  bool measured = false;
  Annotation annotation;

  chosen.ink = chosen.dim = usual->accent;
  chosen.weight *= 1.8;
  for (guint i = 0; i < MIN (sketch->annotations->len, MOST_MARKS); i++)
    if (!(overlay->hides_answers && annotation_marks_centroid (sketch_annotation (sketch, i))) &&
        annotation_resolve (scene->results, sketch_annotation (sketch, i), &annotation)) {
      Vec2 label = viewport_to_screen (&pen->view, annotation.label);

      pen->style = sketch_annotation (sketch, i)->element == overlay->chosen ? &chosen : usual;
      annotation_paint (pen, scene->labels, &annotation, scene->display);
      measured |= annotation.type != ANNOTATION_NOTE;
      scene->drawn = box_union (scene->drawn, box_around (label, 0.5 * pen_em (pen)));
    }
  pen->style = usual;
  return measured;
}

Box
dimension_marks_paint (Pen *pen, Labels *labels, const Overlay *overlay)
{
  const Results *results = overlay->results;
  Scene scene = { pen,
                  labels,
                  results,
                  &overlay->display,
                  viewport_box_to_screen (&pen->view, results_span (results)),
                  box_empty () };

  if (overlay->layers & LAYER_DIMENSIONS && !paint_annotations (&scene, overlay) && overlay->overall_sizes &&
      results_have_outline (results))
    paint_sizes (&scene);
  return scene.drawn;
}
