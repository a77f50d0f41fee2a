#include "model/drafting/obstacles.h"

#define COST_OF_COVERING 100

typedef struct {
  Vec2 from, to;
  Box box;
  Stroke stroke;
} Line;

/* By the stroke that is there, and then that which is to cross it. */
static const double cost_of_crossing[][3] = {
  [STROKE_OUTLINE] = { [STROKE_ARROW] = 2, [STROKE_THIN] = 2 },
  [STROKE_ARROW] = { [STROKE_ARROW] = 40, [STROKE_THIN] = 3 },
  [STROKE_THIN] = { [STROKE_ARROW] = 1.5, [STROKE_THIN] = 0.5 },
};

Obstacles
obstacles_new (double em)
{
  return (Obstacles){ g_array_new (FALSE, FALSE, sizeof (Line)), g_array_new (FALSE, FALSE, sizeof (Box)),
                      em };
}

void
obstacles_clear (Obstacles *obstacles)
{
  g_array_unref (obstacles->lines);
  g_array_unref (obstacles->boxes);
}

void
obstacles_add_line (Obstacles *obstacles, Vec2 from, Vec2 to, Stroke stroke)
{
  g_array_append_val (obstacles->lines, ((Line){ from, to, box_between (from, to), stroke }));
}

void
obstacles_add_path (Obstacles *obstacles, const Path *path)
{
  for (guint i = 0; i < path->loop_ends->len; i++) {
    Loop loop = path_loop (path, i);
    Vec2 last = loop.edges[0].p[0];

    for (guint k = 0; k < loop.count; k++) {
      const Edge *edge = &loop.edges[k];
      int steps =
          edge->kind == EDGE_LINE ? 1 : (int) CLAMP (box_extent (edge_hull (edge)) / obstacles->em, 1, 10);

      for (int step = 1; step <= steps; step++) {
        Vec2 point = edge_point (edge, (double) step / steps);

        /* A fitted curve has far more edges than could be told apart. */
        if (edge->kind == EDGE_CUBIC && vec2_distance (last, point) < 0.3 * obstacles->em)
          continue;
        obstacles_add_line (obstacles, last, point, STROKE_OUTLINE);
        last = point;
      }
    }
  }
}

void
obstacles_add_box (Obstacles *obstacles, Box box)
{
  g_array_append_val (obstacles->boxes, box);
}

/* Whether the ends of @line lie on both sides of @other. With @slack, each must be that far from it. */
static bool
straddles (const Line *line, const Line *other, double slack)
{
  Vec2 along = vec2_unit (vec2_sub (other->to, other->from));
  double first = vec2_cross (along, vec2_sub (line->from, other->from));
  double second = vec2_cross (along, vec2_sub (line->to, other->from));

  return fmin (first, second) < -slack && fmax (first, second) >= slack;
}

static bool
crosses (const Obstacles *obstacles, const Line *line, const Line *there)
{
  return box_overlaps (line->box, there->box) && straddles (line, there, 0.1 * obstacles->em) &&
         straddles (there, line, there->stroke == STROKE_OUTLINE ? 0 : 0.1 * obstacles->em);
}

/* One line along another hides both. */
static bool
runs_along (const Obstacles *obstacles, const Line *line, const Line *there)
{
  Vec2 along = vec2_unit (vec2_sub (line->to, line->from));
  Vec2 first = vec2_sub (there->from, line->from), second = vec2_sub (there->to, line->from);
  double shared =
      fmin (fmax (vec2_dot (along, first), vec2_dot (along, second)), vec2_distance (line->from, line->to)) -
      fmax (fmin (vec2_dot (along, first), vec2_dot (along, second)), 0);

  return shared > 0.4 * obstacles->em &&
         fmax (fabs (vec2_cross (along, first)), fabs (vec2_cross (along, second))) < 0.45 * obstacles->em;
}

double
obstacles_weigh_boxes (const Obstacles *obstacles, Vec2 from, Vec2 to)
{
  double cost = 0;

  for (guint i = 0; i < obstacles->boxes->len; i++)
    cost += COST_OF_COVERING *
            segment_meets_box ((Segment){ from, to }, g_array_index (obstacles->boxes, Box, i));
  return cost;
}

double
obstacles_weigh_line (const Obstacles *obstacles, Vec2 from, Vec2 to, Stroke stroke)
{
  Line line = { from, to, box_between (from, to), stroke };
  Box near = box_grow (line.box, 0.5 * obstacles->em);
  double cost = obstacles_weigh_boxes (obstacles, from, to);

  for (guint i = 0; i < obstacles->lines->len; i++) {
    const Line *there = &g_array_index (obstacles->lines, Line, i);

    if (box_overlaps (near, there->box))
      cost += stroke == STROKE_ARROW && runs_along (obstacles, &line, there)
                  ? CLASH
                  : cost_of_crossing[there->stroke][stroke] * crosses (obstacles, &line, there);
  }
  return cost;
}

double
obstacles_weigh_text (const Obstacles *obstacles, Box box)
{
  Box room = box_grow (box, 0.2 * obstacles->em);
  double cost = 0;

  for (guint i = 0; i < obstacles->boxes->len; i++)
    cost += COST_OF_COVERING * box_overlaps (room, g_array_index (obstacles->boxes, Box, i));
  for (guint i = 0; i < obstacles->lines->len; i++) {
    const Line *there = &g_array_index (obstacles->lines, Line, i);

    if (box_overlaps (room, there->box) && segment_meets_box ((Segment){ there->from, there->to }, room))
      cost += there->stroke == STROKE_THIN ? CLASH : COST_OF_COVERING;
  }
  return cost;
}

guint
obstacles_count_crossings (const Obstacles *obstacles, Vec2 from, Vec2 to, Stroke stroke)
{
  Line line = { from, to, box_between (from, to) };
  guint count = 0;

  for (guint i = 0; i < obstacles->lines->len; i++) {
    const Line *there = &g_array_index (obstacles->lines, Line, i);

    count += there->stroke == stroke && crosses (obstacles, &line, there);
  }
  return count;
}

bool
obstacles_have_arrow_along (const Obstacles *obstacles, Vec2 from, Vec2 to)
{
  for (guint i = 0; i < obstacles->lines->len; i++) {
    const Line *there = &g_array_index (obstacles->lines, Line, i);

    if (there->stroke == STROKE_ARROW && runs_along (obstacles, &(Line){ from, to }, there))
      return true;
  }
  return false;
}
