/* Units of length, and the dimensions of quantities. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
  UNIT_MM,
  UNIT_CM,
  UNIT_M,
  UNIT_IN,
  UNIT_FT,
  N_UNITS,
} Unit;

/* Up to DIMENSION_INERTIA the value is the power of length. */
typedef enum {
  DIMENSION_NONE,
  DIMENSION_LENGTH,
  DIMENSION_AREA,
  DIMENSION_FIRST_MOMENT,
  DIMENSION_INERTIA,
  DIMENSION_ANGLE,
} Dimension;

static inline int
dimension_power (Dimension dimension)
{
  return dimension == DIMENSION_ANGLE ? 0 : (int) dimension;
}

const char *unit_name (Unit unit);
bool unit_parse (const char *name, Unit *unit, GError **error);

/* Converts a value in @from^@power to @to^@power. */
double unit_convert (double value, Unit from, Unit to, double power);
