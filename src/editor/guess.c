#include "editor/guess.h"

#include "editor/display-options.h"

#include <glib/gi18n.h>

void
guess_hide_answers (Editor *editor, bool hidden)
{
  if (hidden == editor->answers_hidden)
    return;
  /* This also ends a plumb line, or a drag that could snap to the centroid. */
  editor_final_results (editor, NULL);
  editor->answers_hidden = hidden;
  if (hidden)
    editor->guess = vec2 (NAN, NAN);
  if (hidden && editor->mark.index >= 0)
    editor_choose_mark (editor, (Mark){ .index = -1 });
  editor_changed (editor, CHANGED_RESULTS | CHANGED_FEEDBACK);
  g_autofree char *verdict = guess_describe (editor);

  if (verdict)
    editor_notice (editor, false, verdict);
}

void
guess_place (Editor *editor, Vec2 point)
{
  editor->guess = point;
  editor_changed (editor, CHANGED_FEEDBACK);
}

void
guess_step (Editor *editor, Vec2 offset)
{
  guess_place (editor, isnan (editor->guess.x) ? box_centre (viewport_visible (&editor->view))
                                               : vec2_add (editor->guess, offset));
}

const Vec2 *
guess_shown (Editor *editor)
{
  return !isnan (editor->guess.x) && (editor->answers_hidden || editor->sketch == editor->base)
             ? &editor->guess
             : NULL;
}

char *
guess_describe (Editor *editor)
{
  const Results *results = editor_current_results (editor);

  if (editor->answers_hidden || !guess_shown (editor) || !results_have_anything (results))
    return NULL;
  Display display = display_options_summary (editor, results).display;
  double miss = vec2_distance (editor->guess, results_centre (results));

  display.digits = 3;
  miss = miss > results->tolerance ? miss : 0;
  return g_strdup_printf (
      _ ("The guess was off by %s, or %s%% of the size"),
      display_measure (&display, DIMENSION_LENGTH, miss).text,
      display_number (round (1000 * miss / box_extent (results_span (results))) / 10, 3).text);
}
