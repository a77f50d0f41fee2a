/* Where a shape that is carried near the section comes to rest: on an edge, in a corner or on a centre,
 * outside the material if it adds and inside if it cuts. */
#pragma once

#include "editor/snap.h"

typedef struct {
  double angle;
  bool mirror;
} Way;

typedef struct {
  const SnapQuery *snap;
  const Placed *sample; /* at the origin, not turned */
  bool cut;
  Vec2 pointer; /* which holds it by its middle */
  Way way;      /* on top of the way round that suits the place */
} LandingQuery;

typedef struct {
  Vec2 origin;
  Way way;
  Snap snap; /* the point by which it lands */
} Landing;

/* Returns false if nothing is near enough. */
bool landing_find (const LandingQuery *query, Landing *landing);

/* The Ways round in which @sample looks different, starting with none at all. */
GArray *landing_list_ways (const Placed *sample);
