/* Keeps annotations on their corners when a part gains or loses sides, as with a fillet. */
#pragma once

#include "model/document/sketch.h"

/* Gives @copy the places that @annotation of @before has in @after. Returns false if it has lost what it
 * measured. */
bool annotation_follow_sides (const Sketch *before, const Sketch *after, const Placed *annotation,
                              Element *copy);

/* For two sketches that differ only in their parameters: @after, with all its annotations brought along. */
Sketch *annotations_carry_over (const Sketch *before, Sketch *after);
