/* A dimension in its place, in the document's coordinates, and the board that it is placed on. */
#pragma once

#include "model/drafting/obstacles.h"
#include "model/drafting/plan.h"

/* In ems. */
#define ARROW_LENGTH 0.7
#define ARROW_TAIL 1.3 /* of an arrow that points in from outside */
#define TEXT_CLEARANCE 0.2

typedef struct {
  Annotation annotation;
  const Measure *measure; /* NULL for one of the document's own */
  char *text;             /* notation */
  Vec2 size;              /* of that */
  Box box;                /* where it goes */
  bool tight;             /* the arrows point in from outside */
  bool across;            /* a diameter goes from side to side */
} Callout;

typedef struct {
  const Results *results;
  const Plan *plan;
  double em;
  double standoff; /* of the first row of dimensions from the section */
  Obstacles obstacles;
  GArray *placed; /* Callout */
  double clashes; /* what those cost that had no good place */
} Board;

static inline Box
callout_box_at (const Callout *callout, Vec2 centre)
{
  return (Box){ vec2_step (centre, callout->size, -0.5), vec2_step (centre, callout->size, 0.5) };
}

/* The box whose edge is @gap from @point towards the unit vector @side. */
Box callout_box_beside (const Callout *callout, Vec2 point, Vec2 side, double gap);

/* How much of a line along the unit vector @along the text would cover. */
double callout_text_length (const Callout *callout, Vec2 along, double em);

/* Of a length: its line with the tails of its arrows, as far as the text if that is beyond them. */
Segment callout_full_line (const Callout *callout, double em);

/* What the line of a length would cost on @board. */
double callout_weigh_line (const Callout *callout, const Board *board);

/* Sets the text of a length on its line, at the cheapest place on @board. Returns the cost. */
double callout_set_text (Callout *callout, const Board *board);

/* Of a radius, a diameter or a note: whether its text stands on its line, and not at the end. */
bool callout_is_spoke (const Callout *callout);

/* Makes it an obstacle to others. */
void board_block (Board *board, const Callout *callout);

/* The same, and keeps it. */
void board_put (Board *board, const Callout *callout, double cost);

bool board_is_on_material (const Board *board, Vec2 point);
