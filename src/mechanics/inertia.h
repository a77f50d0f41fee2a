/* Second moments of area, and how they change with the axes. */
#pragma once

#include "geometry/vec2.h"

/* About a pair of perpendicular axes: ix = ∫y² dA, iy = ∫x² dA, ixy = ∫xy dA. */
typedef struct {
  double ix, iy, ixy;
} Inertia;

typedef struct {
  double i1, i2; /* i1 ≥ i2 */
  double angle;  /* degrees in (−90, 90] from +x to the axis of i1; 0 if every axis is principal */
} Principal;

/* Parallel-axis theorem. @offset runs from the new origin to the centroid. */
Inertia inertia_shift (Inertia centroidal, double area, Vec2 offset);

/* The moments about axes turned counter-clockwise through @degrees. */
Inertia inertia_turn (Inertia inertia, double degrees);

/* A product of inertia, or a difference between ix and iy, that is below @noise counts as none. */
Principal inertia_principal (Inertia inertia, double noise);
