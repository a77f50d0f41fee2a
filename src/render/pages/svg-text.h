/* Text for an SVG that can be edited. Cairo itself writes only the outlines of letters. */
#pragma once

#include <cairo.h>
#include <glib.h>

typedef struct SvgText SvgText;

/* Takes all that pens write on @cr, in its place. It must outlast the drawing. */
SvgText *svg_text_new (cairo_t *cr);
void svg_text_free (SvgText *text);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (SvgText, svg_text_free)

/* Puts it over all else in the finished @svg. */
void svg_text_insert (SvgText *text, GString *svg);
