/* The sweep at the heart of the boolean. Only boolean.c calls it. */
#pragma once

#include "geometry/strand.h"
#include "geometry/topology/boolean.h"

typedef struct Lane Lane;

typedef struct {
  Edge edge; /* rising, unless it is level */
  guint operand;
  int rise;   /* +1, −1 or 0: its direction in its own loop */
  Lane *lane; /* the sweep's own */
} Strand;

/* The joint between two strands of a loop. */
typedef struct {
  double y;
  guint before, after;
} Vertex;

/* Sweeps upward through @vertices, which are sorted by height. Adds to the borders and knots of @boolean,
 * and puts the outline's rising and falling edges in @boundary. Returns false if it gave up. */
bool sweep_run (const Operand *operands, guint count, GArray *strands, GArray *vertices, Boolean *boolean,
                GArray *boundary, GCancellable *cancellable);
