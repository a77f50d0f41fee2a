/* Random scenes on a coarse grid, where shared edges, tangents and twins are the rule. */
#pragma once

#include "model/document.h"

/* Adds @count random parts of any shape, each a cut with the chance @cuts. */
void scene_add_parts (Document *document, GRand *random, int count, double cuts);

/* The same scene, flipped about the y axis if @mirror, turned through @degrees and then moved. */
Document *scene_move (const Document *document, Vec2 offset, double degrees, bool mirror);

/* How many scenes a property is tried on: @usual, or a hundred times that under "-m thorough". */
int scene_count (int usual);
