/* A sketch again, with every value and outline as terms in its parameters. Which corner is the highest, and
 * the like, is decided by the present values. */
#pragma once

#include "model/document/sketch.h"
#include "model/exact/exact-outline.h"

typedef struct {
  const Placed *placed;
  const Term *values[MAX_VALUES]; /* NULL where there is none */
  Frame frame;
  ExactOutline own, outline; /* in its own coordinates, and in the document's */
} ExactPart;

typedef struct {
  const Sketch *sketch;
  GHashTable *parameters; /* name → Term */
  GHashTable *parts;      /* Placed → ExactPart */
  int depth;
} ExactSketch;

ExactSketch *exact_sketch_new (const Sketch *sketch);
void exact_sketch_free (ExactSketch *exact);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ExactSketch, exact_sketch_free)

/* Whether it stands in formulas as a letter. One that is defined by others gives way to them. */
static inline bool
parameter_is_letter (const Element *parameter)
{
  return !expr_next_name (parameter->values[0], &(guint){ 0 });
}

const Term *exact_parameter (ExactSketch *exact, const char *name);

/* A value of any element. NULL if it is left out and has no default. */
const Term *exact_value (ExactSketch *exact, const Placed *placed, int value);

/* For a part with a path. */
const ExactPart *exact_part (ExactSketch *exact, const Placed *placed);

/* A side or the middle of the box round it. @axis is 0 for x, and 1 for y. */
const Term *exact_part_side (const ExactPart *part, int axis, int which);

/* An unknown term, whose reason names @part. */
const Term *exact_part_blame (const ExactSketch *exact, const Placed *part, const char *reason);
