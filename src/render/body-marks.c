#include "render/body-marks.h"

#include "model/working/integrals.h"
#include "render/section.h"

#include <glib/gi18n.h>

#define MOST_LABELLED 40
#define MOST_STRIPS 6
#define MOST_MIRRORED_EDGES 5000

static void
paint_revolution (Pen *pen, Labels *labels, const Results *results)
{
  SolidForm form = sketch_solid_form (results->sketch);
  Box span = viewport_box_to_screen (&pen->view, results_span (results));
  Vec2 along = form == SOLID_ABOUT_X ? vec2 (1, 0) : vec2 (0, -1);
  double em = pen_em (pen);
  Vec2 origin = viewport_to_screen (&pen->view, vec2 (0, 0));
  Vec2 start = form == SOLID_ABOUT_X ? vec2 (span.min.x, origin.y) : vec2 (origin.x, span.max.y);
  Vec2 end = vec2_step (form == SOLID_ABOUT_X ? vec2 (span.max.x, origin.y) : vec2 (origin.x, span.min.y),
                        along, 1.8 * em);
  Vec2 tail = vec2_step (start, along, -1.1 * em);
  /* The arrow goes round the other end if dimensions stand in its way. */
  bool moved = pen->style->printed && !labels_has_room (labels, box_around (end, em)) &&
               labels_has_room (labels, box_around (tail, 0.6 * em));
  Transform ring = { vec2_scale (vec2_left (along), 1.1 * em), vec2_scale (along, 0.4 * em),
                     moved ? tail : end };
  Transform mirror =
      viewport_map (&pen->view, transform_place (vec2 (0, 0), form == SOLID_ABOUT_X ? 180 : 0, true));
  g_autoptr (Path) turn = path_new ();

  if (results->outline->edges->len <= MOST_MIRRORED_EDGES) {
    /* Not along the axis, where it would lie on the outline. */
    cairo_save (pen->cr);
    pen_trace_box (pen, viewport_screen (&pen->view));
    pen_trace_box (pen, box_grow (box_between (start, end), 1));
    cairo_clip (pen->cr);
    pen_trace_path (pen, results->outline, mirror);
    pen_stroke (pen, colour_faded (pen->style->dim, 0.7), 1, DASH_SHORT);
    cairo_restore (pen->cr);
    labels_avoid_path (labels, results->outline, mirror);
  }
  section_trace_axis (pen, results, vec2_step (start, along, -em), vec2_step (end, along, 0.8 * em));
  pen_stroke (pen, pen->style->ink, pen_thin (pen, 1.1), DASH_CENTRE_LINE);
  path_add_arc (turn, vec2 (1, 1), 120, 290);
  path_leave_open (turn);
  pen_trace_path (pen, turn, ring);
  pen_stroke (pen, pen->style->ink, 1.1, DASH_NONE);
  pen_arrowhead (pen, transform_point (ring, angle_direction (78)),
                 vec2_unit (transform_direction (ring, angle_direction (150))), pen->style->ink);
  labels_avoid_box (labels, path_bounds (turn, ring));
}

static void
label_part (Pen *pen, Labels *labels, const Placed *part, const Display *display)
{
  Vec2 at = viewport_to_screen (&pen->view, part->place.origin);
  Box box = viewport_box_to_screen (&pen->view, part->bounds);
  Lettering lettering = { pen->style->ink, 0.92 };

  if (part->element->kind->form == FORM_GIVEN) {
    labels_add (labels, vec2 (at.x, box.max.y), vec2 (0, 1), lettering, _ ("given: $A$ = %s"),
                display_measure (display, DIMENSION_AREA, part->values[GIVEN_AREA]).text);
    return;
  }
  labels_avoid_box (labels, box_around (at, 0.45 * pen_em (pen)));
  labels_add (labels, at, vec2 (1, -1), lettering, "%s%s%s",
              display_measure (display, DIMENSION_MASS, part->values[PARTICLE_MASS]).text,
              part->values[PARTICLE_Z] != 0 ? " · $z$ = " : "",
              part->values[PARTICLE_Z] != 0
                  ? display_measure (display, DIMENSION_LENGTH, part->values[PARTICLE_Z]).text
                  : "");
}

void
body_marks_paint (Pen *pen, Labels *labels, const Results *results, const Display *display)
{
  guint labelled = 0;

  if (sketch_is_revolved (results->sketch) && results_have_outline (results))
    paint_revolution (pen, labels, results);
  for (guint i = 0; i < results->sketch->parts->len && labelled < MOST_LABELLED; i++) {
    const Placed *part = sketch_part (results->sketch, i);

    if (!placed_is_active (part) || part->element->kind->form == FORM_OUTLINE)
      continue;
    labels_avoid_path (labels, part->path, viewport_map (&pen->view, part->place));
    if (part->element->kind->form != FORM_WIRE)
      label_part (pen, labels, part, display);
    labelled++;
  }
}

static void
paint_strip (Pen *pen, Labels *labels, const Placed *part)
{
  Box strip = integrals_strip (part);
  Transform map = viewport_map (&pen->view, part->place);
  double x = box_centre (strip).x;
  Lettering lettering = { pen->style->snap, .halo = true };
  g_autoptr (Path) path = path_new ();

  if (box_size (strip).y * pen->view.scale < 1.5 * pen_em (pen))
    return;
  path_add (path, edge_line (strip.min, vec2 (strip.max.x, strip.min.y)));
  path_line_to (path, strip.max);
  path_line_to (path, vec2 (strip.min.x, strip.max.y));
  path_close (path);
  pen_trace_path (pen, path, map);
  pen_fill_and_stroke (pen, colour_faded (pen->style->snap, 0.25), pen->style->snap, 1);
  labels_avoid_path (labels, path, map);
  labels_add (labels, transform_point (map, vec2 (strip.min.x, box_centre (strip).y)),
              vec2_unit (vec2_scale (map.x, -1)), lettering, "$dA$");
  labels_add (labels, transform_point (map, vec2 (x, strip.max.y)), vec2_unit (map.y), lettering, "$y_2$");
  labels_add (labels, transform_point (map, vec2 (x, strip.min.y)), vec2_unit (vec2_scale (map.y, -1)),
              lettering, "$y_1$");
}

void
body_marks_paint_strips (Pen *pen, Labels *labels, const Results *results)
{
  for (guint i = 0, painted = 0; i < results->sketch->parts->len && painted < MOST_STRIPS; i++)
    if (part_has_integrals (sketch_part (results->sketch, i))) {
      paint_strip (pen, labels, sketch_part (results->sketch, i));
      painted++;
    }
}

void
body_marks_list_centres (const Pen *pen, const Results *results, Centres *centres)
{
  const Body *body = results->body;

  Vec2 centroid =
      results->wires ? vec2 (results->wires->length.centre.x, results->wires->length.centre.y) : vec2 (0, 0);

  if (results->wires && !(body_has_centre (body) && vec2_distance (centroid, results->centre_of_gravity) <=
                                                        1e-9 * results->wires->length.amount))
    centres_add (centres,
                 (Centre){ viewport_to_screen (&pen->view, centroid), pen->style->ink, "C$_L$", true });
  if (body_has_centre (body))
    centres_add (
        centres,
        centre_of_body (pen, body, viewport_to_screen (&pen->view, vec2 (body->centre.x, body->centre.y))));
  if (results->per_metre.mass > 0 && !vec2_equal (results->per_metre.centre, results->centroid) &&
      !body_has_mass (body))
    centres_add (centres, (Centre){ viewport_to_screen (&pen->view, results->per_metre.centre),
                                    pen->style->snap, "G" });
}
