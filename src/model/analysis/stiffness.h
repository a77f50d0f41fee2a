/* How the materials of a section share a load. It needs some area. */
#pragma once

#include "model/analysis/results.h"

typedef struct {
  bool several; /* materials are in use */
  bool differ;  /* and their moduli, which are all known, are not the same */
  int lacking;  /* a material in use that has no modulus while another has; or −1 */

  int referent;       /* the first material whose modulus is more than 0 */
  double reference;   /* its modulus */
  Lamina transformed; /* in terms of that. Its area is 0 unless there are two moduli, and none is lacking. */

  /* What carries the load: the transformed section if the moduli differ, and otherwise the plain one. */
  double area;
  Vec2 centre;
  Principal principal;
} Stiffness;

const Stiffness *stiffness_of (const Results *results);

/* The stress in @substance over that in the section that carries the load. */
static inline double
stiffness_ratio (const Stiffness *stiffness, const Substance *substance)
{
  return stiffness->differ ? substance->modulus / stiffness->reference : 1;
}

/* The gradient of the stress whose ∫σ·x dA and ∫σ·y dA about the centre are @moment. */
Vec2 stiffness_gradient (const Stiffness *stiffness, Vec2 moment);
