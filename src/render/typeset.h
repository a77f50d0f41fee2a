/* Sets notation as a book does. Pango sets the line, and leaves room in it for each fraction, root, tall
 * bracket and integral. Those are layouts in their turn, so all but the rules and curves stays text. */
#pragma once

#include <pango/pangocairo.h>
#include <stdbool.h>

/* @layout must have its font, in an absolute size, and its width. What is too wide to stack is set in line,
 * so that it can wrap. */
void typeset (PangoLayout *layout, const char *notation);

/* No script or limit that is set in @context from now on is smaller than the font size @least. */
void typeset_keep_legible (PangoContext *context, double least);

/* Letters of one font on one baseline. Lengths are in the units of cairo's device. */
typedef struct {
  const char *text;
  const PangoFontDescription *font; /* but for its size */
  double size;
  double x, y;  /* where its baseline starts, at the left */
  double angle; /* of the baseline, clockwise in radians */
  double red, green, blue, alpha;
  bool continues; /* it starts where the last one ended, though perhaps raised or lowered */
} TextRun;

typedef struct {
  void (*take) (const TextRun *run, gpointer data);
  gpointer data;
} TextSink;

/* From now on typeset_show() gives the text for @cr to @sink, which must last, and draws only rules and
 * curves. */
void typeset_divert (cairo_t *cr, TextSink *sink);

/* As pango_cairo_show_layout(). */
void typeset_show (cairo_t *cr, PangoLayout *layout);
