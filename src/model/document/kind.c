#include "model/document/kind.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/number.h"

const RoleTraits roles[] = {
  [ROLE_PARAMETER] = { .referred_to = true },
  [ROLE_MATERIAL] = { .referred_to = true },
  [ROLE_PART] = { .has_position = true },
  [ROLE_SOLID] = { .only_one = N_ ("a document has one body, which is either extruded or revolved") },
  [ROLE_LOAD] = { .only_one = N_ ("a document has one load, so add them together") },
  [ROLE_AXES] = { .has_position = true, .referred_to = true },
  [ROLE_ANNOTATION] = { .has_position = false },
};
G_STATIC_ASSERT (G_N_ELEMENTS (roles) == N_ROLES);

const Kind kind_parameter = {
  .tag = "parameter",
  .label = N_ ("Parameter"),
  .role = ROLE_PARAMETER,
  .attributes = { { "value", N_ ("Value"), .required = true } },
};

static const char *const fills[N_FILLS + 1] = { "blue", "green", "grey", "tan", "pink", "yellow", NULL };

const Kind kind_material = {
  .tag = "material", .label = N_("Material"), .role = ROLE_MATERIAL,
  .attributes = {
    { "modulus", N_("Modulus"), DIMENSION_MODULUS, RANGE_NOT_NEGATIVE },
    { "density", N_("Density"), DIMENSION_DENSITY, RANGE_NOT_NEGATIVE },
    { "fill", NULL, .range = RANGE_CHOICE, .fallback = NAN, .choices = fills },
  },
};

static const char *const solid_kinds[] = { "extrude", "revolve", NULL };
static const char *const solid_axes[] = { "x", "y", NULL };

const Kind kind_solid = {
  .tag = "solid", .label = N_("Body"), .role = ROLE_SOLID,
  .attributes = {
    { "kind", NULL, .range = RANGE_CHOICE, .required = true, .choices = solid_kinds },
    { "axis", NULL, .range = RANGE_CHOICE, .choices = solid_axes },
    { "depth", N_("Body depth"), DIMENSION_LENGTH, RANGE_POSITIVE },
  },
};

const Kind kind_load = {
  .tag = "load", .label = N_("Load"), .role = ROLE_LOAD,
  .attributes = {
    { "n", "N", DIMENSION_FORCE },
    { "mx", "Mx", DIMENSION_MOMENT },
    { "my", "My", DIMENSION_MOMENT },
    { "vx", "Vx", DIMENSION_FORCE },
    { "vy", "Vy", DIMENSION_FORCE },
  },
};

const Kind kind_axes = {
  .tag = "axes",
  .label = N_ ("Axes"),
  .role = ROLE_AXES,
  .attributes = { PLACEMENT },
};

const Kind kind_polygon = {
  .tag = "polygon",
  .label = N_ ("Polygon"),
  .role = ROLE_PART,
  .has_nodes = true,
  .attributes = { PLACED_AREA },
};

const Kind kind_point = {
  .tag = "point", .label = N_("Point"), .role = ROLE_NODE,
  .attributes = {
    { "x", "x", DIMENSION_LENGTH, .required = true },
    { "y", "y", DIMENSION_LENGTH, .required = true },
    { "bulge", N_("Bulge") },
    OPTIONAL_SIZE ("fillet", N_("Fillet")),
  },
};

const Kind kind_control = {
  .tag = "control", .label = N_("Control point"), .role = ROLE_NODE,
  .attributes = {
    { "x", "x", DIMENSION_LENGTH, .required = true },
    { "y", "y", DIMENSION_LENGTH, .required = true },
    { "weight", N_("Weight"), .range = RANGE_POSITIVE, .fallback = 1 },
  },
};

int
kind_find_attribute (const Kind *kind, const char *name)
{
  for (int i = 0; kind->attributes[i].name; i++)
    if (g_str_equal (kind->attributes[i].name, name))
      return i;
  return -1;
}

const char *
attribute_choice (const Attribute *attribute, double value)
{
  for (int i = 0; attribute->choices[i]; i++)
    if (value == i)
      return attribute->choices[i];
  return NULL;
}

/* What is wrong with @value, or NULL. */
static const char *
find_fault (const Attribute *attribute, double value)
{
  if (attribute->dimension == DIMENSION_LENGTH && fabs (value) > MAX_LENGTH)
    return _ ("a length may be at most 10⁹ units");
  if (fabs (value) > MAX_QUANTITY && attribute != kind_parameter.attributes)
    return _ ("it may be at most 10⁴⁰");
  switch (attribute->range) {
  case RANGE_BARRED:
    return _ ("a part with no outline cannot taper");
  case RANGE_POSITIVE:
    return value > 0 ? NULL : _ ("it must be more than 0");
  case RANGE_NOT_NEGATIVE:
    return value >= 0 ? NULL : _ ("it must not be negative");
  case RANGE_SWEEP:
    return value > 0 && value <= 360 ? NULL : _ ("it must be more than 0 and at most 360 degrees");
  case RANGE_SIDES:
    return value >= 3 && value <= MAX_POINTS && value == round (value)
               ? NULL
               : _ ("it must be a whole number from 3 to 2,000,000");
  case RANGE_POWER:
    return value >= 0.001 && value <= 1000 ? NULL : _ ("it must be from 0.001 to 1000");
  case RANGE_FLAG:
    return value == 0 || value == 1 ? NULL : _ ("it must be one of the choices");
  case RANGE_CHOICE:
    return attribute_choice (attribute, value) ? NULL : _ ("it must be one of the choices");
  default:
    return NULL;
  }
}

bool
attribute_check (const Attribute *attribute, double value, GError **error)
{
  const char *fault = find_fault (attribute, value);

  /* Translators: a number, then a rule that it breaks, such as "it must not be negative". */
  return !fault || refuse (error, _ ("this is %s, but %s"), number_text (number_tidy (value, 0)).text, fault);
}
