#include "render/part-numbers.h"

#include "render/leader.h"

#define MOST_NUMBERED 99
#define MOST_SPRINKLED 12
#define MOST_WITH_LEADERS 20
#define MOST_EDGES_SEARCHED 400
#define MOST_OUTLINE_EDGES 3000

typedef struct {
  const Results *results;
  guint index;
  Path *removed; /* by a cut on paper; else NULL */
  bool placed;
  Vec2 place;
} Badge;

static double
badge_radius (const Pen *pen)
{
  return 0.65 * pen_em (pen);
}

/* How much room there is round @point inside part @index, clear of later parts; negative outside it. */
static double
room_at (const Sketch *sketch, guint index, Vec2 point, double enough)
{
  double room = enough;

  for (guint i = index; i < sketch->parts->len; i++) {
    const Placed *part = sketch_part (sketch, i);
    Vec2 local = transform_point_back (part->place, point);

    if (i > index &&
        (!placed_counts_as (part, FORM_OUTLINE) || part->path->edges->len > MOST_EDGES_SEARCHED ||
         !box_contains (box_grow (part->bounds, room), point)))
      continue;
    if (path_contains (part->path, local) != (i == index))
      return -1;
    room = fmin (room, path_distance (part->path, local, room));
  }
  return room;
}

static double
room_for (gconstpointer subject, Vec2 point, double enough)
{
  const Badge *badge = subject;

  if (badge->removed && !path_contains (badge->removed, point))
    return -1;
  return room_at (badge->results->sketch, badge->index, point,
                  badge->removed ? fmin (path_distance (badge->removed, point, enough), enough) : enough);
}

static bool
can_be_numbered (const Placed *part)
{
  return placed_is_active (part) && kind_is_area (part->element->kind) &&
         part->path->edges->len <= MOST_EDGES_SEARCHED;
}

static bool
could_hold_badge (const Pen *pen, const Placed *part)
{
  Vec2 size = box_size (part->bounds);

  return can_be_numbered (part) && fmin (size.x, size.y) * pen->view.scale >= 2 * (badge_radius (pen) + 1);
}

static bool
uses_leaders (const Pen *pen, const Sketch *sketch)
{
  return pen->style->printed && sketch->parts->len <= MOST_WITH_LEADERS;
}

/* A sprinkling of numbers among many parts would look like a mistake. */
static bool
is_worth_numbering (const Pen *pen, const Sketch *sketch)
{
  guint count = sketch->parts->len, roomy = 0;

  for (guint i = 0; i < count && count <= MOST_NUMBERED; i++)
    roomy += could_hold_badge (pen, sketch_part (sketch, i));
  return count >= 2 && (count <= MOST_SPRINKLED || 2 * roomy >= count || uses_leaders (pen, sketch));
}

/* What a cut takes from the parts before it is what is left of those when all else is cut away. A cut often
 * reaches far past the section, and its own outline would then run through the dimensions. */
static Path *
find_removed (const Pen *pen, const Results *results, guint index)
{
  const Placed *part = sketch_part (results->sketch, index);

  if (!pen->style->printed || !part->element->cut || !placed_counts_as (part, FORM_OUTLINE) ||
      !can_be_numbered (part))
    return NULL;
  g_autoptr (Path) others = path_copy (part->path, part->place);

  if (results->outline->edges->len > MOST_OUTLINE_EDGES)
    return g_steal_pointer (&others);
  Box all = box_grow (results->sketch->bounds, box_extent (results->sketch->bounds));
  g_autofree Operand *operands = operands_of (results->sketch);

  path_add (others, edge_line (all.min, vec2 (all.max.x, all.min.y)));
  path_line_to (others, all.max);
  path_line_to (others, vec2 (all.min.x, all.max.y));
  path_close (others);
  operands[index] = (Operand){ others, transform_move (vec2 (0, 0)), all, true };
  g_autoptr (Boolean) removed = boolean_new (operands, index + 1, NULL);

  return removed ? path_copy (removed->outline, transform_move (removed->origin)) : NULL;
}

/* Tries the middle of the part's own change first, and then a widening spiral. */
static bool
place_within (const Pen *pen, Labels *labels, Badge *badge, bool at_centroid)
{
  const Placed *part = sketch_part (badge->results->sketch, badge->index);
  const Lamina *row = &badge->results->rows[badge->index];
  Box bounds = badge->removed ? path_bounds (badge->removed, transform_move (vec2 (0, 0))) : part->bounds;
  Vec2 start = at_centroid && row->area != 0 ? row->centroid : box_centre (bounds);
  Vec2 size = box_size (bounds);
  double radius = badge_radius (pen) + 1, needed = (radius + pen->style->printed) / pen->view.scale;
  int tries = pen->style->printed ? 200 : 48;

  for (int i = 0; i < tries; i++) {
    Vec2 step = vec2_scale (angle_direction (137.5 * i), sqrt ((double) i / tries) * 0.6);
    Vec2 point = vec2_add (start, vec2 (step.x * (size.x - 2 * needed), step.y * (size.y - 2 * needed)));

    badge->place = viewport_to_screen (&pen->view, point);
    if (labels_has_room (labels, box_around (badge->place, radius)) &&
        room_for (badge, point, needed) >= needed) {
      labels_avoid_box (labels, box_around (badge->place, badge_radius (pen)));
      return true;
    }
  }
  return false;
}

static bool
place_beside (Pen *pen, Labels *labels, Badge *badge)
{
  const Placed *part = sketch_part (badge->results->sketch, badge->index);
  const Path *border = badge->removed ? badge->removed : part->path;
  Patch patch = { { path_edge (border, 0), border->edges->len },
                  badge->removed ? transform_move (vec2 (0, 0)) : part->place,
                  room_for,
                  badge };
  Box box;

  if (!leader_paint (pen, labels, badge->results, &patch,
                     vec2 (2 * badge_radius (pen), 2 * badge_radius (pen)), &box))
    return false;
  badge->place = box_centre (box);
  return true;
}

/* Only where the section's own outline does not show it. */
static void
paint_removed (Pen *pen, const Badge *badge)
{
  double near = 0.5 / pen->view.scale;

  for (guint i = 0; i < badge->removed->edges->len; i++) {
    const Edge *edge = path_edge (badge->removed, i);
    bool shown = true;

    for (int k = 1; k < 8 && shown; k += 2)
      shown = path_distance (badge->results->outline, edge_point (edge, k / 8.0), near) <= near;
    if (!shown)
      pen_trace_loop (pen, (Loop){ edge, 1 }, viewport_map (&pen->view, transform_move (vec2 (0, 0))));
  }
  /* It often lies along an axis, and must be seen there. */
  pen_stroke (pen, pen->style->ink, 1.25, DASH_SHORT);
}

static void
paint_badge (Pen *pen, const Badge *badge)
{
  char number[12];

  g_snprintf (number, sizeof number, "%u", badge->index + 1);
  pen_trace_circle (pen, badge->place, badge_radius (pen));
  pen_fill_and_stroke (pen, pen->style->paper, pen->style->dim, 0.8);
  pen_write (pen, number, (Lettering){ pen->style->ink, 0.82 }, badge->place, vec2 (0.5, 0.5));
}

void
part_numbers_reserve (const Pen *pen, Labels *labels, const Results *results)
{
  if (!uses_leaders (pen, results->sketch))
    return;
  for (guint i = 0; i < results->sketch->parts->len; i++) {
    g_autoptr (Path) removed = find_removed (pen, results, i);

    if (removed)
      labels_avoid_path (labels, removed, viewport_map (&pen->view, transform_move (vec2 (0, 0))));
  }
}

void
part_numbers_paint (Pen *pen, Labels *labels, const Results *results, bool at_centroids)
{
  const Sketch *sketch = results->sketch;
  guint count = is_worth_numbering (pen, sketch) ? sketch->parts->len : 0;
  g_autofree Badge *badges = g_new0 (Badge, count);

  for (guint i = 0; i < count; i++) {
    Badge *badge = &badges[i];

    *badge = (Badge){ results, i, find_removed (pen, results, i) };
    if (could_hold_badge (pen, sketch_part (sketch, i)) &&
        !(badge->removed && badge->removed->edges->len == 0))
      badge->placed = place_within (pen, labels, badge, at_centroids);
  }
  for (guint i = 0; i < count; i++) {
    Badge *badge = &badges[i];

    if (!badge->placed && uses_leaders (pen, sketch) && can_be_numbered (sketch_part (sketch, i)) &&
        !(badge->removed && badge->removed->edges->len == 0))
      badge->placed = place_beside (pen, labels, badge);
    if (badge->placed && badge->removed)
      paint_removed (pen, badge);
  }
  for (guint i = 0; i < count; i++) {
    if (badges[i].placed)
      paint_badge (pen, &badges[i]);
    g_clear_pointer (&badges[i].removed, path_free);
  }
}
