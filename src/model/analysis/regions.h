/* The section divided by what fills it. Where parts overlap, the later one's material and depth hold. */
#pragma once

#include "model/document/sketch.h"

typedef struct {
  int material; /* its index, or −1 if the document has none */
  double density, modulus;
  Solid solid; /* all zero for a plane section */
} Substance;

typedef struct {
  Substance substance;
  Boolean *boolean; /* of all the parts, with those of other substances as cuts */
  Lamina lamina;
} Region;

/* Of a part that is an area. */
Substance substance_of (const Sketch *sketch, const Placed *part);
bool substance_equal (Substance a, Substance b);

/* One operand for each part. Those that have no outline take no part. */
Operand *operands_of (const Sketch *sketch);

/* As boolean_new(), but with the reason for a failure. */
Boolean *operands_unite (const Operand *operands, guint count, GCancellable *cancellable, GError **error);

/* Returns a Region for each substance that is used. @whole and @lamina are of the whole section. */
GArray *regions_find (const Sketch *sketch, Boolean *whole, Lamina lamina, GCancellable *cancellable,
                      GError **error);
