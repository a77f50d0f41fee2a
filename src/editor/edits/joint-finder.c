#include "editor/edits/joint-finder.h"

#include "base/number.h"
#include "editor/edits/joints.h"
#include "editor/edits/named-points.h"
#include "geometry/path-place.h"

#define MOST_LEADERS 24

/* How good each sort of joint is. The rest of a score is small change, which settles ties. */
enum {
  SCORE_INSIDE = 10,
  SCORE_ON_SLOPE = 20,
  SCORE_ON_EDGE = 30,
  SCORE_UNLIKE = 50,
  SCORE_CORNERS = 60,
  SCORE_CENTRES = 70,
  SCORE_MIDDLES = 80,
  SCORE_OWN_CENTRE = 85, /* of a round part, on any point */
  BONUS_AT_HINT = 15,
};

typedef struct {
  double score;
  guint leader;
  Spot anchor;
  Spot spots[2];
  Vec2 offset;
  guint side;   /* or the number of a sloping side, */
  Spot far_end; /* with the corner at its end, */
  double share; /* and how far along it */
} Joint;

typedef struct {
  const Placed *placed;
  GArray *points;
  const Vec2 *hint;
  double tolerance;
  Joint best;

  guint index; /* of the part in hand, */
  const Placed *leader;
  GArray *targets; /* and its points */
} Search;

static void
consider (Search *search, Joint joint)
{
  joint.leader = search->index;
  joint.score -= search->leader->element->cut ? 5 : 0;
  if (joint.score > search->best.score)
    search->best = joint;
}

static double
score_points (const Search *search, const NamedPoint *own, const NamedPoint *target)
{
  static const double alike[] = {
    [POINT_CENTRE] = SCORE_CENTRES, [POINT_MIDDLE] = SCORE_MIDDLES, [POINT_CORNER] = SCORE_CORNERS
  };
  bool hinted = search->hint && vec2_distance (*search->hint, own->point) <= search->tolerance;

  return (own->spot.kind == SPOT_ORIGIN ? SCORE_OWN_CENTRE
          : own->class == target->class ? alike[own->class]
                                        : SCORE_UNLIKE) +
         (hinted ? BONUS_AT_HINT : 0);
}

/* The middle of a side of the box will do even in mid-air, as between the toes of a channel. */
static void
try_points (Search *search)
{
  for (guint i = 0; i < search->points->len; i++)
    for (guint k = 0; k < search->targets->len; k++) {
      const NamedPoint *own = &g_array_index (search->points, NamedPoint, i);
      const NamedPoint *target = &g_array_index (search->targets, NamedPoint, k);

      if ((own->real || own->class == POINT_MIDDLE) && target->real &&
          vec2_distance (own->point, target->point) <= search->tolerance)
        consider (search, (Joint){ score_points (search, own, target), .anchor = own->spot,
                                   .spots = { target->spot, target->spot } });
    }
}

static Spot
name_point (const Search *search, Vec2 point)
{
  return named_point_nearest (search->targets, point, search->tolerance).spot;
}

/* It is measured from whichever is nearest of the side's ends and its middle. */
static void
join_along (Search *search, const NamedPoint *own, const PathCorner *side, double score)
{
  Vec2 from = vec2_distance (own->point, side->point) < vec2_distance (own->point, side->end) ? side->point
                                                                                              : side->end;

  if (vec2_distance (own->point, side->middle) <= vec2_distance (own->point, from))
    from = side->middle;
  Spot spot = name_point (search, from);

  consider (search, (Joint){ score, .anchor = own->spot, .spots = { spot, spot },
                             .offset = vec2_sub (own->point, from) });
}

/* Whether the side of its box that @own is the middle of lies along @side, with some of their lengths shared.
 */
static bool
rests_on (const Search *search, const NamedPoint *own, const PathCorner *side, int across)
{
  Box box = search->placed->bounds;
  Box span = box_between (side->point, side->end);

  return own->spot.kind == SPOT_BOX && own->class == POINT_MIDDLE && own->spot.box[across] != BOX_MIDDLE &&
         fmin (vec2_along (box.max, !across), vec2_along (span.max, !across)) -
                 fmax (vec2_along (box.min, !across), vec2_along (span.min, !across)) >
             search->tolerance;
}

static void
try_side (Search *search, const PathCorner *side, guint number)
{
  Vec2 run = vec2_sub (side->end, side->point);
  int across = fabs (run.x) <= search->tolerance ? 0 : fabs (run.y) <= search->tolerance ? 1 : -1;

  for (guint i = 0; i < search->points->len; i++) {
    const NamedPoint *own = &g_array_index (search->points, NamedPoint, i);
    double share = vec2_dot (vec2_sub (own->point, side->point), run) / vec2_dot (run, run);
    bool upon = own->real && share >= 0 && share <= 1;
    double better = own->spot.kind == SPOT_ORIGIN ? 8 : own->class == POINT_MIDDLE ? 4 : 0;

    if (fabs (vec2_cross (vec2_unit (run), vec2_sub (own->point, side->point))) > search->tolerance)
      continue;
    if (across >= 0 && (upon || rests_on (search, own, side, across)))
      join_along (search, own, side, SCORE_ON_EDGE + better);
    else if (upon)
      consider (search, (Joint){ SCORE_ON_SLOPE + better, .anchor = own->spot, .side = number,
                                 .far_end = name_point (search, side->end), .share = share });
  }
}

static void
try_sides (Search *search)
{
  const Placed *leader = search->leader;
  bool named = false;

  for (guint i = 0; i < search->targets->len; i++)
    named |= g_array_index (search->targets, NamedPoint, i).spot.kind == SPOT_CORNER;
  g_autoptr (GArray) corners = named ? path_corners (leader->path) : NULL;

  for (guint i = 0; corners && i < corners->len; i++) {
    PathCorner side = g_array_index (corners, PathCorner, i);

    if (side.straight)
      try_side (search,
                &(PathCorner){ transform_point (leader->place, side.point),
                               transform_point (leader->place, side.middle),
                               transform_point (leader->place, side.end) },
                i + 1);
  }
}

/* A hole keeps its distance from the nearer side, unless it is near the middle. */
static void
try_inside (Search *search)
{
  const Placed *leader = search->leader;
  bool centred = search->placed->element->kind->centred;
  Vec2 own = centred ? search->placed->place.origin : box_centre (search->placed->bounds);

  if (!search->placed->element->cut || leader->element->cut || leader->element->kind->form != FORM_OUTLINE ||
      !path_contains (leader->path, transform_point_back (leader->place, own)))
    return;
  NamedPoint from = { { SPOT_BOX } };

  for (int axis = 0; axis < 2; axis++) {
    double share =
        vec2_along (vec2_sub (own, leader->bounds.min), axis) / vec2_along (box_size (leader->bounds), axis);

    from.spot.box[axis] = share < 0.4 ? BOX_LOW : share > 0.6 ? BOX_HIGH : BOX_MIDDLE;
  }
  placed_locate (leader, from.spot, &from.point, NULL);
  consider (search, (Joint){ SCORE_INSIDE,
                             .anchor = centred ? (Spot){ SPOT_ORIGIN } : spot_of_box (BOX_MIDDLE, BOX_MIDDLE),
                             .spots = { from.spot, from.spot }, .offset = vec2_sub (own, from.point) });
}

static Expr *
write_axis (const Edit *edit, const Joint *joint, const char *key, int axis)
{
  g_autoptr (Expr) rest = expr_new_number (number_tidy (vec2_along (joint->offset, axis), edit->scale));

  if (joint->side == 0)
    return tie_write (key, joint->spots[axis], axis, rest);
  g_autoptr (Expr) start = tie_write (key, (Spot){ SPOT_CORNER, .number = joint->side }, axis, NULL);
  g_autoptr (Expr) end = tie_write (key, joint->far_end, axis, NULL);
  g_autofree char *text =
      g_strdup_printf ("%s + %s*(%s - %s)", expr_text (start),
                       number_text (number_tidy (joint->share, 1)).text, expr_text (end), expr_text (start));

  return expr_parse (text, COMMA_REFUSE, NULL);
}

static void
write_joint (Edit *edit, Role role, guint index, const Joint *joint)
{
  const char *key = part_need_key (edit->document, joint->leader);
  Element *element = document_edit (edit->document, role, index);

  element->anchor = joint->anchor;
  for (int axis = 0; axis < 2; axis++) {
    edit_note_replaced (edit, element->values[axis]);
    element_set (element, axis, write_axis (edit, joint, key, axis));
  }
}

bool
joint_find (Edit *edit, Role role, guint index, const bool *barred, const Vec2 *hint)
{
  const Sketch *sketch = edit->base;
  Element *element = document_get (edit->document, role, index);
  g_autoptr (Placed) placed = element_is_joined (element) ? NULL : placed_new (element, &sketch->scope, NULL);

  if (!placed || (role == ROLE_PART && !placed->path))
    return false;
  g_autoptr (GArray) points = named_points_of (placed);
  Search search = { placed, points, hint, 1e-10 * fmax (edit->scale, box_magnitude (sketch->bounds)) };
  Box reach = box_grow (box_include (placed->bounds, placed->element->kind->centred || !placed->path
                                                         ? placed->place.origin
                                                         : placed->bounds.min),
                        search.tolerance);

  /* A round hole that is held by its rim would slide to the edge as it shrinks. */
  if (element->cut && element->kind->centred &&
      vec2_distance (placed->place.origin, box_centre (placed->bounds)) <= search.tolerance)
    g_array_set_size (points, 1);
  for (guint i = 0, tried = 0; i < sketch->parts->len && tried < MOST_LEADERS; i++) {
    const Placed *leader = sketch_part (sketch, i);

    if (!box_overlaps (reach, leader->bounds) || !placed_is_active (leader) || (barred && barred[i]) ||
        (role == ROLE_PART && i == index))
      continue;
    g_autoptr (GArray) targets = named_points_of (leader);

    search.index = i;
    search.leader = leader;
    search.targets = targets;
    try_points (&search);
    try_sides (&search);
    try_inside (&search);
    tried++;
  }
  if (search.best.score > 0)
    write_joint (edit, role, index, &search.best);
  return search.best.score > 0;
}
