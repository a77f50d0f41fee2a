/* The joints of the selection, and the sizes of the one selected part. */
#pragma once

#include "editor/editor.h"
#include "render/labels.h"

/* This goes before the overlay, so that its labels keep clear. */
void joint_marks_reserve (Labels *labels, const GArray *size_labels);
void joint_marks_paint (Pen *pen, Editor *editor, const GArray *size_labels);
