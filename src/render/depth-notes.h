/* The depths of an extruded body, which its outline does not show. */
#pragma once

#include "model/analysis/results.h"
#include "model/text/display.h"
#include "render/labels.h"

/* Notation for the depth, if one note holds for the whole body; else NULL. */
char *depth_notes_describe_whole (const Results *results, const Display *display);

/* Otherwise each piece of one depth has a note, at the end of a leader. */
void depth_notes_paint (Pen *pen, Labels *labels, const Results *results, const Display *display);
