#include "base/units.h"

#include "base/error.h"

#include <math.h>

#define NEWTONS_PER_POUND 4.4482216152605

/* Tenths of a millimetre make every size a whole number, so that 12 in is exactly 1 ft. */
static const struct {
  const char *name;
  double size;
} units[] = {
  [UNIT_MM] = { "mm", 10 },  [UNIT_CM] = { "cm", 100 },  [UNIT_M] = { "m", 10000 },
  [UNIT_IN] = { "in", 254 }, [UNIT_FT] = { "ft", 3048 },
};

static const struct {
  const char *fixed_unit;
  int power;
  bool has_force;
} dimensions[] = {
  [DIMENSION_NONE] = { "", 0 },
  [DIMENSION_LENGTH] = { "", 1 },
  [DIMENSION_AREA] = { "", 2 },
  [DIMENSION_FIRST_MOMENT] = { "", 3 },
  [DIMENSION_INERTIA] = { "", 4 },
  [DIMENSION_ANGLE] = { "°", 0 },
  [DIMENSION_MASS] = { "kg", 0 },
  [DIMENSION_MASS_MOMENT] = { "kg·", 1 },
  [DIMENSION_MASS_INERTIA] = { "kg·", 2 },
  [DIMENSION_LINE_MASS] = { "kg/m", 0 },
  [DIMENSION_DENSITY] = { "kg/m³", 0 },
  [DIMENSION_MODULUS] = { "GPa", 0 },
  [DIMENSION_WARPING] = { "", 6 },
  [DIMENSION_FORCE] = { "", 0, true },
  [DIMENSION_MOMENT] = { "", 1, true },
  [DIMENSION_FLOW] = { "", -1, true },
  [DIMENSION_STRESS] = { "", -2, true },
};

G_STATIC_ASSERT (G_N_ELEMENTS (units) == N_UNITS && G_N_ELEMENTS (dimensions) == N_DIMENSIONS);

bool
dimension_has_force (Dimension dimension)
{
  return dimensions[dimension].has_force;
}

Dimension
dimension_of_power (double power)
{
  static const Dimension plain[] = { DIMENSION_LENGTH, DIMENSION_AREA, DIMENSION_FIRST_MOMENT,
                                     DIMENSION_INERTIA };

  for (gsize i = 0; i < G_N_ELEMENTS (plain); i++)
    if (dimensions[plain[i]].power == floor (power))
      return plain[i];
  return DIMENSION_NONE;
}

int
dimension_power (Dimension dimension)
{
  return dimensions[dimension].power;
}

const char *
dimension_fixed_unit (Dimension dimension)
{
  return dimensions[dimension].fixed_unit;
}

const char *
unit_name (Unit unit)
{
  return units[unit].name;
}

bool
unit_parse (const char *name, Unit *unit, GError **error)
{
  for (Unit i = 0; i < N_UNITS; i++)
    if (g_str_equal (name, units[i].name)) {
      *unit = i;
      return true;
    }
  if (!error)
    return false;
  g_autofree char *shown = excerpt (name);
  return refuse (error, _ ("“%s” is not a unit of length; use mm, cm, m, in or ft"), shown);
}

double
unit_convert (double value, Unit from, Unit to, double power)
{
  if (from == to || power == 0)
    return value;
  return value * pow (units[from].size, power) / pow (units[to].size, power);
}

static bool
is_imperial (Unit unit)
{
  return unit == UNIT_IN || unit == UNIT_FT;
}

double
dimension_convert (double value, Dimension dimension, Unit from, Unit to)
{
  value = unit_convert (value, from, to, dimension_power (dimension));
  if (!dimension_has_force (dimension) || is_imperial (from) == is_imperial (to))
    return value;
  return is_imperial (from) ? value * NEWTONS_PER_POUND : value / NEWTONS_PER_POUND;
}

WorkingUnit
working_unit (Dimension dimension, Unit unit)
{
  static const struct {
    const char *symbol;
    double force;
    Unit length;
  } systems[][N_DIMENSIONS] = {
    { [DIMENSION_FORCE] = { "kN", 1000 },
      [DIMENSION_MOMENT] = { "kN·m", 1000, UNIT_M },
      [DIMENSION_FLOW] = { "kN/m", 1000, UNIT_M },
      [DIMENSION_STRESS] = { "MPa", 1, UNIT_MM } },
    { [DIMENSION_FORCE] = { "kip", 1000 },
      [DIMENSION_MOMENT] = { "kip·in", 1000, UNIT_IN },
      [DIMENSION_FLOW] = { "kip/in", 1000, UNIT_IN },
      [DIMENSION_STRESS] = { "ksi", 1000, UNIT_IN } },
    { [DIMENSION_FORCE] = { "kip", 1000 },
      [DIMENSION_MOMENT] = { "kip·ft", 1000, UNIT_FT },
      [DIMENSION_FLOW] = { "kip/ft", 1000, UNIT_FT },
      [DIMENSION_STRESS] = { "ksi", 1000, UNIT_IN } },
  };
  int system = is_imperial (unit) + (unit == UNIT_FT);

  g_assert (dimension_has_force (dimension));
  return (WorkingUnit){ systems[system][dimension].symbol,
                        unit_convert (systems[system][dimension].force, systems[system][dimension].length,
                                      unit, dimension_power (dimension)) };
}
