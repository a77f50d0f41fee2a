/* Which value governs is found by trial: each that might is changed a little, and the dimension is measured
 * again. */
#include "editor/edits/driving.h"

#include "base/error.h"
#include "editor/edits/joints.h"
#include "editor/edits/new-letters.h"
#include "editor/edits/points.h"
#include "model/analysis/annotation.h"
#include "model/expr/expr-rewrite.h"

#define MOST_PARTS_TRIED 12
#define MOST_NODES 2000

typedef enum {
  KNOB_SIZE,
  KNOB_PLACE,
  KNOB_STRETCH, /* those points of a polygon that are level with one end */
} KnobKind;

typedef struct {
  KnobKind kind;
  guint part;
  int value; /* for a stretch, the axis */
  double now;
  double slope;
} Knob;

double
driving_measure (const Sketch *sketch, guint annotation)
{
  Annotation resolved;

  return annotation_resolve (&(Results){ .sketch = (Sketch *) sketch },
                             sketch_annotation (sketch, annotation), &resolved) &&
                 resolved.type != ANNOTATION_NOTE
             ? resolved.value
             : NAN;
}

static bool
is_stretched (const Edit *edit, const Knob *knob, guint node)
{
  const Placed *part = sketch_part (edit->base, knob->part);

  return fabs (vec2_along (points_position (edit->base, part, node), knob->value) - knob->now) <=
         1e-9 * box_extent (part->bounds);
}

static void
stretch (Edit *edit, const Knob *knob, double change)
{
  GArray *nodes = element_edit_nodes (edit_part (edit, knob->part));

  for (guint i = 0; i < nodes->len; i++)
    if (is_stretched (edit, knob, i))
      edit_offset (edit, &g_array_index (nodes, Node, i).values[knob->value], change);
}

static void
turn_knob (Edit *edit, const Knob *knob, double change)
{
  const Expr *expr =
      knob->kind == KNOB_STRETCH ? NULL : sketch_part (edit->base, knob->part)->element->values[knob->value];
  int parameter = expr ? document_find (edit->document, ROLE_PARAMETER, expr_text (expr)) : -1;

  if (parameter >= 0)
    edit_set_number (edit, document_edit (edit->document, ROLE_PARAMETER, parameter)->values, knob->now,
                     knob->now + change);
  else if (knob->kind == KNOB_STRETCH)
    stretch (edit, knob, change);
  else if (knob->kind == KNOB_PLACE)
    edit_offset (edit, &edit_part (edit, knob->part)->values[knob->value], change);
  else
    edit_set_number (edit, &edit_part (edit, knob->part)->values[knob->value], knob->now, knob->now + change);
}

static double
try_knob (const Edit *edit, guint annotation, const Knob *knob, double change, GError **error)
{
  g_auto (Edit) trial = edit_new (NULL, edit->base, edit->selection, edit->scale);

  turn_knob (&trial, knob, change);
  g_autoptr (Sketch) sketch = sketch_new (trial.document, edit->base, error);

  return sketch ? driving_measure (sketch, annotation) : NAN;
}

static void
add_if_active (const Edit *edit, guint annotation, Knob knob, GArray *knobs)
{
  double measure = driving_measure (edit->base, annotation);
  double step = 1e-4 * fmax (measure, 1e-3 * box_extent (edit->base->bounds));

  knob.slope = (try_knob (edit, annotation, &knob, step, NULL) - measure) / step;
  if (isnan (knob.slope))
    knob.slope = (measure - try_knob (edit, annotation, &knob, -step, NULL)) / step;
  if (fabs (knob.slope) > 1e-3)
    g_array_append_val (knobs, knob);
}

static bool
touches_another (const Sketch *sketch, guint index)
{
  Box box = sketch_part (sketch, index)->bounds;

  for (guint i = 0; i < sketch->parts->len; i++)
    if (i != index && !sketch_part (sketch, i)->element->cut &&
        box_overlaps (box_grow (box, 1e-9 * box_extent (box)), sketch_part (sketch, i)->bounds))
      return true;
  return false;
}

/* Whether it can move along @axis without coming off what it sits on. */
static bool
may_slide (const Sketch *sketch, guint index, int axis)
{
  const Element *part = sketch_part (sketch, index)->element;
  g_auto (Tie) tie = { 0 };

  if (!tie_read (sketch, part->values[axis], axis, &tie))
    return part->cut || !touches_another (sketch, index);
  return tie.offset != 0 || (tie.spot.kind == SPOT_BOX && tie.spot.box[axis] == BOX_MIDDLE);
}

static void
add_sizes (const Edit *edit, guint annotation, guint index, GArray *knobs)
{
  const Placed *part = sketch_part (edit->base, index);
  const Attribute *attributes = part->element->kind->attributes;
  bool angular =
      annotation_is_angular (annotation_type (sketch_annotation (edit->base, annotation)->element));

  for (int i = VALUE_FIRST_SIZE; kind_is_area (part->element->kind) && attributes[i].name; i++)
    if (part->element->values[i] && attributes[i].range != RANGE_FORMULA &&
        (attributes[i].dimension == DIMENSION_LENGTH ||
         (angular && attributes[i].dimension == DIMENSION_ANGLE)))
      add_if_active (edit, annotation, (Knob){ KNOB_SIZE, index, i, part->values[i] }, knobs);
}

static void
list_knobs (const Edit *edit, guint annotation, GArray *knobs)
{
  const Sketch *sketch = edit->base;
  const Placed *placed = sketch_annotation (sketch, annotation);
  g_autoptr (GArray) tried = selection_new ();
  Annotation resolved;

  annotation_resolve (&(Results){ .sketch = edit->base }, placed, &resolved);
  for (int end = annotation_count_ends (resolved.type); end-- > 0;) {
    int index = (int) placed->values[end_first_value (end) + END_PART] - 1;
    const Placed *part = index >= 0 ? sketch_part (sketch, index) : NULL;

    for (int axis = 0; part && axis < 2; axis++) {
      if (may_slide (sketch, index, axis))
        add_if_active (edit, annotation, (Knob){ KNOB_PLACE, index, axis, part->values[axis] }, knobs);
      if (part->element->nodes && part->element->nodes->len <= MOST_NODES &&
          !annotation_is_angular (resolved.type))
        add_if_active (edit, annotation,
                       (Knob){ KNOB_STRETCH, index, axis,
                               vec2_along (transform_point_back (part->place, resolved.ends[end]), axis) },
                       knobs);
    }
    if (part && annotation_is_angular (resolved.type))
      add_if_active (edit, annotation, (Knob){ KNOB_PLACE, index, VALUE_ANGLE, part->values[VALUE_ANGLE] },
                     knobs);
    for (; index >= 0 && !selection_has (tried, index) && tried->len < MOST_PARTS_TRIED;
         index = joint_leader (sketch, sketch_part (sketch, index)->element)) {
      selection_set (tried, index, true);
      add_sizes (edit, annotation, index, knobs);
    }
  }
}

/* 0 if it governs only where nothing else has any effect. */
static double
rank (const Sketch *sketch, const Knob *knob, double measure)
{
  const Element *part = sketch_part (sketch, knob->part)->element;

  if (knob->kind == KNOB_PLACE)
    return 4 + part->cut + 0.5 * element_is_joined (part) + 1e-7 * knob->part;
  if (knob->kind == KNOB_STRETCH)
    return 2 + 0.5 * (knob->slope > 0);
  return fabs (knob->slope * knob->now - measure) <= 1e-3 * measure ? 3 : 0;
}

static const Knob *
choose_knob (const Sketch *sketch, const GArray *knobs, double measure, GError **error)
{
  const Knob *best = NULL;

  for (guint i = 0; i < knobs->len; i++)
    if (!best || rank (sketch, &g_array_index (knobs, Knob, i), measure) > rank (sketch, best, measure))
      best = &g_array_index (knobs, Knob, i);
  if (!best)
    refuse (error, _ ("no size or offset governs this dimension"));
  else if (knobs->len > 1 && rank (sketch, best, measure) == 0)
    refuse (error, _ ("several sizes make up this dimension; change one of them"));
  else
    return best;
  return NULL;
}

static bool
has_parameters (const Expr *expr)
{
  guint position = 0;

  for (const char *name; expr && (name = expr_next_name (expr, &position));)
    if (!name_is_reference (name))
      return true;
  return false;
}

/* The places in the part that a knob changes, each an Expr **. */
static GPtrArray *
list_slots (Edit *edit, const Knob *knob)
{
  Element *part = edit_part (edit, knob->part);
  GArray *nodes = knob->kind == KNOB_STRETCH ? element_edit_nodes (part) : NULL;
  GPtrArray *slots = g_ptr_array_new ();

  if (!nodes)
    g_ptr_array_add (slots, &part->values[knob->value]);
  for (guint i = 0; nodes && i < nodes->len; i++)
    if (is_stretched (edit, knob, i))
      g_ptr_array_add (slots, &g_array_index (nodes, Node, i).values[knob->value]);
  return slots;
}

/* Puts @typed in place of the @measure that is in the knob's value, where that grows by an exact @slope.
 * Fails if the measure is hidden in other parameters there. */
static bool
hold_expression (Edit *edit, const Knob *knob, const Expr *typed, double measure, double slope)
{
  g_autoptr (Expr) step = fabs (slope) == 1     ? expr_ref ((Expr *) typed)
                          : fabs (slope) == 0.5 ? expr_scale ((Expr *) typed, 2, false)
                                                : expr_scale ((Expr *) typed, fabs (slope), true);
  g_autoptr (GPtrArray) slots = list_slots (edit, knob);
  bool whole = fabs (slope * knob->now - measure) <= 1e-9 * measure;

  for (guint i = 0; i < slots->len; i++) {
    const Expr *old = *(Expr **) slots->pdata[i];

    if (has_parameters (old) && (!whole || expr_refers (old)))
      return false;
  }
  for (guint i = 0; i < slots->len; i++) {
    Expr **slot = slots->pdata[i];

    if (whole && !expr_refers (*slot))
      g_clear_pointer (slot, expr_unref);
    else
      edit_offset (edit, slot, -measure / slope);
    edit_add_steps (edit, slot, step, slope > 0 ? 1 : -1);
  }
  return true;
}

bool
driving_set (Edit *edit, guint annotation, const Expr *typed, double wanted, GError **error)
{
  double measure = driving_measure (edit->base, annotation);
  g_autoptr (GArray) knobs = g_array_new (FALSE, FALSE, sizeof (Knob));

  if (wanted < 0)
    return refuse (error, _ ("it must not be negative"));
  if (!isnan (measure))
    list_knobs (edit, annotation, knobs);
  const Knob *knob = choose_knob (edit->base, knobs, measure, error);

  if (!knob)
    return false;
  bool exact = fabs (2 * knob->slope - round (2 * knob->slope)) < 1e-6;
  double slope = exact ? round (2 * knob->slope) / 2 : knob->slope;
  double change = 0;

  edit->reveals = true;
  if (exact && has_parameters (typed) &&
      fabs (try_knob (edit, annotation, knob, (wanted - measure) / slope, NULL) - wanted) <= 1e-9 * wanted &&
      hold_expression (edit, knob, typed, measure, slope))
    return true;
  if (typed && new_letters_are_in (edit, typed))
    return refuse (error, _ ("this dimension cannot hold a new letter; type it into a size of the part"));
  /* The secant method. Most dimensions are linear, and are met at the first try. */
  for (int tries = 0; tries < 20 && fabs (measure - wanted) > 1e-11 * fmax (wanted, edit->scale); tries++) {
    g_autoptr (GError) fault = NULL;
    double step = (wanted - measure) / slope;
    double got = try_knob (edit, annotation, knob, change + step, &fault);

    if (fault)
      return refuse (error, "%s", fault->message);
    slope = (got - measure) / step;
    change += step;
    measure = got;
    if (!isfinite (slope) || slope == 0)
      break;
  }
  if (!(fabs (measure - wanted) <= 1e-9 * fmax (wanted, edit->scale)))
    return refuse (error, _ ("the size that governs this dimension cannot give that value"));
  turn_knob (edit, knob, change);
  return true;
}
