/* The section itself: its area, its outline and the joints between its parts. */
#pragma once

#include "model/analysis/layers.h"
#include "model/analysis/results.h"
#include "render/pen.h"

/* In screen units: the size of a particle, and how far any ink reaches past its part. */
#define PARTICLE_RADIUS 5
#define INK_REACH 9

/* Whether it has so many parts that it is drawn more plainly. */
bool section_is_crowded (const Results *results);

/* Paints what lies in the screen box @region. With @ghosts, cuts show where they remove nothing too,
 * and so do parts that are switched off. */
void section_paint (Pen *pen, const Results *results, Box region, bool ghosts);

/* All of it, with no ghosts, and with its joints only if @layers has them. */
void section_paint_figure (Pen *pen, const Results *results, Layers layers);

/* For after its fill has been painted over. */
void section_paint_outline (Pen *pen, const Results *results);

/* For when there are no results: the bare outlines of the parts, or of the last thousand. */
void section_paint_parts (Pen *pen, const Sketch *sketch);

/* As pen_trace_line(), but on paper it leaves out the stretches that run along an edge or a wire. */
void section_trace_axis (Pen *pen, const Results *results, Vec2 from, Vec2 to);

/* The least length from @length up at which such a line, towards @way, has room for an arrow at its end. */
double section_clear_arrow (const Pen *pen, const Results *results, Vec2 from, Vec2 way, double length);

/* A part that has a path, as large as fits the screen, drawn as added or as a cut. */
void section_paint_icon (Pen *pen, const Placed *part, bool cut);
