/* The body that an area makes when it is extruded or revolved. */
#pragma once

#include "mechanics/distribution.h"
#include "mechanics/moments.h"

typedef enum {
  SOLID_EXTRUDED, /* equally to each side of z = 0 */
  SOLID_ABOUT_X,  /* only the area on the positive side of the axis counts */
  SOLID_ABOUT_Y,
} SolidForm;

typedef struct {
  SolidForm form;
  double depth, level,
      taper; /* an extrusion is @depth deep at y = @level, and gains @taper for each unit up */
} Solid;

/* A surface of revolution. Its centroid lies on the axis. */
typedef struct {
  double area;
  Vec2 centroid;
} Surface;

static inline double
solid_depth_at (const Solid *solid, double y)
{
  return solid->depth + solid->taper * (y - solid->level);
}

/* How far @point lies from the axis of revolution, on its positive side. */
static inline double
solid_radius (SolidForm form, Vec2 point)
{
  return form == SOLID_ABOUT_X ? point.y : point.x;
}

/* Adds @factor times an edge's share of the volume; a closed boundary's shares make the whole. The area is
 * on the left of @edge, which is measured from @origin and never turns back in x or y. */
void solid_add_border (Tally *tally, const Solid *solid, const Edge *edge, Vec2 origin, double factor);

/* The volume of a lamina of one @depth. */
Distribution solid_of_lamina (Lamina lamina, double depth);

/* What the outline of @boolean sweeps, with or without the flat faces that stand square to the axis. */
Surface solid_surface (const Boolean *boolean, SolidForm form, bool with_flats);
