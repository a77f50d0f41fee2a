/* The section itself: its area, the joints between its parts, and their numbers. */
#pragma once

#include "model/analysis/results.h"
#include "render/labels.h"

/* In screen units: the size of a particle, and how far any ink reaches past its part. */
#define PARTICLE_RADIUS 5
#define INK_REACH 9

/* Whether it has so many parts that it is drawn more plainly. */
bool section_is_crowded (const Results *results);

/* Paints what lies in the screen box @region. With @ghosts, cuts show where they remove nothing too,
 * and so do parts that are switched off. */
void section_paint (Pen *pen, const Results *results, Box region, bool ghosts);

/* For when there are no results: the bare outlines of the parts, or of the last thousand. */
void section_paint_parts (Pen *pen, const Sketch *sketch);

/* Puts each part's number on it, if there are few enough to read. */
void section_number_parts (Pen *pen, Labels *labels, const Results *results, bool at_centroids);

/* A part that has a path, as large as fits the screen, drawn as added or as a cut. */
void section_paint_icon (Pen *pen, const Placed *part, bool cut);
