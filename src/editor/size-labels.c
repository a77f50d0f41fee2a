#include "editor/size-labels.h"

#include "editor/edits/joints.h"
#include "model/document/shape-graph.h"
#include "model/text/convention.h"
#include "model/text/display.h"

#include <glib/gi18n.h>

/* In screen units. The editor cannot measure text, so a label's size goes by a count of letters. */
#define LETTER_WIDTH 7.2
#define LABEL_HEIGHT 19
#define LINK_SIZE 17
#define LEAST_PART_SIZE 14

/* That of the width clears the handle for turning. */
#define WIDTH_STANDOFF 46
#define HEIGHT_STANDOFF 18

double
size_label_number (const Sketch *sketch, const Placed *part, int value)
{
  return value == VALUE_X || value == VALUE_Y
             ? vec2_along (vec2_sub (placed_anchor (part), joint_seat (sketch, part)), value)
             : part->values[value];
}

static Vec2
size_of (const SizeLabel *label)
{
  return vec2 (round (LETTER_WIDTH * (double) g_utf8_strlen (label->text, -1)) + 10, LABEL_HEIGHT);
}

static SizeLabel
label_for (Editor *editor, const Placed *part, int value, const char *name)
{
  const Expr *expr = part->element->values[value];
  bool lettered = value >= VALUE_FIRST_SIZE && expr && expr_has_names (expr) && !expr_refers (expr) &&
                  strlen (expr_text (expr)) < 12;
  SizeLabel label = { value };
  g_autofree char *text = g_strconcat (
      part->element->kind == &shape_graph ? name : convention_label (name),
      *name ? lettered ? ": " : " " : "", lettered ? expr_text (expr) : "", lettered ? " = " : "",
      display_number (size_label_number (editor->sketch, part, value), 6).text,
      part->element->kind->attributes[value].dimension == DIMENSION_ANGLE ? "°" : "", NULL);

  g_utf8_strncpy (label.text, text, sizeof label.text / 2 - 1);
  return label;
}

static Box
kept_in_view (const Viewport *view, Vec2 corner, Vec2 size)
{
  corner = vec2 (round (fmax (fmin (corner.x, view->size.x - size.x - 2), 2)),
                 round (fmax (fmin (corner.y, view->size.y - size.y - 2), 2)));
  return (Box){ corner, vec2_add (corner, size) };
}

/* A width or a height that spans the part's own box gets a dimension line, on the side that is higher or
 * further right. */
static bool
add_line (Editor *editor, const Placed *part, int value, GArray *labels)
{
  const char *name = part->element->kind->attributes[value].name;
  int axis = g_str_equal (name, "height");
  Box own = path_bounds (part->path, transform_move (vec2 (0, 0)));

  if ((axis == 0 && !g_str_equal (name, "width")) ||
      fabs (vec2_along (box_size (own), axis) - part->values[value]) > 1e-9 * part->values[value])
    return false;
  Transform map = viewport_map (&editor->view, part->place);
  Vec2 out = vec2_unit (axis == 0 ? map.y : map.x);
  bool far = out.x - out.y > 0;
  SizeLabel label = label_for (editor, part, value, "");
  Vec2 size = size_of (&label);

  out = vec2_scale (out, far ? 1 : -1);
  label.has_line = true;
  label.ends[0] = transform_point (map, !far        ? own.min
                                        : axis == 0 ? vec2 (own.min.x, own.max.y)
                                                    : vec2 (own.max.x, own.min.y));
  label.ends[1] = transform_point (map, far         ? own.max
                                        : axis == 0 ? vec2 (own.max.x, own.min.y)
                                                    : vec2 (own.min.x, own.max.y));
  bool by_handle = axis == 0 && far;

  for (int i = 0; i < 2; i++)
    label.line[i] = vec2_step (label.ends[i], out, by_handle ? WIDTH_STANDOFF : HEIGHT_STANDOFF);
  Vec2 middle =
      vec2_step (vec2_lerp (label.line[0], label.line[1], 0.5), out, fabs (out.x) * (size.x / 2 - 6));

  label.box = kept_in_view (&editor->view, vec2_step (middle, size, -0.5), size);
  g_array_append_val (labels, label);
  return true;
}

/* The rest stand in a column to the right of all that. */
static void
add_column (const Viewport *view, Box beside, GArray *rest, GArray *labels)
{
  double widest = 0;

  for (guint i = 0; i < labels->len; i++)
    beside.max.x = fmax (beside.max.x, g_array_index (labels, SizeLabel, i).box.max.x - 8);
  for (guint i = 0; i < rest->len; i++)
    widest = fmax (widest, size_of (&g_array_index (rest, SizeLabel, i)).x);
  Vec2 size = { widest, (double) rest->len * (LABEL_HEIGHT + 2) };
  double left = beside.max.x + 14 + widest < view->size.x ? beside.max.x + 14 : beside.min.x - 14 - widest;
  Vec2 corner = kept_in_view (view, vec2 (left, box_centre (beside).y - size.y / 2), size).min;

  for (guint i = 0; i < rest->len; i++, corner.y += LABEL_HEIGHT + 2) {
    SizeLabel label = g_array_index (rest, SizeLabel, i);

    label.box = (Box){ corner, vec2_add (corner, size_of (&label)) };
    g_array_append_val (labels, label);
  }
}

static void
add_sizes (Editor *editor, const Placed *part, GArray *labels)
{
  const Attribute *attributes = part->element->kind->attributes;
  g_autoptr (GArray) rest = g_array_new (FALSE, FALSE, sizeof (SizeLabel));

  for (int i = VALUE_FIRST_SIZE; part->element->kind->form == FORM_OUTLINE && attributes[i].name; i++)
    if (part->element->values[i] && part->values[i] != 0 && attributes[i].range != RANGE_FORMULA &&
        attributes[i].dimension != DIMENSION_NONE && !add_line (editor, part, i, labels)) {
      SizeLabel label = label_for (editor, part, i, _ (attributes[i].label));

      g_array_append_val (rest, label);
    }
  for (int axis = VALUE_X; axis <= VALUE_Y; axis++) {
    g_auto (Tie) tie = { 0 };

    if (tie_read (editor->sketch, part->element->values[axis], axis, &tie)) {
      SizeLabel label = label_for (editor, part, axis, axis == VALUE_X ? "Δx" : "Δy");

      g_array_append_val (rest, label);
    }
  }
  add_column (&editor->view, viewport_box_to_screen (&editor->view, part->bounds), rest, labels);
}

/* It stands off from the joint, so that a click on the part itself does not release it. */
static void
add_link (Editor *editor, const Placed *placed, GArray *labels)
{
  Vec2 joint = viewport_to_screen (&editor->view, placed_anchor (placed));
  SizeLabel link = { LABEL_LINK,
                     .box = box_around (vec2 (round (joint.x) - 20, round (joint.y) + 20), LINK_SIZE / 2.0) };

  link.ends[0] = joint;
  g_array_append_val (labels, link);
}

GArray *
size_labels_find (Editor *editor)
{
  GArray *labels = g_array_new (FALSE, FALSE, sizeof (SizeLabel));
  const Placed *part = editor_sole_part (editor);
  bool on_axes = editor->mark.index >= 0 && editor->mark.role == ROLE_AXES;
  const Placed *joined = on_axes ? sketch_axes (editor->sketch, editor->mark.index) : part;

  if (editor->gesture || !joined ||
      (part && (!part->path || !box_overlaps (part->bounds, viewport_visible (&editor->view)))))
    return labels;
  if (part && box_extent (part->bounds) * editor->view.scale >= LEAST_PART_SIZE)
    add_sizes (editor, part, labels);
  if (element_is_joined (joined->element))
    add_link (editor, joined, labels);
  return labels;
}

bool
size_labels_pick (Editor *editor, Vec2 screen, SizeLabel *label)
{
  g_autoptr (GArray) labels = size_labels_find (editor);

  for (guint i = 0; i < labels->len; i++)
    if (box_contains (g_array_index (labels, SizeLabel, i).box, screen)) {
      *label = g_array_index (labels, SizeLabel, i);
      return true;
    }
  return false;
}
