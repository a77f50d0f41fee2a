#include "model/exact/exact-spread.h"

#include "model/algebra/term-read.h"
#include "model/document/shapes.h"
#include "model/exact/exact-trim.h"

#include <glib/gi18n.h>

/* A body's moments need those of its section to this degree. */
#define HIGHEST 3

/* ∫xⁱ·yʲ dA */
typedef struct {
  const Term *of[HIGHEST + 1][HIGHEST + 1];
} Moments;

#define EACH_MOMENT(i, j)                                                                                    \
  for (int i = 0; i <= HIGHEST; i++)                                                                         \
    for (int j = 0; i + j <= HIGHEST; j++)

/* The powers of x and y in each Integrand; negative for those of z. */
static const int powers[N_INTEGRANDS][2] = { { 0, 0 }, { 1, 0 }, { 0, 1 }, { -1 },
                                             { 2, 0 }, { 0, 2 }, { -1 },   { 1, 1 } };

Spread
spread_of_point (const Term *amount, const Term *x, const Term *y, const Term *z)
{
  Spread spread = { { term_number (1), x, y, z, term_pow (x, 2), term_pow (y, 2), term_pow (z, 2),
                      term_mul (x, y) } };

  for (Integrand i = 0; i < N_INTEGRANDS; i++)
    spread.of[i] = term_mul (amount, spread.of[i]);
  return spread;
}

Spread
spread_add (Spread a, Spread b, const Term *factor)
{
  for (Integrand i = 0; i < N_INTEGRANDS; i++)
    a.of[i] = term_add (a.of[i], term_mul (factor, b.of[i]));
  return a;
}

/* Areas */

static Moments
moments_all (const Term *term)
{
  Moments moments = { { { NULL } } };

  EACH_MOMENT (i, j)
  moments.of[i][j] = term;
  return moments;
}

static void
moments_add (Moments *sum, Moments more, int factor)
{
  EACH_MOMENT (i, j)
  sum->of[i][j] = term_add (sum->of[i][j], term_scale (more.of[i][j], factor, 1));
}

/* Green's theorem: ∫xⁱ·yʲ dA = ∮xⁱ⁺¹·yʲ dy/(i + 1). */
static Moments
moments_of_curve (const Curve *curve)
{
  Moments moments = { { { NULL } } };
  Series across = curve_differentiate (curve, curve->y);

  for (int i = 0; i <= HIGHEST; i++) {
    Series integrand = across = series_mul (across, curve->x);

    for (int j = 0; i + j <= HIGHEST; j++) {
      integrand = j > 0 ? series_mul (integrand, curve->y) : integrand;
      moments.of[i][j] = term_scale (curve_integrate (curve, integrand, curve->from, curve->to), 1, i + 1);
    }
  }
  return moments;
}

static Moments
moments_of_outline (const ExactOutline *outline)
{
  Moments sum = moments_all (outline->fault ? outline->fault : term_number (0));
  Moments loop = moments_all (term_number (0));

  for (guint i = 0; !outline->fault && i < outline->curves->len; i++) {
    const Curve *curve = &g_array_index (outline->curves, Curve, i);

    moments_add (&loop, moments_of_curve (curve), 1);
    if (i + 1 == outline->curves->len || curve[1].loop != curve->loop) {
      moments_add (&sum, loop, (loop.of[0][0]->value < 0) == (curve->loop > 0) ? 1 : -1);
      loop = moments_all (term_number (0));
    }
  }
  return sum;
}

static Moments
moments_about_centroid (const Term *area, const Term *ix, const Term *iy, const Term *ixy)
{
  Moments moments = moments_all (term_number (0));

  moments.of[0][0] = area;
  moments.of[0][2] = ix;
  moments.of[2][0] = iy;
  moments.of[1][1] = ixy;
  return moments;
}

/* A regular polygon goes by its symmetry, which its corners' sines would hide. */
static Moments
moments_of_own (const ExactPart *part)
{
  const Term *const *values = part->values;
  const Kind *kind = part->placed->element->kind;
  const Term *letters[N_FORMULA_LETTERS] = {
    ['r'] = values[VALUE_FIRST_SIZE], ['n'] = values[VALUE_FIRST_SIZE + 1]
  };

  if (kind->form == FORM_GIVEN)
    return moments_about_centroid (values[GIVEN_AREA], values[GIVEN_IX], values[GIVEN_IY], values[GIVEN_IXY]);
  if (kind != &shape_regular_polygon || term_is (letters['n'], 3))
    return moments_of_outline (&part->own);
  letters['A'] = term_read_formula ("n*r^2*sin(360/n)/2", letters);
  const Term *inertia = term_read_formula ("A*r^2*(2+cos(360/n))/12", letters);

  return moments_about_centroid (letters['A'], inertia, inertia, term_number (0));
}

static Moments
moments_of_whole (const ExactPart *part)
{
  Moments own = moments_of_own (part), placed = moments_all (term_number (0));

  EACH_MOMENT (i, j)
  {
    Series weights = series_mul (series_pow (part->frame.x, i), series_pow (part->frame.y, j));

    for (int k = 0; k < weights.count; k++)
      placed.of[i][j] = term_add (placed.of[i][j], term_mul (own.of[weights.items[k].p][weights.items[k].q],
                                                             weights.items[k].coefficient));
  }
  return placed;
}

static bool
has_area (Moments moments, double area)
{
  return fabs (moments.of[0][0]->value - area) <= 1e-7 * fabs (area);
}

/* @area is what the integrator has for the change, whichever side of an axis of revolution it is on. */
static Moments
moments_of_change (ExactSketch *exact, Trim trim, double area)
{
  const ExactPart *part = exact_part (exact, sketch_part (exact->sketch, trim.part));
  Box bounds = part->placed->bounds;
  bool crosses =
      trim.form != SOLID_EXTRUDED && solid_radius (trim.form, bounds.min) < -1e-9 * box_extent (bounds);
  g_autoptr (GArray) stretches = g_array_new (FALSE, FALSE, sizeof (Stretch));
  Moments sum = moments_all (term_number (0));

  moments_add (&sum, moments_of_whole (part), area < 0 ? -1 : 1);
  if (!isfinite (sum.of[0][0]->value) || part->placed->element->kind->form == FORM_GIVEN ||
      (has_area (sum, area) && !crosses))
    return sum;
  const Term *fault = exact_trim (exact, trim, stretches);

  sum = moments_all (fault ? fault : term_number (0));
  for (guint i = 0; i < stretches->len; i++)
    moments_add (&sum, moments_of_curve (&g_array_index (stretches, Stretch, i).curve),
                 g_array_index (stretches, Stretch, i).weight);
  if (fault || crosses || has_area (sum, area))
    return sum;
  return moments_all (
      exact_part_blame (exact, part->placed, _ ("curves cross where no closed form is known")));
}

/* With each small area weighed by @base + @per_x·x + @per_y·y. */
static Spread
weigh (Moments moments, const Term *base, const Term *per_x, const Term *per_y)
{
  Spread spread = spread_nothing ();

  for (Integrand k = 0; k < N_INTEGRANDS; k++) {
    int i = powers[k][0], j = powers[k][1];

    if (i >= 0)
      spread.of[k] =
          term_add (term_mul (base, moments.of[i][j]), term_add (term_mul (per_x, moments.of[i + 1][j]),
                                                                 term_mul (per_y, moments.of[i][j + 1])));
  }
  return spread;
}

static Spread
spread_of_area (Moments moments)
{
  return weigh (moments, term_number (1), term_number (0), term_number (0));
}

Spread
spread_of_shape (const ExactOutline *outline)
{
  return spread_of_area (moments_of_outline (outline));
}

Spread
spread_of_own_area (const ExactPart *part)
{
  return spread_of_area (moments_of_own (part));
}

static bool *
find_adds (const Sketch *sketch)
{
  bool *adds = g_new (bool, sketch->parts->len);

  for (guint i = 0; i < sketch->parts->len; i++)
    adds[i] = !sketch_part (sketch, i)->element->cut;
  return adds;
}

Spread
spread_of_row (ExactSketch *exact, const Results *results, guint index)
{
  g_autofree bool *adds = find_adds (exact->sketch);

  if (results->rows[index].area == 0)
    return spread_nothing ();
  return spread_of_area (moments_of_change (exact, (Trim){ adds, (int) index }, results->rows[index].area));
}

/* Bodies */

static Spread
revolve (Moments moments, SolidForm form)
{
  const Term *zero = term_number (0), *round = term_scale (term_pi (), 2, 1);
  bool about_x = form == SOLID_ABOUT_X;
  Spread spread = weigh (moments, zero, about_x ? zero : round, about_x ? round : zero);
  Integrand across = about_x ? OF_YY : OF_XX;

  spread.of[about_x ? OF_Y : OF_X] = spread.of[OF_XY] = zero;
  spread.of[OF_ZZ] = spread.of[across] = term_scale (spread.of[across], 1, 2);
  return spread;
}

static Spread
extrude (ExactSketch *exact, Moments moments, const ExactPart *part)
{
  const Term *depth = part->values[VALUE_DEPTH] ? part->values[VALUE_DEPTH]
                                                : exact_value (exact, exact->sketch->solid, SOLID_DEPTH);
  const Term *taper = term_number (0);

  if (part->placed->element->values[VALUE_DEPTH_TOP]) {
    const Term *bottom = exact_part_side (part, 1, BOX_LOW);

    taper = term_div (term_sub (part->values[VALUE_DEPTH_TOP], depth),
                      term_sub (exact_part_side (part, 1, BOX_HIGH), bottom));
    depth = term_sub (depth, term_mul (taper, bottom));
  }
  Spread spread = weigh (moments, depth, term_number (0), taper);
  Series cube = series_pow (series_linear (depth, term_number (0), taper), 3);

  for (int i = 0; i < cube.count; i++)
    spread.of[OF_ZZ] =
        term_add (spread.of[OF_ZZ],
                  term_scale (term_mul (cube.items[i].coefficient, moments.of[0][cube.items[i].q]), 1, 12));
  return spread;
}

/* Depths that are equal now but written differently may part, so they count as different. */
static bool
is_filled_alike (const Sketch *sketch, const Placed *a, const Placed *b)
{
  return a == b || (placed_counts_as (b, FORM_OUTLINE) && !b->element->cut &&
                    sketch_material_of (sketch, a->element) == sketch_material_of (sketch, b->element) &&
                    expr_equal (a->element->values[VALUE_DEPTH], b->element->values[VALUE_DEPTH]) &&
                    !a->element->values[VALUE_DEPTH_TOP] && !b->element->values[VALUE_DEPTH_TOP]);
}

/* Fills @changes with what each part does to the area that is filled as @filler is, and @adds with whether it
 * is filled so itself. */
static void
find_changes (const Results *results, guint filler, bool *adds, Lamina *changes)
{
  const Sketch *sketch = results->sketch;
  g_autofree Operand *operands = operands_of (sketch);
  bool given = placed_counts_as (sketch_part (sketch, filler), FORM_GIVEN);

  for (guint i = 0; i < sketch->parts->len; i++) {
    adds[i] =
        given ? i == filler : is_filled_alike (sketch, sketch_part (sketch, filler), sketch_part (sketch, i));
    operands[i].cut = !adds[i];
    changes[i] = (Lamina){ adds[i] ? results->rows[i].area : 0 };
  }
  g_autoptr (Boolean) boolean = given ? NULL : boolean_new (operands, sketch->parts->len, NULL);

  if (boolean)
    lamina_of_changes (boolean, changes, sketch->parts->len);
}

void
spread_of_solids (ExactSketch *exact, const Results *results, const Term *const *densities, Spread *volumes,
                  Spread *masses)
{
  const Sketch *sketch = results->sketch;
  SolidForm form = sketch_solid_form (sketch);
  g_autofree bool *done = g_new0 (bool, sketch->parts->len);
  g_autofree bool *adds = g_new (bool, sketch->parts->len);
  g_autofree Lamina *changes = g_new (Lamina, sketch->parts->len);

  for (guint filler = 0; filler < sketch->parts->len; filler++) {
    const Placed *part = sketch_part (sketch, filler);

    if (done[filler] || !placed_is_active (part) || !element_has_substance (part->element))
      continue;
    find_changes (results, filler, adds, changes);
    for (guint i = 0; i < sketch->parts->len; i++) {
      done[i] |= adds[i];
      if (changes[i].area == 0)
        continue;
      Moments moments = moments_of_change (exact, (Trim){ adds, (int) i, form }, changes[i].area);
      Spread volume = form == SOLID_EXTRUDED ? extrude (exact, moments, exact_part (exact, part))
                                             : revolve (moments, form);

      volumes[i] = spread_add (volumes[i], volume, term_number (1));
      masses[i] = spread_add (masses[i], volume, densities[filler]);
    }
  }
}

/* Lines */

Spread
spread_of_length (const Curve *curve)
{
  Spread spread = spread_nothing ();
  const Term *speed = term_scale (curve_speed (curve), curve->to.t->value < curve->from.t->value ? -1 : 1, 1);

  for (Integrand k = 0; k < N_INTEGRANDS; k++)
    if (powers[k][0] >= 0)
      spread.of[k] = term_mul (curve_integrate (curve,
                                                series_mul (series_pow (curve->x, powers[k][0]),
                                                            series_pow (curve->y, powers[k][1])),
                                                curve->from, curve->to),
                               speed);
  return spread;
}

Spread
spread_of_profile (ExactSketch *exact, const Results *results, bool with_flats)
{
  SolidForm form = sketch_solid_form (exact->sketch);
  g_autofree bool *adds = find_adds (exact->sketch);
  g_autoptr (GArray) stretches = g_array_new (FALSE, FALSE, sizeof (Stretch));
  const Term *fault = exact_trim (exact, (Trim){ adds, -1, form }, stretches);
  Spread sum = fault ? spread_of_point (fault, fault, fault, fault) : spread_nothing ();

  for (guint i = 0; i < stretches->len; i++) {
    const Curve *curve = &g_array_index (stretches, Stretch, i).curve;
    Vec2 span = vec2_sub (curve_value (curve, curve->to.t->value), curve_value (curve, curve->from.t->value));

    if (with_flats || !curve_is_line (curve) ||
        fabs (form == SOLID_ABOUT_X ? span.x : span.y) > results->tolerance)
      sum = spread_add (sum, spread_of_length (curve), term_number (1));
  }
  return sum;
}
