#include "model/working/working-design.h"

#include "geometry/angle.h"
#include "geometry/scalar.h"
#include "model/analysis/bending.h"
#include "model/analysis/shear-cuts.h"
#include "model/analysis/stress.h"
#include "model/text/notation.h"
#include "model/working/formulas.h"

#include <glib/gi18n.h>

#define OPERAND(dimension, value) formulas_operand (display, DIMENSION_##dimension, value).text
#define MEASURE(dimension, value) display_measure (display, DIMENSION_##dimension, value).text

void
working_write_moduli (const Results *results, const Display *display, GPtrArray *lines)
{
  Fibres fibres = bending_elastic (results)->plain;
  const double moduli[] = { fibres.top, fibres.bottom, fibres.left, fibres.right };
  const char *const sides[] = { _ ("Top"), _ ("Bottom"), _ ("Left"), _ ("Right") };

  g_ptr_array_add (
      lines, g_strdup (_ (
                 "Each is a second moment over the distance $c$ from the centroid to that extreme fibre.")));
  for (int i = 0; i < 4; i++) {
    double inertia = i < 2 ? results->centroidal.inertia.ix : results->centroidal.inertia.iy;

    g_ptr_array_add (lines,
                     g_strdup_printf ("%s: $W_%c = I_%c/c$ = %s/%s = %s", sides[i], "xy"[i / 2], "xy"[i / 2],
                                      OPERAND (INERTIA, inertia), OPERAND (LENGTH, inertia / moduli[i]),
                                      MEASURE (FIRST_MOMENT, moduli[i])));
  }
}

static char *
write_extreme (const Results *results, const Display *display, const char *symbol, const Extreme *extreme)
{
  const Stress *stress = stress_of (results);
  Vec2 arm = vec2_sub (extreme->point, stiffness_of (results)->centre);
  double noise = 1e-11 * fmax (stress->whole.max.value, -stress->whole.min.value);
  double across = zero_noise (stress->gradient.x * arm.x, noise),
         up = zero_noise (stress->gradient.y * arm.y, noise);
  double sum = stress->mean + across + up;
  bool scaled = stiffness_of (results)->differ && extreme->value != 0;
  g_autofree char *terms = g_strdup_printf ("%s + %s + %s", OPERAND (STRESS, stress->mean),
                                            OPERAND (STRESS, across), OPERAND (STRESS, up));
  g_autofree char *whole =
      scaled ? g_strdup_printf ("%s·(%s)", OPERAND (NONE, extreme->value / sum), terms) : g_strdup (terms);

  return g_strdup_printf (_ ("At $x$ = %s and $y$ = %s: $%s$ = %s = %s"), MEASURE (LENGTH, extreme->point.x),
                          MEASURE (LENGTH, extreme->point.y), symbol, whole,
                          MEASURE (STRESS, extreme->value));
}

static char *
write_slope (const Results *results, const Display *display, double slope)
{
  if (zero_noise (slope, 1e-11 * vec2_length (stress_of (results)->gradient)) == 0)
    return g_strdup ("0");
  return g_strconcat (MEASURE (STRESS, slope), "/", unit_name (results->sketch->scope.unit), NULL);
}

static char *
write_gradient (const Results *results, const Display *display)
{
  g_autofree char *a = write_slope (results, display, stress_of (results)->gradient.x);
  g_autofree char *b = write_slope (results, display, stress_of (results)->gradient.y);

  return g_strdup_printf ("$a$ = %s" FORMULA_GAP "$b$ = %s", a, b);
}

void
working_write_stress (const Results *results, const Display *display, GPtrArray *lines)
{
  if (!stress_applies (results))
    return;
  g_ptr_array_add (lines, load_describe (results->sketch, display, LOAD_N, LOAD_MY));
  g_ptr_array_add (
      lines, g_strdup (_ (
                 "Tension is positive. $M_x$ stretches the +$y$ side, and $M_y$ compresses the +$x$ side.")));
  g_ptr_array_add (lines,
                   g_strdup (stiffness_of (results)->differ
                                 ? _ ("$σ = n·(N/A + a·(x − x_E) + b·(y − y_E))$, with $A$ and each $I$ of "
                                      "the transformed section, and $n$ the ratio of the moduli.")
                                 : "$σ = N/A + a·(x − x̄) + b·(y − ȳ)$"));
  g_ptr_array_add (lines, g_strdup ("$a = −(M_y·I_x + M_x·I_xy)/(I_x·I_y − I_xy²)$" FORMULA_GAP
                                    "$b = (M_x·I_y + M_y·I_xy)/(I_x·I_y − I_xy²)$"));
  g_ptr_array_add (lines, write_gradient (results, display));
  g_ptr_array_add (lines, write_extreme (results, display, "σ_max", &stress_of (results)->whole.max));
  g_ptr_array_add (lines, write_extreme (results, display, "σ_min", &stress_of (results)->whole.min));
}

/* The textbook's formula is printed only where it gives the true flow. */
static void
write_cut (const Results *results, const Display *display, guint index, GPtrArray *lines)
{
  const Placed *axes = sketch_axes (results->sketch, index);
  const Cut *cut = cuts_get (results, index);
  const double *load = results->sketch->load->values;
  Inertia own = results->centroidal.inertia;
  Vec2 along = angle_direction (axes->values[VALUE_ANGLE]);
  double force = vec2_cross (along, vec2 (load[LOAD_VX], load[LOAD_VY]));
  double inertia = own.ix * along.x * along.x + own.iy * along.y * along.y - 2 * own.ixy * along.x * along.y;
  g_autofree char *name = notation_quote (axes->element->name);
  GString *line = g_string_new (NULL);

  g_string_printf (line, "%s: $q$ = ", name);
  if (cut->flow != 0 && fabs (force * cut->q / inertia - cut->flow) <= 1e-9 * fabs (cut->flow))
    g_string_append_printf (line, "$V·Q/I$ = (%s)·(%s)/(%s) = ", MEASURE (FORCE, force),
                            MEASURE (FIRST_MOMENT, cut->q), MEASURE (INERTIA, inertia));
  g_string_append (line, MEASURE (FLOW, cut->flow));
  g_ptr_array_add (lines, g_string_free (line, FALSE));
  if (cut->chord > 0)
    g_ptr_array_add (lines, g_strdup_printf ("%s: $τ$ = (%s)/(%s) = %s", name, MEASURE (FLOW, cut->flow),
                                             MEASURE (LENGTH, cut->chord), MEASURE (STRESS, cut->shear)));
}

void
working_write_cuts (const Results *results, const Display *display, GPtrArray *lines)
{
  if (results->sketch->axes->len == 0 || !sketch_is_loaded (results->sketch, LOAD_VX, LOAD_VY))
    return;
  g_ptr_array_add (lines, load_describe (results->sketch, display, LOAD_VX, LOAD_VY));
  g_ptr_array_add (
      lines, g_strdup (_ ("The shear flow across a cut is $q = V_1·Q_2/I_2 + V_2·Q_1/I_1$, along and about "
                          "the principal axes, "
                          "where each $Q$ is of the area beyond the cut. The mean stress is $τ = q/b$.")));
  for (guint i = 0; i < cuts_count (results); i++)
    if (!isnan (cuts_get (results, i)->flow))
      write_cut (results, display, i, lines);
}
