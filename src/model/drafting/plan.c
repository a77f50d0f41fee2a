/* The candidates are tried from the most natural to the least, and each is kept if it says something new. */
#include "model/drafting/plan.h"

#include "model/drafting/candidates.h"
#include "model/drafting/captions.h"

#include <glib/gi18n.h>

/* Past these, a figure could not be read. */
#define MOST_SIDES 400
#define MOST_LANDMARKS 260
#define MOST_MEASURES 56
#define MOST_AXES 12
#define MOST_OWN 300

/* Of the section's size. It is finer than any printed digit, and coarser than the noise in a CAD file. */
#define NEAR 1e-6

static void
measure_clear (gpointer measure)
{
  g_free (((Measure *) measure)->text);
}

static Plan *
plan_new (const Results *results)
{
  Box bounds = box_empty ();

  for (guint i = 0; i < results->sketch->parts->len; i++) {
    const Placed *part = sketch_part (results->sketch, i);

    if (placed_is_active (part) && part->element->kind->form != FORM_OUTLINE)
      bounds = box_union (bounds, part->bounds);
  }
  bounds = box_union (bounds, path_bounds (results->outline, transform_move (vec2 (0, 0))));
  Plan plan = { NEAR * box_extent (results->extent) + results->tolerance,
                bounds,
                g_ptr_array_new (),
                g_array_new (FALSE, FALSE, sizeof (Side)),
                g_array_new (FALSE, FALSE, sizeof (Measure)),
                g_array_new (FALSE, FALSE, sizeof (Anchor)),
                g_array_new (FALSE, FALSE, sizeof (Vec2)),
                g_array_new (FALSE, FALSE, sizeof (Segment)),
                g_array_new (FALSE, FALSE, sizeof (Segment)),
                g_array_new (FALSE, FALSE, sizeof (Square)),
                g_string_new (NULL),
                g_string_new (NULL) };

  g_array_set_clear_func (plan.measures, measure_clear);
  return g_memdup2 (&plan, sizeof plan);
}

static void
plan_free (Plan *plan)
{
  GArray *arrays[] = { plan->sides,   plan->measures, plan->anchors, plan->centres,
                       plan->mirrors, plan->links,    plan->squares };

  for (gsize i = 0; i < G_N_ELEMENTS (arrays); i++)
    g_array_unref (arrays[i]);
  g_ptr_array_unref (plan->paths);
  g_string_free (plan->remark, TRUE);
  g_string_free (plan->values, TRUE);
  g_free (plan);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Plan, plan_free)

static bool
is_in_reach (const Results *results, Vec2 point)
{
  Box span = results_span (results);

  return !results->outlined || box_contains (box_grow (span, 0.75 * box_extent (span)), point);
}

bool
plan_shows_origin (const Results *results)
{
  return is_in_reach (results, vec2 (0, 0));
}

bool
measure_is_of_side (const Measure *measure, const Side *side, double near)
{
  bool whole = measure->type == ANNOTATION_DIAMETER;

  return side->kind == SIDE_ARC && !side->named && !side->repeated && side->closed == whole &&
         fabs (side->radius * (whole ? 2 : 1) - measure->value) <= 20 * near;
}

/* The landmarks */

static void
add_data (const Results *results, Plan *plan, Skeleton *skeleton)
{
  const Sketch *sketch = results->sketch;

  for (guint i = 0; i < sketch->parts->len && i <= MOST_LANDMARKS; i++) {
    const Placed *part = sketch_part (sketch, i);

    if (placed_counts_as (part, FORM_PARTICLE) || placed_counts_as (part, FORM_GIVEN))
      skeleton_add (skeleton, (Landmark){ part->place.origin, LANDMARK_CORNER });
  }
  for (guint i = 0; i < MIN (sketch->axes->len, MOST_AXES); i++) {
    Transform place = sketch_axes (sketch, i)->place;
    Measure turn = { ANNOTATION_SLOPE, .value = fabs (angle_of (place.x)), .centre = place.origin,
                     .of_axes = true,
                     .ends = { vec2_step (place.origin, place.x, 100 * plan->near),
                               vec2_step (place.origin, vec2 (1, 0), 100 * plan->near) } };

    if (!is_in_reach (results, place.origin))
      continue;
    skeleton_add (skeleton, (Landmark){ place.origin, LANDMARK_DATUM });
    plan->bounds = box_include (plan->bounds, place.origin);
    if (fabs (place.x.x * place.x.y) > 1e-9)
      g_array_append_val (plan->measures, turn);
  }
}

static void
add_anchor (Plan *plan, Vec2 at, int axis)
{
  g_array_append_val (plan->anchors, ((Anchor){ at, axis }));
}

/* A rounded corner is measured from the lines that lead to it, if they are level or upright. */
static void
add_anchors (Plan *plan, const Skeleton *skeleton)
{
  for (guint i = 0; i < plan->sides->len; i++) {
    const Side *side = sides_at (plan->sides, i);
    int fixed = side_fixed_axis (side, plan->near);

    for (int end = 0; end < 2 && fixed >= 0; end++)
      add_anchor (plan, side->ends[end], fixed);
  }
  guint of_lines = plan->anchors->len;

  for (guint i = 0; i < skeleton->landmarks->len; i++)
    for (int axis = 0; axis < 2; axis++) {
      const Landmark *landmark = skeleton_landmark (skeleton, i);
      bool needed = skeleton_offers (skeleton, landmark, axis);

      for (guint k = 0; k < of_lines && landmark->hidden; k++) {
        const Anchor *other = &g_array_index (plan->anchors, Anchor, k);

        needed &= other->axis != axis ||
                  fabs (vec2_along (vec2_sub (other->at, landmark->at), axis)) > 2 * plan->near;
      }
      if (needed)
        add_anchor (plan, landmark->at, axis);
    }
}

/* The measures */

static const Side *
find_line (const Plan *plan, Vec2 point, Vec2 vertex, guint *index)
{
  for (*index = 0; *index < plan->sides->len; (*index)++) {
    const Side *side = sides_at (plan->sides, *index);

    if (side->kind == SIDE_LINE && side_holds (side, point, plan->near) &&
        fabs (vec2_cross (side->heading, vec2_sub (vertex, point))) <= 10 * plan->near)
      return side;
  }
  return NULL;
}

static bool
find_level (const Skeleton *skeleton, Vec2 point, int axis, Vec2 *found)
{
  double least = INFINITY;

  *found = point;
  for (guint i = 0; i < skeleton->landmarks->len; i++) {
    Vec2 at = skeleton_landmark (skeleton, i)->at;

    if (fabs (vec2_along (vec2_sub (at, point), axis)) <= 2 * skeleton->near &&
        vec2_distance (at, point) < least) {
      least = vec2_distance (at, point);
      *found = at;
    }
  }
  return isfinite (least);
}

static void
heed_angle (const Plan *plan, Skeleton *skeleton, const Annotation *own)
{
  Vec2 points[4] = { { 0, 0 } };
  guint index;

  for (int i = 0; i < annotation_count_ends (own->type); i++) {
    if (!find_line (plan, own->ends[i], own->centre, &index))
      return;
    for (int end = 0; end < 2; end++)
      points[2 * i + end] = sides_sharp_end (plan->sides, index, end);
  }
  if (own->type == ANNOTATION_ANGLE)
    skeleton_fix_angle (skeleton, points);
  else
    skeleton_fix_distance (skeleton, points[0], points[1],
                           vec2_left (vec2_unit (vec2_sub (points[1], points[0]))));
}

/* The first on any of a set of equal arcs speaks for all those that have none of their own. */
static void
heed_arc (Plan *plan, const Annotation *own)
{
  for (guint i = 0; i < plan->measures->len; i++) {
    Measure *measure = &g_array_index (plan->measures, Measure, i);
    bool is_one = false;

    for (guint k = 0; k < plan->sides->len && annotation_is_of_an_arc (measure->type); k++) {
      const Side *side = sides_at (plan->sides, k);

      is_one |= measure_is_of_side (measure, side, plan->near) &&
                vec2_distance (side->centre, own->centre) <= 10 * plan->near &&
                fabs (vec2_distance (own->ends[0], own->centre) - side->radius) <= 10 * plan->near;
    }
    if (is_one && !measure->by_hand)
      measure->centre = own->centre;
    else if (is_one && measure->times > 1 && vec2_distance (measure->centre, own->centre) > 10 * plan->near)
      measure->times--;
    measure->by_hand |= is_one;
  }
}

/* Takes in what one of the document's own dimensions says. */
static void
heed (Plan *plan, Skeleton *skeleton, const Annotation *own)
{
  int axis = own->type == ANNOTATION_VERTICAL;
  Vec2 a, b;

  if (annotation_is_along_an_axis (own->type) && find_level (skeleton, own->ends[0], axis, &a) &&
      find_level (skeleton, own->ends[1], axis, &b))
    skeleton_fix_distance (skeleton, a, b, vec2_of_axis (axis));
  if (own->type == ANNOTATION_ALIGNED)
    skeleton_fix_distance (skeleton, own->ends[0], own->ends[1],
                           vec2_unit (vec2_sub (own->ends[1], own->ends[0])));
  if (annotation_is_angular (own->type))
    heed_angle (plan, skeleton, own);
  if (annotation_is_of_an_arc (own->type))
    heed_arc (plan, own);
}

static GArray *
list_own (const Results *results, int except)
{
  GArray *own = g_array_new (FALSE, FALSE, sizeof (Annotation));
  Annotation annotation;

  for (guint i = 0; i < MIN (results->sketch->annotations->len, MOST_OWN); i++)
    if ((int) i != except && !annotation_marks_centroid (sketch_annotation (results->sketch, i)) &&
        annotation_resolve (results, sketch_annotation (results->sketch, i), &annotation))
      g_array_append_val (own, annotation);
  return own;
}

static bool
has_point (const GArray *points, Vec2 point, double near)
{
  for (guint i = 0; i < points->len; i++)
    if (vec2_distance (g_array_index (points, Vec2, i), point) <= 10 * near)
      return true;
  return false;
}

static void
add_arcs (Plan *plan, Skeleton *skeleton)
{
  for (guint i = 0; i < plan->sides->len; i++) {
    const Side *side = sides_at (plan->sides, i);
    Measure measure = { side->closed ? ANNOTATION_DIAMETER : ANNOTATION_RADIUS,
                        .value = side->radius * (1 + side->closed), .centre = side->centre };
    g_autoptr (GArray) centres = g_array_new (FALSE, FALSE, sizeof (Vec2));
    guint first = plan->sides->len;

    if (side->kind != SIDE_ARC || side->named || side->repeated)
      continue;
    if (!side->fillet && !has_point (plan->centres, side->centre, plan->near) &&
        box_contains (box_grow (plan->bounds, 0.3 * box_extent (plan->bounds)), side->centre))
      g_array_append_val (plan->centres, side->centre);
    for (guint k = 0; k < plan->sides->len && first >= i; k++)
      if (measure_is_of_side (&measure, sides_at (plan->sides, k), plan->near) &&
          !has_point (centres, sides_at (plan->sides, k)->centre, plan->near)) {
        g_array_append_val (centres, sides_at (plan->sides, k)->centre);
        first = MIN (first, k);
      }
    measure.times = centres->len;
    if (first == i)
      g_array_append_val (plan->measures, measure);
    skeleton_fix_radius (skeleton, side->radius);
  }
}

static void
add_mirrors (Plan *plan, Vec2 mirror)
{
  Box box = sides_bounds (plan->sides);

  if (!isnan (mirror.x))
    g_array_append_val (plan->mirrors, ((Segment){ { mirror.x, box.min.y }, { mirror.x, box.max.y } }));
  if (!isnan (mirror.y))
    g_array_append_val (plan->mirrors, ((Segment){ { box.min.x, mirror.y }, { box.max.x, mirror.y } }));
}

static bool
is_given (const GArray *own, const Measure *measure, double near)
{
  for (guint i = 0; i < own->len; i++)
    if (g_array_index (own, Annotation, i).type == measure->type &&
        fabs (g_array_index (own, Annotation, i).value - measure->value) <= near)
      return true;
  return false;
}

/* Fails if there would be too many. */
static bool
plan_everything (const Results *results, Plan *plan, const GArray *own)
{
  g_ptr_array_unref (plan->paths);
  plan->paths = sides_list_paths (results);
  GArray *sides = sides_find (plan->paths, plan->near, MOST_SIDES);

  if (!sides)
    return false;
  g_array_unref (plan->sides);
  plan->sides = sides;
  g_auto (Skeleton) skeleton = skeleton_new (sides, plan->near, plan->links);
  bool has_origin = plan_shows_origin (results);

  plan->bounds = sketch_mirror_span (results->sketch, plan->bounds);
  if (has_origin) {
    skeleton_add (&skeleton, (Landmark){ { 0, 0 }, LANDMARK_DATUM });
    plan->bounds = box_include (plan->bounds, vec2 (0, 0));
  }
  captions_add (results, plan, &skeleton);
  skeleton_add_sides (&skeleton);
  add_data (results, plan, &skeleton);
  if (skeleton.landmarks->len > MOST_LANDMARKS)
    return false;
  skeleton_settle (&skeleton, has_origin);
  captions_settle (results, plan, &skeleton);
  add_anchors (plan, &skeleton);
  add_mirrors (plan, skeleton.mirror);
  add_arcs (plan, &skeleton);
  for (guint i = 0; i < own->len; i++)
    heed (plan, &skeleton, &g_array_index (own, Annotation, i));
  if (!candidates_choose (results->sketch, plan, &skeleton))
    return false;
  for (guint i = 0; i < plan->measures->len; i++) {
    Measure *measure = &g_array_index (plan->measures, Measure, i);

    measure->by_hand |= annotation_is_along_an_axis (measure->type) && measure->times > 1 &&
                        is_given (own, measure, plan->near);
  }
  return plan->measures->len <= MOST_MEASURES;
}

static Plan *
plan_main_sizes (const Results *results, const GArray *own, const char *why)
{
  Plan *plan = plan_new (results);
  Vec2 size = box_size (plan->bounds);
  Measure measures[] = {
    { ANNOTATION_HORIZONTAL, .value = size.x, .ends = { plan->bounds.min, plan->bounds.max } },
    { ANNOTATION_VERTICAL, .value = size.y, .ends = { plan->bounds.min, plan->bounds.max } }
  };

  for (int axis = 0; axis < 2; axis++) {
    for (int end = 0; end < 2; end++) {
      guint before = plan->anchors->len;

      /* The outline is cut wherever it turns back, so its extremes are among the ends of its edges. */
      for (guint i = 0; i < results->outline->edges->len; i++)
        if (fabs (vec2_along (vec2_sub (path_edge (results->outline, i)->p[0], measures[axis].ends[end]),
                              axis)) <= plan->near)
          add_anchor (plan, path_edge (results->outline, i)->p[0], axis);
      if (plan->anchors->len == before)
        add_anchor (plan, measures[axis].ends[end], axis);
    }
    if (measures[axis].value > plan->near && !is_given (own, &measures[axis], plan->near))
      g_array_append_val (plan->measures, measures[axis]);
  }
  g_string_assign (plan->remark, why);
  return plan;
}

static Plan *
make_plan (const Results *results, const GArray *own)
{
  Plan *plan = plan_new (results);

  if (box_is_empty (plan->bounds) || plan_everything (results, plan, own))
    return plan;
  plan_free (plan);
  return plan_main_sizes (
      results, own, _ ("The outline has too many edges to dimension, so only its main sizes are given."));
}

const Plan *
plan_of_main_sizes (const Results *results)
{
  if (results_recall (results, MEMO_MAIN_PLAN))
    return results_recall (results, MEMO_MAIN_PLAN);
  g_autoptr (GArray) own = list_own (results, -1);

  return results_keep (
      results, MEMO_MAIN_PLAN,
      plan_main_sizes (results, own, _ ("At this size there is room only for the main dimensions.")),
      (GDestroyNotify) plan_free);
}

const Plan *
plan_of (const Results *results, bool beside_own)
{
  MemoId id = beside_own ? MEMO_PLAN : MEMO_BARE_PLAN;

  if (results_recall (results, id))
    return results_recall (results, id);
  g_autoptr (GArray) own =
      beside_own ? list_own (results, -1) : g_array_new (FALSE, FALSE, sizeof (Annotation));

  return results_keep (results, id, make_plan (results, own), (GDestroyNotify) plan_free);
}

const Measure *
plan_find_shared (const Plan *plan, const Annotation *own)
{
  bool arc = annotation_is_of_an_arc (own->type);

  for (guint i = 0; i < plan->measures->len; i++) {
    const Measure *measure = plan_measure (plan, i);
    double scale = !arc || measure->type == own->type ? 1 : own->type == ANNOTATION_DIAMETER ? 2 : 0.5;

    if (measure->by_hand && measure->times > 1 &&
        fabs (scale * measure->value - own->value) <= 40 * plan->near &&
        (arc ? annotation_is_of_an_arc (measure->type) &&
                   vec2_distance (measure->centre, own->centre) <= 10 * plan->near
             : measure->type == own->type))
      return measure;
  }
  return NULL;
}

static guint
count_like (const Plan *plan, const Annotation *annotation)
{
  guint count = 0;

  for (guint i = 0; i < plan->measures->len; i++) {
    const Measure *measure = plan_measure (plan, i);

    count += !measure->by_hand && measure->type == annotation->type &&
             fabs (measure->value - annotation->value) <=
                 1e-5 * measure->value + 20 * plan->near * !annotation_is_angular (measure->type);
  }
  return count;
}

bool
plan_would_replace (const Results *results, guint index)
{
  g_autoptr (GArray) others = list_own (results, (int) index);
  g_autoptr (Plan) without = make_plan (results, others);
  Annotation annotation;

  return annotation_resolve (results, sketch_annotation (results->sketch, index), &annotation) &&
         annotation.type != ANNOTATION_NOTE &&
         count_like (without, &annotation) > count_like (plan_of (results, true), &annotation);
}
