/* The colours and weights of a picture. The screen and the exported figures differ only in these. */
#pragma once

#include "model/document/kind.h"

/* In points. No printed text is smaller. The excess outlasts rounding. */
#define LEAST_PRINTED_TEXT 7.01

typedef struct {
  double red, green, blue, alpha;
} Colour;

typedef struct {
  Colour paper, ink, dim;
  Colour grid_minor, grid_major;
  Colour fills[N_FILLS]; /* of materials; the first is the usual one */
  Colour cut, accent, snap, warning, kern;
  Colour scale[3]; /* of a map: most negative, zero and most positive */
  Colour axes[2];  /* of the principal axes 1 and 2 */
  double weight;   /* multiplies every line's width */
  const char *font_family;
  double font_size;       /* in screen units */
  bool hatched;           /* material is hatched in ink instead of filled */
  bool printed;           /* nothing will be taken hold of, so lines and marks can follow drawing practice */
  double least_font_size; /* of any text, scripts included */
} Style;

Style style_for_screen (bool dark, bool high_contrast);

/* With @hatched it is all black and white. */
Style style_for_paper (bool hatched);

/* For results that are no longer current. */
Style style_faded (Style style);

static inline Colour
colour_faded (Colour colour, double alpha)
{
  colour.alpha *= alpha;
  return colour;
}
