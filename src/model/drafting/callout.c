#include "model/drafting/callout.h"

#define COST_OF_TIGHT 2.0
#define COST_OF_OUTSIDE 3.0

Box
callout_box_beside (const Callout *callout, Vec2 point, Vec2 side, double gap)
{
  return callout_box_at (callout, vec2_add (vec2_step (point, side, gap),
                                            vec2 (callout->size.x / 2 * CLAMP (1.5 * side.x, -1, 1),
                                                  callout->size.y / 2 * CLAMP (1.5 * side.y, -1, 1))));
}

double
callout_text_length (const Callout *callout, Vec2 along, double em)
{
  return fmin (callout->size.x / fabs (along.x), callout->size.y / fabs (along.y)) + 2 * TEXT_CLEARANCE * em;
}

Segment
callout_full_line (const Callout *callout, double em)
{
  const Vec2 *line = callout->annotation.line;
  Vec2 along = vec2_unit (vec2_sub (line[1], line[0]));
  double tail = callout->tight ? ARROW_TAIL * em : 0;
  double text =
      box_is_empty (callout->box) ? 0 : vec2_dot (vec2_sub (box_centre (callout->box), line[0]), along);

  return (Segment){ vec2_step (line[0], along, fmin (-tail, text)),
                    vec2_step (line[0], along, fmax (vec2_distance (line[0], line[1]) + tail, text)) };
}

static bool
has_arrow_at (const Callout *other, Vec2 point, double em)
{
  return !other->tight && annotation_is_along_an_axis (other->annotation.type) &&
         fmin (vec2_distance (other->annotation.line[0], point),
               vec2_distance (other->annotation.line[1], point)) < 0.01 * em;
}

/* In a chain, a neighbour's arrow serves for one that points in from outside. */
static double
weigh_tail (const Board *board, Vec2 end, Vec2 tail)
{
  double length = vec2_distance (end, tail);

  for (guint i = 0; i < board->placed->len && length < 1.01 * ARROW_TAIL * board->em; i++)
    if (has_arrow_at (&g_array_index (board->placed, Callout, i), end, board->em))
      return 0;
  /* Two tails that nearly met would read as one more dimension. */
  return length > 0 ? obstacles_weigh_line (&board->obstacles, end, tail, STROKE_ARROW) +
                          CLASH * obstacles_have_arrow_along (
                                      &board->obstacles, tail,
                                      vec2_step (tail, vec2_unit (vec2_sub (tail, end)), 1.3 * board->em))
                    : 0;
}

static void
try_text (Callout trial, const Board *board, double position, double cost, Callout *best, double *least)
{
  const Vec2 *line = trial.annotation.line;

  if (cost >= *least)
    return;
  trial.box = callout_box_at (&trial, vec2_step (line[0], vec2_unit (vec2_sub (line[1], line[0])), position));
  Segment full = callout_full_line (&trial, board->em);

  cost += obstacles_weigh_text (&board->obstacles, trial.box) + weigh_tail (board, line[0], full.from) +
          weigh_tail (board, line[1], full.to);
  if (cost < *least) {
    *least = cost;
    *best = trial;
  }
}

double
callout_set_text (Callout *callout, const Board *board)
{
  static const double shifts[] = { 0, 0.25, -0.25, 0.5, -0.5, 0.75, -0.75, 1, -1 };
  const Vec2 *line = callout->annotation.line;
  double em = board->em, length = vec2_distance (line[0], line[1]), least = INFINITY;
  double text = callout_text_length (callout, vec2_unit (vec2_sub (line[1], line[0])), em);
  double play = (length - text) / 2 - (ARROW_LENGTH + 0.15) * em;
  Callout trial = *callout;

  trial.tight = play < 0;
  for (gsize i = 0; i < G_N_ELEMENTS (shifts) && play >= 0; i++)
    try_text (trial, board, length / 2 + shifts[i] * play, fabs (shifts[i]), callout, &least);
  if (play < 0 && length >= text)
    try_text (trial, board, length / 2, COST_OF_TIGHT, callout, &least);
  trial.tight = true;
  for (int step = 0; step < 4; step++) {
    double beyond = (ARROW_TAIL + step) * em + text / 2;

    try_text (trial, board, length + beyond, COST_OF_OUTSIDE + step, callout, &least);
    try_text (trial, board, -beyond, COST_OF_OUTSIDE + step, callout, &least);
  }
  return least;
}

/* It may run over the tail of a tight neighbour's arrow, which its own arrow then stands for. */
double
callout_weigh_line (const Callout *callout, const Board *board)
{
  const Vec2 *line = callout->annotation.line;
  Vec2 along = vec2_unit (vec2_sub (line[1], line[0]));
  double trim = vec2_distance (line[0], line[1]) > 2.1 * ARROW_TAIL * board->em ? ARROW_TAIL * board->em : 0;

  return obstacles_weigh_line (&board->obstacles, vec2_step (line[0], along, trim),
                               vec2_step (line[1], along, -trim), STROKE_ARROW) +
         obstacles_weigh_boxes (&board->obstacles, line[0], line[1]);
}

bool
callout_is_spoke (const Callout *callout)
{
  return !vec2_equal (callout->annotation.label, callout->annotation.line[1]);
}

static void
block_arc (Board *board, const Annotation *angle)
{
  double radius = vec2_distance (angle->line[0], angle->centre);
  Vec2 last = angle->line[0];

  for (int i = 1; i <= 6; i++) {
    Vec2 point = vec2_step (angle->centre, angle_direction (angle->start + angle->sweep * i / 6), radius);

    obstacles_add_line (&board->obstacles, last, point, STROKE_ARROW);
    last = point;
  }
}

void
board_block (Board *board, const Callout *callout)
{
  const Annotation *annotation = &callout->annotation;
  bool leader = annotation_is_of_an_arc (annotation->type) || annotation->type == ANNOTATION_NOTE;

  obstacles_add_box (&board->obstacles, callout->box);
  if (annotation_is_angular (annotation->type))
    block_arc (board, annotation);
  else
    obstacles_add_line (&board->obstacles, annotation->line[0], annotation->line[1], STROKE_ARROW);
  for (int end = 0; end < 2 && !leader; end++) {
    Vec2 out = vec2_unit (vec2_sub (annotation->line[end], annotation->ends[end]));

    obstacles_add_line (&board->obstacles, annotation->ends[end],
                        vec2_step (annotation->line[end], out, 0.3 * board->em), STROKE_THIN);
  }
  if (!leader && !annotation_is_angular (annotation->type) && callout->tight) {
    Segment full = callout_full_line (callout, board->em);

    obstacles_add_line (&board->obstacles, annotation->line[0], full.from, STROKE_ARROW);
    obstacles_add_line (&board->obstacles, annotation->line[1], full.to, STROKE_ARROW);
  }
}

void
board_put (Board *board, const Callout *callout, double cost)
{
  board_block (board, callout);
  g_array_append_val (board->placed, *callout);
  board->clashes += cost >= CLASH ? cost : 0;
}

bool
board_is_on_material (const Board *board, Vec2 point)
{
  return box_contains (board->plan->bounds, point) && path_contains (board->results->outline, point);
}
