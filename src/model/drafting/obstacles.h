/* What is on a drawing already, and what it would cost to put more over it. */
#pragma once

#include "geometry/path.h"

/* From this cost on, a place would spoil the drawing. */
#define CLASH 30

typedef enum {
  STROKE_OUTLINE,
  STROKE_ARROW, /* a dimension line or a leader */
  STROKE_THIN,  /* an extension line, a centre line or an axis */
} Stroke;

typedef struct {
  GArray *lines, *boxes;
  double em;
} Obstacles;

Obstacles obstacles_new (double em);
void obstacles_clear (Obstacles *obstacles);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Obstacles, obstacles_clear)

void obstacles_add_line (Obstacles *obstacles, Vec2 from, Vec2 to, Stroke stroke);
void obstacles_add_path (Obstacles *obstacles, const Path *path);
void obstacles_add_box (Obstacles *obstacles, Box box);

/* Lines that only meet at their ends do not cross. */
double obstacles_weigh_line (const Obstacles *obstacles, Vec2 from, Vec2 to, Stroke stroke);
double obstacles_weigh_boxes (const Obstacles *obstacles, Vec2 from, Vec2 to);
double obstacles_weigh_text (const Obstacles *obstacles, Box box);
bool obstacles_have_arrow_along (const Obstacles *obstacles, Vec2 from, Vec2 to);
guint obstacles_count_crossings (const Obstacles *obstacles, Vec2 from, Vec2 to, Stroke stroke);
