/* The handles on the selection. */
#pragma once

#include "editor/edits/selection.h"
#include "geometry/viewport.h"

typedef enum {
  HANDLE_SIZE,
  HANDLE_TURN,
  HANDLE_POINT, /* this and the rest belong to a polygon's node */
  HANDLE_CONTROL,
  HANDLE_BEND,
  HANDLE_FILLET,
} HandleKind;

typedef struct {
  HandleKind kind;
  Vec2 point;  /* in the document's coordinates */
  Vec2 stem;   /* where a line to it starts; @point if it has none */
  Handle size; /* for HANDLE_SIZE and HANDLE_FILLET */
  guint node;
} CanvasHandle;

/* The CanvasHandles in view, leaving out any that would crowd another. */
GArray *handles_find (const Sketch *sketch, const GArray *selection, const Viewport *view);

/* The one under the screen point, or NULL. */
const CanvasHandle *handles_pick (const GArray *handles, const Viewport *view, Vec2 screen);
