/* From the parts of an area to its centroid and its moments about the writer's axes. */
#pragma once

#include "model/analysis/uv-axes.h"
#include "model/working/blocks.h"

/* One row of the working table: the part's formulas and, with @transfer, the parallel-axis theorem for it. */
void section_steps_write_part (const Writer *writer, guint part, bool transfer);

/* Whether one part is the whole area, and so there is nothing to add up. */
bool section_is_one_part (const Results *results);

void section_steps_write_centroid (const Writer *writer);

/* With the polar moment and the radii of gyration. */
void section_steps_write_moments (const Writer *writer);
void section_steps_write_principal (const Writer *writer);
void section_steps_write_turned (const Writer *writer, double degrees);
