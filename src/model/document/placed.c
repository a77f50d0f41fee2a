#include "model/document/placed.h"

#include "base/error.h"
#include "base/limits.h"

/* Beyond these a conic is no different from its chord or its control polygon. */
#define LEAST_WEIGHT 1e-9
#define MOST_WEIGHT 1e6

bool
value_evaluate (const Attribute *attribute, const Expr *expr, const Scope *scope, double *value,
                GError **error)
{
  if (attribute->range == RANGE_FORMULA) {
    *value = NAN;
    return expr_check_dimension (expr, attribute->dimension, error) && expr_check_names (expr, scope, error);
  }
  /* A parameter may hold a quantity of any dimension. */
  return (attribute == kind_parameter.attributes ||
          expr_check_dimension (expr, attribute->dimension, error)) &&
         expr_evaluate (expr, scope, value, error) && attribute_check (attribute, *value, error);
}

bool
values_evaluate (const Kind *kind, Expr *const *exprs, const Scope *scope, double *values, GError **error)
{
  for (int i = 0; kind->attributes[i].name; i++) {
    const Attribute *attribute = &kind->attributes[i];

    values[i] = attribute->fallback;
    if (!exprs[i] && attribute->required)
      return refuse (error, _ ("“%s” is missing, and must be given"), attribute->name);
    if (exprs[i] && !value_evaluate (attribute, exprs[i], scope, &values[i], error))
      return error_add_attribute (error, attribute->name, expr_text (exprs[i]));
  }
  if (kind->complete)
    kind->complete (values);
  return true;
}

static bool
add_control (Corner *corner, const double *values, GError **error)
{
  if (!corner)
    return refuse (error, _ ("it must follow a point"));
  if (corner->n_controls == 2)
    return refuse (error, _ ("an edge takes at most two control points"));
  if (corner->bulge != 0)
    return refuse (error, _ ("an edge takes a bulge or control points, but not both"));
  if (corner->n_controls == 1 && (corner->weight != 1 || values[VALUE_WEIGHT] != 1))
    return refuse (error, _ ("only an edge with one control point takes a weight"));
  if (values[VALUE_WEIGHT] < LEAST_WEIGHT || values[VALUE_WEIGHT] > MOST_WEIGHT)
    return refuse (error, _ ("the weight must be from 10⁻⁹ to 10⁶"));
  corner->controls[corner->n_controls++] = vec2 (values[VALUE_X], values[VALUE_Y]);
  corner->weight = values[VALUE_WEIGHT];
  return true;
}

static bool
add_node (GArray *corners, const Node *node, const Scope *scope, GError **error)
{
  double values[MAX_VALUES] = { 0 };

  if (!values_evaluate (node_kind (node), node->values, scope, values, error))
    return false;
  if (node->control)
    return add_control (corners->len > 0 ? &g_array_index (corners, Corner, corners->len - 1) : NULL, values,
                        error);
  if (fabs (values[VALUE_BULGE]) > MAX_LENGTH)
    return refuse (error, _ ("the bulge may be at most 10⁹"));
  Corner corner = { { values[VALUE_X], values[VALUE_Y] }, values[VALUE_FILLET], values[VALUE_BULGE] };
  g_array_append_val (corners, corner);
  return true;
}

static bool
can_enclose_area (const GArray *corners)
{
  for (guint i = 0; i < corners->len; i++) {
    const Corner *corner = &g_array_index (corners, Corner, i);

    if (i == 2 || corner->n_controls == 2 ||
        (corners->len == 2 && (corner->bulge != 0 || corner->n_controls > 0)))
      return true;
  }
  return false;
}

static bool
add_loop (Path *path, const Element *element, const Node *nodes, guint count, const Scope *scope,
          GError **error)
{
  g_autoptr (GArray) corners = g_array_sized_new (FALSE, FALSE, sizeof (Corner), count);
  guint misfit;

  for (guint i = 0; i < count; i++)
    if (!add_node (corners, &nodes[i], scope, error))
      return error_add_place (error, nodes[i].line, node_kind (&nodes[i])->tag);
  if (element->kind->form == FORM_WIRE && corners->len < 2)
    return refuse (error, _ ("a wire needs at least two points"));
  if (count == 0 || (element->kind->form != FORM_WIRE && !can_enclose_area (corners))) {
    refuse (error, _ ("an outline needs at least three points, or two with a curved edge"));
    return error_add_place (error, count > 0 && nodes->starts_hole ? nodes->line : 0, NULL);
  }
  if ((element_is_open (element) ? contour_add_open : contour_add) (path, (const Corner *) corners->data,
                                                                    corners->len, &misfit))
    return true;

  const Corner *corner = &g_array_index (corners, Corner, misfit);
  while (nodes->control || misfit-- > 0)
    nodes++;
  refuse (error, _ ("the fillet of %g at (%g, %g) does not fit between its edges; make it smaller"),
          corner->fillet, corner->point.x, corner->point.y);
  return error_add_place (error, nodes->line, NULL);
}

static bool
outline_nodes (Path *path, const Element *element, const Scope *scope, GError **error)
{
  const GArray *nodes = element->nodes;
  const Node *all = (const Node *) nodes->data;
  guint first = 0;

  for (guint i = 0; i <= nodes->len; i++)
    if (i == nodes->len || all[i].starts_hole) {
      if (!add_loop (path, element, i > first ? &all[first] : NULL, i - first, scope, error))
        return false;
      first = i;
    }
  return true;
}

static bool
outline (Path *path, const Placed *placed, const Scope *scope, GError **error)
{
  const Element *element = placed->element;

  if (element->nodes)
    return outline_nodes (path, element, scope, error);
  if (element->kind->outline_formulas)
    return element->kind->outline_formulas (path, element, placed->values, scope, error);
  return !element->kind->outline || element->kind->outline (path, placed->values, error);
}

static bool
build (Placed *placed, const Scope *scope, GError **error)
{
  const Element *element = placed->element;
  const double *values = placed->values;

  if (!values_evaluate (element->kind, element->values, scope, placed->values, error))
    return false;
  placed->place =
      transform_place (vec2 (values[VALUE_X], values[VALUE_Y]), values[VALUE_ANGLE], element->mirror);
  if (element->kind->role != ROLE_PART)
    return true;

  g_autoptr (Path) path = path_new ();
  if (!outline (path, placed, scope, error))
    return false;

  for (guint i = 0; kind_is_area (element->kind) && i < path->loop_ends->len; i++)
    g_assert (loop_is_closed (path_loop (path, i)));

  Transform turn = { placed->place.x, placed->place.y, { 0, 0 } };
  Box box = element->kind->form == FORM_PARTICLE ? (Box){ 0 } : path_bounds (path, turn);
  if (element->kind->form != FORM_PARTICLE && box_extent (box) < MIN_PART_SIZE)
    return refuse (error, element->kind->form == FORM_WIRE
                              ? _ ("it has no length; its points must differ")
                              : _ ("it is too small; its size must be at least 10⁻³⁰ units"));
  if (box_extent (box) > 4 * MAX_LENGTH)
    return refuse (error, _ ("it is too large; a length may be at most 10⁹ units"));
  Vec2 anchor;

  if (!spot_locate (element->anchor, path, turn, box, &anchor, error))
    return error_add_attribute (error, "anchor", spot_anchor_name (element->anchor).text);
  placed->place.origin = vec2_sub (placed->place.origin, anchor);
  placed->bounds = box_move (box, placed->place.origin);
  placed->path = g_steal_pointer (&path);
  return true;
}

Placed *
placed_new (Element *element, const Scope *scope, GError **error)
{
  g_autoptr (Placed) placed = g_atomic_rc_box_new0 (Placed);

  placed->element = element_ref (element);
  placed->place = transform_move (vec2 (0, 0));
  placed->bounds = box_empty ();
  placed->refers = element_refers (element);

  /* A part may be switched off because the present parameters do not suit it. */
  if (element->disabled)
    build (placed, scope, NULL);
  else if (!build (placed, scope, error) && !error_add_element (error, element))
    return NULL;
  return g_steal_pointer (&placed);
}

Placed *
placed_ref (Placed *placed)
{
  return g_atomic_rc_box_acquire (placed);
}

static void
placed_clear (gpointer data)
{
  Placed *placed = data;

  element_unref (placed->element);
  g_clear_pointer (&placed->path, path_free);
}

void
placed_unref (Placed *placed)
{
  if (placed)
    g_atomic_rc_box_release_full (placed, placed_clear);
}

Lamina
part_own_lamina (const Placed *part)
{
  const double *v = part->values;

  if (part->element->kind->form == FORM_GIVEN)
    return (Lamina){ v[GIVEN_AREA], { 0, 0 }, { v[GIVEN_IX], v[GIVEN_IY], v[GIVEN_IXY] } };
  Transform still = transform_move (vec2 (0, 0));
  g_autoptr (Boolean) boolean =
      boolean_new (&(Operand){ part->path, still, path_bounds (part->path, still) }, 1, NULL);
  Lamina lamina = { 0 };

  if (boolean)
    lamina_of_changes (boolean, &lamina, 1);
  return lamina.area > 0
             ? lamina_without_noise (lamina, path_bounds (part->path, still), path_length (part->path))
             : lamina;
}
