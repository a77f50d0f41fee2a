#include "model/analysis/uv-axes.h"

#include "base/number.h"
#include "model/text/convention.h"

Principal
uv_axes_principal (const Results *results, guint about)
{
  const AxesMoments *moments = reference_axes_moments (results, about);

  if (about == ABOUT_CENTROID)
    return results->principal;
  Principal principal = inertia_principal (moments->inertia, 1e-12 * moments->ip);

  /* About a distant point the lesser moment would be lost in the greater one's rounding. */
  if (principal.i2 < principal.i1)
    principal.i2 =
        fmin (uv_axes_inertia (results, (UvAxes){ about, true, principal.angle }).iy, principal.i1);
  return principal;
}

Inertia
uv_axes_inertia (const Results *results, UvAxes uv_axes)
{
  AxesMoments moments = results_about (results, reference_axes_point (results, uv_axes.about),
                                       uv_axes_heading (results, uv_axes));

  if (fabs (moments.inertia.ixy) <= 1e-12 * moments.ip)
    moments.inertia.ixy = 0;
  return moments.inertia;
}

double
uv_axes_catch (const Results *results, guint about, double degrees, double reach)
{
  double directions[] = { uv_axes_principal (results, about).angle, 0 };

  for (gsize i = 0; i < G_N_ELEMENTS (directions); i++) {
    double nearest = directions[i] + number_to_multiple (degrees - directions[i], 90);

    if (fabs (nearest - degrees) <= reach)
      return angle_normalise (nearest);
  }
  return angle_normalise (round (degrees));
}

Table *
uv_axes_table (const Results *results, const Display *display, UvAxes uv_axes)
{
  static const char *const names[] = { "$I_u$", "$I_v$", "$I_uv$" };
  Inertia inertia = uv_axes_inertia (results, uv_axes);
  double values[] = { inertia.ix, inertia.iy, convention_product_sign () * inertia.ixy };
  Scale scale = scale_fit (display, DIMENSION_INERTIA, uv_axes_principal (results, uv_axes.about).i1,
                           fmin (inertia.ix, inertia.iy));
  Table *table = table_new (3);

  for (gsize i = 0; i < G_N_ELEMENTS (names); i++) {
    table_add (table, CELL_LEFT, "%s", names[i]);
    table_add_number (table, CELL_RIGHT, values[i], scale, names[i]);
    table_add_unit (table, CELL_LEFT, scale);
  }
  return table;
}
