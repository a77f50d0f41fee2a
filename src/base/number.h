/* Numbers as they are stored: with a decimal point in every locale. */
#pragma once

#include <glib.h>

typedef struct {
  char text[G_ASCII_DTOSTR_BUF_SIZE];
} NumberText;

/* Short text that reads back as exactly @value. */
NumberText number_text (double value);

/* The shortest decimal within rounding of @value, which was worked out from numbers as large as @scale:
 * 30 for 30.000000000000004. It moves by far less than the geometry's tolerance. */
double number_tidy (double value, double scale);

/* The least of 1, 2 and 5 times a power of ten that is at least @value, which must be positive. */
double number_round_step (double value);

/* The multiple of @step nearest to @value, as a tidy decimal. */
double number_to_multiple (double value, double step);
