/* Adding a dimension or a note, end by end, and then placing its text; or placing that of an old one. */
#include "editor/tools/tool.h"

#include "editor/display-options.h"
#include "editor/edits/annotation-ends.h"
#include "editor/marks.h"
#include "editor/view.h"

#include <glib/gi18n.h>

/* In screen units. */
#define EDGE_REACH 14
#define USUAL_OFFSET 36

typedef struct {
  Gesture gesture;
  Results *results; /* of the committed document */
  AnnotationType type;
  bool any_length; /* the pointer chooses among horizontal, vertical and aligned */
  int fixed;       /* how many ends are */
  Vec2 points[2];
  AnnotationEnd ends[2];
  bool found; /* the end in hand is on something that will do */
  int index;  /* of an old annotation, or −1 */
  Vec2 grab;  /* from the pointer to its text */
} Annotate;

static bool
needs_edges (const Annotate *annotate)
{
  return annotation_is_of_an_arc (annotate->type) || annotate->type == ANNOTATION_ANGLE;
}

static bool
is_placing (const Annotate *annotate)
{
  return annotate->fixed == annotation_count_ends (annotate->type);
}

static void
find_end (Annotate *annotate, Editor *editor)
{
  Gesture *gesture = &annotate->gesture;
  Vec2 *point = &annotate->points[annotate->fixed];
  Edge edge;

  if (needs_edges (annotate)) {
    *point = typed_point (&gesture->typed, view_pointer (editor));
    annotate->found = annotation_end_at_edge (editor->base, *point, EDGE_REACH / editor->view.scale,
                                              annotation_is_of_an_arc (annotate->type),
                                              &annotate->ends[annotate->fixed], &edge);
    if (annotate->found)
      path_add (gesture->trace, edge);
    return;
  }
  *point = gesture_first_point (editor);
  annotate->found = annotate->fixed == 0 || !vec2_equal (*point, annotate->points[0]);
  if (annotate->fixed == 1 && annotate->found)
    path_add (gesture->trace, edge_line (annotate->points[0], *point));
}

/* Above or below the two points the dimension is horizontal, beside them vertical, and between them aligned.
 */
static AnnotationType
choose_type (const Annotate *annotate, Vec2 point)
{
  Box span = box_between (annotate->points[0], annotate->points[1]);
  double across = fmax (span.min.x - point.x, point.x - span.max.x);
  double up = fmax (span.min.y - point.y, point.y - span.max.y);

  if (!annotate->any_length)
    return annotate->type;
  if (box_size (span).x == 0 || box_size (span).y == 0)
    return box_size (span).x == 0 ? ANNOTATION_VERTICAL : ANNOTATION_HORIZONTAL;
  return across < 0 && up < 0 ? ANNOTATION_ALIGNED
         : up >= across       ? ANNOTATION_HORIZONTAL
                              : ANNOTATION_VERTICAL;
}

/* Dimension lines keep to the grid, so that they line up with one another. */
static Vec2
label_point (Annotate *annotate, Editor *editor)
{
  SnapQuery query = gesture_query (editor);

  if (!editor->pointer.inside && annotate->index < 0)
    return vec2_step (box_between (annotate->points[0], annotate->points[annotate->fixed - 1]).max,
                      vec2 (1, 1), USUAL_OFFSET / editor->view.scale);
  query.kinds &= annotation_is_along_an_axis (annotate->type) ? 1U << SNAP_GRID : 0;
  Vec2 point = gesture_snap_pointer (editor, &query, annotate->grab);

  annotate->gesture.snap.kind = SNAP_NONE;
  return point;
}

static Element *
add_annotation (Annotate *annotate, Edit *edit, AnnotationType type)
{
  Element *element = document_add (edit->document, element_new (&annotation_kinds[type]));

  for (int end = 0; end < annotate->fixed; end++)
    annotation_end_store (edit, element, end, annotate->ends[end]);
  if (type == ANNOTATION_NOTE)
    element_set_name (element, _ ("Note"));
  return element;
}

static void
place (Annotate *annotate, Editor *editor)
{
  Typed *typed = &annotate->gesture.typed;
  g_auto (Edit) edit = editor_redraft (editor, annotate->index >= 0                ? _ ("Move Annotation")
                                               : annotate->type == ANNOTATION_NOTE ? _ ("Add Note")
                                                                                   : _ ("Add Dimension"));
  Vec2 point = label_point (annotate, editor);
  Element *element = annotate->index >= 0 ? document_edit (edit.document, ROLE_ANNOTATION, annotate->index)
                                          : add_annotation (annotate, &edit, choose_type (annotate, point));

  if (!annotation_place_label (&edit, annotate->results, element, point)) {
    annotate->gesture.fault = g_strdup (_ ("There is nothing to measure between these; press Esc"));
    return;
  }
  for (int i = 0; i < typed->count; i++) {
    Expr *placed = element->values[VALUE_OFFSET + i];

    if (typed->fields[i].expr)
      element_set (element, VALUE_OFFSET + i, expr_ref (typed->fields[i].expr));
    else if (placed)
      expr_evaluate (placed, &edit.base->scope, &typed->fields[i].value, NULL);
  }
  gesture_preview (editor, &edit);
}

static void
update (Gesture *gesture, Editor *editor)
{
  (is_placing ((Annotate *) gesture) ? place : find_end) ((Annotate *) gesture, editor);
}

static void
ask (Annotate *annotate)
{
  Gesture *gesture = &annotate->gesture;
  const Attribute *attributes = annotation_kinds[annotate->type].attributes;

  gesture->idle = annotate->fixed == 0;
  typed_ask_point (&gesture->typed);
  if (is_placing (annotate)) {
    typed_clear (&gesture->typed);
    for (int i = VALUE_OFFSET; attributes[i].label; i++)
      typed_add_field (&gesture->typed, _ (attributes[i].label), DIMENSION_LENGTH);
    gesture->hint = _ ("Click where the text goes, or type its offset and Enter · Esc: cancel");
  } else if (annotation_is_of_an_arc (annotate->type)) {
    gesture->hint = _ ("Click a circle or an arc · Esc: done");
  } else if (annotate->type == ANNOTATION_ANGLE) {
    gesture->hint = annotate->fixed == 0 ? _ ("Click a straight edge · Esc: done")
                                         : _ ("Click a second straight edge · Esc: cancel");
  } else if (annotate->type == ANNOTATION_NOTE) {
    gesture->hint = _ ("Click what the note points at · Esc: cancel");
  } else {
    gesture->hint = annotate->fixed == 0
                        ? _ ("Click the point to measure from, or type its x Tab y and Enter · Esc: done")
                        : _ ("Click the point to measure to, or type its x Tab y and Enter");
  }
}

static bool
advance (Gesture *gesture, Editor *editor, Trigger trigger)
{
  Annotate *annotate = (Annotate *) gesture;

  if (!trigger_confirms (trigger) || is_placing (annotate))
    return trigger_confirms (trigger) &&
           (trigger != TRIGGER_DRAG_END || annotate->index >= 0 || annotate->fixed == 1);
  if (!annotate->found)
    return false;
  annotate->fixed++;
  for (int end = 0; is_placing (annotate) && !needs_edges (annotate) && end < annotate->fixed; end++)
    annotate->ends[end] = annotation_end_at_point (annotate->results, annotate->points[end],
                                                   annotate->fixed == 2 ? &annotate->points[1 - end] : NULL);
  ask (annotate);
  return false;
}

/* Dimensions come in numbers, so their tool stays on. */
static void
finish (Gesture *gesture, Editor *editor)
{
  Annotate *annotate = (Annotate *) gesture;

  if (annotate->index >= 0)
    return;
  editor_choose_mark (editor, (Mark){ ROLE_ANNOTATION, (int) editor->base->annotations->len - 1 });
  if (annotate->type == ANNOTATION_NOTE)
    editor_changed (editor, CHANGED_WANTS_TEXT);
  else
    gesture_annotate (editor, annotate->type, annotate->any_length);
}

static void
clear (Gesture *gesture)
{
  results_unref (((Annotate *) gesture)->results);
}

/* NULL if there are no results to attach to. */
static Annotate *
start (Editor *editor, AnnotationType type, int index)
{
  static const GestureType gesture_type = { update, advance, finish, clear };
  Results *results = editor_final_results (editor, NULL);
  Annotate *annotate = results ? gesture_start (editor, &gesture_type, sizeof (Annotate), false) : NULL;

  if (annotate) {
    annotate->results = results_ref (results);
    annotate->type = type;
    annotate->index = index;
  }
  return annotate;
}

void
gesture_annotate (Editor *editor, AnnotationType type, bool any_length)
{
  display_options_set_layers (editor, editor->layers | LAYER_DIMENSIONS);
  Annotate *annotate = start (editor, type, -1);

  if (!annotate)
    return;
  annotate->any_length = any_length;
  annotate->gesture.mode = MODE_ANNOTATE;
  ask (annotate);
  gesture_update (editor);
}

void
gesture_drag_annotation (Editor *editor, Vec2 from)
{
  const Results *results = editor_final_results (editor, NULL);
  Annotation annotation;

  if (!results || !annotation_resolve (results, marks_chosen (editor), &annotation))
    return;
  Annotate *annotate = start (editor, annotation.type, editor->mark.index);

  annotate->fixed = annotation_count_ends (annotation.type);
  annotate->grab = vec2_sub (annotation.label, from);
  ask (annotate);
  gesture_update (editor);
}
