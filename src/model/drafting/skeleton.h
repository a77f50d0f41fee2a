/* The points that a drawing hangs on, and what a reader takes for granted about them: that a line which looks
 * level is level, that an arc which looks tangent is tangent, and that the two sides of a centre line are
 * alike. */
#pragma once

#include "model/drafting/freedom.h"
#include "model/drafting/sides.h"

/* The earlier, the better it is to measure to. */
typedef enum {
  LANDMARK_CORNER,
  LANDMARK_CENTRE,
  LANDMARK_ARC_END,
  LANDMARK_DATUM, /* the origin, or that of named axes */
} LandmarkRole;

typedef struct {
  Vec2 at;
  LandmarkRole role;
  bool hidden; /* nothing is drawn there, as at a corner that a fillet has rounded */
} Landmark;

typedef struct {
  const GArray *sides;
  double near;
  GArray *links;     /* the plan's, to add to */
  GArray *landmarks; /* the first is the origin, if that is shown */
  GArray *radii;     /* double: each that an arc has, once */
  Vec2 mirror;       /* the x and the y of its lines of symmetry; NaN where there is none */
  Freedom *freedom;  /* NULL until skeleton_settle() */
} Skeleton;

Skeleton skeleton_new (const GArray *sides, double near, GArray *links);
void skeleton_clear (Skeleton *skeleton);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Skeleton, skeleton_clear)

void skeleton_add (Skeleton *skeleton, Landmark landmark);

/* The corners and centres of its sides. */
void skeleton_add_sides (Skeleton *skeleton);

/* Call this when all the landmarks are in. With @has_origin, whatever lies on an axis is seen to. */
void skeleton_settle (Skeleton *skeleton, bool has_origin);

/* Whether its coordinate on @axis is one to measure to. The end of an arc follows from the centre and the
 * radius, so it is only if nothing else lies level with it. */
bool skeleton_offers (const Skeleton *skeleton, const Landmark *landmark, int axis);

static inline const Landmark *
skeleton_landmark (const Skeleton *skeleton, guint index)
{
  return &g_array_index (skeleton->landmarks, Landmark, index);
}

/* These say that something is known, and return whether it is news. It is not if any of the points is no
 * landmark. */

/* How far @b is from @a along the unit vector @direction. */
bool skeleton_fix_distance (Skeleton *skeleton, Vec2 a, Vec2 b, Vec2 direction);

/* The angle between the line through the first two @points, and that through the other two. */
bool skeleton_fix_angle (Skeleton *skeleton, const Vec2 points[4]);

/* That @middle is halfway from @a to @b. */
void skeleton_fix_middle (Skeleton *skeleton, Vec2 a, Vec2 middle, Vec2 b);
bool skeleton_fix_radius (Skeleton *skeleton, double radius);
