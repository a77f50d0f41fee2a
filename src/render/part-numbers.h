/* The numbers by which a drawing's parts are known in the tables. */
#pragma once

#include "model/analysis/results.h"
#include "render/labels.h"

/* Puts each part's number on it, if there are few enough to read. On paper a part with no room has its number
 * beside it, and what a numbered cut removed is outlined in dashes. */
void part_numbers_paint (Pen *pen, Labels *labels, const Results *results, bool at_centroids);

/* Keeps labels off those dashes, which are drawn after them. */
void part_numbers_reserve (const Pen *pen, Labels *labels, const Results *results);
