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

typedef enum {
  DIMENSION_NONE,
  DIMENSION_LENGTH,
  DIMENSION_AREA,
  DIMENSION_FIRST_MOMENT,
  DIMENSION_INERTIA,
  DIMENSION_ANGLE,
  DIMENSION_MASS,
  DIMENSION_MASS_MOMENT,
  DIMENSION_MASS_INERTIA,
  DIMENSION_LINE_MASS,
  DIMENSION_DENSITY,
  DIMENSION_MODULUS,
  DIMENSION_WARPING,

  /* These hold the document's force: newtons, or pounds-force with inches and feet. */
  DIMENSION_FORCE,
  DIMENSION_MOMENT,
  DIMENSION_FLOW,
  DIMENSION_STRESS,
  N_DIMENSIONS,
} Dimension;

#define DIMENSION_VOLUME DIMENSION_FIRST_MOMENT

/* The power of the document's unit of length in it. */
int dimension_power (Dimension dimension);

/* The rest of its unit, which is the same in every document: "kg·" for kg·mm². */
const char *dimension_fixed_unit (Dimension dimension);

const char *unit_name (Unit unit);
bool unit_parse (const char *name, Unit *unit, GError **error);

/* Converts a value in @from^@power to @to^@power. */
double unit_convert (double value, Unit from, Unit to, double power);

bool dimension_has_force (Dimension dimension);

/* Length, area, volume or second moment; DIMENSION_NONE for any other power. */
Dimension dimension_of_power (double power);

/* The same for a value of @dimension, with its force too. */
double dimension_convert (double value, Dimension dimension, Unit from, Unit to);

/* What people use for a dimension with force in it, such as kN·m. */
typedef struct {
  const char *symbol;
  double size; /* in the force and length of the document */
} WorkingUnit;

WorkingUnit working_unit (Dimension dimension, Unit unit);
