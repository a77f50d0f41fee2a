/* The catalogue of steel sections. Its entries last as long as the program. */
#pragma once

#include "mechanics/moments.h"
#include "model/document/document.h"
#include "model/document/placed.h"
#include "model/text/table.h"

/* Where a tapered flange is measured. */
typedef enum {
  GAUGE_MIDWAY,        /* between web and tip, as a document has it */
  GAUGE_QUARTER_WIDTH, /* from the tip */
  GAUGE_HALF_WIDTH,    /* from the tip, up to a height of 300; midway above that */
} Gauge;

typedef struct {
  const char *key;   /* NULL ends the table */
  const char *label; /* to be translated */
  const char *tag;
  Unit unit;
  Gauge gauge;
} Family;

extern const Family families[];

typedef struct {
  const char *name;
  const Family *family;
  double height, width, web, flange, radius, toe_radius, slope;
  const char *letters, *sizes; /* its name as it is matched */
} CatalogueEntry;

typedef enum {
  ORDER_CATALOGUE,
  ORDER_MASS,
  ORDER_IX,
} CatalogueOrder;

/* The CatalogueEntries whose names start as @text does, however it is spelt. @family may be NULL for all. */
GPtrArray *catalogue_search (const char *text, const Family *family, CatalogueOrder order);

/* Refuses an unknown name, and suggests the nearest. */
const CatalogueEntry *catalogue_find (const char *name, GError **error);

/* Whether @name is that of an entry, to the letter. */
bool catalogue_has (const char *name);

/* A document in the family's unit, of one part that holds all its own dimensions. */
Document *catalogue_document (const CatalogueEntry *entry);
Placed *catalogue_part (const CatalogueEntry *entry);

/* Its area and centroidal moments, in the family's unit, and its mass in kg/m. */
Lamina catalogue_lamina (const CatalogueEntry *entry);
double catalogue_mass (const CatalogueEntry *entry);
Table *catalogue_table (const CatalogueEntry *entry);
