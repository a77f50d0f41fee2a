#include "render/body-picture.h"

#include "render/centroid-marks.h"
#include "render/raster.h"

#include <glib/gi18n.h>

/* Where the viewer stands, in degrees: round from +z towards +x, and up. */
#define BEARING 32
#define ELEVATION 22

#define STEPS_PER_QUARTER 16
#define MOST_STEPS_PER_EDGE 24

typedef struct {
  const Results *results;
  Vec3 middle; /* of the body */
  Vec2 centre; /* where that goes on the screen */
  double scale;
  int density;
  bool opened; /* a quarter of a revolved body is cut away */
  Raster *raster;
} Scene;

bool
body_picture_applies (const Results *results)
{
  if (!results || !body_has_centre (results->body))
    return false;
  return (results->body->volume > 0 && results->outline->edges->len > 0) ||
         results->body->distribution.zz > 0 || results->body->centre.z != 0;
}

/* To right, down and towards the viewer. */
static Vec3
turn_to_viewer (Vec3 point)
{
  Vec2 level = vec2_turn (vec2 (point.x, point.z), angle_direction (BEARING));
  Vec2 tilted = vec2_turn (vec2 (point.y, level.y), angle_direction (ELEVATION));

  return (Vec3){ level.x, -tilted.x, tilted.y };
}

static Vec3
to_pixels (const Scene *scene, Vec3 point)
{
  Vec3 seen = turn_to_viewer (
      (Vec3){ point.x - scene->middle.x, point.y - scene->middle.y, point.z - scene->middle.z });

  return (Vec3){ (scene->centre.x + seen.x * scene->scale) * scene->density,
                 (scene->centre.y + seen.y * scene->scale) * scene->density,
                 seen.z * scene->scale * scene->density };
}

static Vec2
to_screen (const Scene *scene, Vec3 point)
{
  Vec3 pixel = to_pixels (scene, point);

  return vec2 (pixel.x / scene->density, pixel.y / scene->density);
}

/* Where a point of the section goes. @turn is in degrees for a revolved body, and ±1 for the faces of an
 * extruded one. */
static Vec3
lift (const Solid *solid, Vec2 point, double turn)
{
  if (solid->form == SOLID_EXTRUDED)
    return (Vec3){ point.x, point.y, turn * solid_depth_at (solid, point.y) / 2 };
  Vec2 round = vec2_scale (angle_direction (turn), fmax (solid_radius (solid->form, point), 0));

  return solid->form == SOLID_ABOUT_X ? (Vec3){ point.x, round.x, round.y }
                                      : (Vec3){ round.x, point.y, round.y };
}

/* Pairs of Vec2: the outline as chords, leaving out detail finer than @grain. */
static GArray *
flatten (const Boolean *boolean, double grain, SolidForm form)
{
  GArray *chords = g_array_new (FALSE, FALSE, sizeof (Vec2));

  for (guint k = 0; k < boolean->outline->loop_ends->len; k++) {
    Loop loop = path_loop (boolean->outline, k);
    Vec2 last = vec2_add (boolean->origin, loop.edges[0].p[0]);

    for (const Edge *edge = loop.edges; edge < loop.edges + loop.count; edge++) {
      int steps =
          edge->kind == EDGE_LINE
              ? 1
              : (int) fmin (ceil (1.5 * sqrt (box_extent (edge_hull (edge)) / grain)), MOST_STEPS_PER_EDGE);

      for (int i = 1; i <= steps; i++) {
        Vec2 next = vec2_add (boolean->origin, edge_point (edge, (double) i / steps));
        double from = solid_radius (form, last), to = solid_radius (form, next);
        Vec2 middle =
            form != SOLID_EXTRUDED && from * to < 0 ? vec2_lerp (last, next, from / (from - to)) : next;

        if (vec2_distance (last, next) < grain && !(i == steps && edge == loop.edges + loop.count - 1))
          continue;
        g_array_append_vals (chords, (Vec2[]){ last, middle, middle, next },
                             vec2_equal (middle, next) ? 2 : 4);
        last = next;
      }
    }
  }
  return chords;
}

/* The wall that a chord sweeps between two turns. It is flat, though one of its ends may be a point. */
static void
add_wall (const Scene *scene, const Solid *solid, const Vec2 *chord, double from, double to, Colour colour)
{
  Vec3 p[] = { to_pixels (scene, lift (solid, chord[0], from)),
               to_pixels (scene, lift (solid, chord[1], from)), to_pixels (scene, lift (solid, chord[1], to)),
               to_pixels (scene, lift (solid, chord[0], to)) };
  bool first_wider = hypot (p[3].x - p[0].x, p[3].y - p[0].y) > hypot (p[2].x - p[1].x, p[2].y - p[1].y);

  for (int i = 0; i < 4; i++)
    raster_add_side (scene->raster, p[i], p[(i + 1) % 4]);
  raster_fill (scene->raster, (Vec3[]){ p[0], p[1], p[first_wider ? 3 : 2] }, colour);
}

static void
add_end (const Scene *scene, const Solid *solid, const GArray *chords, double turn, Colour colour)
{
  const Vec2 *points = (const Vec2 *) chords->data;
  Box box = scene->results->bounds;
  Vec3 plane[] = { to_pixels (scene, lift (solid, box.max, turn)),
                   to_pixels (scene, lift (solid, vec2 (box.min.x, box.max.y), turn)),
                   to_pixels (scene, lift (solid, vec2 (box.max.x, box.min.y), turn)) };

  for (guint i = 0; i < chords->len; i += 2)
    raster_add_side (scene->raster, to_pixels (scene, lift (solid, points[i], turn)),
                     to_pixels (scene, lift (solid, points[i + 1], turn)));
  raster_fill (scene->raster, plane, colour);
}

static void
add_region (const Scene *scene, const Region *region, Colour colour)
{
  const Solid *solid = &region->substance.solid;
  g_autoptr (GArray) chords = flatten (region->boolean, 1 / scene->scale, solid->form);
  int steps = CLAMP (40000 / (int) (chords->len + 1), 3, STEPS_PER_QUARTER);

  for (guint i = 0; i < chords->len; i += 2) {
    const Vec2 *chord = &g_array_index (chords, Vec2, i);

    if (solid->form == SOLID_EXTRUDED)
      add_wall (scene, solid, chord, -1, 1, colour);
    for (int k = scene->opened * steps; solid->form != SOLID_EXTRUDED && k < 4 * steps; k++)
      add_wall (scene, solid, chord, 90.0 * k / steps, 90.0 * (k + 1) / steps, colour);
  }
  for (int end = 0; end < 2 && (solid->form == SOLID_EXTRUDED || scene->opened); end++)
    add_end (scene, solid, chords, solid->form == SOLID_EXTRUDED ? 2 * end - 1 : 90 * end, colour);
}

/* Whether some of a revolved body's surface faces its axis, or one material may hide another. */
static bool
has_inside (const Results *results)
{
  SolidForm form = sketch_solid_form (results->sketch);

  for (guint i = 0; i < results->outline->edges->len; i++) {
    const Edge *edge = path_edge (results->outline, i);
    Vec2 inward = vec2_left (vec2_sub (edge_end (edge), edge->p[0]));

    if (fmin (solid_radius (form, inward), solid_radius (form, edge_point (edge, 0.5))) >
        10 * results->tolerance)
      return true;
  }
  return results->regions->len > 1;
}

static void
include (Box *box, Vec3 point)
{
  Vec3 seen = turn_to_viewer (point);

  *box = box_include (*box, vec2 (seen.x, seen.y));
}

/* As the viewer sees it, in the document's unit. */
static Box
measure (const Results *results)
{
  const Sketch *sketch = results->sketch;
  Box box = box_empty ();

  for (guint k = 0; sketch->solid && k < results->regions->len; k++) {
    const Region *region = &g_array_index (results->regions, Region, k);
    g_autoptr (GArray) chords =
        flatten (region->boolean, box_extent (results->extent) / 50, region->substance.solid.form);

    for (guint i = 0; i < chords->len; i += 2)
      for (int step = 0; step < (sketch_is_extruded (sketch) ? 2 : 24); step++)
        include (&box, lift (&region->substance.solid, g_array_index (chords, Vec2, i),
                             sketch_is_extruded (sketch) ? 2 * step - 1 : 15 * step));
  }
  for (guint i = 0; i < sketch->parts->len; i++) {
    const Placed *part = sketch_part (sketch, i);

    for (int k = 0; k < 4 && (placed_counts_as (part, FORM_WIRE) || placed_counts_as (part, FORM_PARTICLE));
         k++)
      include (&box,
               (Vec3){ (k & 1 ? part->bounds.min : part->bounds.max).x,
                       (k & 2 ? part->bounds.min : part->bounds.max).y,
                       k == 0 && part->element->kind->form == FORM_PARTICLE ? part->values[PARTICLE_Z] : 0 });
  }
  include (&box, results->body->centre);
  return box_with_room (box);
}

static void
paint_faces (Pen *pen, Scene *scene)
{
  const Results *results = scene->results;
  g_autoptr (Raster) raster = raster_new ((int) ceil (pen->view.size.x) * scene->density,
                                          (int) ceil (pen->view.size.y) * scene->density);

  scene->raster = raster;
  for (guint i = 0; i < results->regions->len; i++) {
    const Region *region = &g_array_index (results->regions, Region, i);

    add_region (scene, region,
                pen->style->fills[sketch_fill_of (results->sketch, region->substance.material)]);
  }
  cairo_surface_t *image =
      raster_develop (raster, pen->style->ink, (int) round (scene->density * pen->style->weight));

  cairo_surface_set_device_scale (image, scene->density, scene->density);
  cairo_set_source_surface (pen->cr, image, 0, 0);
  cairo_paint_with_alpha (pen->cr, pen->style->ink.alpha);
  cairo_surface_destroy (image);
  scene->raster = NULL;
}

static void
paint_wire_or_particle (Pen *pen, const Scene *scene, const Placed *part)
{
  Vec2 at = part->place.origin;
  Vec2 foot = to_screen (scene, (Vec3){ at.x, at.y, 0 });

  if (placed_counts_as (part, FORM_WIRE)) {
    Vec2 x = to_screen (scene, (Vec3){ at.x + part->place.x.x, at.y + part->place.x.y, 0 });
    Vec2 y = to_screen (scene, (Vec3){ at.x + part->place.y.x, at.y + part->place.y.y, 0 });

    pen_trace_path (pen, part->path, (Transform){ vec2_sub (x, foot), vec2_sub (y, foot), foot });
    pen_stroke (pen, pen->style->ink, 2.4, DASH_NONE);
  } else if (placed_counts_as (part, FORM_PARTICLE)) {
    Vec2 point = to_screen (scene, (Vec3){ at.x, at.y, part->values[PARTICLE_Z] });

    pen_trace_line (pen, foot, point);
    pen_stroke (pen, pen->style->dim, 1, DASH_DOTS);
    pen_trace_circle (pen, point, 0.3 * pen_em (pen));
    pen_fill (pen, pen->style->ink);
  }
}

static void
paint_compass (Pen *pen)
{
  static const char *const names[] = { "$x$", "$y$", "$z$" };
  double em = pen_em (pen);
  Vec2 origin = vec2 (2.2 * em, pen->view.size.y - 1.7 * em);

  for (int i = 0; i < 3; i++) {
    Vec3 seen = turn_to_viewer ((Vec3){ i == 0, i == 1, i == 2 });
    Vec2 tip = vec2_step (origin, vec2 (seen.x, seen.y), 1.7 * em);

    pen_trace_line (pen, origin, tip);
    pen_stroke (pen, pen->style->dim, 1, DASH_NONE);
    pen_write (pen, names[i], (Lettering){ pen->style->dim, 0.9 },
               vec2_step (tip, vec2_unit (vec2 (seen.x, seen.y)), 0.6 * em), vec2 (0.5, 0.55));
  }
}

void
body_picture_paint (Pen *pen, const Results *results, int density)
{
  const Body *body = results->body;
  bool opened = sketch_is_revolved (results->sketch) && has_inside (results);
  Vec2 room = vec2_sub (pen->view.size, vec2_scale (vec2 (7, opened ? 2.4 : 1.2), pen_em (pen)));
  Box seen = measure (results);
  Vec3 middle = turn_to_viewer (body->centre);
  Scene scene = { results, body->centre,
                  .scale = fmin (room.x / box_size (seen).x, room.y / box_size (seen).y), density, opened };
  g_autoptr (Labels) labels = labels_new (pen);

  scene.centre = vec2_step (vec2 (pen->view.size.x / 2 + pen_em (pen), room.y / 2 + 0.6 * pen_em (pen)),
                            vec2_sub (vec2 (middle.x, middle.y), box_centre (seen)), scene.scale);
  if (results->sketch->solid)
    paint_faces (pen, &scene);
  for (guint i = 0; i < results->sketch->parts->len; i++)
    paint_wire_or_particle (pen, &scene, sketch_part (results->sketch, i));
  paint_compass (pen);
  centroid_marks_paint_centres (pen, labels, &(Centres){ { centre_of_body (pen, body, scene.centre) }, 1 });
  labels_write (labels);
  if (opened)
    pen_write (pen, _ ("A quarter is cut away"), (Lettering){ pen->style->dim, 0.85 }, pen->view.size,
               vec2 (1, 1));
}
