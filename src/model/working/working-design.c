#include "model/working/working-design.h"

#include "geometry/angle.h"
#include "geometry/scalar.h"
#include "model/analysis/bending.h"
#include "model/analysis/shear-cuts.h"
#include "model/analysis/stress.h"
#include "model/text/convention.h"
#include "model/text/notation.h"
#include "model/working/step.h"

#include <glib/gi18n.h>

#define MEASURE(dimension, value) display_measure (writer->display, DIMENSION_##dimension, value).text

/* Puts @text before the line that was written last. */
static void
label_step (const Writer *writer, const char *text)
{
  Block *block = writer_last (writer);
  g_autofree char *step = block->notation;

  block->notation = g_strconcat (text, ": ", step, NULL);
}

static void
write_load (const Writer *writer, int first, int last)
{
  g_autofree char *load = load_describe (writer->results->sketch, writer->display, first, last);

  writer_introduce (writer, load);
}

void
working_write_moduli (const Writer *writer)
{
  Fibres fibres = bending_elastic (writer->results)->plain;
  Inertia own = writer->results->centroidal.inertia;
  const double moduli[] = { fibres.top, fibres.bottom, fibres.left, fibres.right };
  const char *const sides[] = { _ ("Top"), _ ("Bottom"), _ ("Left"), _ ("Right") };

  writer_introduce (
      writer, _ ("Each is a second moment over the distance $c$ from the centroid to that extreme fibre."));
  if (writer->about != ABOUT_CENTROID) {
    step_list (writer,
               (Known[]){ known_number ("Ī_x", DIMENSION_INERTIA, own.ix),
                          known_number ("Ī_y", DIMENSION_INERTIA, own.iy) },
               2);
    label_step (writer, _ ("About the centroid"));
  }
  for (int i = 0; i < 4; i++) {
    Knowns knowns = { ['I'] =
                          known_number (i < 2 ? "Ī_x" : "Ī_y", DIMENSION_INERTIA, i < 2 ? own.ix : own.iy) };

    knowns['c'] = known_number ("c", DIMENSION_LENGTH, knowns['I'].value / moduli[i]);
    step_write (writer, known_number (i < 2 ? "W_x" : "W_y", DIMENSION_FIRST_MOMENT, moduli[i]), "I/c",
                knowns);
    label_step (writer, sides[i]);
  }
}

static void
write_extreme (const Writer *writer, const char *symbol, const Extreme *extreme)
{
  const Stress *stress = stress_of (writer->results);
  Vec2 arm = vec2_sub (extreme->point, stiffness_of (writer->results)->centre);
  double noise = 1e-11 * fmax (stress->whole.max.value, -stress->whole.min.value);
  bool scaled = stiffness_of (writer->results)->differ && extreme->value != 0;
  Known addends[] = { known_number ("", DIMENSION_STRESS, stress->mean),
                      known_number ("", DIMENSION_STRESS, zero_noise (stress->gradient.x * arm.x, noise)),
                      known_number ("", DIMENSION_STRESS, zero_noise (stress->gradient.y * arm.y, noise)) };
  double sum = addends[0].value + addends[1].value + addends[2].value;
  Knowns knowns = { ['S'] = { "σ", DIMENSION_STRESS, sum, NULL, addends, 3 },
                    ['n'] = known_number ("n", DIMENSION_NONE, extreme->value / sum) };
  g_autofree char *place = g_strdup_printf (
      _ ("At $x$ = %s and $y$ = %s"), MEASURE (LENGTH, extreme->point.x), MEASURE (LENGTH, extreme->point.y));

  knowns['S'] = known_renamed (knowns['S'], "%s", scaled ? "(σ_N + σ_a + σ_b)" : symbol);
  step_write (writer, known_number (symbol, DIMENSION_STRESS, extreme->value), scaled ? "n*S" : "S", knowns);
  label_step (writer, place);
}

static char *
describe_slope (const Writer *writer, double slope)
{
  if (zero_noise (slope, 1e-11 * vec2_length (stress_of (writer->results)->gradient)) == 0)
    return g_strdup ("0");
  return g_strconcat (MEASURE (STRESS, slope), "/", unit_name (writer->results->sketch->scope.unit), NULL);
}

void
working_write_stress (const Writer *writer)
{
  if (!stress_applies (writer->results))
    return;
  const Stress *stress = stress_of (writer->results);
  const char *sign = convention_product_sign () > 0 ? "+" : "−";
  g_autofree char *a = describe_slope (writer, stress->gradient.x),
                  *b = describe_slope (writer, stress->gradient.y);

  write_load (writer, LOAD_N, LOAD_MY);
  writer_introduce (
      writer, _ ("Tension is positive. $M_x$ stretches the +$y$ side, and $M_y$ compresses the +$x$ side."));
  writer_introduce (writer, stiffness_of (writer->results)->differ
                                ? _ ("$σ = n·(N/A + a·(x − x_E) + b·(y − y_E))$, with $A$ and each $I$ of "
                                     "the transformed section, and $n$ the ratio of the moduli.")
                                : "$σ = \\f{N}{A} + a(x − x̄) + b(y − ȳ)$");
  writer_say (writer, BLOCK_LINE, "$a = −\\f{M_y\\,Ī_x %s M_x\\,Ī_xy}{Ī_x\\,Ī_y − Ī_xy²}$ = %s", sign, a);
  writer_say (writer, BLOCK_LINE, "$b = \\f{M_x\\,Ī_y %s M_y\\,Ī_xy}{Ī_x\\,Ī_y − Ī_xy²}$ = %s", sign, b);
  write_extreme (writer, "σ_max", &stress->whole.max);
  write_extreme (writer, "σ_min", &stress->whole.min);
}

/* The textbook's formula is printed only where it gives the true flow. */
static void
write_cut (const Writer *writer, guint index)
{
  const Results *results = writer->results;
  const Placed *axes = sketch_axes (results->sketch, index);
  const Cut *cut = cuts_get (results, index);
  const double *load = results->sketch->load->values;
  Inertia own = results->centroidal.inertia;
  Vec2 along = angle_direction (axes->values[VALUE_ANGLE]);
  double force = vec2_cross (along, vec2 (load[LOAD_VX], load[LOAD_VY]));
  double inertia = own.ix * along.x * along.x + own.iy * along.y * along.y - 2 * own.ixy * along.x * along.y;
  g_autofree char *name = notation_quote (axes->element->name);

  if (cut->flow != 0 && fabs (force * cut->q / inertia - cut->flow) <= 1e-9 * fabs (cut->flow))
    writer_say (writer, BLOCK_LINE, "%s: $q = \\f{VQ}{I} = \\f{\\t{(%s)(%s)}}{\\t{%s}}$ = %s", name,
                MEASURE (FORCE, force), MEASURE (FIRST_MOMENT, cut->q), MEASURE (INERTIA, inertia),
                MEASURE (FLOW, cut->flow));
  else
    writer_say (writer, BLOCK_LINE, "%s: $q$ = %s", name, MEASURE (FLOW, cut->flow));
  if (cut->chord > 0)
    writer_say (writer, BLOCK_LINE, "%s: $τ = \\f{q}{b} = \\f{\\t{%s}}{\\t{%s}}$ = %s", name,
                MEASURE (FLOW, cut->flow), MEASURE (LENGTH, cut->chord), MEASURE (STRESS, cut->shear));
}

void
working_write_cuts (const Writer *writer)
{
  const Results *results = writer->results;

  if (results->sketch->axes->len == 0 || !sketch_is_loaded (results->sketch, LOAD_VX, LOAD_VY))
    return;
  /* Its units stand inside fractions, where a parameter cannot be one. */
  Display plain = display_in (writer->display->document, writer->display->shown, writer->display->digits);
  Writer in_units = *writer;

  in_units.display = &plain;
  write_load (writer, LOAD_VX, LOAD_VY);
  writer_introduce (writer,
                    _ ("The shear flow across a cut is $q = V_1·Q_2/I_2 + V_2·Q_1/I_1$, along and about "
                       "the principal axes, "
                       "where each $Q$ is of the area beyond the cut. The mean stress is $τ = q/b$."));
  for (guint i = 0; i < cuts_count (results); i++)
    if (!isnan (cuts_get (results, i)->flow))
      write_cut (&in_units, i);
}
