#include "render/section.h"

#include "render/fills.h"

/* Dashes are slow to draw, and among more parts than this they are only clutter. */
#define MOST_DASHED 300
#define MOST_BARE 1000

/* In screen units. A thin line that runs closer to the outline than this merges with it. */
#define TOUCHING 1.8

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

static void
stroke_outlines (Pen *pen, const Results *results, Box wanted)
{
  bool printed = pen->style->printed;

  for (guint i = 0; i < results->regions->len && results->regions->len > 1; i++) {
    trace_outline (pen, g_array_index (results->regions, Region, i).boolean, wanted);
    pen_stroke (pen, pen->style->ink, printed ? 1.3 : 1, DASH_NONE);
  }
  trace_outline (pen, results->boolean, wanted);
  pen_stroke (pen, pen->style->ink, section_is_crowded (results) ? 1 : printed ? 2 : 1.7, DASH_NONE);
}

void
section_paint_outline (Pen *pen, const Results *results)
{
  stroke_outlines (pen, results,
                   viewport_box_to_plane (&pen->view, box_grow (viewport_screen (&pen->view), INK_REACH)));
}

static void
paint (Pen *pen, const Results *results, Box region, bool joints, bool ghosts)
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
  if (joints && !section_is_crowded (results))
    paint_joints (pen, results->sketch, wanted, ghosts);
  cairo_restore (pen->cr);
  stroke_outlines (pen, results, wanted);
  paint_abstracts (pen, results->sketch, wanted);
}

void
section_paint (Pen *pen, const Results *results, Box region, bool ghosts)
{
  paint (pen, results, region, true, ghosts);
}

void
section_paint_figure (Pen *pen, const Results *results, Layers layers)
{
  paint (pen, results, viewport_screen (&pen->view), layers & LAYER_JOINT_LINES, false);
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

/* A stretch of a line, as distances from its start. */
typedef struct {
  double from, to;
} Stretch;

static int
compare_stretches (gconstpointer a, gconstpointer b)
{
  return (((const Stretch *) a)->from > ((const Stretch *) b)->from) -
         (((const Stretch *) a)->from < ((const Stretch *) b)->from);
}

static void
add_edges_along (GArray *stretches, const Path *path, Transform to_screen, Vec2 start, Vec2 way)
{
  for (guint i = 0; i < path->edges->len; i++) {
    const Edge *edge = path_edge (path, i);
    Vec2 a = vec2_sub (transform_point (to_screen, edge->p[0]), start);
    Vec2 b = vec2_sub (transform_point (to_screen, edge_end (edge)), start);
    Stretch stretch = { fmin (vec2_dot (a, way), vec2_dot (b, way)),
                        fmax (vec2_dot (a, way), vec2_dot (b, way)) };

    if (edge->kind == EDGE_LINE && fmax (fabs (vec2_cross (way, a)), fabs (vec2_cross (way, b))) <= TOUCHING)
      g_array_append_val (stretches, stretch);
  }
}

/* Where a printed line from @start towards @way would run along an outline or a wire, in order. */
static GArray *
find_edges_along (const Pen *pen, const Results *results, Vec2 start, Vec2 way)
{
  GArray *stretches = g_array_new (FALSE, FALSE, sizeof (Stretch));

  if (!pen->style->printed)
    return stretches;
  for (guint i = 0; i < results->regions->len; i++) {
    const Boolean *boolean = g_array_index (results->regions, Region, i).boolean;

    add_edges_along (stretches, boolean->outline, viewport_map (&pen->view, transform_move (boolean->origin)),
                     start, way);
  }
  for (guint i = 0; i < results->sketch->parts->len; i++) {
    const Placed *part = sketch_part (results->sketch, i);

    if (placed_counts_as (part, FORM_WIRE))
      add_edges_along (stretches, part->path, viewport_map (&pen->view, part->place), start, way);
  }
  g_array_sort (stretches, compare_stretches);
  return stretches;
}

void
section_trace_axis (Pen *pen, const Results *results, Vec2 from, Vec2 to)
{
  Vec2 way = vec2_unit (vec2_sub (to, from));
  g_autoptr (GArray) edges = find_edges_along (pen, results, from, way);
  double done = 0, length = vec2_distance (from, to);

  for (guint i = 0; i < edges->len && g_array_index (edges, Stretch, i).from < length; i++) {
    Stretch edge = g_array_index (edges, Stretch, i);

    if (edge.from - TOUCHING / 3 > done)
      pen_trace_line (pen, vec2_step (from, way, done), vec2_step (from, way, edge.from - TOUCHING / 3));
    done = fmax (done, edge.to + TOUCHING / 3);
  }
  if (done < length)
    pen_trace_line (pen, vec2_step (from, way, done), to);
}

double
section_clear_arrow (const Pen *pen, const Results *results, Vec2 from, Vec2 way, double length)
{
  g_autoptr (GArray) edges = find_edges_along (pen, results, from, way);
  double shaft = 1.8 * pen_em (pen);

  for (guint i = 0; i < edges->len && g_array_index (edges, Stretch, i).from < length; i++)
    length = fmax (length, g_array_index (edges, Stretch, i).to + shaft);
  return length;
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
