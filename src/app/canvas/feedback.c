#include "app/canvas/feedback.h"

#include "base/error.h"
#include "editor/display-options.h"
#include "editor/tools/input.h"
#include "editor/tools/tool.h"
#include "model/text/notation.h"
#include "render/centroid-marks.h"
#include "render/section.h"

#include <string.h>

/* More parts than this are marked by their boxes, which are far quicker to draw. */
#define MOST_OUTLINED 150
#define HANDLE_RADIUS 3.5
#define MARK_RADIUS 6

static void
trace_part (Pen *pen, const Placed *part)
{
  if (part->path && part->element->kind->form == FORM_PARTICLE)
    pen_trace_circle (pen, viewport_to_screen (&pen->view, part->place.origin), PARTICLE_RADIUS + 3);
  else if (part->path && box_overlaps (part->bounds, viewport_visible (&pen->view)))
    pen_trace_path (pen, part->path, viewport_map (&pen->view, part->place));
}

/* A wire has no inside. */
static void
light_part (Pen *pen, const Placed *part, double fill, double line, double width)
{
  bool wire = part->element->kind->form == FORM_WIRE;

  trace_part (pen, part);
  pen_fill_and_stroke (pen, colour_faded (pen->style->accent, wire ? 0 : fill),
                       colour_faded (pen->style->accent, line), wire ? width + 1.8 : width);
}

static void
paint_boxes (Pen *pen, const Sketch *sketch, const GArray *selection)
{
  Box visible = viewport_visible (&pen->view);

  cairo_save (pen->cr);
  cairo_set_antialias (pen->cr, CAIRO_ANTIALIAS_NONE);
  cairo_set_fill_rule (pen->cr, CAIRO_FILL_RULE_WINDING);
  for (guint i = 0; i < selection->len; i++) {
    Box bounds = sketch_part (sketch, selection_at (selection, i))->bounds;

    if (box_overlaps (bounds, visible))
      pen_trace_box (pen, box_grow (viewport_box_to_screen (&pen->view, bounds), 1));
  }
  pen_fill (pen, colour_faded (pen->style->accent, 0.25));
  cairo_restore (pen->cr);
}

static void
paint_chosen (Pen *pen, const Sketch *sketch, const GArray *selection)
{
  if (selection->len > MOST_OUTLINED) {
    paint_boxes (pen, sketch, selection);
    return;
  }
  for (guint i = 0; i < selection->len; i++)
    light_part (pen, sketch_part (sketch, selection_at (selection, i)), 0.1, 1, 1.8);
}

void
feedback_paint_parts (Pen *pen, Editor *editor)
{
  int hovered = editor->hovered >= 0 ? editor->hovered : input_part_at_pointer (editor);

  if (hovered >= 0 && (guint) hovered < editor->sketch->parts->len &&
      (editor->hovered >= 0 || !selection_has (editor->selection, hovered)))
    light_part (pen, sketch_part (editor->sketch, hovered), editor->hovered >= 0 ? 0.25 : 0, 0.45, 3.5);
  paint_chosen (pen, editor->sketch, editor->selection);
  if (editor->gesture && editor->gesture->caught)
    paint_chosen (pen, editor->sketch, editor->gesture->caught);
}

/* A regular polygon with a corner at @degrees. */
static void
trace_polygon (Pen *pen, Vec2 centre, double radius, int sides, double degrees)
{
  cairo_new_sub_path (pen->cr);
  for (int i = 0; i < sides; i++) {
    Vec2 corner = vec2_step (centre, screen_direction (degrees + 360.0 * i / sides), radius);

    cairo_line_to (pen->cr, corner.x, corner.y);
  }
  cairo_close_path (pen->cr);
}

static void
trace_cross (Pen *pen, Vec2 centre, double radius, double degrees)
{
  for (int i = 0; i < 2; i++) {
    Vec2 arm = vec2_scale (screen_direction (degrees + 90 * i), radius);

    pen_trace_line (pen, vec2_sub (centre, arm), vec2_add (centre, arm));
  }
}

static void
paint_handles (Pen *pen, Labels *labels, Editor *editor)
{
  g_autoptr (GArray) handles = handles_find (editor->sketch, editor->selection, &pen->view);

  for (guint i = 0; i < handles->len; i++) {
    const CanvasHandle *handle = &g_array_index (handles, CanvasHandle, i);
    Vec2 at = viewport_to_screen (&pen->view, handle->point);
    bool chosen = (handle->kind == HANDLE_POINT || handle->kind == HANDLE_CONTROL) &&
                  (int) handle->node == editor->node;

    pen_trace_line (pen, viewport_to_screen (&pen->view, handle->stem), at);
    pen_stroke (pen, pen->style->accent, 1, DASH_NONE);
    if (handle->kind == HANDLE_SIZE || handle->kind == HANDLE_POINT)
      pen_trace_box (pen, box_around (at, HANDLE_RADIUS));
    else if (handle->kind == HANDLE_BEND || handle->kind == HANDLE_FILLET)
      trace_polygon (pen, at, HANDLE_RADIUS + 0.5, 4, 0);
    else
      pen_trace_circle (pen, at, HANDLE_RADIUS + 1);
    pen_fill_and_stroke (pen, chosen ? pen->style->accent : pen->style->paper, pen->style->accent, 1.4);
    labels_avoid_box (labels, box_around (at, HANDLE_RADIUS));
  }
}

/* The marks are those that CAD programs have made familiar. */
static void
trace_snap_mark (Pen *pen, SnapKind kind, Vec2 at)
{
  if (kind == SNAP_CORNER)
    trace_polygon (pen, at, 1.3 * MARK_RADIUS, 4, 45);
  else if (kind == SNAP_MIDPOINT)
    trace_polygon (pen, at, 1.3 * MARK_RADIUS, 3, 90);
  else if (kind == SNAP_QUADRANT)
    trace_polygon (pen, at, 1.2 * MARK_RADIUS, 4, 0);
  else if (kind == SNAP_GRID)
    trace_cross (pen, at, MARK_RADIUS, 0);
  else if (kind == SNAP_INTERSECTION || kind == SNAP_EDGE || kind == SNAP_ALIGNMENT)
    trace_cross (pen, at, 1.2 * MARK_RADIUS, 45);
  else
    pen_trace_circle (pen, at, MARK_RADIUS);
}

static void
paint_snap (Pen *pen, Labels *labels, const Snap *snap)
{
  Vec2 at = viewport_to_screen (&pen->view, snap->point);

  for (int i = 0; i < snap->n_guides; i++) {
    Vec2 from = viewport_to_screen (&pen->view, snap->guides[i][0]);

    pen_trace_line (pen, from, viewport_to_screen (&pen->view, snap->guides[i][1]));
    pen_stroke (pen, pen->style->snap, 1.2, DASH_DOTS);
    pen_trace_circle (pen, from, 2.5);
    pen_fill (pen, pen->style->snap);
  }
  if (snap->kind == SNAP_NONE || !box_contains (viewport_screen (&pen->view), at))
    return;
  trace_snap_mark (pen, snap->kind, at);
  pen_stroke (pen, pen->style->snap, 1.8, DASH_NONE);
  labels_avoid_box (labels, box_around (at, MARK_RADIUS + 1));
  labels_add (labels, at, vec2 (1, -1), (Lettering){ pen->style->snap, .halo = true }, "%s",
              snap_kind_label (snap->kind));
}

static void
paint_warnings (Pen *pen, Labels *labels, const GArray *warnings)
{
  for (guint i = 0; i < warnings->len; i++) {
    const Warning *warning = &g_array_index (warnings, Warning, i);
    Vec2 at = viewport_to_screen (&pen->view, warning->point);
    Vec2 sign = vec2_add (at, vec2 (17, -15));

    if (warning->kind == WARNING_NO_AREA || !box_contains (viewport_screen (&pen->view), at))
      continue;
    pen_trace_circle (pen, at, 10);
    pen_stroke (pen, pen->style->warning, 2.2, DASH_NONE);
    trace_polygon (pen, sign, 11, 3, 90);
    pen_fill (pen, pen->style->warning);
    pen_write (pen, "!", (Lettering){ { 0, 0, 0, 1 }, 0.85, true }, vec2 (sign.x, sign.y - 1),
               vec2 (0.5, 0.5));
    labels_avoid_box (labels, box_around (sign, 10));
  }
}

static void
paint_trace (Pen *pen, const Path *trace)
{
  guint closed =
      trace->loop_ends->len > 0 ? g_array_index (trace->loop_ends, guint, trace->loop_ends->len - 1) : 0;
  Transform to_screen = viewport_map (&pen->view, transform_move (vec2 (0, 0)));

  pen_trace_path (pen, trace, to_screen);
  pen_fill_and_stroke (pen, colour_faded (pen->style->accent, 0.08), pen->style->accent, 1);
  if (closed < trace->edges->len) {
    pen_trace_loop (pen, (Loop){ path_edge (trace, closed), trace->edges->len - closed }, to_screen);
    pen_stroke (pen, pen->style->accent, 1.6, DASH_NONE);
  }
}

/* It hangs from the last point that was picked, or from the pointer until one is. */
static void
paint_plumb (Pen *pen, Labels *labels, Editor *editor, const GArray *hooks)
{
  const Results *results = editor_current_results (editor);
  guint current = MAX (hooks->len, 2) - 2;

  if (!results_have_anything (results))
    return;
  Display display = display_options_summary (editor, results).display;

  for (guint i = 0; i < current; i++)
    centroid_marks_paint_chalk_line (pen, results, g_array_index (hooks, Vec2, i));
  centroid_marks_paint_hanging (pen, labels, results, &display, g_array_index (hooks, Vec2, current));
}

void
feedback_paint_marks (Pen *pen, Labels *labels, Editor *editor)
{
  if (editor->gesture) {
    if (editor->gesture->hooks)
      paint_plumb (pen, labels, editor, editor->gesture->hooks);
    paint_trace (pen, editor->gesture->trace);
    /* Where feedback_paint_fields() will write. */
    labels_avoid_box (labels, box_move ((Box){ { 18, 20 }, { 110, 20 + 25 * editor->gesture->typed.count } },
                                        editor->pointer.screen));
    paint_snap (pen, labels, &editor->gesture->snap);
    return;
  }
  if (!editor_is_behind (editor) && editor->evaluation->warnings)
    paint_warnings (pen, labels, editor->evaluation->warnings);
  paint_handles (pen, labels, editor);
}

static char *
field_notation (const Field *field, bool current)
{
  const char *degrees = field->dimension == DIMENSION_ANGLE ? "°" : "";
  ShortText value = display_number (field->value, 6);
  /* Anything but a plain number shows how it was read. */
  bool worked = field->expr && field->text->str[strspn (field->text->str, "-.0123456789")] != '\0';
  g_autofree char *text = field->text->len == 0
                              ? g_strconcat (field->label, "  ", value.text, degrees, NULL)
                              : g_strconcat (field->label, "  ", field->text->str, current ? "▏" : "",
                                             worked ? " = " : NULL, value.text, degrees, NULL);

  return notation_quote (text);
}

static void
paint_chip (Pen *pen, const char *notation, Lettering lettering, Vec2 corner, Colour border)
{
  Vec2 padding = { 5, 2 };

  pen_trace_box (pen, (Box){ corner, vec2_step (vec2_add (corner, pen_measure (pen, notation, lettering)),
                                                padding, 2) });
  pen_fill_and_stroke (pen, colour_faded (pen->style->paper, 0.94), border, 1);
  pen_write (pen, notation, lettering, vec2_add (corner, padding), vec2 (0, 0));
}

/* They stand in a column below and right of the pointer, or in the middle while that is away. */
void
feedback_paint_fields (Pen *pen, Editor *editor)
{
  const Typed *typed = editor->gesture ? &editor->gesture->typed : NULL;

  if (!typed || (!editor->pointer.inside && editor->pointer.down && !editor->gesture->typed_only))
    return;
  const Style *style = pen->style;
  const char *fault = editor->gesture->fault;
  const char *readout = editor->gesture->readout;
  double height = ceil (1.3 * pen_em (pen)) + 8;
  Vec2 at = editor->gesture->typed_only
                ? vec2 (fmax (editor->gesture->fields_at.x, 2), fmax (editor->gesture->fields_at.y, 40))
            : editor->pointer.inside ? vec2_add (editor->pointer.screen, vec2 (18, 20))
                                     : vec2_scale (pen->view.size, 0.5);

  at = vec2 (round (fmin (at.x, pen->view.size.x - 10 * pen_em (pen))) + 0.5,
             round (fmin (at.y, pen->view.size.y - (typed->count + (fault || readout)) * height)) + 0.5);
  for (int i = 0; i < typed->count; i++, at.y += height) {
    const Field *field = &typed->fields[i];
    g_autofree char *notation = field_notation (field, i == typed->current);
    bool given = field->text->len > 0;

    paint_chip (pen, notation,
                (Lettering){ !given        ? style->dim
                             : field->expr ? style->ink
                                           : style->cut,
                             .bold = given },
                at, i == typed->current ? style->accent : style->grid_major);
  }
  if (fault || readout) {
    g_autofree char *sentence = sentence_from (fault ? fault : readout);
    g_autofree char *notation = notation_quote (sentence);
    Lettering lettering = { fault ? style->cut : style->ink, .bold = !fault,
                            .most_width = pen->view.size.x - 20 };

    at.x = fmin (at.x, round (pen->view.size.x - 14 - pen_measure (pen, notation, lettering).x) + 0.5);
    paint_chip (pen, notation, lettering, at, fault ? style->cut : style->accent);
  }
}
