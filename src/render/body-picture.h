/* A small view of the body in space, so that it is plain which body is meant. */
#pragma once

#include "model/analysis/results.h"
#include "render/pen.h"

/* Whether there is a body with something outside the plane of the section. */
bool body_picture_applies (const Results *results);

/* Fills the pen's screen. The faces are an image of @density pixels to a screen unit. */
void body_picture_paint (Pen *pen, const Results *results, int density);
