/* Mohr's circle for a point, and a pair of u–v axes that turn about that point. All need some area. */
#pragma once

#include "model/analysis/reference-axes.h"
#include "model/text/table.h"

typedef struct {
  guint about;  /* see summary.h */
  bool shown;   /* whether there are u–v axes */
  double angle; /* from the x axis of @about to u, in degrees */
} Turned;

/* For axes through that point. The angle is from the x axis of @about. */
Principal turned_principal (const Results *results, guint about);

/* Iu, Iv and Iuv. */
Inertia turned_inertia (const Results *results, Turned turned);

/* The angle of u in the document. */
static inline double
turned_heading (const Results *results, Turned turned)
{
  return about_angle (results, turned.about) + turned.angle;
}

/* Whole degrees, unless a principal direction or one of the axes' own is within @reach degrees. */
double turned_catch (const Results *results, guint about, double degrees, double reach);

Table *turned_table (const Results *results, const Display *display, Turned turned);
