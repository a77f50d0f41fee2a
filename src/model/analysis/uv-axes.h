/* Mohr's circle for a point, and a pair of u–v axes that turn about that point. All need some area. */
#pragma once

#include "model/analysis/reference-axes.h"
#include "model/text/table.h"

typedef struct {
  guint about;  /* see reference-axes.h */
  bool shown;   /* whether there are u–v axes */
  double angle; /* from the x axis of @about to u, in degrees */
} UvAxes;

/* For axes through that point. The angle is from the x axis of @about. */
Principal uv_axes_principal (const Results *results, guint about);

/* Iu, Iv and Iuv. */
Inertia uv_axes_inertia (const Results *results, UvAxes uv_axes);

/* The angle of u in the document. */
static inline double
uv_axes_heading (const Results *results, UvAxes uv_axes)
{
  return reference_axes_angle (results, uv_axes.about) + uv_axes.angle;
}

/* Whole degrees, unless a principal direction or one of the axes' own is within @reach degrees. */
double uv_axes_catch (const Results *results, guint about, double degrees, double reach);

Table *uv_axes_table (const Results *results, const Display *display, UvAxes uv_axes);
