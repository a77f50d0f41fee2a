/* What lies near the moving points, gathered for snap.c to choose among. */
#pragma once

#include "editor/snap.h"

/* Two targets this close, as a share of the reach, are the same one. */
#define SAME_PLACE 1e-6

/* A line or curve of corrections, any of which puts one source on something. */
typedef struct {
  Edge edge;
  SnapKind kind;
  guint source;
  Vec2 nearest; /* the least such correction */
  Vec2 normal;  /* there */
  Vec2 aligned; /* for an alignment, with what */
  Vec2 contact; /* for a tangency, from the source to where they touch */
} Track;

/* A correction that puts one source on a point. */
typedef struct {
  SnapKind kind;
  guint source;
  Vec2 correction;
} Catch;

/* Appends the Catches and Tracks within reach. Edges are among the tracks even when that kind is off,
 * for the sake of their intersections. */
void snap_gather (const SnapQuery *query, const SnapPoint *sources, guint count, GArray *catches,
                  GArray *tracks);

Vec2 correction_to_grid (const SnapQuery *query, Vec2 point);

/* The straight track through @point along the unit vector @direction. */
Track track_straight (SnapKind kind, Vec2 point, Vec2 direction, double length);

static inline bool
snap_wants (const SnapQuery *query, SnapKind kind)
{
  return (query->kinds & 1U << kind) != 0;
}
