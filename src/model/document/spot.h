/* The points of a part that have names: those that it can be anchored by, and that others can refer to. */
#pragma once

#include "geometry/path.h"

#include <stdbool.h>

typedef enum {
  SPOT_ORIGIN, /* of its own coordinates */
  SPOT_BOX,    /* of the box round it as it is placed */
  SPOT_CORNER, /* as path_corners() has them */
  SPOT_SIDE,   /* the middle of the side that leaves that corner */
} SpotKind;

enum {
  BOX_LOW,
  BOX_MIDDLE,
  BOX_HIGH,
};

typedef struct {
  SpotKind kind;
  int box[2];   /* across and up */
  guint number; /* from 1 */
} Spot;

typedef struct {
  char text[24];
} SpotName;

static inline Spot
spot_of_box (int across, int up)
{
  return (Spot){ SPOT_BOX, { across, up } };
}

static inline bool
spot_equal (Spot a, Spot b)
{
  return a.kind == b.kind && a.box[0] == b.box[0] && a.box[1] == b.box[1] && a.number == b.number;
}

/* As an anchor: "top-left", "corner-3" or "side-2". That of the origin is empty. */
SpotName spot_anchor_name (Spot spot);
bool spot_parse_anchor (const char *text, Spot *spot, GError **error);

/* One of its coordinates, as after the dot of a reference: "left", "ymid", "x3", "ys2" or "xo". @axis is 0
 * for x, and 1 for y. In a parsed spot of the box, the other is the middle. */
SpotName spot_coordinate_name (Spot spot, int axis);
bool spot_parse_coordinate (const char *text, Spot *spot, int *axis, GError **error);

/* For a @path that @place puts in @bounds. Fails if it has no such corner. */
bool spot_locate (Spot spot, const Path *path, Transform place, Box bounds, Vec2 *point, GError **error);
