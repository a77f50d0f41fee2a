/* Mohr's circle of inertia, drawn to scale. */
#pragma once

#include "mechanics/inertia.h"
#include "model/display.h"
#include "render/labels.h"

/* Fills the pen's screen, whose view it sets. @principal must belong to @inertia. */
void mohr_paint (Pen *pen, Labels *labels, Inertia inertia, Principal principal, const Display *display);
