/* A label that stands clear of the section, with a line to a dot inside the patch that it names. */
#pragma once

#include "model/analysis/results.h"
#include "render/labels.h"

typedef struct {
  Loop border; /* edges, some of which bound the patch */
  Transform to_plane;

  /* How far inside the patch a point of the plane is, up to @enough. It is negative outside. */
  double (*room) (gconstpointer subject, Vec2 point, double enough);
  gconstpointer subject;
} Patch;

/* Finds the best place for a label of @size, and draws its leader. Fails if none of the patch shows. A label
 * whose @size is square is taken to be round. */
bool leader_paint (Pen *pen, Labels *labels, const Results *results, const Patch *patch, Vec2 size,
                   Box *place);
