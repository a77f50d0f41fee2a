#include "render/leader.h"

#define MOST_EDGES_TRIED 24
#define MOST_OUTLINE_EDGES 1500

/* In ems. */
#define DEEPEST_TIP 0.6
#define DOT_RADIUS 0.11
#define COST_OF_MATERIAL 6

typedef struct {
  const Pen *pen;
  const Labels *labels;
  const Results *results;
  Vec2 size;
  double cost; /* of the best so far */
  Vec2 tip;
  Box box;
} Search;

static bool
lies_on_material (const Search *search, Box box)
{
  const Path *outline = search->results->outline;

  return outline->edges->len <= MOST_OUTLINE_EDGES &&
         path_contains (outline, viewport_to_plane (&search->pen->view, box_centre (box)));
}

/* A leader slants, so as not to be taken for an edge or a dimension. */
static void
try_tip (Search *search, Vec2 tip, double handicap)
{
  Vec2 half = vec2_scale (search->size, 0.5);

  for (int step = 0; step < 7; step++)
    for (int turn = 0; turn < 8; turn++) {
      int quadrant = turn / 2;
      double cost = handicap + 1.2 * step;
      Vec2 way = screen_direction (90 * quadrant + 30 + 30 * (turn % 2));
      Vec2 centre = vec2_step (tip, way, (1.5 + 0.9 * step) * pen_em (search->pen) + half.y);

      centre.x += copysign (half.x - half.y, way.x);
      Box box = { vec2_sub (centre, half), vec2_add (centre, half) };

      if (cost >= search->cost)
        return;
      if (!box_encloses (box_grow (viewport_screen (&search->pen->view), -1), box))
        continue;
      cost += labels_weigh_leader (search->labels, tip, box);
      if (cost < search->cost && lies_on_material (search, box))
        cost += COST_OF_MATERIAL;
      if (cost < search->cost) {
        search->cost = cost;
        search->tip = tip;
        search->box = box;
      }
    }
}

/* Steps in from the edge, to whichever side and depth has most room. A tip is best well inside, away from
 * other marks, and beside the middle of a long edge. */
static void
try_edge (Search *search, const Patch *patch, const Edge *edge, double t)
{
  const Viewport *view = &search->pen->view;
  double em = pen_em (search->pen) / view->scale, enough = DEEPEST_TIP * em, most = 0;
  Vec2 foot = edge_point (edge, t), normal = vec2_left (edge_tangent (edge, t)), best = foot;

  for (int i = 0; i < 20 && ldexp (enough, -i / 2) > most; i++) {
    Vec2 point = vec2_step (foot, normal, ldexp (i % 2 ? -enough : enough, -i / 2));
    double room = patch->room (patch->subject, point, enough);

    if (room > most) {
      most = room;
      best = point;
    }
  }
  Vec2 tip = viewport_to_screen (view, best);

  if (most > 0)
    try_tip (
        search, tip,
        2 * (1 - most / enough) + 4 / (1 + box_extent (edge_hull (edge)) / em) + 6 * fabs (t - 0.5) +
            (labels_has_room (search->labels, box_around (tip, fmin (0.6 * most * view->scale, 2))) ? 0 : 4));
}

bool
leader_paint (Pen *pen, Labels *labels, const Results *results, const Patch *patch, Vec2 size, Box *place)
{
  static const double shares[] = { 0.5, 0.3, 0.7, 0.12, 0.88 };
  Search search = { pen, labels, results, size, INFINITY };

  for (gsize k = 0; k < G_N_ELEMENTS (shares); k++)
    for (guint i = 0; i < patch->border.count; i += 1 + patch->border.count / MOST_EDGES_TRIED) {
      Edge edge = edge_transform (&patch->border.edges[i], patch->to_plane);

      try_edge (&search, patch, &edge, shares[k]);
    }
  if (isinf (search.cost))
    return false;
  pen_trace_circle (pen, search.tip, DOT_RADIUS * pen_em (pen));
  pen_fill (pen, pen->style->ink);
  labels_paint_leader (labels, search.tip, 0, search.box, pen->style->ink);
  labels_avoid_box (labels, box_around (search.tip, DOT_RADIUS * pen_em (pen)));
  *place = search.box;
  return true;
}
