/* The table of results. JSON, CSV, the text output, the panels and the figures all follow from it. */
#pragma once

#include "model/results.h"

typedef struct {
  const char *key;    /* NULL ends a list; a dot nests it */
  const char *label;  /* to be translated; NULL where the symbol says it all */
  const char *symbol; /* with "_" before a subscript; may be NULL */
  Dimension dimension;
  gsize offset; /* of its double in the record that the list describes */
} Quantity;

extern const Quantity section_quantities[];   /* in Results; the area comes first */
extern const Quantity bounds_quantities[];    /* in Box */
extern const Quantity axes_quantities[];      /* in AxesMoments */
extern const Quantity principal_quantities[]; /* in Principal */
extern const Quantity part_quantities[];      /* in Lamina; the area comes first */

static inline double
quantity_value (const Quantity *quantity, gconstpointer record)
{
  return G_STRUCT_MEMBER (double, record, quantity->offset);
}

/* Given each result's dotted key, such as "axes.A.ix", and its value. */
typedef void (*QuantityFunc) (const char *key, double value, gpointer data);

/* Visits every result that applies and is not in a list, in @unit. Those of one group come together. */
void quantities_visit (const Results *results, Unit unit, QuantityFunc visit, gpointer data);

/* The same for one part's row. */
void quantities_visit_part (const Results *results, guint part, Unit unit, QuantityFunc visit, gpointer data);
