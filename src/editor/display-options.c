#include "editor/display-options.h"

#include "model/text/convention.h"

/* In screen units. */
#define ANGLE_CATCH 6

void
display_options_set_digits (Editor *editor, int digits)
{
  editor->digits = CLAMP (digits, FEWEST_DIGITS, MOST_DIGITS);
  editor_changed (editor, CHANGED_RESULTS);
}

void
display_options_set_unit (Editor *editor, const char *name)
{
  editor->shown_unit = g_intern_string (name);
  editor->letters &= !name;
  editor_changed (editor, CHANGED_RESULTS);
}

void
display_options_set_layers (Editor *editor, Layers layers)
{
  bool dimensioned = layers & ~editor->layers & LAYER_ALL_DIMENSIONS;

  editor->layers = layers;
  editor_changed (editor, CHANGED_LAYERS);
  if (dimensioned && !box_is_empty (editor->sketch->bounds) &&
      box_encloses (viewport_visible (&editor->view), editor->sketch->bounds))
    editor_fit_view (editor);
}

void
display_options_set_em (Editor *editor, double em)
{
  editor->em = em;
}

void
display_options_set_letters (Editor *editor, bool letters)
{
  editor->letters = letters;
  editor_changed (editor, CHANGED_RESULTS);
}

void
display_options_pin (Editor *editor, bool pinned)
{
  Results *results = pinned && !editor->answers_hidden ? editor_final_results (editor, NULL) : NULL;

  g_clear_pointer (&editor->baseline, results_unref);
  if (results_have_anything (results))
    editor->baseline = results_ref (results);
  editor_changed (editor, CHANGED_RESULTS);
}

void
display_options_set_hovered (Editor *editor, int part)
{
  if (part == editor->hovered)
    return;
  editor->hovered = part;
  editor_changed (editor, CHANGED_FEEDBACK);
}

void
display_options_set_working_about (Editor *editor, guint about)
{
  editor->working_about = about;
  editor_changed (editor, CHANGED_RESULTS);
}

void
display_options_set_uv_axes (Editor *editor, UvAxes uv_axes)
{
  const Results *results = editor_latest_results (editor);

  editor->uv_axes = uv_axes;
  if (!results || uv_axes.about >= reference_axes_count (results))
    editor->uv_axes.about = ABOUT_CENTROID;
  editor_changed (editor, CHANGED_UV_AXES);
}

static const Results *
results_with_area (Editor *editor)
{
  const Results *results = editor_latest_results (editor);

  return results_have_area (results) ? results : NULL;
}

void
display_options_turn_to (Editor *editor, double degrees, double radius)
{
  const Results *results = results_with_area (editor);

  if (!results)
    return;
  guint about = editor->uv_axes.about;

  display_options_set_uv_axes (
      editor, (UvAxes){ about, true,
                        radius > 0 ? uv_axes_catch (results, about, degrees,
                                                    angle_from_radians (ANGLE_CATCH / radius))
                                   : angle_normalise (degrees) });
}

/* The point goes round twice as fast as the axes, and reaches I₁ when they reach the principal angle. */
void
display_options_turn_on_circle (Editor *editor, Vec2 direction, double radius)
{
  const Results *results = results_with_area (editor);

  if (!results)
    return;
  UvAxes uv_axes = editor->uv_axes;
  double now = uv_axes.shown ? uv_axes.angle : 0;
  double wanted = uv_axes_principal (results, uv_axes.about).angle +
                  convention_product_sign () * angle_of (direction) / 2;

  display_options_turn_to (editor, now + angle_normalise (2 * (wanted - now)) / 2, 2 * radius);
}

void
display_options_step_uv_axes (Editor *editor, int degrees)
{
  const Results *results = results_with_area (editor);

  if (!results)
    return;
  UvAxes uv_axes = editor->uv_axes;
  double way = degrees > 0 ? 1 : -1;
  double from = way * uv_axes.angle;
  double principal = way * uv_axes_principal (results, uv_axes.about).angle;

  display_options_turn_to (editor,
                           way * fmin (floor (from + 1e-9) + way * degrees,
                                       principal + 90 * floor ((from - principal) / 90 + 1 + 1e-9)),
                           0);
}

Summary
display_options_summary (Editor *editor, const Results *results)
{
  Display display =
      display_named (results->sketch, editor->letters ? NULL : editor->shown_unit, editor->digits);

  display.letters = editor->letters;
  return (Summary){ results, display, editor->baseline };
}

const Vec2 *
display_options_centroid_was (Editor *editor)
{
  return editor->sketch != editor->base && !isnan (editor->base_centroid.x) ? &editor->base_centroid : NULL;
}
