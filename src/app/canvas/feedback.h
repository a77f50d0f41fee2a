/* What the canvas shows of the editor's state: the selection, its handles, the snap and the typed values. */
#pragma once

#include "editor/editor.h"
#include "render/labels.h"

/* The outlines of the selected parts and of the one under the pointer, which lie below the results. */
void feedback_paint_parts (Pen *pen, Editor *editor);

/* The marks above the results. The labels keep clear of them. */
void feedback_paint_marks (Pen *pen, Labels *labels, Editor *editor);

/* The fields that can be typed in, which lie above everything. */
void feedback_paint_fields (Pen *pen, Editor *editor);
