/* Flat faces in space, drawn with their hidden parts removed, which cairo cannot do. */
#pragma once

#include "mechanics/distribution.h"
#include "render/style.h"

#include <cairo.h>

typedef struct Raster Raster;

Raster *raster_new (int width, int height);
void raster_free (Raster *raster);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Raster, raster_free)

/* A face is given as its sides, in any order, and then filled by the even-odd rule. Points are in pixels,
 * with y downward and z towards the viewer. */
void raster_add_side (Raster *raster, Vec3 from, Vec3 to);

/* The face's plane passes through the three @points. */
void raster_fill (Raster *raster, const Vec3 points[3], Colour colour);

/* The faces shaded, with lines of @ink, @thickness pixels wide, along creases and silhouettes. */
cairo_surface_t *raster_develop (const Raster *raster, Colour ink, int thickness);
