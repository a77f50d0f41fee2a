#include "render/centroid-marks.h"

#include "base/language.h"

#include <glib/gi18n.h>

#define MOST_WEIGHTS 1000

/* In ems. */
#define DISC_RADIUS 0.55
#define RING_RADIUS 0.42
#define SMALL_DISC_RADIUS 0.34
#define DOT_RADIUS 0.2
#define OVERLAPPING 1.3 /* centres that are closer have small marks */
#define NEAR 3.0        /* and these have leaders */

/* Beyond this many edges a second fill of the section is too slow to follow the pointer. */
#define MOST_FILLED_EDGES 3000

static void
paint_disc (Pen *pen, Labels *labels, Vec2 at, double radius, Colour colour)
{
  pen_trace_circle (pen, at, radius);
  pen_fill_and_stroke (pen, pen->style->paper, colour, fmin (1.2, 3 * radius / pen_em (pen)));
  for (int quarter = 0; quarter < 4; quarter += 2) {
    pen_trace_arc (pen, at, radius, 90 * quarter, 90 * quarter + 90);
    cairo_line_to (pen->cr, at.x, at.y);
    pen_fill (pen, colour);
  }
  labels_avoid_box (labels, box_around (at, 0.7 * radius));
}

void
centroid_marks_paint_mark (Pen *pen, Labels *labels, Vec2 at, Colour colour)
{
  if (box_contains (viewport_screen (&pen->view), at))
    paint_disc (pen, labels, at, DISC_RADIUS * pen_em (pen), colour);
}

static void
paint_ring (Pen *pen, Labels *labels, Vec2 at, Colour colour)
{
  double radius = RING_RADIUS * pen_em (pen);

  pen_trace_circle (pen, at, radius);
  for (int i = 0; i < 2; i++)
    pen_trace_line (pen, vec2_step (at, screen_direction (45 + 90 * i), -2 * radius),
                    vec2_step (at, screen_direction (45 + 90 * i), 2 * radius));
  pen_stroke (pen, colour, pen->style->printed ? 1.3 : 1.7, DASH_NONE);
  labels_avoid_box (labels, box_around (at, 1.3 * radius));
}

void
centres_add (Centres *centres, Centre centre)
{
  g_assert (centres->count < G_N_ELEMENTS (centres->list));
  centres->list[centres->count++] = centre;
}

Centre
centre_of_body (const Pen *pen, const Body *body, Vec2 at)
{
  return (Centre){ at, pen->style->snap, body_has_mass (body) ? "G" : "C$_V$" };
}

/* How far the nearest other one is, in ems. @side is away from those near it: up for the higher, and to left
 * and right in turn. */
static double
find_crowding (const Pen *pen, const Centres *centres, guint index, Vec2 *side)
{
  double nearest = INFINITY;
  Vec2 away = { 0, 0 };

  for (guint i = 0; i < centres->count; i++) {
    Vec2 offset = vec2_scale (vec2_sub (centres->list[index].at, centres->list[i].at), 1 / pen_em (pen));

    if (i != index && vec2_length (offset) < NEAR) {
      nearest = fmin (nearest, vec2_length (offset));
      away = vec2_add (away, offset);
    }
  }
  *side = vec2 (fabs (away.x) > 0.05 ? copysign (1, away.x) : index % 2 ? 1 : -1, away.y > 0.05 ? 1 : -1);
  return nearest;
}

void
centroid_marks_paint_centres (Pen *pen, Labels *labels, const Centres *centres)
{
  double em = pen_em (pen);

  for (guint i = 0; i < centres->count; i++) {
    const Centre *centre = &centres->list[i];
    Lettering lettering = { centre->colour, .bold = true };
    Vec2 side;
    double nearest = find_crowding (pen, centres, i, &side);
    bool small = nearest < OVERLAPPING;
    double radius = em * (centre->is_centroid ? (small ? SMALL_DISC_RADIUS : DISC_RADIUS)
                          : small             ? DOT_RADIUS
                                              : RING_RADIUS);

    if (!box_contains (viewport_screen (&pen->view), centre->at))
      continue;
    if (centre->is_centroid) {
      paint_disc (pen, labels, centre->at, radius, centre->colour);
    } else if (small) {
      pen_trace_circle (pen, centre->at, radius);
      pen_fill_and_stroke (pen, centre->colour, pen->style->paper, 0.5);
      labels_avoid_box (labels, box_around (centre->at, radius));
    } else {
      paint_ring (pen, labels, centre->at, centre->colour);
    }
    if (nearest >= NEAR)
      side = centre->is_centroid ? vec2 (-0.3, -1) : vec2 (1, 0);
    labels_name_mark (labels, centre->at, radius, nearest < NEAR, side, lettering, centre->name);
  }
}

void
centroid_marks_paint_weights (Pen *pen, Labels *labels, const Results *results)
{
  guint count = results->sketch->parts->len;
  double largest = 0;

  for (guint i = 0; i < count; i++)
    largest = fmax (largest, fabs (results->rows[i].area));
  for (guint i = 0; i < count && count <= MOST_WEIGHTS; i++) {
    const Lamina *row = &results->rows[i];
    Vec2 at = viewport_to_screen (&pen->view, row->centroid);
    double radius = fmax ((count > 20 ? 0.6 : 1.1) * sqrt (fabs (row->area) / largest), 0.16) * pen_em (pen);

    if (row->area == 0)
      continue;
    pen_trace_circle (pen, at, radius);
    if (row->area > 0)
      pen_fill (pen, colour_faded (pen->style->ink, 0.55));
    else
      pen_fill_and_stroke (pen, pen->style->paper, pen->style->cut, 1.4);
    labels_avoid_box (labels, box_around (at, 0.8 * radius));
  }
}

void
centroid_marks_paint_ellipse (Pen *pen, Labels *labels, const Results *results)
{
  const Principal *principal = &results->principal;
  Transform map = viewport_map (&pen->view, transform_place (results->centroid, principal->angle, false));
  g_autoptr (Path) ellipse = path_new ();

  path_add_arc (ellipse, vec2 (sqrt (principal->i2 / results->area), sqrt (principal->i1 / results->area)), 0,
                360);
  path_close (ellipse);
  pen_trace_path (pen, ellipse, map);
  pen_stroke (pen, pen->style->snap, pen_thin (pen, 1.3), pen->style->printed ? DASH_SHORT : DASH_NONE);
  labels_avoid_path (labels, ellipse, map);
}

static ShortText
signed_length (const Results *results, const Display *display, double length)
{
  return display_on_drawing (
      display, display_number (fabs (length) > results->tolerance ? length * display->per_unit : 0, 3));
}

void
centroid_marks_paint_shift (Pen *pen, Labels *labels, const Results *results, const Display *display,
                            Vec2 was)
{
  Vec2 shift = vec2_sub (results->centroid, was);
  Vec2 from = viewport_to_screen (&pen->view, was);
  Vec2 to = viewport_to_screen (&pen->view, results->centroid);
  Vec2 along = vec2_unit (vec2_sub (to, from));

  if (vec2_length (shift) <= results->tolerance)
    return;
  if (vec2_distance (from, to) > 2 * pen_em (pen)) {
    pen_trace_line (pen, from, vec2_step (to, along, -pen_em (pen)));
    pen_stroke (pen, pen->style->dim, 1.2, DASH_NONE);
    pen_arrowhead (pen, vec2_step (to, along, -0.6 * pen_em (pen)), along, pen->style->dim);
  }
  centroid_marks_paint_mark (pen, labels, from, colour_faded (pen->style->ink, 0.35));
  labels_add (labels, from, vec2_scale (along, -1), (Lettering){ pen->style->dim, 0.9, .halo = true },
              "Δ$x̄$ = %s%s Δ$ȳ$ = %s", signed_length (results, display, shift.x).text,
              comma_is_decimal () ? ";" : ",", signed_length (results, display, shift.y).text);
}

void
centroid_marks_paint_chalk_line (Pen *pen, const Results *results, Vec2 hook)
{
  Vec2 down = vec2_unit (vec2_sub (results->centre_of_gravity, hook));
  Vec2 from = viewport_to_screen (&pen->view, hook);

  pen_trace_line (pen, from,
                  viewport_to_screen (&pen->view, vec2_step (results->centre_of_gravity, down,
                                                             box_extent (results->extent) / 3)));
  pen_stroke (pen, pen->style->snap, 1.2, DASH_DOTS);
  pen_trace_circle (pen, from, 2.5);
  pen_fill (pen, pen->style->snap);
}

void
centroid_marks_paint_hanging (Pen *pen, Labels *labels, const Results *results, const Display *display,
                              Vec2 hook)
{
  Colour colour = pen->style->accent;
  Vec2 at = viewport_to_screen (&pen->view, hook);
  Lettering lettering = { colour, .bold = true, .halo = true };

  if (vec2_distance (hook, results->centre_of_gravity) <= results->tolerance) {
    labels_add (labels, at, vec2 (1, 1), lettering, "%s", _ ("It balances at any angle"));
    return;
  }
  double turn = hanging_turn (hook, results->centre_of_gravity);
  Transform hang = transform_about (hook, turn, false);
  Vec2 centre = viewport_to_screen (&pen->view, transform_point (hang, results->centre_of_gravity));
  Vec2 bob =
      vec2 (at.x, fmax (fmin (viewport_box_to_screen (&pen->view, box_turned (results->extent, hang)).max.y +
                                  2 * pen_em (pen),
                              pen->view.size.y - 4),
                        centre.y));
  double radius = fmin (0.6 * vec2_distance (at, centre), 5 * pen_em (pen));

  pen_trace_path (pen, results->outline, viewport_map (&pen->view, hang));
  if (results->outline->edges->len <= MOST_FILLED_EDGES)
    pen_fill_and_stroke (pen, colour_faded (colour, 0.22), colour, 1.7);
  else
    pen_stroke (pen, colour, 1, DASH_NONE);
  for (guint i = 0; i < results->sketch->parts->len; i++) {
    const Placed *part = sketch_part (results->sketch, i);
    Transform map = viewport_map (&pen->view, transform_then (part->place, hang));

    if (placed_counts_as (part, FORM_PARTICLE))
      pen_trace_circle (pen, map.origin, 0.25 * pen_em (pen));
    else if (placed_is_active (part) && part->element->kind->form != FORM_OUTLINE)
      pen_trace_path (pen, part->path, map);
  }
  pen_stroke (pen, colour, 2.4, DASH_NONE);
  centroid_marks_paint_chalk_line (pen, results, hook);
  pen_trace_line (pen, at, bob);
  pen_trace_arc (pen, at, radius, -90 - turn, -90);
  pen_stroke (pen, pen->style->ink, 1.2, DASH_NONE);
  pen_arrowhead (pen, bob, vec2 (0, 1), pen->style->ink);
  labels_avoid_line (labels, at, bob);
  centroid_marks_paint_mark (pen, labels, centre, colour);
  pen_trace_circle (pen, at, 0.3 * pen_em (pen));
  pen_fill_and_stroke (pen, pen->style->paper, pen->style->ink, 1.5);
  labels_add (labels, vec2_step (at, screen_direction (-90 - turn / 2), radius),
              screen_direction (-90 - turn / 2), lettering,
              fabs (turn) < 1e-9 ? _ ("Hangs as drawn, %s°")
              : turn > 0         ? _ ("Hangs %s° counter-clockwise")
                                 : _ ("Hangs %s° clockwise"),
              display_number (fabs (turn) < 1e-9 ? 0 : fabs (turn), display->digits - 1).text);
}
