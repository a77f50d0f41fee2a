#include "editor/marks.h"

#include "editor/adoption.h"
#include "editor/display-options.h"
#include "model/analysis/annotation.h"
#include "model/analysis/stress.h"

/* In screen units. */
#define LINE_REACH 4
#define TIP_REACH 9
#define TEXT_REACH 4

#define LETTERS_PER_LINE 20

static bool
is_near_line (Vec2 point, Vec2 from, Vec2 to)
{
  Edge line = edge_line (from, to);

  return vec2_distance (point,
                        vec2_equal (from, to) ? from : edge_point (&line, edge_nearest (&line, point))) <=
         LINE_REACH;
}

static Vec2
along_arm (Vec2 origin, double degrees, double length)
{
  return vec2_step (origin, angle_direction (-degrees), length);
}

static bool
is_on_callout (const Viewport *view, const Callout *callout, Vec2 screen)
{
  const Annotation *annotation = &callout->annotation;
  Vec2 ray = vec2_sub (viewport_to_plane (view, screen), annotation->centre);

  if (box_contains (box_grow (viewport_box_to_screen (view, callout->box), TEXT_REACH), screen))
    return true;
  if (!annotation_is_angular (annotation->type))
    return is_near_line (screen, viewport_to_screen (view, annotation->line[0]),
                         viewport_to_screen (view, annotation->line[1]));
  return fabs (vec2_length (ray) - vec2_distance (annotation->label, annotation->centre)) * view->scale <=
             LINE_REACH &&
         fabs (angle_normalise (angle_of (ray) - angle_of (annotation->side))) <= annotation->value / 2;
}

/* The editor cannot measure text, so this goes by a count of letters. */
static bool
is_on_annotation (Editor *editor, const Annotation *annotation, Vec2 screen)
{
  double em = editor->em / editor->view.scale;
  double letters = annotation->text
                       ? (double) g_utf8_strlen (annotation->text, -1)
                       : (double) strlen (display_number (annotation->value, editor->digits).text) +
                             (annotation_count_ends (annotation->type) == 1);
  Vec2 size = { 0.6 * fmin (letters, LETTERS_PER_LINE), 1.3 * ceil (letters / LETTERS_PER_LINE) };
  Callout callout = callout_of_annotation (annotation, vec2_scale (size, em), em);

  return is_on_callout (&editor->view, &callout, screen);
}

/* What @found points to lasts only as long as the results. */
static bool
pick_automatic (Editor *editor, Vec2 screen, Callout *found)
{
  g_autoptr (DimensionLayout) layout = adoption_lay_out (editor);

  for (guint i = 0; layout && i < layout->callouts->len; i++)
    if (adoption_is_possible (dimension_layout_at (layout, i)) &&
        is_on_callout (&editor->view, dimension_layout_at (layout, i), screen)) {
      *found = *dimension_layout_at (layout, i);
      found->text = NULL;
      return true;
    }
  return false;
}

bool
marks_choose_automatic (Editor *editor, Vec2 screen)
{
  Callout callout;

  return pick_automatic (editor, screen, &callout) && adoption_choose (editor, &callout);
}

static MarkGrip
pick_uv_axes (Editor *editor, const Results *results, Vec2 screen)
{
  UvAxes uv_axes = editor->uv_axes;

  for (int i = 0; i < 2 && uv_axes.shown && results_have_area (results); i++) {
    Vec2 origin = viewport_to_screen (&editor->view, reference_axes_point (results, uv_axes.about));
    double degrees = uv_axes_heading (results, uv_axes) + 90 * i;

    if (is_near_line (screen, along_arm (origin, degrees, NAMED_AXES_ARM + TIP_REACH),
                      along_arm (origin, degrees, UV_AXES_ARM)) ||
        vec2_distance (screen, along_arm (origin, degrees, UV_AXES_ARM)) <= TIP_REACH)
      return i == 0 ? GRIP_U : GRIP_V;
  }
  return GRIP_NONE;
}

static MarkGrip
pick_axes (Editor *editor, guint index, Vec2 screen)
{
  const Placed *axes = sketch_axes (editor->sketch, index);
  Vec2 origin = viewport_to_screen (&editor->view, axes->place.origin);
  Vec2 tip = along_arm (origin, axes->values[VALUE_ANGLE], NAMED_AXES_ARM);

  if (axes == marks_chosen (editor) && vec2_distance (screen, tip) <= TIP_REACH)
    return GRIP_TIP;
  return is_near_line (screen, origin, tip) ||
                 is_near_line (screen, origin,
                               along_arm (origin, axes->values[VALUE_ANGLE] + 90, NAMED_AXES_ARM))
             ? GRIP_BODY
             : GRIP_NONE;
}

MarkGrip
marks_pick (Editor *editor, Vec2 screen, Mark *mark)
{
  const Results *results = editor_current_results (editor);
  Annotation annotation;
  Vec2 load;

  if (layers_show_stress (editor_shown_layers (editor)) && load_find_point (results, &load) &&
      vec2_distance (screen, viewport_to_screen (&editor->view, load)) <= TIP_REACH)
    return GRIP_LOAD;
  for (guint i = editor->layers & LAYER_AXES ? editor->sketch->axes->len : 0; i-- > 0;) {
    MarkGrip grip = pick_axes (editor, i, screen);

    *mark = (Mark){ ROLE_AXES, (int) i };
    if (grip != GRIP_NONE)
      return grip;
  }
  if (!results)
    return GRIP_NONE;
  for (guint i = editor->layers & LAYER_DIMENSIONS ? editor->sketch->annotations->len : 0; i-- > 0;) {
    *mark = (Mark){ ROLE_ANNOTATION, (int) i };
    if (annotation_find_shown (results, i, editor->answers_hidden, &annotation) &&
        is_on_annotation (editor, &annotation, screen))
      return GRIP_BODY;
  }
  if (pick_automatic (editor, screen, &(Callout){ 0 }))
    return GRIP_AUTOMATIC;
  return editor->answers_hidden ? GRIP_NONE : pick_uv_axes (editor, results, screen);
}

const Placed *
marks_chosen (Editor *editor)
{
  if (editor->mark.index < 0)
    return NULL;
  return (editor->mark.role == ROLE_AXES ? editor->sketch->axes : editor->sketch->annotations)
      ->pdata[editor->mark.index];
}

bool
marks_chosen_dimension (Editor *editor)
{
  return editor->mark.index >= 0 && editor->mark.role == ROLE_ANNOTATION &&
         annotation_type (marks_chosen (editor)->element) != ANNOTATION_NOTE;
}
