/* Finds what a point, or a moving set of points, should catch on. */
#pragma once

#include "editor/edits/selection.h"
#include "editor/snap-points.h"

/* How near a point must come to catch, in screen units. */
#define CATCH_RADIUS 9

#define SNAP_ALL_KINDS ((1U << N_SNAP_KINDS) - 2)

typedef struct {
  const Sketch *sketch;
  const GArray *ignored; /* the parts that are being changed; may be NULL */
  const GArray *extra;   /* more SnapPoints to catch on; may be NULL */
  guint kinds;           /* a bit for each SnapKind that is switched on */
  double reach;
  double grid;
  Box visible;

  /* A lone point may be the end of a line from @from, or with @radial lie on a circle about it. */
  const Vec2 *from;
  bool radial;

  /* If not zero, the first source may only be corrected along this direction. */
  Vec2 lock;
} SnapQuery;

typedef struct {
  SnapKind kind;
  Vec2 correction; /* to add to the sources */
  Vec2 point;      /* where the catch is */
  int n_guides;
  Vec2 guides[2][2]; /* lines from what it is aligned with */
  int n_holds;
  Vec2 holds[2]; /* the directions in which an object, and not the grid, has fixed it */
} Snap;

/* @sources are where the moving points would be with no snapping. Only the first snaps to the grid. */
Snap snap_find (const SnapQuery *query, const SnapPoint *sources, guint count);

/* Whether it has caught on a point of some object, and not on the grid, one edge or a guide. */
static inline bool
snap_is_definite (const Snap *snap)
{
  return snap->n_holds == 2 && snap->n_guides == 0;
}

/* Whether an object has settled how far the snapped point goes along the unit vector @direction. */
bool snap_fixes (const Snap *snap, Vec2 direction);

/* The key under which a kind is stored, and its name for people. */
const char *snap_kind_key (SnapKind kind);
const char *snap_kind_label (SnapKind kind);
