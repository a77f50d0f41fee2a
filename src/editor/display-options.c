#include "editor/display-options.h"

/* In screen units. */
#define ANGLE_CATCH 6

void
showing_set_digits (Editor *editor, int digits)
{
  editor->digits = CLAMP (digits, FEWEST_DIGITS, MOST_DIGITS);
  editor_changed (editor, CHANGED_RESULTS);
}

void
showing_set_unit (Editor *editor, const char *name)
{
  editor->shown_unit = g_intern_string (name);
  editor_changed (editor, CHANGED_RESULTS);
}

void
showing_set_layers (Editor *editor, Layers layers)
{
  editor->layers = layers;
  editor_changed (editor, CHANGED_LAYERS);
}

void
showing_pin (Editor *editor, bool pinned)
{
  Results *results = pinned ? editor_final_results (editor, NULL) : NULL;

  g_clear_pointer (&editor->baseline, results_unref);
  if (results_have_anything (results))
    editor->baseline = results_ref (results);
  editor_changed (editor, CHANGED_RESULTS);
}

void
showing_set_hovered (Editor *editor, int part)
{
  if (part == editor->hovered)
    return;
  editor->hovered = part;
  editor_changed (editor, CHANGED_FEEDBACK);
}

void
showing_set_working_about (Editor *editor, guint about)
{
  editor->working_about = about;
  editor_changed (editor, CHANGED_RESULTS);
}

void
showing_set_turned (Editor *editor, Turned turned)
{
  const Results *results = editor_latest_results (editor);

  editor->turned = turned;
  if (!results || turned.about >= about_count (results))
    editor->turned.about = ABOUT_CENTROID;
  editor_changed (editor, CHANGED_TURNED);
}

static const Results *
results_with_area (Editor *editor)
{
  const Results *results = editor_latest_results (editor);

  return results_have_area (results) ? results : NULL;
}

void
showing_turn_to (Editor *editor, double degrees, double radius)
{
  const Results *results = results_with_area (editor);

  if (!results)
    return;
  guint about = editor->turned.about;

  showing_set_turned (editor, (Turned){ about, true,
                                        radius > 0 ? turned_catch (results, about, degrees,
                                                                   angle_from_radians (ANGLE_CATCH / radius))
                                                   : angle_normalise (degrees) });
}

/* The point goes round twice as fast as the axes, and reaches I₁ when they reach the principal angle. */
void
showing_turn_on_circle (Editor *editor, Vec2 direction, double radius)
{
  const Results *results = results_with_area (editor);

  if (!results)
    return;
  Turned turned = editor->turned;
  double now = turned.shown ? turned.angle : 0;
  double wanted = turned_principal (results, turned.about).angle + angle_of (direction) / 2;

  showing_turn_to (editor, now + angle_normalise (2 * (wanted - now)) / 2, 2 * radius);
}

void
showing_step_turned (Editor *editor, int degrees)
{
  const Results *results = results_with_area (editor);

  if (!results)
    return;
  Turned turned = editor->turned;
  double way = degrees > 0 ? 1 : -1;
  double from = way * turned.angle;
  double principal = way * turned_principal (results, turned.about).angle;

  showing_turn_to (editor,
                   way * fmin (floor (from + 1e-9) + way * degrees,
                               principal + 90 * floor ((from - principal) / 90 + 1 + 1e-9)),
                   0);
}

Summary
showing_summary (Editor *editor, const Results *results)
{
  return (Summary){ results, display_named (results->sketch, editor->shown_unit, editor->digits),
                    editor->baseline };
}

const Vec2 *
showing_centroid_was (Editor *editor)
{
  return editor->sketch != editor->base && !isnan (editor->base_centroid.x) ? &editor->base_centroid : NULL;
}
