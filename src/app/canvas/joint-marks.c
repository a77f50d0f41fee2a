#include "app/canvas/joint-marks.h"

#include "editor/edits/joints.h"
#include "editor/marks.h"
#include "editor/size-labels.h"
#include "model/text/notation.h"

#define MOST_MARKED 200
#define DOT_RADIUS 3.2

void
joint_marks_reserve (Labels *labels, const GArray *size_labels)
{
  for (guint i = 0; i < size_labels->len; i++)
    labels_avoid_box (labels, g_array_index (size_labels, SizeLabel, i).box);
}

/* A dot in a ring, with a dotted line back to the point that it is offset from. */
static void
paint_joint (Pen *pen, const Sketch *sketch, const Placed *placed, double strength)
{
  Colour colour = colour_faded (pen->style->snap, strength);
  Vec2 at = viewport_to_screen (&pen->view, placed_anchor (placed));
  Vec2 seat = viewport_to_screen (&pen->view, joint_seat (sketch, placed));

  if (!box_contains (viewport_screen (&pen->view), at))
    return;
  if (vec2_distance (at, seat) > 2 * DOT_RADIUS) {
    pen_trace_line (pen, seat, vec2 (at.x, seat.y));
    pen_trace_line (pen, vec2 (at.x, seat.y), at);
    pen_stroke (pen, colour, 1.2, DASH_DOTS);
    pen_trace_circle (pen, seat, 2);
    pen_fill (pen, colour);
  }
  pen_trace_circle (pen, at, DOT_RADIUS + 2.3);
  pen_fill_and_stroke (pen, pen->style->paper, colour, 1.2);
  pen_trace_circle (pen, at, DOT_RADIUS);
  pen_fill (pen, colour);
}

/* The selection's own, and more faintly those of what is joined to it. */
static void
paint_joints (Pen *pen, Editor *editor)
{
  const Sketch *sketch = editor->sketch;
  guint marked = 0;

  for (Role role = 0; role < N_ROLES && g_hash_table_size (sketch->part_keys) > 0; role++)
    for (guint i = 0; roles[role].has_position && i < sketch->placed[role]->len && marked < MOST_MARKED;
         i++) {
      const Placed *placed = sketch->placed[role]->pdata[i];
      int leader = placed->refers ? joint_leader (sketch, placed->element) : -1;
      bool chosen = role == ROLE_PART ? selection_has (editor->selection, i)
                                      : placed == marks_chosen (editor) || i >= editor->base->axes->len;

      if (leader >= 0 && (chosen || selection_has (editor->selection, leader))) {
        paint_joint (pen, sketch, placed, chosen ? 1 : 0.55);
        marked++;
      }
    }
}

/* Two links of a chain. */
static void
paint_link (Pen *pen, const SizeLabel *link, bool hovered)
{
  Vec2 centre = box_centre (link->box);
  Vec2 along = screen_direction (45);

  pen_trace_line (pen, vec2_step (link->ends[0], along, -DOT_RADIUS - 2.3), centre);
  pen_stroke (pen, pen->style->snap, 1, DASH_NONE);
  pen_trace_circle (pen, centre, box_size (link->box).x / 2 + 0.5);
  pen_fill_and_stroke (pen, pen->style->paper, pen->style->snap, hovered ? 2 : 1);
  for (int side = -1; side <= 1; side += 2) {
    Vec2 middle = vec2_step (centre, along, side * (hovered ? 3.9 : 2.5));

    pen_trace_circle (pen, middle, 3);
    pen_stroke (pen, pen->style->snap, 1.3, DASH_NONE);
  }
}

static void
paint_line (Pen *pen, const SizeLabel *label)
{
  Colour colour = colour_faded (pen->style->accent, 0.75);
  Vec2 out = vec2_unit (vec2_sub (label->line[0], label->ends[0]));
  Vec2 along = vec2_unit (vec2_sub (label->line[1], label->line[0]));

  for (int i = 0; i < 2; i++)
    pen_trace_line (pen, vec2_step (label->ends[i], out, 6), vec2_step (label->line[i], out, 4));
  pen_trace_line (pen, label->line[0], label->line[1]);
  pen_stroke (pen, colour, 0.8, DASH_NONE);
  for (int i = 0; i < 2 && vec2_distance (label->line[0], label->line[1]) > 24; i++)
    pen_arrowhead (pen, label->line[i], vec2_scale (along, i == 0 ? -1 : 1), colour);
}

static void
paint_size (Pen *pen, const SizeLabel *label, bool hovered)
{
  g_autofree char *notation = notation_quote (label->text);
  Lettering lettering = { pen->style->accent, .most_width = box_size (label->box).x };

  /* The box is sized for the usual font. */
  lettering.size = fmin (1, 12.5 / pen_em (pen));
  pen_trace_box (pen, box_grow (label->box, -0.5));
  pen_fill_and_stroke (pen, colour_faded (pen->style->paper, 0.94),
                       colour_faded (pen->style->accent, hovered ? 1 : 0.45), hovered ? 1.6 : 1);
  pen_write (pen, notation, lettering, box_centre (label->box), vec2 (0.5, 0.5));
}

void
joint_marks_paint (Pen *pen, Editor *editor, const GArray *size_labels)
{
  paint_joints (pen, editor);
  for (guint i = 0; i < size_labels->len; i++)
    if (g_array_index (size_labels, SizeLabel, i).has_line)
      paint_line (pen, &g_array_index (size_labels, SizeLabel, i));
  for (guint i = 0; i < size_labels->len; i++) {
    const SizeLabel *label = &g_array_index (size_labels, SizeLabel, i);

    (label->value == LABEL_LINK ? paint_link : paint_size) (
        pen, label, editor->pointer.inside && box_contains (label->box, editor->pointer.screen));
  }
}
