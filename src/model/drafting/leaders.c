#include "model/drafting/leaders.h"

#define MOST_ARCS_TRIED 8

#define COST_OF_MATERIAL 2.5
#define COST_OF_AN_EM 0.35
#define COST_OF_SPREADING 0.5 /* for each em by which it makes the figure larger */

/* In ems. */
static const double leader_lengths[] = { 1.6, 2.6, 4, 6, 8.5, 12 };

typedef struct {
  const Board *board;
  Callout best;
  double least;
} Search;

/* @cost is that of all but its text. */
static void
consider (Search *search, const Callout *trial, double cost)
{
  const Board *board = search->board;
  Box room = box_grow (board->plan->bounds, board->standoff);
  Vec2 spread = vec2_sub (box_size (box_union (room, trial->box)), box_size (room));

  cost += COST_OF_SPREADING * (spread.x + spread.y) / board->em;
  if (cost < search->least)
    cost += obstacles_weigh_text (&board->obstacles, trial->box);
  if (cost < search->least)
    cost += COST_OF_MATERIAL * board_is_on_material (board, box_centre (trial->box));
  if (cost < search->least) {
    search->least = cost;
    search->best = *trial;
  }
}

/* A leader that is nearly level or upright could be taken for an edge. */
static double
weigh_direction (Vec2 direction)
{
  return 2 * (1 - 2 * fabs (direction.x * direction.y));
}

static void
try_leaders (Search *search, Callout trial, Vec2 tip, Vec2 direction, double longest, double cost)
{
  Annotation *annotation = &trial.annotation;
  double em = search->board->em;

  annotation->ends[0] = annotation->ends[1] = annotation->line[0] = tip;
  annotation->side = direction;
  for (gsize i = 0; i < G_N_ELEMENTS (leader_lengths) && leader_lengths[i] * em <= longest; i++) {
    double own = cost + weigh_direction (direction) + COST_OF_AN_EM * leader_lengths[i];

    if (own >= search->least)
      return;
    annotation->label = annotation->line[1] = vec2_step (tip, direction, leader_lengths[i] * em);
    trial.box = callout_box_beside (&trial, annotation->label, direction, 0.15 * em);
    consider (search, &trial,
              own + obstacles_weigh_line (&search->board->obstacles, tip, annotation->label, STROKE_ARROW));
  }
}

/* From the centre to the arc as a book has it, or for a diameter from side to side. */
static void
try_spoke (Search *search, Callout trial, const Side *arc, Vec2 outward, double cost)
{
  Annotation *annotation = &trial.annotation;
  double em = search->board->em;
  double text = callout_text_length (&trial, outward, em);

  if (arc->radius < text + 2.2 * em ||
      !box_contains (box_grow (search->board->plan->bounds, em), arc->centre))
    return;
  trial.across = arc->closed;
  annotation->ends[0] = annotation->ends[1] = annotation->line[0] =
      vec2_step (arc->centre, outward, arc->radius);
  annotation->line[1] = vec2_step (arc->centre, outward, trial.across ? -arc->radius : 0);
  annotation->side = vec2_scale (outward, -1);
  cost += weigh_direction (outward) - 2 +
          obstacles_weigh_line (&search->board->obstacles, annotation->line[0], annotation->line[1],
                                STROKE_ARROW) +
          obstacles_count_crossings (&search->board->obstacles, annotation->line[0], annotation->line[1],
                                     STROKE_OUTLINE) *
              4;
  for (int step = 0; step < 3; step++) {
    annotation->label =
        vec2_step (arc->centre, outward, arc->radius / 2 + step * (arc->radius - text - 2.2 * em) / 4);
    trial.box = callout_box_at (&trial, annotation->label);
    consider (search, &trial, cost + 0.3 * step);
  }
}

static void
try_arc (Search *search, Callout trial, const Side *arc)
{
  static const double shares[] = { 0.5,  0.25, 0.75, 0.375, 0.625, 0.125, 0.875,
                                   0.31, 0.69, 0.19, 0.81,  0.06,  0.94 };
  static const double turns[] = { 45,  135, 315, 225, 30,  60,  120, 150, 210, 240,
                                  300, 330, 15,  75,  105, 165, 195, 255, 285, 345 };
  double em = search->board->em;

  trial.annotation.centre = arc->centre;
  for (gsize i = 0; i < (arc->closed ? G_N_ELEMENTS (turns) : G_N_ELEMENTS (shares)); i++) {
    Vec2 outward = angle_direction (arc->closed ? turns[i] : arc->start + shares[i] * arc->sweep);
    Vec2 tip = vec2_step (arc->centre, outward, arc->radius);
    double cost = 0.03 * (double) i;

    try_spoke (search, trial, arc, outward, cost);
    try_leaders (search, trial, tip, outward, INFINITY, cost);
    /* From inside, a leader may pass the centre of a fillet, but would mislead if it passed that of a larger
     * arc. */
    try_leaders (search, trial, tip, vec2_scale (outward, -1),
                 arc->closed || arc->radius > 3 * em ? arc->radius - em : INFINITY, cost + 0.2);
  }
}

static void
try_note (Search *search, Callout trial)
{
  static const double turns[] = { 90, 45, 135, 70, 110, 25, 155 };

  for (gsize i = 0; i < G_N_ELEMENTS (turns); i++)
    for (int way = -1; way <= 1; way += 2)
      try_leaders (search, trial, trial.measure->ends[0],
                   vec2_turn (trial.measure->ends[1], angle_direction (way * turns[i])), INFINITY,
                   0.1 * (double) i);
}

static void
try_aligned (Search *search, Callout trial)
{
  const Board *board = search->board;
  Annotation *annotation = &trial.annotation;
  const Vec2 *ends = trial.measure->ends;

  for (int step = 0; step < 8; step++)
    for (int way = -1; way <= 1; way += 2) {
      double cost = COST_OF_AN_EM * step;

      annotation->side = vec2_scale (vec2_left (vec2_unit (vec2_sub (ends[1], ends[0]))), way);
      for (int end = 0; end < 2; end++) {
        annotation->ends[end] = ends[end];
        annotation->line[end] = vec2_step (ends[end], annotation->side, (1.4 + 0.8 * step) * board->em);
        cost += obstacles_weigh_line (&board->obstacles, ends[end], annotation->line[end], STROKE_THIN);
      }
      annotation->label = vec2_lerp (annotation->line[0], annotation->line[1], 0.5);
      cost +=
          obstacles_weigh_line (&board->obstacles, annotation->line[0], annotation->line[1], STROKE_ARROW) +
          callout_set_text (&trial, board);
      consider (search, &trial, cost);
    }
}

static double
weigh_arc (const Board *board, const Annotation *angle, double radius)
{
  double cost = 0;

  for (int i = 0; i < 5; i++)
    cost += obstacles_weigh_line (
        &board->obstacles,
        vec2_step (angle->centre, angle_direction (angle->start + angle->sweep * i / 5), radius),
        vec2_step (angle->centre, angle_direction (angle->start + angle->sweep * (i + 1) / 5), radius),
        STROKE_ARROW);
  return cost;
}

/* Its text stands outside its arc, beside a narrow one, or behind the vertex of a small one. */
static void
try_angle (Search *search, Callout trial)
{
  static const double radii[] = { 2.6, 3.4, 2, 1.4, 4.4, 5.6, 7.2, 9, 12 };
  static const double shares[] = { 0.5, 0.3, 0.7, 0.15, 0.85 };
  const Measure *measure = trial.measure;
  Annotation *annotation = &trial.annotation;
  double em = search->board->em;
  Vec2 arms[] = { vec2_unit (vec2_sub (measure->ends[0], measure->centre)),
                  vec2_unit (vec2_sub (measure->ends[1], measure->centre)) };

  annotation->centre = measure->centre;
  for (gsize i = 0; i < G_N_ELEMENTS (radii); i++) {
    double radius = radii[i] * em;

    annotation_set_arc (annotation, arms, radius);
    trial.tight = radius * angle_to_radians (measure->value) < 2 * em;
    double cost = 0.5 * (double) i + 2 * trial.tight + weigh_arc (search->board, annotation, radius);

    for (int end = 0; end < 2; end++) {
      annotation->ends[end] = vec2_step (measure->centre, arms[end],
                                         fmin (radius, vec2_distance (measure->ends[end], measure->centre)));
      cost += 4 * (end < annotation_count_ends (measure->type) && !measure->of_axes &&
                   radius > vec2_distance (measure->ends[end], measure->centre));
      cost += obstacles_weigh_boxes (&search->board->obstacles, annotation->ends[end], annotation->line[end]);
    }
    for (gsize k = 0; k < G_N_ELEMENTS (shares); k++) {
      Vec2 side = angle_direction (annotation->start + shares[k] * annotation->sweep);

      trial.box = callout_box_beside (&trial, vec2_step (measure->centre, side, radius), side, 0.25 * em);
      consider (search, &trial, cost + 0.3 * (double) k);
    }
    for (int turn = -1; turn <= 1 && radii[i] <= 2; turn++) {
      trial.box = callout_box_beside (
          &trial, measure->centre, vec2_turn (annotation->side, angle_direction (180 + 45 * turn)), 0.5 * em);
      consider (search, &trial, cost + 2 + 0.2 * abs (turn));
    }
    for (int end = 0; end < 2 && trial.tight; end++) {
      trial.box = callout_box_beside (
          &trial, annotation->line[end],
          vec2_scale (vec2_left (arms[end]), (end == 0) == (annotation->sweep > 0) ? -1 : 1),
          ARROW_TAIL * em);
      consider (search, &trial, cost + 2);
    }
  }
}

void
leaders_place (Board *board, Callout callout)
{
  const Plan *plan = board->plan;
  AnnotationType type = callout.measure->type;
  Search search = { board, callout, INFINITY };

  for (guint i = 0, tried = 0; annotation_is_of_an_arc (type) && i < plan->sides->len &&
                               (tried < MOST_ARCS_TRIED || search.least >= CLASH);
       i++)
    if (measure_is_of_side (callout.measure, sides_at (plan->sides, i), plan->near)) {
      try_arc (&search, callout, sides_at (plan->sides, i));
      tried++;
    }
  if (type == ANNOTATION_NOTE)
    try_note (&search, callout);
  if (type == ANNOTATION_ALIGNED)
    try_aligned (&search, callout);
  if (annotation_is_angular (type))
    try_angle (&search, callout);
  board_put (board, &search.best, search.least);
}
