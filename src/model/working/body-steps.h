/* The steps for wires and for a body. */
#pragma once

#include "model/working/blocks.h"

/* For one row of the table of SUBJECT_WIRES or SUBJECT_BODY. */
void body_steps_write_row (const Writer *writer, Subject subject, guint row);

/* How the section becomes a body. The document must have a solid. */
void body_steps_describe_solid (const Writer *writer);

/* From its sums to the centre, and for a body with a mass to its moments. */
void body_steps_write_sums (const Writer *writer, Subject subject);
