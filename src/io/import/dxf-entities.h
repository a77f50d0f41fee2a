/* The geometry of single DXF entities. */
#pragma once

#include "geometry/path.h"
#include "io/import/dxf-tags.h"

/* Whether it is of a type that can be an outline, and no mesh. */
bool entity_is_outline (const Tag *entity);

/* Refuses a coordinate, size or angle that is not a number. */
bool entity_check_numbers (const Tag *entity, GError **error);

/* From the entity's own coordinate system to its owner's. Fails unless it lies in the xy plane. */
bool entity_frame (const Tag *entity, Transform *frame);

static inline Vec2
tag_point (const Tag *from, int code)
{
  return vec2 (tag_number (from, code, 0), tag_number (from, code + 10, 0));
}

/* Adds its edges to the empty @path, in its frame: closed loops, or one run that is not ended. */
bool entity_trace (const Tag *entity, Path *path, GError **error);
