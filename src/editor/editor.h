/* One open document with its selection, view and history. It needs no display.
 *
 * An edit is first previewed, which shows it, and then committed as one undo step or reverted.
 * Anyone may read the fields, and only the editor's own files change them.
 *
 * Signals: "changed" (Changes), "notice" (const char *text, gboolean offer_undo), and "offer" (the three
 * strings of editor_offer()). "digest" is "changed" again, but in the middle of a drag it comes only 20 times
 * a second. */
#pragma once

#include "editor/edits/edit.h"
#include "editor/edits/history.h"
#include "editor/gesture.h"
#include "editor/snap.h"
#include "geometry/viewport.h"
#include "model/analysis/evaluator.h"
#include "model/analysis/layers.h"
#include "model/analysis/torsion-job.h"
#include "model/analysis/uv-axes.h"
#include "model/exact/letters-job.h"

typedef enum {
  CHANGED_SKETCH = 1 << 0,
  CHANGED_RESULTS = 1 << 1, /* or how their numbers are shown */
  CHANGED_SELECTION = 1 << 2,
  CHANGED_HISTORY = 1 << 3, /* and so the committed document */
  CHANGED_VIEW = 1 << 4,
  CHANGED_FEEDBACK = 1 << 5, /* the pointer, the gesture or the tool */
  CHANGED_UV_AXES = 1 << 6,
  CHANGED_LAYERS = 1 << 7,
  CHANGED_ALL = (1 << 8) - 1,
  CHANGED_WANTS_TEXT = 1 << 8,  /* the chosen mark's text is to be typed */
  CHANGED_WANTS_SIZES = 1 << 9, /* and so are the selected part's values */
} Changes;

typedef enum {
  MODIFIER_SHIFT = 1 << 0,   /* holds a direction, or adds to the selection */
  MODIFIER_CONTROL = 1 << 1, /* suspends snapping */
} Modifiers;

/* Named axes or an annotation. One can be chosen in place of a selection of parts. */
typedef struct {
  Role role;
  int index; /* −1 for none */
} Mark;

typedef struct {
  Vec2 screen;
  Modifiers modifiers;
  bool inside;
  bool down, dragged; /* whether the button is down, and has moved far enough since */
  Vec2 pressed;       /* where it went down, in the document's coordinates */
  bool again;         /* it went down on a part that was selected already */
  bool dug;           /* the selection was reached by clicking down through other parts */
  bool on_label;      /* it went down on a size or a joint of the selection */
  bool guessing;      /* it went down where a click places the guess */
  Vec2 adopted;       /* where on the screen it chose the dimension that is on trial */
} Pointer;

#define TYPE_EDITOR (editor_get_type ())
G_DECLARE_FINAL_TYPE (Editor, editor, STEINER, EDITOR, GObject)

struct _Editor {
  GObject parent_instance;

  Sketch *sketch;         /* as it is shown */
  Evaluation *evaluation; /* the latest, which may be of an earlier sketch; NULL before the first */
  GArray *selection;
  int node; /* the chosen point of the one selected polygon, or −1 */
  Mark mark;
  bool cutting; /* new parts are cuts */
  bool fitted;  /* the view is as zoom to fit left it, and so follows a resize */
  Viewport view;
  double em; /* the size of the canvas's text, in screen units */

  guint snap_kinds;
  double grid_step; /* 0 to follow the zoom */

  /* See display-options.h. */
  const char *shown_unit;
  int digits;
  bool letters;
  Layers layers;
  int hovered;
  UvAxes uv_axes;
  guint working_about;
  Results *baseline;
  Vec2 base_centroid; /* NaN if it is not known */

  /* See guess.h. */
  bool answers_hidden;
  Vec2 guess; /* NaN if there is none */

  Pointer pointer;
  Gesture *gesture; /* or NULL */
  const Preset
      *dropped; /* the selected part has just come from this, so what is typed is its size; or NULL */

  Sketch *base; /* as last committed */
  GArray *base_selection;
  Sketch *before_trial; /* the same without the mark that is on trial; or NULL if none is */
  Edit pending;         /* the edit being previewed; all zero if none */
  History *history;
  Evaluator *evaluator;
  Expr *shown_load[N_LOAD_VALUES];       /* see load.h */
  Expr *shown_offset[2], *shown_measure; /* what binding_read() last gave for those */
  TorsionWatch torsion;
  LettersJob formulas;
  Changes undigested;
  guint digest_timer, digested_parts;
};

Editor *editor_new (void);

/* Starts afresh with @document. If that is invalid, nothing changes. */
bool editor_open (Editor *self, Document *document, GError **error);

/* The results of the sketch as shown, or NULL while they are being worked out or if that failed. */
Results *editor_current_results (Editor *self);

/* The latest results, however old; may be NULL. */
static inline Results *
editor_latest_results (Editor *self)
{
  return self->evaluation ? self->evaluation->results : NULL;
}

/* The same, but NULL while the answers are hidden. */
static inline Results *
editor_shown_results (Editor *self)
{
  return self->answers_hidden ? NULL : editor_latest_results (self);
}

/* Those of the layers that are drawn now. */
static inline Layers
editor_shown_layers (Editor *self)
{
  return self->answers_hidden ? self->layers & QUESTION_LAYERS : self->layers;
}

/* Whether the latest results are of an earlier sketch. */
static inline bool
editor_is_behind (Editor *self)
{
  return !self->evaluation || self->evaluation->sketch != self->sketch;
}

/* The same, but for results that trail a drag by no more than a frame. Those are not shown faded. */
bool editor_looks_behind (Editor *self);

/* Settles and waits for the results. */
Results *editor_final_results (Editor *self, GError **error);

/* An edit of the committed document. editor_begin() first settles whatever is under way, while
 * editor_redraft() is for another try at the edit being previewed. */
Edit editor_begin (Editor *self, const char *label);
Edit editor_redraft (Editor *self, const char *label);

/* The same from @lettered, which is the committed sketch with any new letters. */
Edit editor_redraft_lettered (Editor *self, const char *label, Sketch *lettered);

/* Takes over @edit and shows it. If it is invalid, the last good drawing stays. */
bool editor_preview (Editor *self, Edit *edit, GError **error);
void editor_commit (Editor *self);
void editor_revert (Editor *self);

/* Previews and commits, or gives notice of why not. */
bool editor_apply (Editor *self, Edit *edit);

/* Ends any gesture, keeping an outline that encloses something, and commits any other preview. */
void editor_settle (Editor *self);

void editor_undo (Editor *self);
void editor_redo (Editor *self);

void editor_select (Editor *self, GArray *selection);
void editor_select_one (Editor *self, guint part);
void editor_choose_node (Editor *self, int node);
void editor_choose_mark (Editor *self, Mark mark);

/* Takes in @edit, which adds one annotation, and chooses that. It is on trial: it has no step in the history,
 * and stays only if the next edit changes it. */
bool editor_try_annotation (Editor *self, Edit *edit);

/* Unchooses the mark ahead of an edit that removes it, and leaves any trial to that edit. */
void editor_drop_mark (Editor *self);

/* Choosing anything else does this too. */
void editor_end_trial (Editor *self);

/* The one selected part, or NULL. */
const Placed *editor_sole_part (Editor *self);

void editor_set_cutting (Editor *self, bool cutting);
void editor_set_snapping (Editor *self, guint kinds, double grid_step);

void editor_changed (Editor *self, Changes changes);
void editor_notice (Editor *self, bool offer_undo, const char *text);

/* A notice with a button, whose @label says what the @command of that name would do about it. */
void editor_offer (Editor *self, const char *text, const char *label, const char *command);

/* The gesture that is under way. These do nothing when there is none. */
void gesture_update (Editor *editor);
void gesture_advance (Editor *editor, Trigger trigger);
void gesture_cancel (Editor *editor);
void gesture_conclude (Editor *editor); /* cancels it, but leaves what it can salvage previewed */

/* Shows the whole drawing, or for an empty one a sheet that suits its unit. */
void editor_fit_view (Editor *self);

/* Call this after any other change of the view. */
void editor_view_moved (Editor *self);
