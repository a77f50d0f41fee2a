/* The guess at the centroid, and once that is revealed how far off it was. */
#pragma once

#include "editor/editor.h"
#include "render/labels.h"

void guess_marks_paint (Pen *pen, Labels *labels, Editor *editor);
