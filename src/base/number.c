#include "base/number.h"

#include <float.h>
#include <math.h>

static NumberText
with_digits (double value, int digits)
{
  NumberText number;
  char format[8];

  g_snprintf (format, sizeof format, "%%.%dg", digits);
  g_ascii_formatd (number.text, sizeof number.text, format, value == 0 ? 0 : value);
  return number;
}

NumberText
number_text (double value)
{
  for (int digits = 15;; digits++) {
    NumberText number = with_digits (value, digits);

    if (digits == 17 || g_ascii_strtod (number.text, NULL) == value)
      return number;
  }
}

double
number_tidy (double value, double scale)
{
  double allowed = 16 * DBL_EPSILON * fmax (fabs (value), fabs (scale));

  if (fabs (value) <= allowed)
    return 0;
  if (value == round (value))
    return value;
  for (int digits = 12; digits <= 15; digits++) {
    /* Digits are counted from the scale, as those below its rounding mean nothing. */
    int lost = fabs (scale) > fabs (value) ? (int) floor (log10 (fabs (scale / value))) : 0;
    double tidy = g_ascii_strtod (with_digits (value, MAX (1, digits - lost)).text, NULL);

    if (fabs (tidy - value) <= allowed)
      return tidy;
  }
  return value;
}

double
number_round_step (double value)
{
  double decade = pow (10, floor (log10 (value)));
  double leading = value / decade * (1 - 1e-12);

  return number_tidy (decade * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10), 0);
}

double
number_to_multiple (double value, double step)
{
  return number_tidy (round (value / step) * step, 0);
}
