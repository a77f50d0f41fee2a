/* The moduli and the kern of a section's shape. Each is worked out when it is first asked for, and needs an
 * outline. In the principal frame the origin is the centroid, and axis 1 takes the place of x. */
#pragma once

#include "mechanics/kern.h"
#include "model/analysis/results.h"

typedef struct {
  double top, bottom, left, right;
} Fibres;

typedef struct {
  Fibres plain, principal;
} Elastic;

typedef struct {
  Vec2 point;    /* where the two lines that halve the area cross */
  double wx, wy; /* about the level one, and about the upright one */
  double fx, fy; /* those over the lesser elastic modulus */
} Hinge;

typedef struct {
  Hinge plain, principal;
} Plastic;

const Elastic *bending_elastic (const Results *results);
const Plastic *bending_plastic (const Results *results);

/* Its points are in the document's coordinates. */
const Kern *bending_kern (const Results *results);
