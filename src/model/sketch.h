/* A document that has been checked, with every expression worked out and every part's outline built.
 * It never changes, so it can go to another thread. */
#pragma once

#include "model/document.h"
#include "model/placed.h"

typedef struct {
  Document *document;
  Scope scope;
  double *parameters;     /* their values, in order */
  GPtrArray *parts;       /* Placed */
  GPtrArray *axes;        /* Placed */
  GPtrArray *annotations; /* Placed */
  Box bounds;             /* of the parts that are switched on */
} Sketch;

/* @previous, which may be NULL, only saves work: parts that have not changed are shared with it. */
Sketch *sketch_new (Document *document, const Sketch *previous, GError **error);
Sketch *sketch_ref (Sketch *sketch);
void sketch_unref (Sketch *sketch);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Sketch, sketch_unref)

static inline Placed *
sketch_part (const Sketch *sketch, guint index)
{
  return sketch->parts->pdata[index];
}
static inline Placed *
sketch_axes (const Sketch *sketch, guint index)
{
  return sketch->axes->pdata[index];
}

static inline Placed *
sketch_annotation (const Sketch *sketch, guint index)
{
  return sketch->annotations->pdata[index];
}

/* Whether a part counts towards the section. */
static inline bool
placed_is_active (const Placed *part)
{
  return part->path && !part->element->disabled;
}
