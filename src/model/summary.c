#include "model/summary.h"

#include "model/notation.h"
#include "model/quantity.h"

#include <glib/gi18n.h>

const char *
about_name (const Results *results, guint about)
{
  if (about >= ABOUT_FIRST_NAMED)
    return sketch_axes (results->sketch, about - ABOUT_FIRST_NAMED)->element->name;
  return about == ABOUT_CENTROID ? _ ("Centroid") : _ ("Origin");
}

const AxesMoments *
about_moments (const Results *results, guint about)
{
  if (about >= ABOUT_FIRST_NAMED)
    return &results->axes[about - ABOUT_FIRST_NAMED];
  return about == ABOUT_CENTROID ? &results->centroidal : &results->origin;
}

Vec2
about_point (const Results *results, guint about)
{
  if (about >= ABOUT_FIRST_NAMED)
    return sketch_axes (results->sketch, about - ABOUT_FIRST_NAMED)->place.origin;
  return about == ABOUT_CENTROID ? results->centroid : vec2 (0, 0);
}

double
about_angle (const Results *results, guint about)
{
  return about >= ABOUT_FIRST_NAMED
             ? sketch_axes (results->sketch, about - ABOUT_FIRST_NAMED)->values[VALUE_ANGLE]
             : 0;
}

static char *
quantity_name (const Quantity *quantity)
{
  if (!quantity->symbol)
    return notation_quote (_ (quantity->label));
  if (!quantity->label)
    return g_strdup_printf ("$%s$", quantity->symbol);
  return g_strdup_printf ("%s $%s$", _ (quantity->label), quantity->symbol);
}

/* The scale for all the quantities of one dimension in a record. */
static Scale
fit_quantities (const Display *display, const Quantity *list, gconstpointer record, Dimension dimension)
{
  double largest = 0;
  double smallest = 0;

  for (; list->key; list++) {
    double size = fabs (quantity_value (list, record));

    if (list->dimension == dimension && size > 0) {
      /* Left to set the power of ten, the polar moment would often give another than the principal ones have.
       */
      largest = g_str_equal (list->key, "ip") ? largest : fmax (largest, size);
      smallest = smallest > 0 ? fmin (smallest, size) : size;
    }
  }
  return scale_fit (display, dimension, largest, smallest);
}

Scale
summary_position_scale (const Results *results, const Display *display)
{
  Vec2 size = box_size (results->bounds);

  return scale_fit (display, DIMENSION_LENGTH, box_extent (results->bounds) / 2, fmin (size.x, size.y) / 2);
}

static void
add_row (Table *table, const Display *display, const Quantity *quantity, gconstpointer record, Scale scale,
         CellStyle style)
{
  g_autofree char *name = quantity_name (quantity);
  ShortText unit = scale_unit (display, quantity->dimension, scale);

  table_add (table, style, "%s", name);
  table_add_number (table, CELL_RIGHT, quantity_value (quantity, record), scale, name, unit.text);
  table_add (table, CELL_DIM, "%s", unit.text);
}

Table *
summary_section (const Results *results, const Display *display)
{
  Table *table = table_new (3);

  for (const Quantity *quantity = section_quantities; quantity->key; quantity++) {
    Scale scale = g_str_has_prefix (quantity->key, "centroid.")
                      ? summary_position_scale (results, display)
                      : scale_fit (display, quantity->dimension, quantity_value (quantity, results), 0);

    add_row (table, display, quantity, results, scale, CELL_LEFT);
    if (!results_have_area (results))
      break;
  }
  return table;
}

Table *
summary_bounds (const Results *results, const Display *display)
{
  Table *table = table_new (3);

  for (const Quantity *quantity = bounds_quantities; quantity->key; quantity++)
    add_row (table, display, quantity, &results->bounds, summary_position_scale (results, display),
             CELL_LEFT);
  return table;
}

Table *
summary_principal (const Results *results, const Display *display)
{
  static const CellStyle styles[] = { CELL_AXIS_1, CELL_AXIS_2, CELL_LEFT };
  Table *table = table_new (3);

  for (gsize i = 0; i < G_N_ELEMENTS (styles); i++) {
    const Quantity *quantity = &principal_quantities[i];

    add_row (table, display, quantity, &results->principal,
             fit_quantities (display, principal_quantities, &results->principal, quantity->dimension),
             styles[i]);
  }
  return table;
}

Table *
summary_moments (const Results *results, const Display *display, guint first, guint end)
{
  Table *table = table_new (1 + end - first);
  g_autofree Scale *scales = g_new0 (Scale, end);

  table_add_blank (table);
  for (guint about = first; about < end; about++) {
    g_autofree char *name = notation_quote (about_name (results, about));

    table_add (table, CELL_RIGHT | (about >= ABOUT_FIRST_NAMED ? CELL_NAME : 0), "%s", name);
  }
  for (const Quantity *quantity = axes_quantities; quantity->key; quantity++) {
    g_autofree char *symbol = quantity_name (quantity);

    /* A line of units heads each run of one dimension. */
    if (quantity == axes_quantities || quantity->dimension != quantity[-1].dimension) {
      table_add_blank (table);
      for (guint about = first; about < end; about++) {
        scales[about] =
            fit_quantities (display, axes_quantities, about_moments (results, about), quantity->dimension);
        table_add (table, CELL_RIGHT | CELL_DIM, "%s",
                   scale_unit (display, quantity->dimension, scales[about]).text);
      }
    }
    table_add (table, CELL_LEFT, "%s", symbol);
    for (guint about = first; about < end; about++) {
      g_autofree char *place = notation_quote (about_name (results, about));
      g_autofree char *name = g_strdup_printf ("%s (%s)", symbol, place);

      table_add_number (table, CELL_RIGHT, quantity_value (quantity, about_moments (results, about)),
                        scales[about], name, scale_unit (display, quantity->dimension, scales[about]).text);
    }
  }
  return table;
}
