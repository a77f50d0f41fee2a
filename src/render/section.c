#include "render/section.h"

#include "render/fills.h"

/* Dashes are slow to draw, and among more parts than this they are only clutter. */
#define MOST_DASHED 300
#define MOST_BARE 1000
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
trace_outline (Pen *pen, const Boolean *boolean, Box wanted)
{
  Transform to_screen = viewport_map (&pen->view, transform_move (boolean->origin));

  for (guint i = 0; i < boolean->outline->loop_ends->len; i++)
    if (box_overlaps (box_move (loop_hull (path_loop (boolean->outline, i)), boolean->origin), wanted))
      pen_trace_loop (pen, path_loop (boolean->outline, i), to_screen);
}

/* Each part is stroked by itself: the dashes of a shared edge would otherwise be merged at great cost. */
static void
paint_joints (Pen *pen, const Sketch *sketch, Box wanted, bool ghosts)
{
  for (guint i = 0; i < sketch->parts->len; i++) {
    const Placed *part = sketch_part (sketch, i);
    bool off = part->element->disabled;
    bool ghost = off || part->element->cut;

    if (!part->path || !box_overlaps (part->bounds, wanted) || (ghost && !ghosts) ||
        (!off && part->element->kind->form != FORM_OUTLINE))
      continue;
    pen_trace_path (pen, part->path, viewport_map (&pen->view, part->place));
    pen_stroke (pen, colour_faded (ghost && !off ? pen->style->cut : pen->style->dim, off ? 0.5 : 0.8), 0.8,
                off ? DASH_DOTS : DASH_SHORT);
  }
}

/* A wire is a heavy line and a particle a dot. A given part is a dotted box with a cross, as it has no true
 * shape. */
static void
paint_abstract (Pen *pen, const Path *path, Transform to_screen, Form form, Colour fill, Colour line)
{
  if (form == FORM_PARTICLE) {
    pen_trace_circle (pen, to_screen.origin, PARTICLE_RADIUS * pen->style->weight);
    pen_fill (pen, line);
    return;
  }
  pen_trace_path (pen, path, to_screen);
  if (form == FORM_WIRE) {
    pen_stroke (pen, line, 3.2, DASH_NONE);
    return;
  }
  pen_colour (pen, colour_faded (fill, 0.45));
  cairo_fill_preserve (pen->cr);
  pen_stroke (pen, line, 1.3, DASH_DOTS);
  for (guint i = 0; i + 2 < path->edges->len; i++)
    pen_trace_line (pen, transform_point (to_screen, path_edge (path, i)->p[0]),
                    transform_point (to_screen, path_edge (path, i + 2)->p[0]));
  pen_stroke (pen, colour_faded (line, 0.3), 0.8, DASH_NONE);
}

static void
paint_abstracts (Pen *pen, const Sketch *sketch, Box wanted)
{
  for (guint i = 0; i < sketch->parts->len; i++) {
    const Placed *part = sketch_part (sketch, i);
    const Element *element = part->element;

    if (placed_is_active (part) && element->kind->form != FORM_OUTLINE && box_overlaps (part->bounds, wanted))
      paint_abstract (pen, part->path, viewport_map (&pen->view, part->place), element->kind->form,
                      element->cut
                          ? pen->style->paper
                          : pen->style->fills[sketch_fill_of (sketch, sketch_material_of (sketch, element))],
                      element->cut ? pen->style->cut : pen->style->ink);
  }
}

void
section_paint (Pen *pen, const Results *results, Box region, bool ghosts)
{
  Box wanted = viewport_box_to_plane (&pen->view, box_grow (region, INK_REACH));
  Box span = box_is_empty (results->bounds)
                 ? box_empty ()
                 : box_common (region, viewport_box_to_screen (&pen->view, results->bounds));

  for (guint i = 0; i < results->regions->len; i++) {
    const Region *each = &g_array_index (results->regions, Region, i);

    trace_outline (pen, each->boolean, wanted);
    fills_paint (pen, sketch_fill_of (results->sketch, each->substance.material), substances_differ (results),
                 span);
  }
  cairo_save (pen->cr);
  if (!ghosts) {
    trace_outline (pen, results->boolean, wanted);
    cairo_clip (pen->cr);
  }
  if (!section_is_crowded (results))
    paint_joints (pen, results->sketch, wanted, ghosts);
  cairo_restore (pen->cr);
  for (guint i = 0; i < results->regions->len && results->regions->len > 1; i++) {
    trace_outline (pen, g_array_index (results->regions, Region, i).boolean, wanted);
    pen_stroke (pen, pen->style->ink, 1, DASH_NONE);
  }
  trace_outline (pen, results->boolean, wanted);
  pen_stroke (pen, pen->style->ink, section_is_crowded (results) ? 1 : 1.7, DASH_NONE);
  paint_abstracts (pen, results->sketch, wanted);
}

void
section_paint_parts (Pen *pen, const Sketch *sketch)
{
  for (guint i = sketch->parts->len - MIN (sketch->parts->len, MOST_BARE); i < sketch->parts->len; i++) {
    const Placed *part = sketch_part (sketch, i);

    if (placed_is_active (part) && part->path->edges->len <= MOST_BARE) {
      pen_trace_path (pen, part->path, viewport_map (&pen->view, part->place));
      pen_stroke (pen, part->element->cut ? pen->style->cut : pen->style->dim, 0.8, DASH_NONE);
    }
  }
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

static bool
could_hold_badge (const Pen *pen, const Placed *part, double radius)
{
  Vec2 size = box_size (part->bounds);

  return placed_is_active (part) && kind_is_area (part->element->kind) &&
         fmin (size.x, size.y) * pen->view.scale >= 2 * radius &&
         part->path->edges->len <= MOST_EDGES_SEARCHED;
}

/* Tries the middle of the part's own change first, and then a widening spiral. */
static bool
find_badge_place (const Pen *pen, const Labels *labels, const Results *results, guint index, bool at_centroid,
                  double radius, Vec2 *place)
{
  const Placed *part = sketch_part (results->sketch, index);
  Vec2 start = at_centroid && results->rows[index].area != 0 ? results->rows[index].centroid
                                                             : box_centre (part->bounds);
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
section_number_parts (Pen *pen, Labels *labels, const Results *results, bool at_centroids)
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
        !find_badge_place (pen, labels, results, i, at_centroids, radius + 1, &place))
      continue;
    g_snprintf (number, sizeof number, "%u", i + 1);
    pen_trace_circle (pen, place, radius);
    pen_fill_and_stroke (pen, pen->style->paper, pen->style->dim, 0.8);
    pen_write (pen, number, (Lettering){ pen->style->ink, 0.82 }, place, vec2 (0.5, 0.5));
    labels_avoid_box (labels, box_around (place, radius));
  }
}

void
section_paint_icon (Pen *pen, const Placed *part, bool cut)
{
  Transform turn = { part->place.x, part->place.y, { 0, 0 } };
  Form form = part->element->kind->form;
  Colour fill = cut ? pen->style->paper : pen->style->fills[0];
  Colour line = cut && form_is_area (form) ? pen->style->cut : pen->style->ink;

  viewport_fit (&pen->view,
                box_with_room (form == FORM_PARTICLE ? (Box){ 0 } : path_bounds (part->path, turn)),
                box_grow (viewport_screen (&pen->view), -1.5));
  if (form == FORM_OUTLINE) {
    pen_trace_path (pen, part->path, viewport_map (&pen->view, turn));
    pen_fill_and_stroke (pen, fill, line, 1.1);
  } else {
    paint_abstract (pen, part->path, viewport_map (&pen->view, turn), form, fill, line);
  }
}
