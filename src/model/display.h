/* Numbers as people read them: rounded, with true minus signs and the locale's decimal mark. */
#pragma once

#include "model/units.h"

#define USUAL_DIGITS 5

/* How results are to be shown. */
typedef struct {
  double per_unit;    /* shown lengths in one of the document's */
  const char *symbol; /* of the shown length */
  int digits;         /* significant ones */
} Display;

/* The power of ten and the decimal places that a column of numbers shares. */
typedef struct {
  double factor;
  int exponent, decimals;
  double least; /* a smaller number is written with its own power of ten */
} Scale;

typedef struct {
  char text[96];
} ShortText;

Display display_in (Unit document, Unit shown, int digits);

/* Gives @largest the display's digits. If @smallest is not 0, it and all between keep at least four. */
Scale scale_fit (const Display *display, Dimension dimension, double largest, double smallest);
ShortText scale_format (Scale scale, double value);

/* Such as "10⁶ mm⁴". */
ShortText scale_unit (const Display *display, Dimension dimension, Scale scale);

/* A number by itself, to at most @digits significant ones, with no trailing zeros. */
ShortText display_number (double value, int digits);
