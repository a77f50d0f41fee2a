/* Finds the axes and annotations that lie under the pointer. */
#pragma once

#include "editor/editor.h"

typedef enum {
  GRIP_NONE,
  GRIP_BODY,      /* of named axes or an annotation */
  GRIP_TIP,       /* of the x axis of the chosen axes */
  GRIP_AUTOMATIC, /* a dimension that is not in the document */
  GRIP_U,
  GRIP_V,
  GRIP_LOAD,
} MarkGrip;

/* Sets @mark for the first two kinds of grip. Hidden layers are passed over. */
MarkGrip marks_pick (Editor *editor, Vec2 screen, Mark *mark);

/* Chooses the automatic dimension there. */
bool marks_choose_automatic (Editor *editor, Vec2 screen);

/* The chosen axes or annotation as it is shown, or NULL. */
const Placed *marks_chosen (Editor *editor);

bool marks_chosen_dimension (Editor *editor);
