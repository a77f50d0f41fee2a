#include "model/quantity.h"

#include <glib/gi18n.h>

const Quantity section_quantities[] = {
  { "area", N_ ("Area"), NULL, DIMENSION_AREA, offsetof (Results, area) },
  { "centroid.x", N_ ("Centroid"), "x̄", DIMENSION_LENGTH, offsetof (Results, centroid.x) },
  { "centroid.y", N_ ("Centroid"), "ȳ", DIMENSION_LENGTH, offsetof (Results, centroid.y) },
  { "perimeter", N_ ("Perimeter"), NULL, DIMENSION_LENGTH, offsetof (Results, perimeter) },
  { NULL },
};

const Quantity bounds_quantities[] = {
  { "left", N_ ("Left"), NULL, DIMENSION_LENGTH, offsetof (Box, min.x) },
  { "right", N_ ("Right"), NULL, DIMENSION_LENGTH, offsetof (Box, max.x) },
  { "bottom", N_ ("Bottom"), NULL, DIMENSION_LENGTH, offsetof (Box, min.y) },
  { "top", N_ ("Top"), NULL, DIMENSION_LENGTH, offsetof (Box, max.y) },
  { NULL },
};

const Quantity axes_quantities[] = {
  { "ix", NULL, "I_x", DIMENSION_INERTIA, offsetof (AxesMoments, inertia.ix) },
  { "iy", NULL, "I_y", DIMENSION_INERTIA, offsetof (AxesMoments, inertia.iy) },
  { "ixy", NULL, "I_xy", DIMENSION_INERTIA, offsetof (AxesMoments, inertia.ixy) },
  { "ip", NULL, "I_p", DIMENSION_INERTIA, offsetof (AxesMoments, ip) },
  { "kx", NULL, "k_x", DIMENSION_LENGTH, offsetof (AxesMoments, kx) },
  { "ky", NULL, "k_y", DIMENSION_LENGTH, offsetof (AxesMoments, ky) },
  { "kp", NULL, "k_p", DIMENSION_LENGTH, offsetof (AxesMoments, kp) },
  { NULL },
};

const Quantity principal_quantities[] = {
  { "i1", NULL, "I_1", DIMENSION_INERTIA, offsetof (Principal, i1) },
  { "i2", NULL, "I_2", DIMENSION_INERTIA, offsetof (Principal, i2) },
  { "angle", NULL, "θ", DIMENSION_ANGLE, offsetof (Principal, angle) },
  { NULL },
};

const Quantity part_quantities[] = {
  { "area", NULL, "A", DIMENSION_AREA, offsetof (Lamina, area) },
  { "x", NULL, "x", DIMENSION_LENGTH, offsetof (Lamina, centroid.x) },
  { "y", NULL, "y", DIMENSION_LENGTH, offsetof (Lamina, centroid.y) },
  { "ix", NULL, "Ī_x", DIMENSION_INERTIA, offsetof (Lamina, inertia.ix) },
  { "iy", NULL, "Ī_y", DIMENSION_INERTIA, offsetof (Lamina, inertia.iy) },
  { "ixy", NULL, "Ī_xy", DIMENSION_INERTIA, offsetof (Lamina, inertia.ixy) },
  { NULL },
};

typedef struct {
  Unit from, to;
  QuantityFunc visit;
  gpointer data;
} Visitor;

/* With @first_only it visits just the area, which is all that an empty record has. */
static void
visit_list (const Visitor *visitor, const char *prefix, const Quantity *list, gconstpointer record,
            bool first_only)
{
  for (const Quantity *quantity = list; quantity->key && (quantity == list || !first_only); quantity++) {
    g_autofree char *key = g_strconcat (prefix, quantity->key, NULL);
    double value = unit_convert (quantity_value (quantity, record), visitor->from, visitor->to,
                                 dimension_power (quantity->dimension));

    visitor->visit (key, value == 0 ? 0 : value, visitor->data);
  }
}

void
quantities_visit (const Results *results, Unit unit, QuantityFunc visit, gpointer data)
{
  const Sketch *sketch = results->sketch;
  Visitor visitor = { sketch->scope.unit, unit, visit, data };

  visit_list (&visitor, "", section_quantities, results, !results_have_area (results));
  if (results_have_area (results)) {
    visit_list (&visitor, "bounds.", bounds_quantities, &results->bounds, false);
    visit_list (&visitor, "origin.", axes_quantities, &results->origin, false);
    visit_list (&visitor, "centroidal.", axes_quantities, &results->centroidal, false);
    visit_list (&visitor, "principal.", principal_quantities, &results->principal, false);
    for (guint i = 0; i < sketch->axes->len; i++) {
      g_autofree char *prefix = g_strconcat ("axes.", sketch_axes (sketch, i)->element->name, ".", NULL);

      visit_list (&visitor, prefix, axes_quantities, &results->axes[i], false);
    }
  }
  for (guint i = 0; i < document_count (sketch->document, ROLE_PARAMETER); i++) {
    g_autofree char *key =
        g_strconcat ("parameters.", document_get (sketch->document, ROLE_PARAMETER, i)->name, NULL);

    visit (key, sketch->parameters[i], data);
  }
}

void
quantities_visit_part (const Results *results, guint part, Unit unit, QuantityFunc visit, gpointer data)
{
  Visitor visitor = { results->sketch->scope.unit, unit, visit, data };

  visit_list (&visitor, "", part_quantities, &results->rows[part], results->rows[part].area == 0);
}
