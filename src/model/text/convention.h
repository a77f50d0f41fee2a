/* The symbols and signs of the reader's own textbook. Like the language, one convention holds for the whole
 * program. The source, files, JSON and CSV are always in the first choice of each option. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
  OPTION_BAR,
  OPTION_POLAR,
  OPTION_RADIUS,
  OPTION_AXES,
  OPTION_PRODUCT,
  OPTION_MODULI,
  N_OPTIONS,
} OptionId;

#define MOST_CHOICES 4

typedef struct {
  const char *key, *label;            /* the label is to be translated */
  const char *keys[MOST_CHOICES + 1]; /* ended by NULL */
  const char *labels[MOST_CHOICES + 1];
} Option;

typedef struct {
  guint choices[N_OPTIONS];
} Convention;

typedef struct {
  const char *key; /* NULL ends the table */
  const char *label;
  Convention convention;
} ConventionSet;

extern const Option convention_options[N_OPTIONS];
extern const ConventionSet convention_sets[];

/* From the key of a set and OPTION=CHOICE, with commas between: "european,radius=k". */
bool convention_parse (const char *text, Convention *convention, GError **error);
char *convention_to_text (Convention convention);

/* Only the main thread may use these. */
void convention_adopt (Convention convention);
Convention convention_in_force (void);

/* It changes with the convention, and tells when text that was laid out is stale. */
guint convention_edition (void);

/* What ∫xy dA is multiplied by to give the product of inertia. */
double convention_product_sign (void);

/* Changes a symbol of the source, which may have an empty @subscript, into the reader's. */
void convention_respell (GString *symbol, GString *subscript);

/* The same for the label of a field, such as "x" or "Mx", or a hint that names some. */
const char *convention_label (const char *label);

/* Notation that states the axes and the sign of the product. */
const char *convention_statement (void);
