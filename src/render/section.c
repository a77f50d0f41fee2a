#include "render/section.h"

/* Dashes are slow to draw, and among more parts than this they are only clutter. */
#define MOST_DASHED 300
#define MOST_NUMBERED 99
#define MOST_SPRINKLED 12
#define MOST_EDGES_SEARCHED 400

bool
section_is_crowded (const Results *results)
{
  return results->sketch->parts->len > MOST_DASHED;
}

static Box
loop_hull (Loop loop)
{
  Box box = box_empty ();

  for (guint i = 0; i < loop.count; i++)
    box = box_union (box, edge_hull (&loop.edges[i]));
  return box;
}

/* A loop that misses @wanted cannot wind round any of it, so leaving it out changes no fill there. */
static void
trace_outline (Pen *pen, const Path *outline, Box wanted)
{
  Transform to_screen = viewport_map (&pen->view, transform_move (vec2 (0, 0)));

  for (guint i = 0; i < outline->loop_ends->len; i++)
    if (box_overlaps (loop_hull (path_loop (outline, i)), wanted))
      pen_trace_loop (pen, path_loop (outline, i), to_screen);
}

/* Each part is stroked by itself: the dashes of a shared edge would otherwise be merged at great cost. */
static void
paint_joints (Pen *pen, const Sketch *sketch, Box wanted, bool ghosts)
{
  for (guint i = 0; i < sketch->parts->len; i++) {
    const Placed *part = sketch_part (sketch, i);
    bool off = part->element->disabled;
    bool ghost = off || part->element->cut;

    if (!part->path || !box_overlaps (part->bounds, wanted) || (ghost && !ghosts))
      continue;
    pen_trace_path (pen, part->path, viewport_map (&pen->view, part->place));
    pen_stroke (pen, colour_faded (ghost && !off ? pen->style->cut : pen->style->dim, off ? 0.5 : 0.8), 0.8,
                off ? DASH_DOTS : DASH_SHORT);
  }
}

static void
paint_hatching (Pen *pen, Box box)
{
  double spacing = 0.55 * pen_em (pen);
  Vec2 size = box_size (box);

  for (int i = 1; i * spacing < size.x + size.y; i++)
    pen_trace_line (pen, vec2 (box.min.x + i * spacing - size.y, box.max.y),
                    vec2 (box.min.x + i * spacing, box.min.y));
  pen_stroke (pen, pen->style->ink, 0.45, DASH_NONE);
}

void
section_paint (Pen *pen, const Results *results, Box region, bool ghosts)
{
  Box wanted = viewport_box_to_plane (&pen->view, box_grow (region, 4));

  trace_outline (pen, results->outline, wanted);
  pen_colour (pen, pen->style->fill);
  cairo_fill_preserve (pen->cr);
  cairo_path_t *outline = cairo_copy_path (pen->cr);

  cairo_save (pen->cr);
  if (!ghosts)
    cairo_clip (pen->cr);
  cairo_new_path (pen->cr);
  if (pen->style->hatched)
    paint_hatching (pen, viewport_box_to_screen (&pen->view, results->bounds));
  if (!section_is_crowded (results))
    paint_joints (pen, results->sketch, wanted, ghosts);
  cairo_restore (pen->cr);

  cairo_append_path (pen->cr, outline);
  cairo_path_destroy (outline);
  pen_stroke (pen, pen->style->ink, section_is_crowded (results) ? 1 : 1.7, DASH_NONE);
}

/* How much room there is round @point inside part @index, clear of later parts; negative outside it. */
static double
room_at (const Sketch *sketch, guint index, Vec2 point, double enough)
{
  double room = enough;

  for (guint i = index; i < sketch->parts->len; i++) {
    const Placed *part = sketch_part (sketch, i);
    Vec2 local = transform_point_back (part->place, point);

    if (i > index && (!placed_is_active (part) || part->path->edges->len > MOST_EDGES_SEARCHED ||
                      !box_contains (box_grow (part->bounds, room), point)))
      continue;
    if (path_contains (part->path, local) != (i == index))
      return -1;
    room = fmin (room, path_distance (part->path, local, room));
  }
  return room;
}

static bool
could_hold_badge (const Pen *pen, const Placed *part, double radius)
{
  Vec2 size = box_size (part->bounds);

  return placed_is_active (part) && fmin (size.x, size.y) * pen->view.scale >= 2 * radius &&
         part->path->edges->len <= MOST_EDGES_SEARCHED;
}

/* Tries the middle of the part's own change first, and then a widening spiral. */
static bool
find_badge_place (const Pen *pen, const Labels *labels, const Results *results, guint index, double radius,
                  Vec2 *place)
{
  const Placed *part = sketch_part (results->sketch, index);
  Vec2 start = results->rows[index].area != 0 ? results->rows[index].centroid : box_centre (part->bounds);
  Vec2 size = box_size (part->bounds);
  double needed = radius / pen->view.scale;

  for (int i = 0; i < 48; i++) {
    Vec2 step = vec2_scale (angle_direction (137.5 * i), sqrt (i / 48.0) * 0.6);
    Vec2 point = vec2_add (start, vec2 (step.x * (size.x - 2 * needed), step.y * (size.y - 2 * needed)));

    *place = viewport_to_screen (&pen->view, point);
    if (labels_has_room (labels, box_around (*place, radius)) &&
        room_at (results->sketch, index, point, needed) >= needed)
      return true;
  }
  return false;
}

void
section_number_parts (Pen *pen, Labels *labels, const Results *results)
{
  guint count = results->sketch->parts->len;
  double radius = 0.65 * pen_em (pen);
  guint roomy = 0;

  for (guint i = 0; i < count && count <= MOST_NUMBERED; i++)
    roomy += could_hold_badge (pen, sketch_part (results->sketch, i), radius + 1);
  /* A sprinkling of numbers among many parts would look like a mistake. */
  if (count < 2 || (count > MOST_SPRINKLED && 2 * roomy < count))
    return;
  for (guint i = 0; i < count; i++) {
    char number[12];
    Vec2 place;

    if (!could_hold_badge (pen, sketch_part (results->sketch, i), radius + 1) ||
        !find_badge_place (pen, labels, results, i, radius + 1, &place))
      continue;
    g_snprintf (number, sizeof number, "%u", i + 1);
    pen_trace_circle (pen, place, radius);
    pen_fill_and_stroke (pen, pen->style->paper, pen->style->dim, 0.8);
    pen_write (pen, number, (Lettering){ pen->style->ink, 0.82 }, place, vec2 (0.5, 0.5));
    labels_avoid_box (labels, box_around (place, radius));
  }
}

void
section_paint_icon (Pen *pen, const Path *path, Transform place, bool cut)
{
  viewport_fit (&pen->view, path_bounds (path, place), box_grow (viewport_screen (&pen->view), -1.5));
  pen_trace_path (pen, path, viewport_map (&pen->view, place));
  pen_fill_and_stroke (pen, cut ? pen->style->paper : pen->style->fill,
                       cut ? pen->style->cut : pen->style->ink, 1.1);
}
