#include "render/labels.h"

/* Among more edges than this there is no clear space to find. */
#define MOST_EDGES 1500

/* What a place costs, against moving one em from the one asked for. */
#define COST_OF_TURN 0.5
#define COST_OF_LINE 4
#define COST_OF_LABEL 100

/* One with a leader is free to go further for a clear place. */
#define COST_OF_LINE_WITH_LEADER 14
#define COST_OF_CROSSING_LINE 0.7
#define COST_OF_CROSSING_LABEL 25

typedef struct {
  char *notation;
  Lettering lettering;
  Vec2 at, side;
  double radius; /* of the mark that it names, or 0 */
  bool crowded;
} Request;

struct Labels {
  Pen *pen;
  GArray *segments;
  GArray *boxes;
  GArray *requests;
  Box busy;    /* where every label needs a halo */
  guint fixed; /* of the requests; they cannot give way, and so come first */
};

static void
request_clear (gpointer request)
{
  g_free (((Request *) request)->notation);
}

Labels *
labels_new (Pen *pen)
{
  Labels *labels = g_new (Labels, 1);

  *labels =
      (Labels){ pen, g_array_new (FALSE, FALSE, sizeof (Segment)), g_array_new (FALSE, FALSE, sizeof (Box)),
                g_array_new (FALSE, FALSE, sizeof (Request)), box_empty () };
  g_array_set_clear_func (labels->requests, request_clear);
  return labels;
}

void
labels_free (Labels *labels)
{
  g_array_unref (labels->segments);
  g_array_unref (labels->boxes);
  g_array_unref (labels->requests);
  g_free (labels);
}

void
labels_avoid_line (Labels *labels, Vec2 from, Vec2 to)
{
  Segment segment = { from, to };

  g_array_append_val (labels->segments, segment);
}

void
labels_avoid_arc (Labels *labels, Vec2 centre, double radius, double from, double to)
{
  int steps = (int) ceil (fabs (to - from) / 15);

  for (int i = 0; i < steps; i++)
    labels_avoid_line (labels, vec2_step (centre, screen_direction (from + (to - from) * i / steps), radius),
                       vec2_step (centre, screen_direction (from + (to - from) * (i + 1) / steps), radius));
}

void
labels_avoid_path (Labels *labels, const Path *path, Transform to_screen)
{
  for (guint i = 0; i < path->edges->len && path->edges->len <= MOST_EDGES; i++) {
    Edge edge = edge_transform (path_edge (path, i), to_screen);
    int steps = edge.kind == EDGE_LINE ? 1 : (int) CLAMP (box_extent (edge_hull (&edge)) / 20, 1, 8);

    for (int k = 0; k < steps; k++)
      labels_avoid_line (labels, edge_point (&edge, (double) k / steps),
                         edge_point (&edge, (k + 1.0) / steps));
  }
}

void
labels_avoid_box (Labels *labels, Box box)
{
  g_array_append_val (labels->boxes, box);
}

void
labels_avoid_arrow (Labels *labels, Vec2 tip, Vec2 direction)
{
  double em = pen_em (labels->pen);

  labels_avoid_box (labels, box_around (vec2_step (tip, direction, -0.4 * em), 0.25 * em));
}

void
labels_halo_within (Labels *labels, Box box)
{
  labels->busy = box;
}

void
labels_add (Labels *labels, Vec2 at, Vec2 side, Lettering lettering, const char *format, ...)
{
  Request request = { NULL, lettering, at, vec2_unit (side) };
  va_list arguments;

  if (!box_contains (viewport_screen (&labels->pen->view), at))
    return;
  va_start (arguments, format);
  request.notation = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  if (!*request.notation)
    request_clear (&request);
  else if (vec2_length (side) == 0)
    g_array_insert_val (labels->requests, labels->fixed++, request);
  else
    g_array_append_val (labels->requests, request);
}

void
labels_name_mark (Labels *labels, Vec2 at, double radius, bool crowded, Vec2 side, Lettering lettering,
                  const char *notation)
{
  Request request = { g_strdup (notation), lettering, at, vec2_unit (side), radius, crowded };

  if (box_contains (viewport_screen (&labels->pen->view), at))
    g_array_append_val (labels->requests, request);
  else
    request_clear (&request);
}

static bool
meets_line (const Labels *labels, Box box)
{
  for (guint i = 0; i < labels->segments->len; i++)
    if (segment_meets_box (g_array_index (labels->segments, Segment, i), box))
      return true;
  return false;
}

static double
cost_of_labels (const Labels *labels, Box box)
{
  double cost = 0;

  for (guint i = 0; i < labels->boxes->len; i++)
    cost += COST_OF_LABEL * box_overlaps (g_array_index (labels->boxes, Box, i), box);
  return cost;
}

/* The box of @size whose edge is @gap from @at towards @side, pushed back onto the screen. */
static Box
box_beside (const Labels *labels, Vec2 at, Vec2 side, double gap, Vec2 size)
{
  Vec2 half = vec2_scale (size, 0.5);
  Vec2 screen = labels->pen->view.size;
  Vec2 centre = vec2_add (vec2_step (at, side, gap),
                          vec2 (half.x * CLAMP (1.5 * side.x, -1, 1), half.y * CLAMP (1.5 * side.y, -1, 1)));

  centre = vec2 (fmax (fmin (centre.x, screen.x - half.x - 2), half.x + 2),
                 fmax (fmin (centre.y, screen.y - half.y - 1), half.y + 1));
  return (Box){ vec2_sub (centre, half), vec2_add (centre, half) };
}

/* On paper its halo must not bite into a line either. */
static Box
with_halo (const Labels *labels, Box box)
{
  Vec2 side = vec2 (labels->pen->style->printed ? 2 : 0, 0);

  return (Box){ vec2_sub (box.min, side), vec2_add (box.max, side) };
}

static Box
choose_place (const Labels *labels, const Request *request, Vec2 size)
{
  static const double gaps[] = { 0.3, 0.8, 1.5, 2.5, 4, 6 };
  static const int turns[] = { 0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6 };
  double least = INFINITY;
  Box best = box_empty ();

  for (gsize i = 0; i < G_N_ELEMENTS (gaps); i++)
    for (gsize k = 0; k < G_N_ELEMENTS (turns); k++) {
      double cost = 1.5 * gaps[i] + COST_OF_TURN * fabs ((double) turns[k]);

      if (cost >= least)
        break;
      Box box = box_beside (labels, request->at, vec2_turn (request->side, angle_direction (30 * turns[k])),
                            gaps[i] * pen_em (labels->pen), size);
      cost += cost_of_labels (labels, box_grow (box, 1));
      if (cost < least && meets_line (labels, with_halo (labels, box)))
        cost += COST_OF_LINE;
      if (cost < least) {
        least = cost;
        best = box;
      }
    }
  return best;
}

static bool
parts_ends_of (const Segment *line, const Segment *other)
{
  Vec2 along = vec2_sub (line->to, line->from);

  return vec2_cross (along, vec2_sub (other->from, line->from)) *
             vec2_cross (along, vec2_sub (other->to, line->from)) <
         0;
}

/* It aims at the middle of the nearer end of @box, and stops at the edge. */
static Segment
leader_to (Vec2 tip, Box box)
{
  double radius = fmin (box_size (box).x, box_size (box).y) / 2;
  Vec2 aim = vec2 (fmax (fmin (tip.x, box.max.x - radius), box.min.x + radius), box_centre (box).y);
  Vec2 back = vec2_unit (vec2_sub (tip, aim));
  bool round = fabs (box_size (box).x - box_size (box).y) < 1e-6;

  return (Segment){
    tip, vec2_step (aim, back, round ? radius : radius / fmax (fmax (fabs (back.x), fabs (back.y)), 0.5))
  };
}

double
labels_weigh_leader (const Labels *labels, Vec2 tip, Box box)
{
  Segment leader = leader_to (tip, box);
  double cost = cost_of_labels (labels, box_grow (box, 1.5)) +
                COST_OF_LINE_WITH_LEADER * meets_line (labels, box_grow (box, 1));

  for (guint i = 0; i < labels->boxes->len; i++) {
    Box other = g_array_index (labels->boxes, Box, i);

    cost += COST_OF_CROSSING_LABEL * (!box_contains (other, tip) && segment_meets_box (leader, other));
  }
  for (guint i = 0; i < labels->segments->len; i++) {
    const Segment *other = &g_array_index (labels->segments, Segment, i);

    cost += COST_OF_CROSSING_LINE * (parts_ends_of (&leader, other) && parts_ends_of (other, &leader));
  }
  return cost;
}

void
labels_paint_leader (Labels *labels, Vec2 tip, double clearance, Box box, Colour colour)
{
  Vec2 end = leader_to (tip, box).to;

  pen_trace_line (labels->pen, vec2_step (tip, vec2_unit (vec2_sub (end, tip)), clearance), end);
  pen_stroke (labels->pen, colour, 0.7, DASH_NONE);
  labels_avoid_line (labels, tip, end);
  labels_avoid_box (labels, box);
}

/* A leader slants, so as not to be taken for an axis. */
static Box
choose_place_with_leader (const Labels *labels, const Request *request, Vec2 size)
{
  double least = INFINITY;
  Box best = box_empty ();

  for (int gap = 0; gap < 6; gap++)
    for (int turn = 0; turn < 12; turn++) {
      int quadrant = turn / 3;
      Vec2 side = screen_direction (90 * quadrant + 25 + 20 * (turn % 3));
      double cost = 1.5 * gap + 2 * (1 - vec2_dot (side, request->side));

      if (cost >= least)
        continue;
      Box box = box_beside (labels, request->at, side, (1.6 + gap) * pen_em (labels->pen), size);

      cost += labels_weigh_leader (labels, request->at, with_halo (labels, box));
      if (cost < least) {
        least = cost;
        best = box;
      }
    }
  return best;
}

static bool
needs_leader (const Labels *labels, const Request *request, Box box)
{
  return request->crowded ||
         (request->radius > 0 && labels->pen->style->printed &&
          (cost_of_labels (labels, box) > 0 || meets_line (labels, with_halo (labels, box)) ||
           !box_contains (box_grow (box, request->radius + 0.5 * pen_em (labels->pen)), request->at)));
}

void
labels_write (Labels *labels)
{
  for (guint i = 0; i < labels->requests->len; i++) {
    Request *request = &g_array_index (labels->requests, Request, i);
    Vec2 size = pen_measure (labels->pen, request->notation, request->lettering);
    Box box = choose_place (labels, request, size);
    bool led = needs_leader (labels, request, box);

    if (led)
      box = choose_place_with_leader (labels, request, size);
    request->lettering.halo |= box_overlaps (box, labels->busy) || meets_line (labels, box);
    pen_write (labels->pen, request->notation, request->lettering, box.min, vec2 (0, 0));
    if (led)
      labels_paint_leader (labels, request->at, request->radius, with_halo (labels, box),
                           request->lettering.colour);
    else
      labels_avoid_box (labels, box);
  }
  g_array_set_size (labels->requests, 0);
  labels->fixed = 0;
}

bool
labels_has_room (const Labels *labels, Box box)
{
  return cost_of_labels (labels, box) == 0 && !meets_line (labels, box_grow (box, -0.15 * box_size (box).y));
}
