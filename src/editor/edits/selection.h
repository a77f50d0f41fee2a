/* A set of parts: a GArray of their indices (guint) in rising order. */
#pragma once

#include "model/document/sketch.h"

GArray *selection_new (void);

static inline guint
selection_at (const GArray *selection, guint position)
{
  return g_array_index (selection, guint, position);
}

bool selection_has (const GArray *selection, guint part);
bool selection_equal (const GArray *a, const GArray *b);
void selection_set (GArray *selection, guint part, bool selected);

/* Makes it the @count parts from @first. */
void selection_set_range (GArray *selection, guint first, guint count);

/* One flag for each of @count parts. */
bool *selection_mark (const GArray *selection, guint count);

Box selection_bounds (const GArray *selection, const Sketch *sketch);

/* The parts that hold @point or pass within @reach of it. */
GArray *selection_under (const Sketch *sketch, Vec2 point, double reach);

/* The parts wholly inside @box, or with @touching also those that it meets. */
GArray *selection_within (const Sketch *sketch, Box box, bool touching);
