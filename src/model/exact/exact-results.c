#include "model/exact/exact-results.h"

#include "model/algebra/algebra.h"
#include "model/algebra/term-read.h"
#include "model/algebra/term-write.h"
#include "model/analysis/standard-piece.h"
#include "model/exact/exact-spread.h"
#include "model/exact/formula-check.h"

#include <glib/gi18n.h>

#define MOST_PARTS 60
#define MOST_AXES 20
#define MOST_LETTERS 24
#define MOST_STAND_INS 4
#define LONGEST 400

/* The rows of one table of the working, and after them their sum. */
typedef struct {
  const char *subject;
  GArray *rows; /* Spread */
  bool solid;   /* its third moment is Iz, and not Ixy */
} Ledger;

enum {
  AREAS,
  WIRES,
  BODY,
  N_LEDGERS,
};

typedef struct {
  const Results *results;
  ExactSketch *exact;
  Algebra *algebra;
  Letters *letters;
  Ledger ledgers[N_LEDGERS];
  GHashTable *wanted;  /* the key of a result → Term, before it is shortened */
  GHashTable *checked; /* key → Term, with no stand-ins */

  /* Letters for densities, which as numbers would clutter every formula. */
  const Term *stand_ins[MOST_STAND_INS], *densities[MOST_STAND_INS];
  int n_stand_ins;
} Deriving;

/* From integrals to results */

static const Term *
centre_of (Spread spread, int axis)
{
  return term_div (spread.of[OF_X + axis], spread.of[OF_ONE]);
}

typedef struct {
  const Term *x, *y, *z, *angle;
} Axes;

static Axes
axes_through (Spread spread, const Term *angle)
{
  return (Axes){ centre_of (spread, 0), centre_of (spread, 1), centre_of (spread, 2), angle };
}

static Axes
find_axes (const Deriving *deriving, Spread whole, guint about)
{
  const Term *zero = term_number (0);

  if (about < ABOUT_FIRST_NAMED)
    return about == ABOUT_CENTROID ? axes_through (whole, zero) : (Axes){ zero, zero, zero, zero };
  const Placed *axes = sketch_axes (deriving->results->sketch, about - ABOUT_FIRST_NAMED);

  return (Axes){ exact_value (deriving->exact, axes, VALUE_X), exact_value (deriving->exact, axes, VALUE_Y),
                 zero, exact_value (deriving->exact, axes, VALUE_ANGLE) };
}

/* ∫(u − @a)(v − @b), where @product is the Integrand uv. */
static const Term *
shift (Spread spread, Integrand product, Integrand u, Integrand v, const Term *a, const Term *b)
{
  return term_add (term_sub (spread.of[product], term_mul (a, spread.of[v])),
                   term_mul (b, term_sub (term_mul (a, spread.of[OF_ONE]), spread.of[u])));
}

enum {
  IX,
  IY,
  IXY,
  IZ,
  N_MOMENTS,
};

static void
find_moments (Spread spread, Axes axes, const Term *moments[N_MOMENTS])
{
  const Term *xx = shift (spread, OF_XX, OF_X, OF_X, axes.x, axes.x),
             *yy = shift (spread, OF_YY, OF_Y, OF_Y, axes.y, axes.y);
  const Term *zz = shift (spread, OF_ZZ, OF_Z, OF_Z, axes.z, axes.z),
             *xy = shift (spread, OF_XY, OF_X, OF_Y, axes.x, axes.y);
  const Term *letters[N_FORMULA_LETTERS] = { ['I'] = yy, ['J'] = xx, ['K'] = xy, ['p'] = axes.angle };
  bool turned = !term_is (axes.angle, 0);

  moments[IX] = term_add (turned ? term_read_formula ("cos(p)^2*I+sin(p)^2*J-sin(2*p)*K", letters) : yy, zz);
  moments[IY] = term_add (turned ? term_read_formula ("sin(p)^2*I+cos(p)^2*J+sin(2*p)*K", letters) : xx, zz);
  moments[IXY] = turned ? term_read_formula ("sin(2*p)*(I-J)/2+cos(2*p)*K", letters) : xy;
  moments[IZ] = term_add (xx, yy);
}

static void
want (Deriving *deriving, const char *prefix, const char *key, const Term *term)
{
  g_hash_table_insert (deriving->wanted, g_strconcat (prefix, key, NULL), (gpointer) term);
}

static void
want_centre (Deriving *deriving, const char *prefix, Spread spread)
{
  for (int axis = 0; axis < 3; axis++)
    want (deriving, prefix, (const char[]){ "xyz"[axis], 0 }, centre_of (spread, axis));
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

    find_moments (whole, find_axes (deriving, whole, about), moments);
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
want_body (Deriving *deriving, GArray *masses)
{
  const Results *results = deriving->results;
  const Sketch *sketch = results->sketch;
  g_autoptr (GArray) volumes = g_array_new (FALSE, FALSE, sizeof (Spread));
  g_autoptr (GPtrArray) of_materials = g_ptr_array_new ();
  const Term *densities[MOST_PARTS];

  for (guint i = 0; i < sketch->materials->len; i++)
    g_ptr_array_add (of_materials, (gpointer) find_density (deriving, i));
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

static void
want_all (Deriving *deriving)
{
  const Results *results = deriving->results;
  const Sketch *sketch = results->sketch;
  guint count = document_count (sketch->document, ROLE_PARAMETER);
  g_autoptr (GArray) masses = g_array_new (FALSE, FALSE, sizeof (Spread));

  /* This settles the order of the letters. A part's angle is often half of its sweep, and so comes first. */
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
    want_body (deriving, masses);
}

/* Shortening and keeping */

static const Term *
shorten (const Deriving *deriving, const Term *term)
{
  const Term *shortened = algebra_shorten (deriving->algebra, term);

  if (shortened->kind != TERM_UNKNOWN && term_length (shortened) > LONGEST)
    return term_unknown (_ ("it would be more than 400 signs long"));
  return shortened;
}

static const Term *
without_stand_ins (const Deriving *deriving, const Term *term)
{
  for (int i = 0; i < deriving->n_stand_ins; i++)
    if (term_mentions (term, deriving->stand_ins[i]->text))
      term = shorten (deriving, term_replace (term, deriving->stand_ins[i]->text, deriving->densities[i]));
  return term;
}

static const Term *
keep (Deriving *deriving, const char *prefix, const char *name, const Term *term)
{
  const Term *shortened = shorten (deriving, term);

  if (shortened->kind != TERM_UNKNOWN)
    g_hash_table_insert (deriving->letters->shown, g_strconcat (prefix, name, NULL), (gpointer) shortened);
  return shortened;
}

static const Term *
keep_for_check (Deriving *deriving, const char *prefix, const char *name, const Term *term)
{
  const Term *plain = without_stand_ins (deriving, keep (deriving, prefix, name, term));

  if (plain->kind != TERM_UNKNOWN)
    g_hash_table_insert (deriving->checked, g_strconcat (prefix, name, NULL), (gpointer) plain);
  return plain;
}

static void
keep_result (const char *key, double value, const Quantity *quantity, gpointer data)
{
  Deriving *deriving = data;
  const Term *wanted = g_hash_table_lookup (deriving->wanted, key);

  if (!quantity || g_str_equal (key, "perimeter"))
    return;
  const Term *term = deriving->results->sketch->parts->len > MOST_PARTS
                         ? term_unknown (_ ("there are more than 60 parts"))
                         : keep_for_check (deriving, "", key, wanted ? wanted : term_unknown (NULL));
  Formula formula = { g_strdup (key), term, quantity->dimension };

  if (term->kind == TERM_UNKNOWN)
    formula = (Formula){ formula.key, .reason = term->text ? term->text : term_too_much () };
  g_array_append_val (deriving->letters->formulas, formula);
}

typedef const Term *(*Keeper) (Deriving *deriving, const char *prefix, const char *name, const Term *term);

static void
keep_own (Deriving *deriving, Keeper keeper, const char *prefix, Spread row)
{
  static const char *const names[] = { "ix", "iy", "ixy" };
  const Term *moments[N_MOMENTS];

  keeper (deriving, prefix, "amount", row.of[OF_ONE]);
  if (term_is (row.of[OF_ONE], 0))
    return;
  find_moments (row, axes_through (row, term_number (0)), moments);
  for (int i = 0; i < 3; i++) {
    keeper (deriving, prefix, (const char[]){ "xyz"[i], 0 }, centre_of (row, i));
    keeper (deriving, prefix, names[i], moments[i]);
  }
}

static void
keep_first_moments (Deriving *deriving, const char *prefix, Spread row)
{
  for (int i = 0; i < 3; i++)
    keep (deriving, prefix, (const char[]){ 'a', "xyz"[i], 0 }, row.of[OF_X + i]);
}

static void
keep_numbered (Deriving *deriving, const char *prefix, const char *name, int number, const Term *term)
{
  g_autofree char *numbered = g_strdup_printf ("%s%d", name, number);

  keep (deriving, prefix, numbered, term);
}

/* The parallel-axis theorem, row by row. */
static void
keep_transfers (Deriving *deriving, const Ledger *ledger, guint about, const bool *sound)
{
  guint last = ledger->rows->len - 1;
  Axes axes = find_axes (deriving, g_array_index (ledger->rows, Spread, last), about);
  const Term *sums[N_MOMENTS] = { term_number (0), term_number (0), term_number (0), term_number (0) };

  g_autofree char *of_axes = g_strdup_printf ("%s.axes.%u.", ledger->subject, about);

  if (about != ABOUT_CENTROID || sound[last]) {
    keep (deriving, of_axes, "x", axes.x);
    keep (deriving, of_axes, "y", axes.y);
    keep (deriving, of_axes, "angle", axes.angle);
  }
  for (guint i = 0; i <= last; i++) {
    Spread row = g_array_index (ledger->rows, Spread, i);
    g_autofree char *prefix = g_strdup_printf ("%s.%u.%u.", ledger->subject, i, about);
    const Term *letters[N_FORMULA_LETTERS] = { ['X'] = term_sub (centre_of (row, 0), axes.x),
                                               ['Y'] = term_sub (centre_of (row, 1), axes.y),
                                               ['p'] = axes.angle };
    const Term *own[N_MOMENTS], *total[N_MOMENTS];

    if (!sound[i] || (about == ABOUT_CENTROID && !sound[last]) || term_is (row.of[OF_ONE], 0))
      continue;
    find_moments (row, axes_through (row, axes.angle), own);
    find_moments (row, axes, total);
    keep (deriving, prefix, "dx", term_read_formula ("cos(p)*X+sin(p)*Y", letters));
    keep (deriving, prefix, "dy", term_read_formula ("cos(p)*Y-sin(p)*X", letters));
    for (int k = 0; k < 3; k++) {
      int moment = k == IXY && ledger->solid ? IZ : k;
      const Term *about_itself = i < last ? own[moment] : sums[moment];

      sums[moment] = term_add (sums[moment], own[moment]);
      keep_numbered (deriving, prefix, "own", k, about_itself);
      keep_numbered (deriving, prefix, "transfer", k, term_sub (total[moment], about_itself));
      keep_numbered (deriving, prefix, "total", k, total[moment]);
    }
  }
}

/* Fills @values, and returns the piece's own area. */
static Spread
measure_piece (const Placed *piece, const char *const *sizes, Spread row, const Term **values,
               Deriving *deriving)
{
  g_auto (ExactOutline) outline = exact_outline_new ();
  const Term *moments[N_MOMENTS];

  find_moments (row, axes_through (row, term_number (0)), moments);
  const Term *letters[N_FORMULA_LETTERS] = {
    ['A'] = row.of[OF_ONE], ['I'] = moments[IX], ['J'] = moments[IY]
  };

  for (int i = 0; piece->element->kind->attributes[i].name; i++)
    values[i] = i == VALUE_FIRST_SIZE || i == VALUE_FIRST_SIZE + 1
                    ? term_read_formula (sizes[i - VALUE_FIRST_SIZE], letters)
                    : exact_value (deriving->exact, piece, i);
  exact_outline_add_shape (&outline, piece->element->kind, values);
  return spread_of_shape (&outline);
}

static void
keep_part (Deriving *deriving, guint index)
{
  const char *const *sizes = NULL;
  g_autoptr (Placed) piece = standard_piece_find (deriving->results, index, &sizes);
  g_autofree char *prefix = g_strdup_printf ("own.%u.", index);
  const ExactPart *part = exact_part (deriving->exact, sketch_part (deriving->results->sketch, index));
  Spread row = g_array_index (deriving->ledgers[AREAS].rows, Spread, index);
  const Term *of_piece[MAX_VALUES] = { NULL };
  Spread own = piece ? measure_piece (piece, sizes, row, of_piece, deriving) : spread_of_own_area (part);
  const Term *const *values = piece ? of_piece : part->values;

  keep_own (deriving, keep, prefix, own);
  keep_first_moments (deriving, prefix, own);
  for (int i = 0; i < 3; i++)
    keep_numbered (deriving, prefix, "raw", i, own.of[(Integrand[]){ OF_YY, OF_XX, OF_XY }[i]]);
  for (int i = 0; i < MAX_VALUES; i++)
    if (values[i] && !isnan (values[i]->value))
      keep_numbered (deriving, prefix, "value", i, values[i]);
  for (int axis = 0; axis < 2; axis++) {
    const Term *origin = series_coefficient (axis == 0 ? part->frame.x : part->frame.y, 0, 0);

    if (piece)
      origin = term_sub (
          centre_of (row, axis),
          term_add (term_mul (term_number (vec2_along (piece->place.x, axis)), centre_of (own, 0)),
                    term_mul (term_number (vec2_along (piece->place.y, axis)), centre_of (own, 1))));
    keep (deriving, prefix, axis == 0 ? "x0" : "y0", origin);
  }
}

static gboolean
starts_with (gpointer key, gpointer value, gpointer prefix)
{
  return g_str_has_prefix (key, prefix);
}

/* The rest of the working is algebra on rows that have been checked. */
static void
keep_working (Deriving *deriving, const Ledger *ledger, GHashTable *failed)
{
  guint count = ledger->rows->len;
  g_autofree bool *sound = g_new (bool, count);
  bool all = true;

  for (guint i = 0; i < count; i++) {
    g_autofree char *prefix = g_strdup_printf ("%s.%u.", ledger->subject, i);
    g_autofree char *amount = g_strconcat (prefix, "amount", NULL),
                    *volume = g_strconcat (prefix, "volume", NULL);
    Spread row = g_array_index (ledger->rows, Spread, i);

    sound[i] = i + 1 < count ? g_hash_table_contains (deriving->checked, amount) &&
                                   !g_hash_table_find (failed, starts_with, prefix)
                             : all;
    all &= sound[i];
    if (!sound[i]) {
      g_hash_table_foreach_remove (deriving->letters->shown, starts_with, prefix);
      continue;
    }
    if (i + 1 == count)
      keep_own (deriving, keep, prefix, row);
    else if (ledger == &deriving->ledgers[AREAS] && deriving->results->rows[i].area != 0)
      keep_part (deriving, i);
    keep_first_moments (deriving, prefix, row);
    if (g_hash_table_contains (deriving->wanted, volume))
      keep (deriving, prefix, "volume", g_hash_table_lookup (deriving->wanted, volume));
  }
  for (guint about = 0; count > 0 && ledger != &deriving->ledgers[WIRES] &&
                        about < MIN (reference_axes_count (deriving->results), MOST_AXES);
       about++)
    keep_transfers (deriving, ledger, about, sound);
}

/* A book gives the moments of a body of one material as multiples of its mass. */
static void
show_by_mass (Deriving *deriving, const Formula *formula)
{
  const Term *mass = g_hash_table_lookup (deriving->letters->shown, "solid.mass");
  const Term *moment = g_hash_table_lookup (deriving->letters->shown, formula->key);
  const Term *by_mass =
      mass ? shorten (deriving, term_mul (term_leaf (TERM_NAME, "m", mass->value), term_div (moment, mass)))
           : moment;

  if (by_mass->kind != TERM_UNKNOWN && term_length (by_mass) <= term_length (moment))
    g_hash_table_insert (deriving->letters->shown, g_strdup (formula->key), (gpointer) by_mass);
}

static void
keep_all (Deriving *deriving, GCancellable *cancellable)
{
  Letters *letters = deriving->letters;

  quantities_visit (deriving->results, EXACT_QUANTITIES, deriving->results->sketch->scope.unit, keep_result,
                    deriving);
  for (const Ledger *ledger = deriving->ledgers; ledger < deriving->ledgers + N_LEDGERS; ledger++)
    for (guint i = 0; i + 1 < ledger->rows->len; i++) {
      g_autofree char *prefix = g_strdup_printf ("%s.%u.", ledger->subject, i);

      keep_own (deriving, keep_for_check, prefix, g_array_index (ledger->rows, Spread, i));
    }
  g_autoptr (GHashTable) failed = formula_check (deriving->results, deriving->checked, cancellable);

  for (guint i = 0; i < letters->formulas->len; i++) {
    Formula *formula = &g_array_index (letters->formulas, Formula, i);

    if (g_hash_table_contains (failed, formula->key))
      *formula =
          (Formula){ formula->key,
                     .reason = _ ("none holds for values near these, as when edges meet only by chance") };
    if (!formula->term)
      g_hash_table_remove (letters->shown, formula->key);
  }
  for (guint i = 0; i < letters->formulas->len; i++)
    if (g_array_index (letters->formulas, Formula, i).dimension == DIMENSION_MASS_INERTIA)
      show_by_mass (deriving, &g_array_index (letters->formulas, Formula, i));
  for (int i = 0; i < N_LEDGERS; i++)
    keep_working (deriving, &deriving->ledgers[i], failed);
  if (body_has_mass (deriving->results->body))
    letters->legend =
        g_strdup (deriving->n_stand_ins > 0 ? _ ("m is the body’s mass, and ρ a material’s density.")
                                            : _ ("m is the body’s mass, in kg."));
}

void
letters_prepare (const Results *results, GCancellable *cancellable)
{
  if (letters_of (results))
    return;
  Letters *letters = letters_new (term_pool_open ());
  g_autoptr (ExactSketch) exact = exact_sketch_new (results->sketch);
  g_autoptr (Algebra) algebra = algebra_new (cancellable);
  g_autoptr (GHashTable) wanted = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) checked = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Deriving deriving = { results, exact,  algebra, letters, { { "area" }, { "wire" }, { "body", NULL, true } },
                        wanted,  checked };

  for (int i = 0; i < N_LEDGERS; i++)
    deriving.ledgers[i].rows = g_array_new (FALSE, FALSE, sizeof (Spread));
  if (results->sketch->parts->len <= MOST_PARTS)
    want_all (&deriving);
  keep_all (&deriving, cancellable);
  for (int i = 0; i < N_LEDGERS; i++)
    g_array_unref (deriving.ledgers[i].rows);
  term_pool_close (letters->pool);
  if (g_cancellable_is_cancelled (cancellable))
    letters_free (letters);
  else
    results_keep (results, MEMO_LETTERS, letters, (GDestroyNotify) letters_free);
}
