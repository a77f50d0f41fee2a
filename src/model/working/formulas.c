#include "model/working/formulas.h"

#include "model/analysis/standard-piece.h"
#include "model/document/shape-graph.h"
#include "model/text/convention.h"
#include "model/working/formula-table.h"
#include "model/working/integrals.h"

#include <glib/gi18n.h>
#include <string.h>

static const struct {
  const char *key, *symbol, *own_symbol;
  Dimension dimension;
  char letter; /* by which formulas call it */
} outputs[N_OUTPUTS] = {
  { "amount", "A", "A", DIMENSION_AREA, 'A' },    { "x", "x", "x_c", DIMENSION_LENGTH, 'X' },
  { "y", "y", "y_c", DIMENSION_LENGTH, 'Y' },     { "ix", "Ī_x", "Ī_u", DIMENSION_INERTIA, 'I' },
  { "iy", "Ī_y", "Ī_v", DIMENSION_INERTIA, 'J' }, { "ixy", "Ī_xy", "Ī_uv", DIMENSION_INERTIA, 'K' },
};

/* The shape that counts, and what is known of it in its own coordinates. */
typedef struct {
  const Writer *writer;
  guint index;
  const Placed *shape;
  Lamina own;
  Knowns knowns;
  const char *formulas[N_OUTPUTS];
} Piece;

static double
output_of (Lamina lamina, int output)
{
  return (double[]){ lamina.area,       lamina.centroid.x, lamina.centroid.y,
                     lamina.inertia.ix, lamina.inertia.iy, lamina.inertia.ixy }[output];
}

/* What an error in an output is measured against. */
static double
output_scale (Lamina lamina, int output)
{
  double polar = lamina.inertia.ix + lamina.inertia.iy;

  return output == OUTPUT_AREA ? lamina.area
         : output < OUTPUT_IX  ? sqrt (polar / lamina.area)
         : output < OUTPUT_IXY ? output_of (lamina, output)
                               : polar;
}

Known
formulas_output (const Writer *writer, guint part, int output)
{
  Lamina row = writer->results->rows[part];
  bool position = output == OUTPUT_X || output == OUTPUT_Y;

  return known_times (known_find (writer, outputs[output].symbol, outputs[output].dimension,
                                  output_of (row, output), "area.%u.%s", part, outputs[output].key),
                      position ? 1 : row.area * (output == OUTPUT_IXY ? convention_product_sign () : 1));
}

static bool
is_wanted (const Writer *writer, int output)
{
  return output < OUTPUT_IX || writer_wants (writer, output - OUTPUT_IX) ||
         reference_axes_angle (writer->results, writer->about) != 0;
}

/* Finding the formulas */

static void
bind_outputs (Piece *piece)
{
  for (int i = 0; i < N_OUTPUTS; i++)
    piece->knowns[(int) outputs[i].letter] =
        known_times (known_find (piece->writer, outputs[i].own_symbol, outputs[i].dimension,
                                 output_of (piece->own, i), "own.%u.%s", piece->index, outputs[i].key),
                     i == OUTPUT_IXY ? convention_product_sign () : 1);
}

/* A letter that the document uses for something else gets the part's number. */
static Known
find_size (const Piece *piece, char letter, int attribute)
{
  const Display *display = piece->writer->display;
  Dimension dimension = piece->shape->element->kind->attributes[attribute].dimension;
  Known size =
      known_find (piece->writer, dimension == DIMENSION_ANGLE ? "φ" : (char[]){ letter, 0 }, dimension,
                  piece->shape->values[attribute], "own.%u.value%d", piece->index, attribute);
  const double *parameter =
      g_hash_table_lookup (piece->writer->results->sketch->scope.parameters, size.symbol);
  bool itself = size.exact && size.exact->kind == TERM_NAME && g_str_equal (size.exact->text, size.symbol);

  if (parameter && (display->letters ? !itself : *parameter != size.value))
    return known_renamed (size, "%s_%u", size.symbol, piece->index + 1);
  return size;
}

static void
bind_sizes (Piece *piece, const char *symbols)
{
  g_auto (GStrv) pairs = g_strsplit (symbols, " ", -1);
  Known *knowns = piece->knowns;

  for (char **pair = pairs; *pair; pair++)
    knowns[(int) **pair] =
        find_size (piece, **pair, kind_find_attribute (piece->shape->element->kind, *pair + 2));
  if (strstr (symbols, "p=")) {
    knowns['q'] = knowns['p'];
    knowns['p'] = known_in_radians (knowns['q']);
  } else if (strstr (symbols, "=sides")) {
    knowns['q'] = known_number ("φ", DIMENSION_ANGLE, 360 / knowns['n'].value);
    knowns['q'].exact = knowns['n'].exact ? term_div (term_number (360), knowns['n'].exact) : NULL;
  }
}

static const ShapeFormulas *
find_shape (Piece *piece)
{
  for (const ShapeFormulas *shape = shape_formulas; shape->tag; shape++) {
    int i = 0;

    if (!g_str_equal (shape->tag, piece->shape->element->kind->tag))
      continue;
    bind_sizes (piece, shape->symbols);
    while (i < N_OUTPUTS && fabs (step_evaluate (shape->formulas[i], piece->knowns) -
                                  output_of (piece->own, i)) <= 1e-7 * output_scale (piece->own, i))
      i++;
    if (i == N_OUTPUTS)
      return shape;
  }
  return NULL;
}

static bool
use_shape (Piece *piece)
{
  const ShapeFormulas *shape = find_shape (piece);
  Known sizes[MAX_VALUES];
  guint count = 0;

  if (!shape)
    return false;
  for (const char *equals = strchr (shape->symbols, '='); equals; equals = strchr (equals + 1, '='))
    sizes[count++] = piece->knowns[equals[-1] == 'p' ? 'q' : equals[-1]];
  if (strstr (shape->symbols, "=sides"))
    sizes[count++] = piece->knowns['q'];
  step_list (piece->writer, sizes, count);
  for (int i = 0; i < N_OUTPUTS; i++)
    piece->formulas[i] = shape->formulas[i];
  return true;
}

static double
polygon_term (Loop loop, guint side, int output)
{
  Vec2 p = loop.edges[side].p[0], q = loop.edges[side].p[1];
  double factors[] = { 1,
                       p.x + q.x,
                       p.y + q.y,
                       p.y * p.y + p.y * q.y + q.y * q.y,
                       p.x * p.x + p.x * q.x + q.x * q.x,
                       2 * p.x * p.y + p.x * q.y + q.x * p.y + 2 * q.x * q.y };

  return copysign (1, loop_area (loop)) * vec2_cross (p, q) * factors[output];
}

/* Each side and the part's origin make a triangle, and these sum the triangles' integrals. */
static bool
use_polygon (Piece *piece)
{
  static const struct {
    const char *sum;
    Dimension dimension;
    const char *formula;
  } steps[N_OUTPUTS] = {
    { "Σc", DIMENSION_AREA, "B/2" },
    { "Σc(x_1 + x_2)", DIMENSION_FIRST_MOMENT, "C/(6*A)" },
    { "Σc(y_1 + y_2)", DIMENSION_FIRST_MOMENT, "D/(6*A)" },
    { "Σc(y_1² + y_1\\,y_2 + y_2²)", DIMENSION_INERTIA, "E/12-A*Y^2" },
    { "Σc(x_1² + x_1\\,x_2 + x_2²)", DIMENSION_INERTIA, "F/12-A*X^2" },
    { "Σc(2x_1\\,y_1 + x_1\\,y_2 + x_2\\,y_1 + 2x_2\\,y_2)", DIMENSION_INERTIA, "G/24-A*X*Y" },
  };
  Loop loop = path_loop (piece->shape->path, 0);

  for (guint i = 0; i < loop.count; i++)
    if (loop.edges[i].kind != EDGE_LINE)
      return false;
  if (piece->shape->path->loop_ends->len > 1 || loop.count > MOST_ADDENDS ||
      fabs (fabs (loop_area (loop)) - piece->own.area) > 1e-9 * piece->own.area)
    return false;
  writer_introduce (
      piece->writer,
      _ ("Each side, taken counter-clockwise from point 1 to point 2, has $c = x_1·y_2 − x_2·y_1$."));
  for (int i = 0; i < N_OUTPUTS; i++) {
    Known *addends = term_pool_allocate (loop.count * sizeof (Known)), *sum = &piece->knowns['B' + i];

    *sum = known_number (steps[i].sum, steps[i].dimension, 0);
    for (guint k = 0; k < loop.count; k++) {
      addends[k] = known_number ("", steps[i].dimension, polygon_term (loop, k, i));
      sum->value += addends[k].value;
    }
    sum->addends = addends;
    sum->count = loop.count;
    piece->formulas[i] = steps[i].formula;
  }
  return true;
}

/* Writing them */

/* @formula is for +∫xy dA where it is of a product, and is multiplied by @sign. */
static void
write_signed (const Piece *piece, Known result, const char *formula, double sign)
{
  g_autofree char *opposite = !formula          ? NULL
                              : *formula == '-' ? g_strdup (formula + 1)
                                                : g_strdup_printf ("-(%s)", formula);

  if (!formula || g_str_equal (formula, "0"))
    step_list (piece->writer, &result, 1);
  else
    step_write (piece->writer, result, sign < 0 ? opposite : formula, piece->knowns);
}

static void
write_own (const Piece *piece, int first, int last)
{
  for (int i = first; i <= last; i++)
    write_signed (piece, piece->knowns[(int) outputs[i].letter], piece->formulas[i],
                  i == OUTPUT_IXY ? convention_product_sign () : 1);
}

/* To the letters x and y. */
static void
bind_origin (Piece *piece)
{
  Known *origin = &piece->knowns['x'];

  for (int axis = 0; axis < 2; axis++)
    origin[axis] =
        known_find (piece->writer, axis == 0 ? "x_0" : "y_0", DIMENSION_LENGTH,
                    vec2_along (piece->shape->place.origin, axis), "own.%u.%c0", piece->index, "xy"[axis]);
}

static bool
is_nothing (const Known *known)
{
  return known->value == 0 && (!known->exact || term_is (known->exact, 0));
}

static bool
mentions_centroid (const Piece *piece)
{
  for (int i = OUTPUT_IX; i < N_OUTPUTS; i++)
    if (strpbrk (piece->formulas[i], "XY"))
      return true;
  return false;
}

/* With its own axes along x and y, one way or another, its formulas serve as they are. */
static void
write_upright (Piece *piece)
{
  const Writer *writer = piece->writer;
  Transform place = piece->shape->place;
  bool swapped = place.x.x == 0, by_centroid = mentions_centroid (piece);
  bool moved = place.x.x != 1 || place.y.y != 1 || !is_nothing (&piece->knowns['x']) ||
               !is_nothing (&piece->knowns['y']);
  bool integrated = !piece->formulas[OUTPUT_AREA]; /* so that x and y are variables */

  for (int axis = 0; !moved && !integrated && axis < 2; axis++)
    piece->knowns['X' + axis] = known_renamed (piece->knowns['X' + axis], "%c", "xy"[axis]);
  write_own (piece, integrated ? OUTPUT_X : OUTPUT_AREA,
             integrated || (by_centroid && moved) ? OUTPUT_Y : OUTPUT_AREA);
  for (int axis = 0; axis < 2 && (moved || !integrated); axis++) {
    int own = axis ^ swapped;
    double sign = vec2_along (own == 0 ? place.x : place.y, axis);
    const char *offset =
        by_centroid && moved ? (const char *[]){ "X", "Y" }[own] : piece->formulas[OUTPUT_X + own];
    g_autofree char *shifted = g_strdup_printf ("%c%c(%s)", "xy"[axis], sign < 0 ? '-' : '+', offset);

    if (is_nothing (&piece->knowns['X' + own]))
      offset = NULL;
    write_signed (piece, formulas_output (writer, piece->index, OUTPUT_X + axis),
                  offset && !is_nothing (&piece->knowns['x' + axis]) ? shifted : offset,
                  is_nothing (&piece->knowns['x' + axis]) ? sign : 1);
  }
  if (swapped && fabs (piece->own.inertia.ix - piece->own.inertia.iy) > 1e-9 * piece->own.inertia.ix)
    writer_introduce (writer,
                      _ ("It is turned by a quarter, so the formulas for $Ī_x$ and $Ī_y$ change places."));
  for (int i = OUTPUT_IX; i < N_OUTPUTS; i++)
    if (is_wanted (writer, i))
      write_signed (
          piece, formulas_output (writer, piece->index, i),
          piece->formulas[swapped && i < OUTPUT_IXY ? OUTPUT_IX + OUTPUT_IY - i : i],
          i < OUTPUT_IXY ? 1 : (place.x.x * place.y.y + place.x.y * place.y.x) * convention_product_sign ());
}

static void
write_turned (Piece *piece)
{
  static const char *const turned[N_OUTPUTS] = {
    [OUTPUT_X] = "x+X*cos(t)-Y*sin(t)", "y+X*sin(t)+Y*cos(t)",         "I*cos(t)^2+J*sin(t)^2±K*sin(2*t)",
    "I*sin(t)^2+J*cos(t)^2∓K*sin(2*t)", "K*cos(2*t)∓(I-J)/2*sin(2*t)",
  };
  const Writer *writer = piece->writer;
  Known *knowns = piece->knowns;

  writer_introduce (writer, _ ("Along its own axes $u$ and $v$:"));
  write_own (piece, OUTPUT_AREA, OUTPUT_IXY);
  if (piece->shape->element->mirror) {
    writer_introduce (writer, _ ("Mirroring changes the signs of $x_c$ and $Ī_uv$."));
    knowns['X'] = known_times (knowns['X'], -1);
    knowns['K'] = known_times (knowns['K'], -1);
  }
  knowns['t'] = known_find (writer, "α", DIMENSION_ANGLE, piece->shape->values[VALUE_ANGLE], "own.%u.value%d",
                            piece->index, VALUE_ANGLE);
  g_autofree char *angle = known_to_notation (&knowns['t'], writer->display);
  g_autofree char *sentence = g_strdup_printf (_ ("It is turned through $α$ = %s:"), angle);

  writer_introduce (writer, sentence);
  for (int i = OUTPUT_X; i < N_OUTPUTS; i++)
    if (is_wanted (writer, i))
      step_write (writer, formulas_output (writer, piece->index, i), turned[i], knowns);
}

static void
write_values (const Writer *writer, guint index)
{
  Known list[N_OUTPUTS];
  guint count = 0;

  for (int i = 0; i < N_OUTPUTS; i++)
    if (is_wanted (writer, i))
      list[count++] = formulas_output (writer, index, i);
  step_list (writer, list, OUTPUT_IX);
  step_list (writer, list + OUTPUT_IX, count - OUTPUT_IX);
}

static bool
is_rounding (const Attribute *attribute)
{
  return g_str_has_suffix (attribute->name, "radius");
}

/* The part with square corners, or NULL if it has none to round. */
static Placed *
sharpen (const Placed *part, const Scope *scope)
{
  g_autoptr (Element) sharp = element_copy (part->element);

  if (sharp->kind->centred || sharp->nodes || sharp->kind == &shape_graph)
    return NULL;
  for (int i = 0; sharp->kind->attributes[i].name; i++)
    element_set (sharp, i,
                 is_rounding (&sharp->kind->attributes[i]) || !sharp->values[i]
                     ? NULL
                     : expr_new_number (part->values[i]));
  return placed_new (sharp, scope, NULL);
}

static bool
write_rounded (const Writer *writer, guint index)
{
  const Placed *part = sketch_part (writer->results->sketch, index);
  const Attribute *attributes = part->element->kind->attributes;
  g_autoptr (Placed) sharp = sharpen (part, &writer->results->sketch->scope);
  Piece piece = { writer, index, sharp, sharp ? part_own_lamina (sharp) : (Lamina){ 0 } };

  bind_outputs (&piece);
  bool found = sharp && use_shape (&piece);

  if (found)
    write_own (&piece, OUTPUT_AREA, OUTPUT_IXY);
  writer_introduce (writer, found ? _ ("That is for square corners, along its own axes. With the rounded "
                                       "ones, by integration along the outline:")
                                  : _ ("By integration along the outline:"));
  for (int i = 0; found && attributes[i].name; i++)
    if (is_rounding (&attributes[i]) && part->values[i] > 0)
      writer_say (writer, BLOCK_LINE, "%s: %s", _ (attributes[i].label),
                  display_measure (writer->display, DIMENSION_LENGTH, part->values[i]).text);
  write_values (writer, index);
  return found;
}

static void
explain_trimming (const Writer *writer, const Placed *part, const Placed *standard)
{
  g_autoptr (GString) text = g_string_new (
      part->element->cut ? _ ("This cut overhangs the material, so only what it removes counts:")
                         : _ ("It overlaps earlier parts, so only what it adds counts:"));

  if (standard)
    g_string_append_printf (text, " %s", element_label (standard->element));
  writer_introduce (writer, text->str);
}

bool
formulas_write (const Writer *writer, guint index)
{
  const Placed *part = sketch_part (writer->results->sketch, index);
  g_autoptr (Placed) standard = standard_piece_find (writer->results, index, NULL);
  bool trimmed = standard || part_is_trimmed (writer->results, index);
  Piece piece = { writer, index, standard ? standard : part };

  if (trimmed)
    explain_trimming (writer, part, standard);
  if ((trimmed && !standard) || part->element->kind->form == FORM_GIVEN) {
    write_values (writer, index);
    return false;
  }
  piece.own = part_own_lamina (piece.shape);
  bind_outputs (&piece);
  bind_origin (&piece);
  if (part_has_integrals (piece.shape)) {
    integrals_write (writer, index, piece.knowns);
    piece.formulas[OUTPUT_X] = "Q/A";
    piece.formulas[OUTPUT_Y] = "R/A";
    piece.formulas[OUTPUT_IX] = "S-A*Y^2";
    piece.formulas[OUTPUT_IY] = "T-A*X^2";
    piece.formulas[OUTPUT_IXY] = "U-A*X*Y";
  } else if (!(piece.shape->element->nodes ? use_polygon (&piece) : use_shape (&piece))) {
    return write_rounded (writer, index);
  }
  if (piece.shape->place.x.x * piece.shape->place.x.y == 0)
    write_upright (&piece);
  else
    write_turned (&piece);
  return true;
}
