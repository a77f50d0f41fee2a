/* Sets notation as a book does. Pango sets the line, and leaves room in it for each fraction, root, tall
 * bracket and integral. Those are layouts in their turn, so all but the rules and curves stays text. */
#pragma once

#include <pango/pangocairo.h>

/* @layout must have its font, in an absolute size, and its width. What is too wide to stack is set in line,
 * so that it can wrap. */
void typeset (PangoLayout *layout, const char *notation);

/* No script or limit that is set in @context from now on is smaller than the font size @least. */
void typeset_keep_legible (PangoContext *context, double least);
