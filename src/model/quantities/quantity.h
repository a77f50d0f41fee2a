/* The table of results. JSON, CSV, the text output, the panels, the figures and the solver all follow from
 * it. A result that does not apply is NaN, and is left out everywhere. */
#pragma once

#include "model/analysis/layers.h"
#include "model/analysis/reference-axes.h"

typedef struct {
  const char *key;    /* NULL ends a list; a dot nests it */
  const char *label;  /* to be translated; NULL where the symbol says it all */
  const char *symbol; /* with "_" before a subscript; may be NULL */
  Dimension dimension;
  guint offset;  /* of its double in the record that the list describes */
  bool position; /* it is a coordinate */
  bool product;  /* of inertia, which is shown with the convention's sign */
} Quantity;

/* In the order in which they are listed. */
typedef enum {
  QUANTITIES_SECTION,
  QUANTITIES_BOUNDS,
  QUANTITIES_MOMENTS,
  QUANTITIES_PRINCIPAL,
  QUANTITIES_PER_METRE,
  QUANTITIES_WIRES,
  QUANTITIES_MASS,
  QUANTITIES_VOLUME,
  QUANTITIES_MASS_MOMENTS,
  QUANTITIES_SURFACE,
  QUANTITIES_TRANSFORMED,
  QUANTITIES_ELASTIC,
  QUANTITIES_PLASTIC,
  QUANTITIES_KERN,
  QUANTITIES_CUTS,
  QUANTITIES_STRESS,
  QUANTITIES_MATERIAL_STRESS,
  QUANTITIES_TORSION,
  N_QUANTITY_GROUPS,
} QuantityGroupId;

/* A set of groups has a bit for each. */
#define ALL_QUANTITIES ((1U << N_QUANTITY_GROUPS) - 1)

/* What a group has a record for. */
typedef enum {
  EACH_SECTION, /* just one */
  EACH_AXES,    /* numbered as in reference-axes.h */
  EACH_NAMED_AXES,
  EACH_MATERIAL,
} Each;

typedef enum {
  COST_NONE,      /* it comes with the results */
  COST_ON_DEMAND, /* it needs an outline, and is worked out when its record is asked for */
  COST_JOB,       /* likewise, but it has a record only after torsion_prepare() */
} Cost;

/* Where the results panel and a figure put a group. */
typedef enum {
  PLACE_FURTHER, /* after Mohr's circle */
  PLACE_BODY,    /* before the section that the body is made from */
  PLACE_SECTION, /* the panel lays these out itself */
  PLACE_BESIDE,  /* with those in a figure, and first of the further ones in the panel */
  PLACE_LAST,    /* in the panel only */
} Place;

typedef struct {
  const char *title; /* to be translated */
  const Quantity *list;
  gconstpointer (*record) (const Results *results,
                           guint index); /* NULL if the group does not apply; else not all NaN */

  /* What its keys start with, before any name. With EACH_AXES there are three: for the centre, for the
   * origin, and for named axes. */
  const char *prefixes[3];
  Each each;
  const char *centre; /* what EACH_AXES calls the centre; to be translated */

  /* Whether a result goes without saying, and so is left out of tables for people. May be NULL. */
  bool (*is_obvious) (const Results *results, const char *key);

  char *(*caveat) (const Results *results); /* from caveats.h; may be NULL */

  /* Whether the document is about it, so that a figure should show it. NULL for always. */
  bool (*is_relevant) (const Results *results);

  /* Groups that are drawn by the same layers share a part of the panel, which the first of them names. */
  const char *panel_title;
  Layers layers;

  Cost cost;
  Place place;
  bool panel_late; /* its part of the panel comes after the others of its place */
  bool open;       /* in the panel, to begin with */
  bool bare_shape; /* its title says so when the section is a composite */
} QuantityGroup;

extern const QuantityGroup quantity_groups[];
extern const Quantity part_quantities[]; /* of a Lamina */

/* 0 if it does not apply. @results may be NULL. */
guint quantity_group_count_records (QuantityGroupId id, const Results *results);

static inline bool
quantity_group_applies (QuantityGroupId id, const Results *results)
{
  return quantity_group_count_records (id, results) > 0;
}

static inline double
quantity_value (const Quantity *quantity, gconstpointer record)
{
  return G_STRUCT_MEMBER (double, record, quantity->offset);
}

/* Whether a figure with @layers shows it. */
bool quantity_group_is_wanted (QuantityGroupId id, const Results *results, Layers layers);

/* Plain text. The caveat may be NULL. */
char *quantity_group_title (QuantityGroupId id, const Results *results);
char *quantity_group_caveat (QuantityGroupId id, const Results *results);

/* Plain text: the axes or the material that a record is for. NULL with EACH_SECTION. */
const char *quantity_group_record_name (QuantityGroupId id, const Results *results, guint index);

/* The record of @other that is for the same thing, or NULL. */
gconstpointer quantity_group_find_record (QuantityGroupId id, const Results *results, guint index,
                                          const Results *other);

/* What the keys of a record start with. */
char *quantity_group_prefix (QuantityGroupId id, const Results *results, guint index);

/* Notation: its label and its symbol. */
char *quantity_name (const Quantity *quantity);

/* Given each result's dotted key, such as "axes.A.ix", and its value. @quantity is NULL for a parameter. */
typedef void (*QuantityFunc) (const char *key, double value, const Quantity *quantity, gpointer data);

/* Visits the parameters, and every result of the @wanted groups that applies and is not in a list. Lengths
 * are in
 * @unit. */
void quantities_visit (const Results *results, guint wanted, Unit unit, QuantityFunc visit, gpointer data);

/* The same for one part's row. */
void quantities_visit_part (const Results *results, guint part, Unit unit, QuantityFunc visit, gpointer data);
