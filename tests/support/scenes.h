/* Random scenes on a coarse grid, where shared edges, tangents and twins are the rule. */
#pragma once

#include "model/document/sketch.h"

/* Adds @count random parts of any shape, each a cut with the chance @cuts. */
void scene_add_parts (Document *document, GRand *random, int count, double cuts);

/* A section with an element of every kind in document_kinds, but for the solid, which a caller may add. It
 * lies where x and y are positive. The parts with no outline are switched on only with @abstract. */
Document *scene_with_every_kind (GRand *random, bool abstract);

/* Ties most of the parts and the axes to earlier parts, by points chosen at random, and leaves all where it
 * is. */
Document *scene_with_joints (Document *scene, GRand *random);

/* The reverse: every x and y is a number, and nothing has a key or an anchor. */
Document *scene_without_joints (const Sketch *sketch);

/* The same scene, flipped about the y axis if @mirror, turned through @degrees and then moved. */
Document *scene_move (const Document *document, Vec2 offset, double degrees, bool mirror);

/* How many scenes a property is tried on: @usual, or a hundred times that under "-m thorough". */
int scene_count (int usual);
