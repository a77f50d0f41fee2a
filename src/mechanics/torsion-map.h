/* The warping or the shear stress of a twisted section, sampled on a grid for drawing. */
#pragma once

#include "mechanics/torsion.h"

typedef enum {
  MAP_OF_WARPING, /* about the shear centre: an area */
  MAP_OF_SHEAR,   /* its size, under a unit torque */
} TorsionMapKind;

typedef struct {
  TorsionMapKind kind;
  Vec2 corner; /* the lower left */
  double cell;
  int columns, rows;
  float *values; /* by rows, upward, as shares of @largest. They reach a little past the outline, and are then
                    NaN. */
  double largest; /* size; 0 where there is no warping */
} TorsionMap;

/* @torsion must be solved. NULL if cancelled. */
TorsionMap *torsion_map_new (const Torsion *torsion, TorsionMapKind kind, GCancellable *cancellable);
void torsion_map_unref (TorsionMap *map);

/* The value at @point, worked out afresh. NaN outside the section. */
double torsion_value_at (const Torsion *torsion, TorsionMapKind kind, Vec2 point);
