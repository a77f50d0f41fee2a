#include "model/text/display.h"

#include <locale.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define LEAST_DIGITS 4
#define MOST_EXTRA_DIGITS 4

Display
display_in (Unit document, Unit shown, int digits)
{
  return (Display){ unit_convert (1, document, shown, 1), unit_name (shown), digits, false, document, shown };
}

double
display_factor (const Display *display, Dimension dimension)
{
  if (!dimension_has_force (dimension))
    return pow (display->per_unit, dimension_power (dimension));
  return dimension_convert (1, dimension, display->document, display->shown) /
         working_unit (dimension, display->shown).size;
}

static void
append (ShortText *out, const char *text)
{
  g_strlcat (out->text, text, sizeof out->text);
}

static void
append_superscript (ShortText *out, int number)
{
  static const char *const digits[] = { "⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹" };

  if (number < 0)
    append (out, "⁻");
  if (abs (number) >= 10)
    append_superscript (out, abs (number) / 10);
  append (out, digits[abs (number) % 10]);
}

/* The power of ten of the leading digit, allowing for a value that rounding left just short of it. */
static int
magnitude (double value)
{
  return value != 0 ? (int) floor (log10 (fabs (value)) + 1e-12) : 0;
}

static ShortText
fixed (double value, int decimals)
{
  char digits[64];
  ShortText out = { "" };

  /* The nudge rounds a half away from zero, as a textbook does, whichever side of it the arithmetic fell. */
  g_snprintf (digits, sizeof digits, "%.*f", decimals,
              fabs (value) + fmin (fabs (value) * 1e-13, pow (10, -decimals - 3)));
  if (value < 0 && strpbrk (digits, "123456789"))
    append (&out, "−");
  append (&out, digits);
  return out;
}

static void
trim_zeros (ShortText *number)
{
  const char *point = strstr (number->text, localeconv ()->decimal_point);
  char *end = number->text + strlen (number->text);

  while (point && end > point && (end[-1] == '0' || !g_ascii_isdigit (end[-1])))
    *--end = '\0';
}

static ShortText
scientific (double value, int digits, bool trim)
{
  ShortText out = fixed (value / pow (10, magnitude (value)), digits - 1);

  if (trim)
    trim_zeros (&out);
  append (&out, "×10");
  append_superscript (&out, magnitude (value));
  return out;
}

Scale
scale_fit (const Display *display, Dimension dimension, double largest, double smallest)
{
  Scale scale = { *display, dimension, .factor = display_factor (display, dimension) };
  int top = magnitude (largest * scale.factor);

  if (dimension == DIMENSION_ANGLE)
    return (Scale){ *display, dimension, .factor = 1,
                    .decimals = MAX (MAX (display->digits - 2, 1),
                                     MIN (LEAST_DIGITS, display->digits) - 1 -
                                         MAX (magnitude (largest), -MOST_EXTRA_DIGITS)) };

  /* Lengths are the numbers that people check by eye, so they stay plain for longer. */
  if (top < -2 || top >= (dimension == DIMENSION_LENGTH ? 10 : 5))
    scale.exponent = 3 * (int) floor (top / 3.0);
  scale.factor /= pow (10, scale.exponent);
  scale.decimals = MAX (display->digits - 1 - (top - scale.exponent), 0);
  if (smallest != 0) {
    int digits = MIN (LEAST_DIGITS, display->digits);
    int needed = digits - 1 - magnitude (smallest * scale.factor);

    if (needed <= scale.decimals + MOST_EXTRA_DIGITS)
      scale.decimals = MAX (scale.decimals, needed);
    else
      scale.least = pow (10, digits - 1 - scale.decimals);
  }
  return scale;
}

Scale
scale_of_formulas (Scale scale)
{
  return scale_fit (&scale.display, scale.dimension, 0, 0);
}

ShortText
scale_format (Scale scale, double value)
{
  double shown = value * scale.factor;

  if (shown == 0)
    return (ShortText){ "0" };
  return fabs (shown) < scale.least ? scientific (shown, LEAST_DIGITS, false) : fixed (shown, scale.decimals);
}

static void
append_unit (ShortText *out, const Display *display, Dimension dimension)
{
  if (dimension_has_force (dimension)) {
    append (out, working_unit (dimension, display->shown).symbol);
    return;
  }
  append (out, dimension_fixed_unit (dimension));
  if (dimension_power (dimension) > 0) {
    append (out, display->symbolic ? "$\\v{" : "");
    append (out, display->symbol);
    append (out, display->symbolic ? "}$" : "");
  }
  if (dimension_power (dimension) > 1)
    append_superscript (out, dimension_power (dimension));
}

ShortText
scale_unit (Scale scale)
{
  ShortText out = { "" };

  if (scale.exponent != 0) {
    append (&out, "10");
    append_superscript (&out, scale.exponent);
    append (&out, " ");
  }
  append_unit (&out, &scale.display, scale.dimension);
  return out;
}

ShortText
display_number (double value, int digits)
{
  int top = magnitude (value);

  if (top < -5 || top >= 10)
    return scientific (value, digits, true);
  ShortText out = fixed (value, MAX (digits - 1 - top, 0));
  trim_zeros (&out);
  return out;
}

ShortText
display_value (const Display *display, Dimension dimension, double value)
{
  Scale scale = scale_fit (display, dimension, value, 0);
  ShortText out = display_number (value * scale.factor, display->digits);

  if (scale.exponent != 0) {
    append (&out, "×10");
    append_superscript (&out, scale.exponent);
  }
  return out;
}

ShortText
display_measure (const Display *display, Dimension dimension, double value)
{
  ShortText out = display_value (display, dimension, value);

  if (value == 0 && dimension != DIMENSION_ANGLE)
    return out;
  bool algebraic = display->symbolic && dimension_power (dimension) > 0 &&
                   !*dimension_fixed_unit (dimension) && !dimension_has_force (dimension);

  if (algebraic && g_str_equal (out.text, "1"))
    out = (ShortText){ "" };
  if (!algebraic && dimension != DIMENSION_NONE && dimension != DIMENSION_ANGLE)
    append (&out, "\u00a0");
  append_unit (&out, display, dimension);
  return out;
}

ShortText
display_on_drawing (const Display *display, ShortText number)
{
  if (!display->symbolic || g_str_equal (number.text, "0"))
    return number;
  if (g_str_equal (number.text, "1"))
    number = (ShortText){ "" };
  append_unit (&number, display, DIMENSION_LENGTH);
  return number;
}

ShortText
display_drawn_length (const Display *display, double length)
{
  return display_on_drawing (display, display_number (length * display->per_unit, display->digits));
}
