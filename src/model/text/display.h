/* Numbers as people read them: rounded, with true minus signs and the locale's decimal mark. */
#pragma once

#include "base/units.h"

#define USUAL_DIGITS 5
#define FEWEST_DIGITS 2
#define MOST_DIGITS 10

/* How results are to be shown. */
typedef struct {
  double per_unit;      /* shown lengths in one of the document's */
  const char *symbol;   /* of the shown length */
  int digits;           /* significant ones */
  bool symbolic;        /* the shown length is a parameter, as in 0.777a */
  Unit document, shown; /* which decide the units of loads and stresses */
  bool
      letters; /* formulas stand in place of numbers, where they are known; the unit is then the document's */
} Display;

/* The unit, power of ten and decimal places that a column of numbers shares. */
typedef struct {
  Display display;
  Dimension dimension;
  double factor;
  int exponent, decimals;
  double least; /* a smaller number is written with its own power of ten */
} Scale;

/* In the notation of notation.h. */
typedef struct {
  char text[128];
} ShortText;

Display display_in (Unit document, Unit shown, int digits);

/* What a value in the document's units is multiplied by to be shown. */
double display_factor (const Display *display, Dimension dimension);

/* Gives @largest the display's digits. If @smallest is not 0, it and all between keep at least four. */
Scale scale_fit (const Display *display, Dimension dimension, double largest, double smallest);

/* The same unit, with no power of ten. */
Scale scale_of_formulas (Scale scale);
ShortText scale_format (Scale scale, double value);

/* Such as "10⁶ mm⁴". */
ShortText scale_unit (Scale scale);

/* A number by itself, to at most @digits significant ones, with no trailing zeros. */
ShortText display_number (double value, int digits);

/* A value in the display's unit with its own power of ten, as "15.09×10⁶", and the same with that unit. */
ShortText display_value (const Display *display, Dimension dimension, double value);
ShortText display_measure (const Display *display, Dimension dimension, double value);

/* A @number of the display's lengths as a drawing has it: bare, or before the parameter that is the unit. */
ShortText display_on_drawing (const Display *display, ShortText number);

/* The same, for a @length in the document's unit. */
ShortText display_drawn_length (const Display *display, double length);
