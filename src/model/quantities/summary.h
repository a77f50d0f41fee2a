/* The results as tables. */
#pragma once

#include "model/quantities/quantity.h"
#include "model/text/table.h"

/* @name is that of a unit, or of a parameter to serve as one. Otherwise the unit is the document's.
 * The display lasts as long as @sketch. */
Display display_named (const Sketch *sketch, const char *name, int digits);
bool parameter_can_be_unit (const Sketch *sketch, guint index);

/* Notation that says what the unit of length is. */
char *display_describe (const Sketch *sketch, const Display *display);

/* The scale for coordinates, which keeps the digits of a small section far from the origin, and those of
 * @value if it is not 0. */
Scale summary_position_scale (const Results *results, const Display *display, double value);

typedef struct {
  const Results *results;
  Display display;
  const Results *baseline; /* to show changes from, or NULL */
} Summary;

/* Whether a group is worth showing to people: it applies, and is not the lack of area of a wire or a
 * particle. */
static inline bool
summary_shows (const Results *results, QuantityGroupId id)
{
  return quantity_group_applies (id, results) &&
         (id != QUANTITIES_SECTION || results_have_area (results) || !results_have_anything (results));
}

/* Returns as many Tables as hold the first @most of a group's records, in @columns each. */
GPtrArray *summary_group (const Summary *summary, QuantityGroupId id, guint columns, guint most);

/* It needs some area. */
Table *summary_principal (const Summary *summary, guint about);
Table *summary_parameters (const Sketch *sketch, int digits);

/* The caveats of all the groups that are shown, each once. */
GPtrArray *summary_caveats (const Results *results);
