#include "model/analysis/standard-piece.h"

#include "base/number.h"
#include "model/document/shapes.h"

#define CLOSE 1e-8

static const struct {
  const Kind *kind;
  const char *sizes[2];
  int turns; /* that are tried, in equal steps */
} shapes[] = {
  { &shape_rectangle, { "sqrt(12*J/A)", "sqrt(12*I/A)" }, 1 },
  { &shape_triangle, { "sqrt(18*J/A)", "sqrt(18*I/A)" }, 2 },
  { &shape_sector, { "sqrt(2*abs(A)/pi)", "180" }, 4 },
  { &shape_sector, { "sqrt(4*abs(A)/pi)", "90" }, 4 },
};

bool
part_is_trimmed (const Results *results, guint index)
{
  const Placed *part = sketch_part (results->sketch, index);
  double area = fabs (results->rows[index].area);

  if (area == 0 || part->element->kind->form != FORM_OUTLINE)
    return false;
  double allowed = 1e-9 * area + 16 * results->tolerance * box_extent (part->bounds);

  /* The first test spares most parts a boolean of their own. */
  if (part->path->loop_ends->len == 1 &&
      fabs (fabs (loop_area (path_loop (part->path, 0))) - area) <= allowed)
    return false;
  return part_own_lamina (part).area - area > allowed;
}

static Expr *
work_out_size (const char *formula, Lamina row)
{
  g_autoptr (Expr) expr = expr_parse (formula, COMMA_REFUSE, NULL);
  g_autoptr (GHashTable) letters = g_hash_table_new (g_str_hash, g_str_equal);
  double size = 0;

  g_hash_table_insert (letters, "A", &row.area);
  g_hash_table_insert (letters, "I", &row.inertia.ix);
  g_hash_table_insert (letters, "J", &row.inertia.iy);
  expr_evaluate (expr, &(Scope){ UNIT_MM, letters }, &size, NULL);
  return expr_new_number (number_tidy (size, 100 * size));
}

/* With its centroid on that of @row. NULL if its area is another. */
static Placed *
try_shape (gsize shape, double angle, bool mirror, Lamina row)
{
  g_autoptr (Element) element = element_new (shapes[shape].kind);

  element->mirror = mirror;
  element_set (element, VALUE_ANGLE, expr_new_number (angle_normalise (angle)));
  for (int i = 0; i < 2; i++)
    element_set (element, VALUE_FIRST_SIZE + i, work_out_size (shapes[shape].sizes[i], row));
  g_autoptr (Placed) unmoved = placed_new (element, &(Scope){ UNIT_MM }, NULL);
  Lamina own = unmoved ? lamina_of_outline (unmoved->path, unmoved->place) : (Lamina){ 0 };

  if (!unmoved || !(fabs (fabs (own.area) - fabs (row.area)) <= CLOSE * fabs (row.area)))
    return NULL;
  g_autoptr (Element) moved = element_copy (element);

  for (int axis = 0; axis < 2; axis++)
    element_set (moved, VALUE_X + axis,
                 expr_new_number (number_tidy (vec2_along (vec2_sub (row.centroid, own.centroid), axis),
                                               100 * box_extent (unmoved->bounds))));
  return placed_new (moved, &(Scope){ UNIT_MM }, NULL);
}

static bool
has_border (const Placed *piece, const Boolean *boolean, guint index)
{
  for (guint i = 0; i < boolean->borders->len; i++) {
    const Border *border = &g_array_index (boolean->borders, Border, i);
    Vec2 point = vec2_add (boolean->origin, edge_point (&border->edge, 0.4));

    if ((border->operand == index || border->undone_by == index) &&
        isinf (path_distance (piece->path, transform_point_back (piece->place, point),
                              10 * CLOSE * box_extent (piece->bounds) + boolean->tolerance)))
      return false;
  }
  return true;
}

Placed *
standard_piece_find (const Results *results, guint index, const char *const **sizes)
{
  if (!part_is_trimmed (results, index))
    return NULL;
  for (gsize shape = 0; shape < G_N_ELEMENTS (shapes); shape++)
    for (int pose = 0; pose < 2 * shapes[shape].turns; pose++) {
      g_autoptr (Placed) piece = try_shape (shape, 360.0 * pose / shapes[shape].turns,
                                            pose >= shapes[shape].turns, results->rows[index]);

      if (piece && sizes)
        *sizes = shapes[shape].sizes;
      if (piece && has_border (piece, results->boolean, index))
        return g_steal_pointer (&piece);
    }
  return NULL;
}
