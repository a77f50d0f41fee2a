/* Something under way on the canvas, such as a drag or a shape being drawn. It previews its edit as the
 * pointer moves and values are typed, and ends as one undo step or as nothing. */
#pragma once

#include "editor/snap.h"
#include "editor/typed-values.h"

/* GObject chooses that name. */
typedef struct _Editor Editor; // NOLINT(clang-diagnostic-reserved-identifier)
typedef struct Gesture Gesture;

typedef enum {
  TRIGGER_PRESS,
  TRIGGER_DRAG_END,
  TRIGGER_ENTER,
  TRIGGER_SPACE, /* these two only when nothing is typed */
  TRIGGER_BACKSPACE,
} Trigger;

static inline bool
trigger_confirms (Trigger trigger)
{
  return trigger != TRIGGER_SPACE && trigger != TRIGGER_BACKSPACE;
}

typedef struct {
  /* Works out the preview and the feedback afresh. */
  void (*update) (Gesture *gesture, Editor *editor);

  /* Returns true when the gesture is complete. If NULL, any click or Enter completes it. */
  bool (*advance) (Gesture *gesture, Editor *editor, Trigger trigger);

  /* These may be NULL. @finish runs after the commit, and @abandon after a cancel. */
  void (*finish) (Gesture *gesture, Editor *editor);
  void (*clear) (Gesture *gesture);
  void (*abandon) (Gesture *gesture, Editor *editor);

  /* When it is interrupted: previews what is worth keeping, and returns whether anything is. */
  bool (*salvage) (Gesture *gesture, Editor *editor);
} GestureType;

/* Which of the canvas's tools a gesture belongs to. */
typedef enum {
  MODE_SELECT,
  MODE_OUTLINE,
  MODE_WIRE,
  MODE_AXES,
  MODE_ANNOTATE,
  MODE_PLUMB,
} Mode;

/* Each kind of gesture has this as its first member. The canvas draws what is in it. */
struct Gesture {
  const GestureType *type;
  const char *hint;
  char *fault; /* why the present values cannot be used, or NULL */
  Typed typed;
  Sketch *lettered; /* the committed sketch, with the new letters that have been typed */
  Sketch *settled;  /* the same, without those that are still in the fields */
  Snap snap;
  Path *trace;        /* lines to show, in the document's coordinates; its last loop may be open */
  GArray *caught;     /* parts to highlight, or NULL */
  GArray *carried;    /* the parts that it changes, and all that follow them; or NULL */
  char *readout;      /* plain text to show beside the pointer, or NULL */
  bool typed_only;    /* the pointer has no part in it, so a click ends it and then counts as usual */
  Vec2 fields_at;     /* then, where its fields stand on the screen */
  const Preset *tool; /* the palette entry in use, or NULL */
  Mode mode;
  GArray *hooks;     /* of the plumb line: each Vec2 that has been picked, and last the pointer's; or NULL */
  bool idle;         /* a tool that stays on, with nothing in hand */
  bool was_typed;    /* at some earlier step */
  GArray *landmarks; /* more SnapPoints to snap to: first the centroid, if it is known */
};
