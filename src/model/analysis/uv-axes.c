#include "model/analysis/uv-axes.h"

#include "base/number.h"

Principal
turned_principal (const Results *results, guint about)
{
  const AxesMoments *moments = about_moments (results, about);

  if (about == ABOUT_CENTROID)
    return results->principal;
  Principal principal = inertia_principal (moments->inertia, 1e-12 * moments->ip);

  /* About a distant point the lesser moment would be lost in the greater one's rounding. */
  if (principal.i2 < principal.i1)
    principal.i2 = fmin (turned_inertia (results, (Turned){ about, true, principal.angle }).iy, principal.i1);
  return principal;
}

Inertia
turned_inertia (const Results *results, Turned turned)
{
  AxesMoments moments =
      results_about (results, about_point (results, turned.about), turned_heading (results, turned));

  if (fabs (moments.inertia.ixy) <= 1e-12 * moments.ip)
    moments.inertia.ixy = 0;
  return moments.inertia;
}

double
turned_catch (const Results *results, guint about, double degrees, double reach)
{
  double directions[] = { turned_principal (results, about).angle, 0 };

  for (gsize i = 0; i < G_N_ELEMENTS (directions); i++) {
    double nearest = directions[i] + number_to_multiple (degrees - directions[i], 90);

    if (fabs (nearest - degrees) <= reach)
      return angle_normalise (nearest);
  }
  return angle_normalise (round (degrees));
}

Table *
turned_table (const Results *results, const Display *display, Turned turned)
{
  static const char *const names[] = { "$I_u$", "$I_v$", "$I_uv$" };
  Inertia inertia = turned_inertia (results, turned);
  double values[] = { inertia.ix, inertia.iy, inertia.ixy };
  Scale scale = scale_fit (display, DIMENSION_INERTIA, turned_principal (results, turned.about).i1,
                           fmin (inertia.ix, inertia.iy));
  Table *table = table_new (3);

  for (gsize i = 0; i < G_N_ELEMENTS (names); i++) {
    table_add (table, CELL_LEFT, "%s", names[i]);
    table_add_number (table, CELL_RIGHT, values[i], scale, names[i]);
    table_add_unit (table, CELL_LEFT, scale);
  }
  return table;
}
