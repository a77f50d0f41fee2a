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

/* The scale for coordinates, which keeps the digits of a small section far from the origin. */
Scale summary_position_scale (const Results *results, const Display *display);

Table *summary_section (const Results *results, const Display *display);
Table *summary_bounds (const Results *results, const Display *display);
Table *summary_principal (const Results *results, const Display *display);

/* A column for each of the axes from @first up to, but without, @end. */
Table *summary_moments (const Results *results, const Display *display, guint first, guint end);
