/* The tables that working_table() hands on: for integrals, for wires and for the body. */
#pragma once

#include "model/working/working-choice.h"

/* @parts are as working_parts() gives them. The rows from @first up to @end are shown. */
Table *working_integrals (const Results *results, const Display *display, const GArray *parts, guint first,
                          guint end);
Table *working_weights (const Results *results, const Display *display, WorkingChoice choice,
                        const GArray *parts, guint first, guint end);
