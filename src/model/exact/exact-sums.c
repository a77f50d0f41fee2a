#include "model/exact/exact-sums.h"

#include "model/algebra/term-read.h"
#include "model/quantities/quantity.h"

#define MOST_LETTERS 24

static void
want (Deriving *deriving, const char *prefix, const char *key, const Term *term)
{
  g_hash_table_insert (deriving->wanted, g_strconcat (prefix, key, NULL), (gpointer) term);
}

static void
want_centre (Deriving *deriving, const char *prefix, Spread spread)
{
  for (int axis = 0; axis < 3; axis++)
    want (deriving, prefix, (const char[]){ "xyz"[axis], 0 }, spread_centre (spread, axis));
}

static void
want_moments (Deriving *deriving, QuantityGroupId id, Spread whole)
{
  static const char *const keys[][2] = {
    { "ix", "kx" }, { "iy", "ky" }, { "ixy" }, { "iz", "kz" }, { "ip", "kp" }
  };

  for (guint about = 0; about < MIN (quantity_group_count_records (id, deriving->results), MOST_AXES);
       about++) {
    g_autofree char *prefix = quantity_group_prefix (id, deriving->results, about);
    const Term *moments[N_MOMENTS];

    spread_moments (whole, deriving_find_axes (deriving, whole, about), moments);
    for (gsize i = 0; i < G_N_ELEMENTS (keys); i++) {
      const Term *moment = moments[MIN (i, IZ)];

      want (deriving, prefix, keys[i][0], moment);
      if (keys[i][1])
        want (deriving, prefix, keys[i][1], term_function ("sqrt", term_div (moment, whole.of[OF_ONE])));
    }
  }
}

/* Appends the sum of the rows, and returns it. */
static Spread
close_ledger (GArray *rows)
{
  Spread sum = spread_nothing ();

  for (guint i = 0; i < rows->len; i++)
    sum = spread_add (sum, g_array_index (rows, Spread, i), term_number (1));
  g_array_append_val (rows, sum);
  return sum;
}

static void
want_areas (Deriving *deriving)
{
  GArray *rows = deriving->ledgers[AREAS].rows;

  for (guint i = 0; i < deriving->results->sketch->parts->len; i++)
    g_array_append_vals (rows, (Spread[]){ spread_of_row (deriving->exact, deriving->results, i) }, 1);
  Spread whole = close_ledger (rows);

  want (deriving, "", "area", whole.of[OF_ONE]);
  want_centre (deriving, "centroid.", whole);
  want_moments (deriving, QUANTITIES_MOMENTS, whole);
}

/* Adds each wire's mass to its place in @masses. */
static void
want_wires (Deriving *deriving, Spread *masses)
{
  const Sketch *sketch = deriving->results->sketch;
  GArray *rows = deriving->ledgers[WIRES].rows;
  const Term *mass = term_number (0);

  for (guint i = 0; i < sketch->parts->len; i++) {
    if (!placed_counts_as (sketch_part (sketch, i), FORM_WIRE))
      continue;
    const ExactPart *wire = exact_part (deriving->exact, sketch_part (sketch, i));
    const Term *fault = wire->outline.fault;
    const Term *density = term_mul (wire->values[WIRE_MASS], term_unit_ratio (sketch->scope.unit, UNIT_M));

    for (guint k = 0; k < (fault ? 1 : wire->outline.curves->len); k++) {
      Spread run = fault ? spread_of_point (fault, fault, fault, fault)
                         : spread_of_length (&g_array_index (wire->outline.curves, Curve, k));

      if (!(fabs (run.of[OF_ONE]->value) <= deriving->results->tolerance))
        g_array_append_val (rows, run);
      masses[i] = spread_add (masses[i], run, density);
    }
    mass = term_add (mass, masses[i].of[OF_ONE]);
  }
  Spread whole = close_ledger (rows);

  want (deriving, "wire.", "length", whole.of[OF_ONE]);
  want (deriving, "wire.", "mass", mass);
  want_centre (deriving, "wire.", whole);
}

/* Beside kilograms that are given outright, a density is better left as a number. */
static const Term *
find_density (Deriving *deriving, guint material)
{
  const Sketch *sketch = deriving->results->sketch;
  const Term *density = exact_value (deriving->exact, sketch_material (sketch, material), MATERIAL_DENSITY);
  const Term *scaled = term_mul (density, term_pow (term_unit_ratio (sketch->scope.unit, UNIT_M), 3));
  g_autofree char *name = sketch->materials->len > 1 ? g_strdup_printf ("ρ%u", material + 1) : g_strdup ("ρ");
  bool stands_in = density->kind == TERM_NUMBER && density->value > 0 &&
                   deriving->n_stand_ins < MOST_STAND_INS &&
                   !g_hash_table_contains (sketch->scope.parameters, name);

  for (guint i = 0; i < sketch->parts->len; i++)
    stands_in &= kind_is_area (sketch_part (sketch, i)->element->kind);
  if (!stands_in)
    return scaled;
  deriving->densities[deriving->n_stand_ins] = scaled;
  return deriving->stand_ins[deriving->n_stand_ins++] = term_leaf (TERM_NAME, name, scaled->value);
}

static void
want_surface (Deriving *deriving, const char *prefix, bool with_flats)
{
  bool about_x = sketch_solid_form (deriving->results->sketch) == SOLID_ABOUT_X;
  Spread line = spread_of_profile (deriving->exact, deriving->results, with_flats);
  const Term *moment = line.of[about_x ? OF_Y : OF_X];

  want (deriving, prefix, "area", term_mul (term_scale (term_pi (), 2, 1), moment));
  want (deriving, prefix, about_x ? "x" : "y", term_div (line.of[OF_XY], moment));
  want (deriving, prefix, about_x ? "y" : "x", term_number (0));
}

static void
want_body (Deriving *deriving, GArray *masses, const GPtrArray *of_materials)
{
  const Results *results = deriving->results;
  const Sketch *sketch = results->sketch;
  g_autoptr (GArray) volumes = g_array_new (FALSE, FALSE, sizeof (Spread));
  const Term *densities[MOST_PARTS];

  for (guint i = 0; i < sketch->parts->len; i++) {
    const Placed *part = sketch_part (sketch, i);
    int material = sketch_material_of (sketch, part->element);

    densities[i] = material >= 0 ? of_materials->pdata[material] : term_number (0);
    g_array_append_vals (volumes, (Spread[]){ spread_nothing () }, 1);
    if (placed_counts_as (part, FORM_PARTICLE)) {
      const Term *const *values = exact_part (deriving->exact, part)->values;

      g_array_index (masses, Spread, i) =
          spread_of_point (values[PARTICLE_MASS], values[VALUE_X], values[VALUE_Y], values[PARTICLE_Z]);
    }
  }
  if (sketch->solid)
    spread_of_solids (deriving->exact, results, densities, (Spread *) volumes->data, (Spread *) masses->data);
  Spread volume = close_ledger (volumes), mass = close_ledger (masses);
  const GArray *rows = body_has_mass (results->body) ? masses : volumes;

  g_array_append_vals (deriving->ledgers[BODY].rows, rows->data, rows->len);
  want (deriving, "solid.", "volume", volume.of[OF_ONE]);
  want (deriving, "solid.", "mass", mass.of[OF_ONE]);
  want_centre (deriving, "solid.", rows == masses ? mass : volume);
  want_centre (deriving, "solid.centroid.", volume);
  want_moments (deriving, QUANTITIES_MASS_MOMENTS, rows == masses ? mass : volume);
  for (guint i = 0; i < volumes->len; i++) {
    g_autofree char *prefix = g_strdup_printf ("body.%u.", i);

    want (deriving, prefix, "volume", g_array_index (volumes, Spread, i).of[OF_ONE]);
  }
  if (quantity_group_applies (QUANTITIES_SURFACE, results)) {
    want_surface (deriving, "solid.surface.", true);
    want_surface (deriving, "solid.curved.", false);
  }
}

void
deriving_want_all (Deriving *deriving)
{
  const Results *results = deriving->results;
  const Sketch *sketch = results->sketch;
  guint count = document_count (sketch->document, ROLE_PARAMETER);
  g_autoptr (GArray) masses = g_array_new (FALSE, FALSE, sizeof (Spread));
  g_autoptr (GPtrArray) of_materials = g_ptr_array_new ();

  /* This settles the order of the letters. A part's angle is often half of its sweep, and so comes first. */
  if (body_has_mass (results->body) && !g_hash_table_contains (sketch->scope.parameters, "m"))
    algebra_shorten (deriving->algebra, term_leaf (TERM_NAME, "m", results->body->mass));
  for (guint i = 0; results->body && i < sketch->materials->len; i++) {
    g_ptr_array_add (of_materials, (gpointer) find_density (deriving, i));
    if (deriving->n_stand_ins > 0)
      algebra_shorten (deriving->algebra, deriving->stand_ins[deriving->n_stand_ins - 1]);
  }
  for (guint i = 0; count <= MOST_LETTERS && i < count; i++)
    algebra_shorten (
        deriving->algebra,
        exact_parameter (deriving->exact, document_get (sketch->document, ROLE_PARAMETER, i)->name));
  for (guint i = 0; i < sketch->parts->len; i++) {
    if (placed_is_active (sketch_part (sketch, i)))
      algebra_shorten (
          deriving->algebra,
          term_function ("sin", exact_value (deriving->exact, sketch_part (sketch, i), VALUE_ANGLE)));
    g_array_append_vals (masses, (Spread[]){ spread_nothing () }, 1);
  }
  want_areas (deriving);
  if (results->wires)
    want_wires (deriving, (Spread *) masses->data);
  if (results->body)
    want_body (deriving, masses, of_materials);
}
