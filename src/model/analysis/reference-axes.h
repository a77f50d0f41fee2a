/* The axes that moments are reported about. They are numbered: these two, then each named pair. */
#pragma once

#include "model/analysis/results.h"

enum {
  ABOUT_CENTROID,
  ABOUT_ORIGIN,
  ABOUT_FIRST_NAMED,
};

static inline guint
reference_axes_count (const Results *results)
{
  return ABOUT_FIRST_NAMED + results->sketch->axes->len;
}
const char *reference_axes_name (const Results *results, guint about);
const AxesMoments *reference_axes_moments (const Results *results, guint about);

/* Where those axes are, and their angle in degrees. */
Vec2 reference_axes_point (const Results *results, guint about);
double reference_axes_angle (const Results *results, guint about);

/* Such as "About the centroid". */
char *reference_axes_describe (const Results *results, guint about);

/* Notation: @heading, with the axes' name after it unless they are the centroid's. */
char *reference_axes_heading (const Results *results, guint about, const char *heading);

/* Finds the same axes in @other: by name, or else by place. */
bool reference_axes_find (const Results *results, guint about, const Results *other, guint *found);
