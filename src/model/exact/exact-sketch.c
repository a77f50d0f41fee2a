#include "model/exact/exact-sketch.h"

#include "model/algebra/term-read.h"
#include "model/document/shape-graph.h"
#include "model/exact/exact-graph.h"

#include <glib/gi18n.h>

/* Of parameters that are defined by one another. */
#define MOST_DEPTH 100
#define MOST_NODES 100

static void
part_free (gpointer data)
{
  ExactPart *part = data;

  exact_outline_clear (&part->own);
  exact_outline_clear (&part->outline);
  g_free (part);
}

ExactSketch *
exact_sketch_new (const Sketch *sketch)
{
  return g_memdup2 (&(ExactSketch){ sketch, g_hash_table_new (g_str_hash, g_str_equal),
                                    g_hash_table_new_full (NULL, NULL, NULL, part_free) },
                    sizeof (ExactSketch));
}

void
exact_sketch_free (ExactSketch *exact)
{
  g_hash_table_unref (exact->parameters);
  g_hash_table_unref (exact->parts);
  g_free (exact);
}

const Term *
exact_part_blame (const ExactSketch *exact, const Placed *part, const char *reason)
{
  guint index = 0;

  g_ptr_array_find (exact->sketch->parts, part, &index);
  g_autofree char *text =
      g_strdup_printf (_ ("in part %u (%s), %s"), index + 1, element_label (part->element), reason);

  return term_unknown (text);
}

/* Points of a part */

static const Term *
along (ExactPoint point, int axis)
{
  return axis == 0 ? point.x : point.y;
}

static const Term *
find_extreme (const ExactOutline *outline, int axis, double way)
{
  const Term *best = NULL;

  for (guint i = 0; i < outline->curves->len; i++) {
    const Curve *curve = &g_array_index (outline->curves, Curve, i);
    Station places[4] = { curve->from, curve->to };
    int count =
        2 + curve_solve (curve, curve_differentiate (curve, axis == 0 ? curve->x : curve->y), places + 2);

    for (int k = 0; k < count; k++) {
      const Term *level = along (curve_point (curve, places[k]), axis);

      if (!best || way * (level->value - best->value) > 1e-12 * fabs (best->value))
        best = level;
    }
  }
  return best;
}

const Term *
exact_part_side (const ExactPart *part, int axis, int which)
{
  if (part->placed->element->kind->form == FORM_PARTICLE)
    return series_coefficient (axis == 0 ? part->frame.x : part->frame.y, 0, 0);
  if (part->outline.fault)
    return part->outline.fault;
  if (which != BOX_MIDDLE)
    return find_extreme (&part->outline, axis, which == BOX_HIGH ? 1 : -1);
  return term_scale (
      term_add (find_extreme (&part->outline, axis, -1), find_extreme (&part->outline, axis, 1)), 1, 2);
}

/* The corner or the middle of a side that lies nearest to @point. */
static ExactPoint
find_mark (const ExactPart *part, Vec2 point)
{
  g_autoptr (GArray) marks = g_array_copy (part->own.corners);
  ExactPoint best = { term_number (0), term_number (0) };

  for (guint i = 0; i < part->own.curves->len; i++) {
    const Curve *curve = &g_array_index (part->own.curves, Curve, i);
    Station halfway = curve_station (curve, term_scale (term_add (curve->from.t, curve->to.t), 1, 2));

    g_array_append_vals (marks,
                         (ExactPoint[]){ curve_point (curve, curve->from), curve_point (curve, curve->to),
                                         curve_point (curve, halfway) },
                         3);
  }
  for (guint i = 0; i < marks->len; i++)
    if (vec2_distance (exact_point_value (g_array_index (marks, ExactPoint, i)), point) <
        vec2_distance (exact_point_value (best), point) - 1e-9 * box_extent (part->placed->bounds))
      best = g_array_index (marks, ExactPoint, i);
  return frame_apply (part->frame, best);
}

static const Term *
locate (const ExactPart *part, Spot spot, int axis)
{
  Vec2 point = part->placed->place.origin;

  if (spot.kind == SPOT_ORIGIN)
    return series_coefficient (axis == 0 ? part->frame.x : part->frame.y, 0, 0);
  if (spot.kind == SPOT_BOX || part->outline.fault)
    return exact_part_side (part, axis, spot.box[axis]);
  placed_locate (part->placed, spot, &point, NULL);
  return along (find_mark (part, transform_point_back (part->placed->place, point)), axis);
}

/* Values */

static const Term *
look_up (const char *name, gpointer data)
{
  ExactSketch *exact = data;
  Spot spot = { SPOT_ORIGIN };
  int axis = 0;

  if (g_str_equal (name, "x"))
    return term_leaf (TERM_NAME, name, NAN);
  if (!name_is_reference (name))
    return exact_parameter (exact, name);
  spot_parse_coordinate (strchr (name, '.') + 1, &spot, &axis, NULL);
  return locate (
      exact_part (exact, sketch_part (exact->sketch, part_referred_to (exact->sketch->part_keys, name))),
      spot, axis);
}

const Term *
exact_parameter (ExactSketch *exact, const char *name)
{
  const Sketch *sketch = exact->sketch;
  const Term *term = g_hash_table_lookup (exact->parameters, name);

  if (term)
    return term;
  const double *value = g_hash_table_lookup (sketch->scope.parameters, name);
  const Element *parameter = document_get (sketch->document, ROLE_PARAMETER, value - sketch->parameters);

  exact->depth++;
  term = parameter_is_letter (parameter) ? term_leaf (TERM_NAME, name, *value)
         : exact->depth > MOST_DEPTH     ? term_unknown (term_too_much ())
                                     : term_read (parameter->values[0], sketch->scope.unit, look_up, exact);
  exact->depth--;
  g_hash_table_insert (exact->parameters, parameter->name, (gpointer) term);
  return term;
}

static const Term *
read_value (ExactSketch *exact, const Kind *kind, Expr *const *values, int value)
{
  double fallback = kind->attributes[value].fallback;

  if (values[value])
    return term_read (values[value], exact->sketch->scope.unit, look_up, exact);
  return isnan (fallback) ? NULL : term_number (fallback);
}

const Term *
exact_value (ExactSketch *exact, const Placed *placed, int value)
{
  return read_value (exact, placed->element->kind, placed->element->values, value);
}

/* Outlines */

static void
add_nodes (ExactSketch *exact, const Element *element, ExactOutline *outline)
{
  ExactCorner corners[MOST_NODES];
  guint count = 0, loop = 0;

  if (element->nodes->len > MOST_NODES)
    outline->fault = term_unknown (_ ("there are more than 100 points"));
  for (guint i = 0; !outline->fault && i < element->nodes->len; i++) {
    const Node *node = &g_array_index (element->nodes, Node, i);
    const Kind *kind = node_kind (node);
    ExactPoint point = { read_value (exact, kind, node->values, VALUE_X),
                         read_value (exact, kind, node->values, VALUE_Y) };

    if (!node->control)
      corners[count++] = (ExactCorner){ point, read_value (exact, kind, node->values, VALUE_FILLET),
                                        read_value (exact, kind, node->values, VALUE_BULGE) };
    else if (count > 0 && term_is (read_value (exact, kind, node->values, VALUE_WEIGHT), 1))
      corners[count - 1].controls[corners[count - 1].n_controls++] = point;
    else
      outline->fault = term_unknown (_ ("a control point has a weight"));
    if (i + 1 == element->nodes->len || node[1].starts_hole) {
      exact_outline_add_loop (outline, corners, count, !element_is_open (element), loop++);
      count = 0;
    }
  }
}

static void
place (ExactPart *part, ExactPoint origin)
{
  const Expr *angle = part->placed->element->values[VALUE_ANGLE];
  const Term *cosine = term_function ("cos", part->values[VALUE_ANGLE]);
  const Term *sine = term_function ("sin", part->values[VALUE_ANGLE]);
  const Term *flip = term_number (part->placed->element->mirror ? -1 : 1);

  /* A quarter turn is plain from the start, so that a level side stays level. */
  if ((!angle || expr_is_number (angle)) && fmod (part->placed->values[VALUE_ANGLE], 90) == 0) {
    cosine = term_number (cosine->value);
    sine = term_number (sine->value);
  }
  part->frame = (Frame){ series_linear (origin.x, term_mul (flip, cosine), term_neg (sine)),
                         series_linear (origin.y, term_mul (flip, sine), cosine) };
  g_array_set_size (part->outline.curves, 0);
  for (guint i = 0; i < part->own.curves->len; i++) {
    Curve curve = g_array_index (part->own.curves, Curve, i);

    exact_outline_add (&part->outline, curve_place (curve, part->frame), curve.loop);
  }
}

const ExactPart *
exact_part (ExactSketch *exact, const Placed *placed)
{
  ExactPart *part = g_hash_table_lookup (exact->parts, placed);
  const Element *element = placed->element;
  const Kind *kind = element->kind;

  if (part)
    return part;
  part = g_memdup2 (&(ExactPart){ placed, .own = exact_outline_new (), .outline = exact_outline_new () },
                    sizeof (ExactPart));
  g_hash_table_insert (exact->parts, (gpointer) placed, part);
  const Term **values = part->values;

  for (int i = 0; kind->attributes[i].name; i++)
    values[i] = exact_value (exact, placed, i);
  if (element->nodes)
    add_nodes (exact, element, &part->own);
  else if (kind == &shape_graph)
    exact_graph_add (&part->own, values[GRAPH_UPPER], values[GRAPH_LOWER], values[GRAPH_FROM],
                     values[GRAPH_TO]);
  else if (kind->form == FORM_OUTLINE)
    exact_outline_add_shape (&part->own, kind, values);
  else
    part->own.fault = term_unknown (_ ("there is no outline to be joined by"));
  if (part->own.fault)
    part->own.fault = part->outline.fault = exact_part_blame (exact, placed, part->own.fault->text);
  place (part, (ExactPoint){ term_number (0), term_number (0) });
  place (part, (ExactPoint){ term_sub (values[VALUE_X], locate (part, element->anchor, 0)),
                             term_sub (values[VALUE_Y], locate (part, element->anchor, 1)) });
  return part;
}
