/* Joins the sweep's loose edges into loops. */
#pragma once

#include "geometry/path.h"

/* @boundary holds rising and falling edges, as many arriving at each height as leaving it. Level lines
 * are put in where they are needed, and loops thinner than @tolerance are dropped. */
Path *stitch_boundary (const GArray *boundary, double tolerance);
