#include "app/canvas/guess-marks.h"

#include "editor/guess.h"
#include "model/text/notation.h"
#include "render/centroid-marks.h"

void
guess_marks_paint (Pen *pen, Labels *labels, Editor *editor)
{
  const Vec2 *guess = guess_shown (editor);

  if (!guess)
    return;
  g_autofree char *verdict = guess_describe (editor);
  Vec2 at = viewport_to_screen (&pen->view, *guess);
  Colour colour = pen->style->accent;
  double radius = 0.7 * pen_em (pen);

  if (verdict) {
    Vec2 truth = viewport_to_screen (&pen->view, results_centre (editor_current_results (editor)));
    g_autofree char *notation = notation_quote (verdict);

    pen_trace_line (pen, at, truth);
    pen_stroke (pen, colour, 2.4, DASH_NONE);
    labels_avoid_line (labels, at, truth);
    labels_add (
        labels, at, vec2 (at.x < truth.x ? -1 : 1, 0),
        (Lettering){ colour, .bold = true, .halo = true, .most_width = 14 * pen_em (pen), .wraps = true },
        "%s", notation);
    if (!(editor->layers & LAYER_CENTROID))
      centroid_marks_paint_mark (pen, labels, truth, pen->style->ink);
  }
  if (!box_contains (viewport_screen (&pen->view), at))
    return;
  pen_trace_circle (pen, at, radius);
  pen_fill (pen, colour);
  pen_write (pen, "?", (Lettering){ pen->style->paper, .bold = true }, at, vec2 (0.5, 0.5));
  labels_avoid_box (labels, box_around (at, radius));
}
