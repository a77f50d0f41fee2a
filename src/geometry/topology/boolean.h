/* The exact union and difference of an ordered list of outlines. */
#pragma once

#include "geometry/path.h"
#include "geometry/topology/cover.h"

#include <gio/gio.h>

typedef struct {
  const Path *path; /* NULL for an operand that takes no part */
  Transform place;
  Box bounds; /* of the placed path */
  bool cut;
} Operand;

/* A stretch of the border of the change that an operand makes, with the area gained on its left.
 * Level stretches are left out: they add nothing to an integral over y. */
typedef struct {
  Edge edge;
  guint operand;
  guint undone_by; /* a later operand whose change has the same stretch in reverse, or COVER_NONE */
} Border;

/* A place where an operand's outline crosses itself. */
typedef struct {
  guint operand;
  Vec2 point;
} Knot;

/* All coordinates are measured from @origin, a point near the operands, to keep their digits. */
typedef struct {
  Vec2 origin;
  double tolerance;
  Path *outline;   /* material is on the left of each edge: bodies run counter-clockwise, holes clockwise */
  GArray *borders; /* Border */
  GArray *knots;   /* Knot, at most one for an operand */
  bool *exposed;   /* for each operand, whether it is the last to cover some region */
} Boolean;

/* Applies the operands in order. Returns NULL if cancelled, or if the outlines cross so often that the
 * work would take more than some seconds or some hundreds of megabytes. */
Boolean *boolean_new (const Operand *operands, guint count, GCancellable *cancellable);
Boolean *boolean_ref (Boolean *boolean);
void boolean_unref (Boolean *boolean);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Boolean, boolean_unref)

/* The map from its coordinates to axes that stand at @centre, among its operands, and are turned through
 * @degrees. */
static inline Transform
frame_for (const Boolean *boolean, Vec2 centre, double degrees)
{
  return transform_then (transform_move (vec2_sub (boolean->origin, centre)),
                         transform_place (vec2 (0, 0), -degrees, false));
}
