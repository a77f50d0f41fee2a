/* The normal stress under the document's load, in its force per unit². Tension is positive. */
#pragma once

#include "model/analysis/stiffness.h"
#include "model/text/display.h"

typedef struct {
  double value;
  Vec2 point;
} Extreme;

typedef struct {
  int material;
  Extreme max, min;
} StressRange;

typedef struct {
  StressRange whole;
  GArray *materials; /* StressRange, for each that is in use if there are several */

  /* In the section that carries the load: the stress at its centre, and the gradient. */
  double mean;
  Vec2 gradient;

  /* The neutral axis: its angle in (−90, 90], and its point nearest to the centre. NaN with no bending. */
  double angle;
  Vec2 neutral;
} Stress;

/* Whether there is an axial force or a moment, and all else that is needed. @results may be NULL. */
bool stress_applies (const Results *results);
const Stress *stress_of (const Results *results);

/* NaN outside the section. */
double stress_at (const Results *results, Vec2 point);

/* Where the axial force alone would give the same stress. Fails if there is no such force, or no area. */
bool load_find_point (const Results *results, Vec2 *point);

/* Notation: those of the load's values from @first to @last that are not 0. */
char *load_describe (const Sketch *sketch, const Display *display, int first, int last);
