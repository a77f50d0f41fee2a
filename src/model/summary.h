/* The results as tables. All but the first need a section with some area. */
#pragma once

#include "model/results.h"
#include "model/table.h"

/* The axes that moments are reported about are numbered: these two, then each named pair. */
enum {
  ABOUT_CENTROID,
  ABOUT_ORIGIN,
  ABOUT_FIRST_NAMED,
};

static inline guint
about_count (const Results *results)
{
  return ABOUT_FIRST_NAMED + results->sketch->axes->len;
}
const char *about_name (const Results *results, guint about);
const AxesMoments *about_moments (const Results *results, guint about);

/* Where those axes are, and their angle in degrees. */
Vec2 about_point (const Results *results, guint about);
double about_angle (const Results *results, guint about);

/* Such as "About the centroid". */
char *about_describe (const Results *results, guint about);

/* Notation: @heading, with the axes' name after it unless they are the centroid's. */
char *about_heading (const Results *results, guint about, const char *heading);

/* Finds the same axes in @other: by name, or else by place. */
bool about_find (const Results *results, guint about, const Results *other, guint *found);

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
  const Results *baseline; /* with some area, to show changes from; or NULL */
} Summary;

Table *summary_section (const Summary *summary);
Table *summary_bounds (const Summary *summary);
Table *summary_principal (const Summary *summary, guint about);
Table *summary_parameters (const Sketch *sketch, int digits);

/* A column for each of the axes from @first up to, but without, @end. */
Table *summary_moments (const Summary *summary, guint first, guint end);
