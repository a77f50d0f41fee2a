#include "editor/editor.h"

#include "editor/edits/annotation-upkeep.h"
#include "editor/edits/catalogue-names.h"
#include "editor/edits/new-letters.h"
#include "editor/framing.h"
#include "model/analysis/torsion-results.h"

#include <glib/gi18n.h>

#define USUAL_EM 13

G_DEFINE_FINAL_TYPE (Editor, editor, G_TYPE_OBJECT)

static guint changed_signal;
static guint digest_signal;
static guint notice_signal;
static guint offer_signal;

static bool
is_in_drag (Editor *self)
{
  return self->gesture && self->pointer.dragged && self->pointer.down;
}

bool
editor_looks_behind (Editor *self)
{
  return editor_is_behind (self) &&
         !(self->evaluation && is_in_drag (self) && evaluator_is_quick (self->evaluator));
}

/* In milliseconds. Nobody reads figures that change faster. */
#define DIGEST_INTERVAL 50

static void
send_digest (gpointer data)
{
  Editor *self = data;
  Changes changes = self->undigested;

  self->digest_timer = 0;
  self->undigested = 0;
  self->digested_parts = self->sketch->parts->len;
  g_signal_emit (self, digest_signal, 0, changes);
}

void
editor_changed (Editor *self, Changes changes)
{
  bool mere_motion = is_in_drag (self) && self->digested_parts == self->sketch->parts->len &&
                     !(changes & ~(CHANGED_SKETCH | CHANGED_RESULTS | CHANGED_FEEDBACK));

  if (changes & (CHANGED_SKETCH | CHANGED_RESULTS | CHANGED_LAYERS))
    torsion_watch_follow (&self->torsion, editor_current_results (self), self->layers);
  if (changes & (CHANGED_SKETCH | CHANGED_RESULTS))
    letters_job_follow (&self->formulas,
                        self->letters && self->sketch == self->base ? editor_current_results (self) : NULL);
  g_signal_emit (self, changed_signal, 0, changes);
  self->undigested |= changes;
  if (!mere_motion) {
    g_clear_handle_id (&self->digest_timer, g_source_remove);
    send_digest (self);
  } else if (!self->digest_timer) {
    self->digest_timer = g_timeout_add_once (DIGEST_INTERVAL, send_digest, self);
  }
}

void
editor_notice (Editor *self, bool offer_undo, const char *text)
{
  g_signal_emit (self, notice_signal, 0, text, (gboolean) offer_undo);
}

void
editor_offer (Editor *self, const char *text, const char *label, const char *command)
{
  g_signal_emit (self, offer_signal, 0, text, label, command);
}

/* Keeps the chosen axes chosen, or falls back on the centroid. */
static void
follow_axes (Editor *editor, const Results *results)
{
  const Results *old = editor_latest_results (editor);
  guint *choices[] = { &editor->uv_axes.about, &editor->working_about };

  for (gsize i = 0; i < G_N_ELEMENTS (choices); i++)
    if (!old || !results || *choices[i] >= reference_axes_count (old) ||
        !reference_axes_find (old, *choices[i], results, choices[i]))
      *choices[i] = ABOUT_CENTROID;
}

static void
on_evaluated (Evaluation *evaluation, gpointer data)
{
  Editor *self = data;

  follow_axes (self, evaluation->results);
  torsion_inherit (evaluation->results, editor_latest_results (self));
  g_clear_pointer (&self->evaluation, evaluation_free);
  self->evaluation = evaluation;
  if (evaluation->sketch == self->base && results_have_area (evaluation->results))
    self->base_centroid = evaluation->results->centroid;
  editor_changed (self, CHANGED_RESULTS);
}

static Changes
set_selection (Editor *self, GArray *selection)
{
  if (selection_equal (self->selection, selection))
    return 0;
  g_array_unref (self->selection);
  self->selection = g_array_copy (selection);
  self->node = -1;
  return CHANGED_SELECTION;
}

/* Listeners hear of it only when all is consistent again. */
static void
show (Editor *self, Sketch *sketch, GArray *selection, Changes changes)
{
  g_autoptr (Sketch) old G_GNUC_UNUSED = self->sketch;

  document_seal (sketch->document);
  self->sketch = sketch_ref (sketch);
  changes |= set_selection (self, selection);

  if (self->mark.index >= 0 &&
      (self->selection->len > 0 ||
       (guint) self->mark.index >= document_count (sketch->document, self->mark.role))) {
    self->mark.index = -1;
    changes |= CHANGED_SELECTION;
  }

  const Placed *part = editor_sole_part (self);
  if (!part || !part->path || !part->element->nodes || self->node >= (int) part->element->nodes->len)
    self->node = -1;
  evaluator_request (self->evaluator, sketch, sketch == self->base, is_in_drag (self));
  editor_changed (self, changes | CHANGED_SKETCH);
}

static void
rebase (Editor *self, Sketch *sketch, GArray *selection)
{
  g_autoptr (Sketch) old G_GNUC_UNUSED = self->base;
  g_autoptr (GArray) old_selection G_GNUC_UNUSED = self->base_selection;

  self->base = sketch_ref (sketch);
  self->base_centroid = vec2 (NAN, NAN);
  if (!self->answers_hidden || (old && old->scope.unit != sketch->scope.unit))
    self->guess = vec2 (NAN, NAN);
  self->dropped = NULL;
  self->base_selection = g_array_copy (selection);
  show (self, sketch, self->base_selection, CHANGED_HISTORY);
}

bool
editor_open (Editor *self, Document *document, GError **error)
{
  g_autoptr (Sketch) sketch = sketch_new (document, NULL, error);
  g_autoptr (GArray) nothing = selection_new ();

  if (!sketch)
    return false;
  gesture_cancel (self);
  edit_clear (&self->pending);
  g_clear_pointer (&self->before_trial, sketch_unref);
  g_clear_pointer (&self->history, history_free);
  g_clear_pointer (&self->evaluation, evaluation_free);
  self->history = history_new ();
  g_clear_pointer (&self->baseline, results_unref);
  self->shown_unit = NULL;
  self->letters = false;
  self->guess = vec2 (NAN, NAN);
  self->uv_axes = (UvAxes){ ABOUT_CENTROID };
  self->working_about = ABOUT_CENTROID;
  self->mark.index = self->hovered = -1;
  rebase (self, sketch, nothing);
  editor_fit_view (self);
  return true;
}

Results *
editor_current_results (Editor *self)
{
  return editor_is_behind (self) ? NULL : self->evaluation->results;
}

Results *
editor_final_results (Editor *self, GError **error)
{
  editor_settle (self);
  evaluator_finish (self->evaluator);
  if (self->evaluation->error)
    g_propagate_error (error, g_error_copy (self->evaluation->error));
  return self->evaluation->results;
}

Edit
editor_redraft_lettered (Editor *self, const char *label, Sketch *lettered)
{
  double scale = fmax (box_magnitude (viewport_visible (&self->view)),
                       box_magnitude (selection_bounds (self->base_selection, self->base)));
  Edit edit = edit_new (label, lettered, self->base_selection, scale);

  edit.new_letters = document_count (lettered->document, ROLE_PARAMETER) -
                     document_count (self->base->document, ROLE_PARAMETER);
  return edit;
}

Edit
editor_redraft (Editor *self, const char *label)
{
  return editor_redraft_lettered (self, label, self->gesture ? self->gesture->lettered : self->base);
}

Edit
editor_begin (Editor *self, const char *label)
{
  editor_settle (self);
  return editor_redraft (self, label);
}

bool
editor_preview (Editor *self, Edit *edit, GError **error)
{
  new_letters_prune (edit);
  /* Most moves of the pointer snap to the same place as the last. */
  bool same = document_equal (edit->document, self->sketch->document) &&
              selection_equal (edit->selection, self->selection);
  g_autoptr (Sketch) sketch = same ? NULL : sketch_new (edit->document, self->sketch, error);
  bool renamed = sketch && catalogue_names_mark_altered (edit, sketch);

  if (sketch && (annotation_upkeep_changes (edit, sketch) || renamed)) {
    g_autoptr (Sketch) unattached = sketch;

    sketch = sketch_new (edit->document, unattached, error);
  }
  if (!same && !sketch)
    return false;
  edit_clear (&self->pending);
  self->pending = *edit;
  *edit = (Edit){ NULL };
  if (sketch)
    show (self, sketch, self->pending.selection, 0);
  return true;
}

static void
tell_of_side_effects (Editor *self, Edit *edit)
{
  if (edit->new_letters > 0)
    new_letters_tell (edit);
  if (edit->replaced == 1 && edit->first_replaced)
    edit_tell (edit, _ ("Replaced “%s” with a number"), expr_text (edit->first_replaced));
  else if (edit->replaced > 0)
    edit_tell (edit,
               ngettext ("Replaced %u expression with a number", "Replaced %u expressions with numbers",
                         edit->replaced),
               edit->replaced);
  if (edit->offer)
    editor_offer (self, edit->notice, edit->offer, edit->offered_command);
  else if (edit->notice)
    editor_notice (self, true, edit->notice);
}

/* What is previewed, without the annotation on trial. NULL if the edit has changed that, or there is none. */
static Sketch *
leave_out_trial (Editor *self)
{
  const Element *tried = self->before_trial
                             ? sketch_annotation (self->base, self->before_trial->annotations->len)->element
                             : NULL;
  guint index;

  if (!tried || !g_ptr_array_find (self->sketch->document->elements[ROLE_ANNOTATION], tried, &index))
    return NULL;
  g_autoptr (Document) document = document_copy (self->sketch->document);

  g_ptr_array_remove_index (document->elements[ROLE_ANNOTATION], index);
  document_seal (document);
  return sketch_new (document, self->sketch, NULL);
}

void
editor_commit (Editor *self)
{
  if (document_equal (self->sketch->document, self->base->document)) {
    editor_revert (self);
    return;
  }
  g_assert (self->pending.document);
  g_auto (Edit) edit = self->pending;

  self->pending = (Edit){ NULL };
  g_autoptr (Sketch) without = leave_out_trial (self);
  g_autoptr (Sketch) before =
      self->before_trial ? g_steal_pointer (&self->before_trial) : sketch_ref (self->base);

  history_record (self->history, edit.label, (Snapshot){ before->document, self->base_selection },
                  (Snapshot){ (without ? without : self->sketch)->document, self->selection });
  /* The trial goes on for as long as it is chosen. */
  if (without && self->mark.role == ROLE_ANNOTATION && self->mark.index == (int) without->annotations->len &&
      self->sketch->annotations->len == self->base->annotations->len)
    self->before_trial = g_steal_pointer (&without);
  else if (without)
    show (self, without, self->selection, 0);
  Box visible = viewport_visible (&self->view);
  bool outgrown = edit.reveals && box_encloses (visible, self->base->bounds) &&
                  !box_encloses (visible, self->sketch->bounds);

  self->fitted = false;
  rebase (self, self->sketch, self->selection);
  if (outgrown)
    editor_fit_view (self);
  if (edit.new_letters > 0 && !self->letters) {
    self->letters = true;
    editor_changed (self, CHANGED_RESULTS);
  }
  tell_of_side_effects (self, &edit);
}

void
editor_revert (Editor *self)
{
  edit_clear (&self->pending);
  if (self->sketch != self->base)
    show (self, self->base, self->base_selection, 0);
}

bool
editor_apply (Editor *self, Edit *edit)
{
  g_autoptr (GError) error = NULL;

  if (!editor_preview (self, edit, &error)) {
    editor_notice (self, false, error->message);
    return false;
  }
  editor_commit (self);
  return true;
}

void
editor_settle (Editor *self)
{
  gesture_conclude (self);
  editor_commit (self);
}

static void
restore (Editor *self, Snapshot snapshot)
{
  g_autoptr (Sketch) sketch = sketch_new (snapshot.document, self->sketch, NULL);
  bool other_unit = sketch->scope.unit != self->sketch->scope.unit;

  /* The chosen index may now belong to another. */
  if (document_count (sketch->document, self->mark.role) !=
      document_count (self->sketch->document, self->mark.role))
    editor_choose_mark (self, (Mark){ .index = -1 });
  rebase (self, sketch, snapshot.selection);
  if (other_unit || !framing_shows (&self->view, sketch->bounds))
    editor_fit_view (self);
}

/* In the middle of a gesture, undo takes back just that, or an outline's last point. */
void
editor_undo (Editor *self)
{
  bool busy = self->gesture && !self->gesture->idle;

  if (busy && (self->gesture->mode == MODE_OUTLINE || self->gesture->mode == MODE_WIRE) &&
      self->gesture->trace->edges->len > 0) {
    typed_ask_offset (&self->gesture->typed);
    gesture_advance (self, TRIGGER_BACKSPACE);
    return;
  }
  gesture_cancel (self);
  editor_end_trial (self);
  if (!busy && history_undo_label (self->history))
    restore (self, history_undo (self->history));
}

void
editor_redo (Editor *self)
{
  editor_end_trial (self);
  if (history_redo_label (self->history))
    restore (self, history_redo (self->history));
}

static void
choose (Editor *self, GArray *selection, Mark mark)
{
  g_autoptr (GArray) kept = g_array_copy (selection);

  editor_settle (self);
  if (mark.index != self->mark.index || mark.role != self->mark.role)
    editor_end_trial (self);
  /* Settling may have taken away a part that was only being previewed. */
  while (kept->len > 0 && selection_at (kept, kept->len - 1) >= self->base->parts->len)
    g_array_set_size (kept, kept->len - 1);
  g_array_unref (self->base_selection);
  self->base_selection = g_steal_pointer (&kept);
  bool other_mark = mark.index != self->mark.index || (mark.index >= 0 && mark.role != self->mark.role);

  self->mark = mark;
  self->dropped = NULL;
  editor_changed (self, set_selection (self, self->base_selection) | (other_mark ? CHANGED_SELECTION : 0));
}

void
editor_select (Editor *self, GArray *selection)
{
  choose (self, selection, (Mark){ .index = -1 });
}

void
editor_choose_mark (Editor *self, Mark mark)
{
  g_autoptr (GArray) nothing = selection_new ();

  choose (self, nothing, mark);
}

bool
editor_try_annotation (Editor *self, Edit *edit)
{
  g_autoptr (Sketch) sketch = sketch_new (edit->document, self->base, NULL);

  g_assert (!self->before_trial);
  if (!sketch)
    return false;
  self->before_trial = sketch_ref (self->base);
  rebase (self, sketch, self->base_selection);
  self->mark = (Mark){ ROLE_ANNOTATION, (int) sketch->annotations->len - 1 };
  editor_changed (self, CHANGED_SELECTION);
  return true;
}

void
editor_drop_mark (Editor *self)
{
  self->mark.index = -1;
  editor_changed (self, CHANGED_SELECTION);
}

void
editor_end_trial (Editor *self)
{
  editor_settle (self);
  g_autoptr (Sketch) before = g_steal_pointer (&self->before_trial);

  if (before)
    rebase (self, before, self->base_selection);
}

void
editor_select_one (Editor *self, guint part)
{
  g_autoptr (GArray) selection = selection_new ();

  selection_set (selection, part, true);
  editor_select (self, selection);
}

void
editor_choose_node (Editor *self, int node)
{
  self->node = node;
  editor_changed (self, CHANGED_SELECTION);
}

const Placed *
editor_sole_part (Editor *self)
{
  return self->selection->len == 1 ? sketch_part (self->sketch, selection_at (self->selection, 0)) : NULL;
}

void
editor_set_cutting (Editor *self, bool cutting)
{
  self->cutting = cutting;
  gesture_update (self);
}

void
editor_set_snapping (Editor *self, guint kinds, double grid_step)
{
  self->snap_kinds = kinds;
  self->grid_step = grid_step;
  editor_changed (self, CHANGED_VIEW);
}

static void
note_view (Editor *self, bool fitted)
{
  self->fitted = fitted;
  editor_changed (self, CHANGED_VIEW);
  gesture_update (self);
}

void
editor_view_moved (Editor *self)
{
  note_view (self, false);
}

void
editor_fit_view (Editor *self)
{
  const Results *results = editor_current_results (self);
  Box whole = framing_whole (self->sketch, results, self->layers);

  framing_fit (&self->view, whole);
  if (results)
    framing_make_room_for_dimensions (&self->view, whole, results, editor_shown_layers (self), self->digits,
                                      self->em);
  note_view (self, true);
}

static void
gesture_free (Gesture *gesture)
{
  if (gesture->type->clear)
    gesture->type->clear (gesture);
  typed_clear (&gesture->typed);
  sketch_unref (gesture->lettered);
  sketch_unref (gesture->settled);
  path_free (gesture->trace);
  g_clear_pointer (&gesture->caught, g_array_unref);
  g_array_unref (gesture->landmarks);
  g_clear_pointer (&gesture->carried, g_array_unref);
  g_free (gesture->readout);
  g_free (gesture->fault);
  g_free (gesture);
}

void
gesture_update (Editor *editor)
{
  Gesture *gesture = editor->gesture;

  if (gesture) {
    g_clear_pointer (&gesture->fault, g_free);
    g_clear_pointer (&gesture->trace, path_free);
    gesture->trace = path_new ();
    gesture->snap = (Snap){ .kind = SNAP_NONE };
    gesture->type->update (gesture, editor);
    /* What is typed has the last word, so a mark for the pointer's catch would mislead. */
    if (!typed_is_empty (&gesture->typed))
      gesture->snap = (Snap){ .kind = SNAP_NONE };
  }
  editor_changed (editor, CHANGED_FEEDBACK);
}

/* A drag that ends on an impossible size keeps the last good one, which is what was showing. */
static bool
may_go_on (Editor *editor, Trigger trigger)
{
  Gesture *gesture = editor->gesture;
  g_autoptr (GError) error = NULL;

  if (!typed_check (&gesture->typed, &error)) {
    g_free (gesture->fault);
    gesture->fault = g_strdup (error->message);
    return false;
  }
  return !gesture->fault || !trigger_confirms (trigger) ||
         (trigger == TRIGGER_DRAG_END && typed_is_empty (&gesture->typed));
}

void
gesture_advance (Editor *editor, Trigger trigger)
{
  Gesture *gesture = editor->gesture;

  if (!gesture)
    return;
  if (!may_go_on (editor, trigger)) {
    editor_changed (editor, CHANGED_FEEDBACK);
    return;
  }
  sketch_unref (gesture->settled);
  gesture->settled = sketch_ref (gesture->lettered);
  if (!(gesture->type->advance ? gesture->type->advance (gesture, editor, trigger)
                               : trigger_confirms (trigger))) {
    gesture_update (editor);
    return;
  }
  editor->gesture = NULL;
  editor->pointer.down = false;
  editor_commit (editor);
  if (gesture->type->finish)
    gesture->type->finish (gesture, editor);
  gesture_free (gesture);
  editor_changed (editor, CHANGED_FEEDBACK);
}

void
gesture_conclude (Editor *editor)
{
  Gesture *gesture = editor->gesture;

  if (gesture && gesture->type->salvage && gesture->type->salvage (gesture, editor)) {
    g_clear_pointer (&editor->gesture, gesture_free);
    editor_changed (editor, CHANGED_FEEDBACK);
  }
  gesture_cancel (editor);
}

void
gesture_cancel (Editor *editor)
{
  Gesture *gesture = g_steal_pointer (&editor->gesture);

  if (!gesture)
    return;
  if (gesture->type->abandon)
    gesture->type->abandon (gesture, editor);
  gesture_free (gesture);
  editor->pointer.down = false;
  editor_revert (editor);
  editor_changed (editor, CHANGED_FEEDBACK);
}

static bool
is_dragging (gpointer data)
{
  Editor *self = data;

  return self->gesture && self->sketch != self->base;
}

static void
on_job_done (gpointer self)
{
  editor_changed (self, CHANGED_RESULTS);
}

static void
editor_finalize (GObject *object)
{
  Editor *self = STEINER_EDITOR (object);

  g_clear_pointer (&self->gesture, gesture_free);
  g_clear_handle_id (&self->digest_timer, g_source_remove);
  torsion_watch_stop (&self->torsion);
  letters_job_follow (&self->formulas, NULL);
  for (int i = 0; i < N_LOAD_VALUES; i++)
    expr_unref (self->shown_load[i]);
  for (int i = 0; i < 2; i++)
    expr_unref (self->shown_offset[i]);
  expr_unref (self->shown_measure);
  evaluator_free (self->evaluator);
  g_clear_pointer (&self->evaluation, evaluation_free);
  g_clear_pointer (&self->baseline, results_unref);
  edit_clear (&self->pending);
  history_free (self->history);
  sketch_unref (self->sketch);
  sketch_unref (self->base);
  g_clear_pointer (&self->before_trial, sketch_unref);
  g_array_unref (self->selection);
  g_array_unref (self->base_selection);
  G_OBJECT_CLASS (editor_parent_class)->finalize (object);
}

static void
editor_class_init (EditorClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = editor_finalize;
  changed_signal = g_signal_new ("changed", TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                                 1, G_TYPE_UINT);
  digest_signal = g_signal_new ("digest", TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                                G_TYPE_UINT);
  notice_signal = g_signal_new ("notice", TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                                G_TYPE_STRING, G_TYPE_BOOLEAN);
  offer_signal = g_signal_new ("offer", TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 3,
                               G_TYPE_STRING, G_TYPE_STRING, G_TYPE_STRING);
}

static void
editor_init (Editor *self)
{
  self->em = USUAL_EM;
  g_autoptr (Document) empty = document_new (UNIT_MM);

  self->selection = selection_new ();
  self->node = -1;
  self->snap_kinds = SNAP_ALL_KINDS;
  self->digits = USUAL_DIGITS;
  self->layers = USUAL_LAYERS;
  self->view = (Viewport){ .scale = 1, .size = { 800, 500 } };
  self->torsion = (TorsionWatch){ is_dragging, on_job_done, self };
  self->formulas = (LettersJob){ on_job_done, self };
  self->evaluator = evaluator_new (on_evaluated, self);
  editor_open (self, empty, NULL);
}

Editor *
editor_new (void)
{
  return g_object_new (TYPE_EDITOR, NULL);
}
