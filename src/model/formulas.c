#include "model/formulas.h"

#include "model/formula-table.h"
#include "model/number.h"

#include <glib/gi18n.h>
#include <string.h>

/* A polygon with more sides than this has too many terms to write out. */
#define MOST_TERMS 12

/* In the order of ShapeFormulas. */
static const struct {
  const char *own_symbol, *symbol;
  Dimension dimension;
  char letter; /* by which later formulas call it */
} outputs[FORMULAS_PER_SHAPE] = {
  { "A", "A", DIMENSION_AREA, 'A' },     { "x_c", "x", DIMENSION_LENGTH, 'X' },
  { "y_c", "y", DIMENSION_LENGTH, 'Y' }, { "Ī_x", "Ī_x", DIMENSION_INERTIA },
  { "Ī_y", "Ī_y", DIMENSION_INERTIA },   { "Ī_xy", "Ī_xy", DIMENSION_INERTIA },
};

typedef struct {
  char symbol[8];
  double value;
  Dimension dimension;
} Letter;

typedef enum {
  AS_SYMBOLS,
  AS_NUMBERS,
  AS_EXPRESSION,
} Spelling;

static double
output_of (Lamina lamina, int index)
{
  return (double[]){ lamina.area,       lamina.centroid.x, lamina.centroid.y,
                     lamina.inertia.ix, lamina.inertia.iy, lamina.inertia.ixy }[index];
}

/* What an error in an output is measured against. */
static double
output_scale (Lamina lamina, int index)
{
  double polar = lamina.inertia.ix + lamina.inertia.iy;

  return index == 0  ? lamina.area
         : index < 3 ? sqrt (polar / lamina.area)
         : index < 5 ? output_of (lamina, index)
                     : polar;
}

Lamina
part_own_lamina (const Placed *part)
{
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

bool
part_is_trimmed (const Results *results, guint index)
{
  const Placed *part = sketch_part (results->sketch, index);
  double area = fabs (results->rows[index].area);

  if (area == 0)
    return false;
  double allowed = 1e-9 * area + 16 * results->tolerance * box_extent (part->bounds);

  /* The first test spares most parts a boolean of their own. */
  if (part->path->loop_ends->len == 1 &&
      fabs (fabs (loop_area (path_loop (part->path, 0))) - area) <= allowed)
    return false;
  return part_own_lamina (part).area - area > allowed;
}

ShortText
formulas_operand (const Display *display, Dimension dimension, double value)
{
  ShortText number = display_value (display, dimension, value);
  ShortText bracketed = { "(" };

  g_strlcat (bracketed.text, number.text, sizeof bracketed.text);
  g_strlcat (bracketed.text, ")", sizeof bracketed.text);
  return value < 0 || strstr (number.text, "×") ? bracketed : number;
}

/* These fill @letters, which goes by ASCII code. */
static void
bind_sizes (Letter *letters, const char *symbols, const Placed *part)
{
  g_auto (GStrv) pairs = g_strsplit (symbols, " ", -1);

  for (char **pair = pairs; *pair; pair++) {
    int index = kind_find_attribute (part->element->kind, *pair + 2);
    Letter *letter = &letters[(int) **pair];

    *letter = (Letter){ { **pair }, part->values[index], part->element->kind->attributes[index].dimension };
    if (letter->dimension == DIMENSION_ANGLE)
      *letter = (Letter){ "φ", angle_to_radians (letter->value), DIMENSION_NONE };
  }
}

static void
bind_outputs (Letter *letters, Lamina lamina)
{
  for (int i = 0; outputs[i].letter; i++) {
    letters[(int) outputs[i].letter] = (Letter){ "", output_of (lamina, i), outputs[i].dimension };
    g_strlcpy (letters[(int) outputs[i].letter].symbol, outputs[i].own_symbol, sizeof letters->symbol);
  }
}

static char *
spell (const char *formula, const Letter *letters, Spelling spelling, const Display *display)
{
  /* The functions of an expression take degrees. */
  static const char *const tokens[][3] = {
    { "sin(", "sin(", "sin(180/pi*" },
    { "cos(", "cos(", "cos(180/pi*" },
    { "pi", "$π$", "pi" },
    { "*", "·", "*" },
    { "+", " + ", "+" },
    { "-", " − ", "-" },
    { "^2", "²", "^2" },
    { "^3", "³", "^3" },
    { "^4", "⁴", "^4" },
  };
  GString *out = g_string_new (NULL);

  if (*formula == '-' && spelling != AS_EXPRESSION) {
    g_string_append (out, "−");
    formula++;
  }
  while (*formula) {
    const Letter *letter = &letters[(int) *formula];
    gsize i = 0;

    while (i < G_N_ELEMENTS (tokens) && !g_str_has_prefix (formula, tokens[i][0]))
      i++;
    if (i < G_N_ELEMENTS (tokens))
      g_string_append (out, tokens[i][spelling == AS_EXPRESSION ? 2 : 1]);
    else if (!*letter->symbol)
      g_string_append_c (out, *formula);
    else if (spelling == AS_SYMBOLS)
      g_string_append_printf (out, "$%s$", letter->symbol);
    else if (spelling == AS_NUMBERS)
      g_string_append (out, formulas_operand (display, letter->dimension, letter->value).text);
    else
      g_string_append_printf (out, "(%s)", number_text (letter->value).text);
    formula += i < G_N_ELEMENTS (tokens) ? strlen (tokens[i][0]) : 1;
  }
  return g_string_free (out, FALSE);
}

static bool
agrees (const ShapeFormulas *shape, const Letter *letters, Lamina lamina)
{
  for (int i = 0; i < FORMULAS_PER_SHAPE; i++) {
    g_autofree char *text = spell (shape->formulas[i], letters, AS_EXPRESSION, NULL);
    g_autoptr (Expr) expr = expr_parse (text, COMMA_REFUSE, NULL);
    double value;

    if (!expr || !expr_evaluate (expr, &(Scope){ UNIT_MM, NULL }, &value, NULL) ||
        !(fabs (value - output_of (lamina, i)) <= 1e-7 * output_scale (lamina, i)))
      return false;
  }
  return true;
}

static void
write_step (GPtrArray *lines, int output, const char *symbols, const char *numbers, Lamina lamina,
            const Display *display)
{
  g_ptr_array_add (
      lines,
      g_str_equal (symbols, "0")
          ? g_strdup_printf ("$%s$ = 0", outputs[output].own_symbol)
          : g_strdup_printf (
                "$%s$ = %s = %s = %s", outputs[output].own_symbol, symbols, numbers,
                display_measure (display, outputs[output].dimension, output_of (lamina, output)).text));
}

static bool
write_shape (const ShapeFormulas *shape, const Placed *part, Lamina lamina, const Display *display,
             GPtrArray *lines)
{
  Letter letters[128] = { { "" } };
  g_autoptr (GString) sizes = g_string_new (NULL);

  bind_sizes (letters, shape->symbols, part);
  bind_outputs (letters, lamina);
  if (!agrees (shape, letters, lamina))
    return false;
  for (const char *equals = strchr (shape->symbols, '='); equals; equals = strchr (equals + 1, '=')) {
    const Letter *letter = &letters[(int) equals[-1]];

    g_string_append_printf (sizes, "%s$%s$ = %s%s", sizes->len > 0 ? FORMULA_GAP : "", letter->symbol,
                            display_measure (display, letter->dimension, letter->value).text,
                            g_str_equal (letter->symbol, "φ") ? " rad" : "");
  }
  g_ptr_array_add (lines, g_strdup (sizes->str));
  for (int i = 0; i < FORMULAS_PER_SHAPE; i++) {
    g_autofree char *symbols = spell (shape->formulas[i], letters, AS_SYMBOLS, display);
    g_autofree char *numbers = spell (shape->formulas[i], letters, AS_NUMBERS, display);

    write_step (lines, i, symbols, numbers, lamina, display);
  }
  return true;
}

static bool
write_any_shape (const Placed *part, Lamina lamina, const Display *display, GPtrArray *lines)
{
  for (const ShapeFormulas *shape = shape_formulas; shape->tag; shape++)
    if (g_str_equal (shape->tag, part->element->kind->tag) &&
        write_shape (shape, part, lamina, display, lines))
      return true;
  return false;
}

/* Each side and the part's origin make a triangle, and these sum the triangles' integrals. */
static bool
write_polygon (const Path *path, Lamina lamina, const Display *display, GPtrArray *lines)
{
  static const struct {
    const char *sum;
    Dimension dimension;
    const char *rest;
  } steps[FORMULAS_PER_SHAPE] = {
    { "Σ$c$", DIMENSION_AREA, "/2" },
    { "Σ$c·(x_1 + x_2)$", DIMENSION_FIRST_MOMENT, "/(6*A)" },
    { "Σ$c·(y_1 + y_2)$", DIMENSION_FIRST_MOMENT, "/(6*A)" },
    { "Σ$c·(y_1² + y_1·y_2 + y_2²)$", DIMENSION_INERTIA, "/12-A*Y^2" },
    { "Σ$c·(x_1² + x_1·x_2 + x_2²)$", DIMENSION_INERTIA, "/12-A*X^2" },
    { "Σ$c·(2·x_1·y_1 + x_1·y_2 + x_2·y_1 + 2·x_2·y_2)$", DIMENSION_INERTIA, "/24-A*X*Y" },
  };
  Loop loop = path_loop (path, 0);
  Letter letters[128] = { { "" } };

  for (guint i = 0; i < loop.count; i++)
    if (loop.edges[i].kind != EDGE_LINE)
      return false;
  if (path->loop_ends->len > 1 || loop.count > MOST_TERMS ||
      fabs (fabs (loop_area (loop)) - lamina.area) > 1e-9 * lamina.area)
    return false;
  bind_outputs (letters, lamina);
  g_ptr_array_add (
      lines,
      g_strdup (
          _ ("Each side, taken counter-clockwise from point 1 to point 2, has $c = x_1·y_2 − x_2·y_1$.")));
  for (int i = 0; i < FORMULAS_PER_SHAPE; i++) {
    g_autoptr (GString) terms = g_string_new (NULL);
    g_autofree char *symbols = spell (steps[i].rest, letters, AS_SYMBOLS, display);
    g_autofree char *numbers = spell (steps[i].rest, letters, AS_NUMBERS, display);

    for (guint k = 0; k < loop.count; k++) {
      Vec2 p = loop.edges[k].p[0], q = loop.edges[k].p[1];
      double factors[] = { 1,
                           p.x + q.x,
                           p.y + q.y,
                           p.y * p.y + p.y * q.y + q.y * q.y,
                           p.x * p.x + p.x * q.x + q.x * q.x,
                           2 * p.x * p.y + p.x * q.y + q.x * p.y + 2 * q.x * q.y };
      double term = copysign (1, loop_area (loop)) * vec2_cross (p, q) * factors[i];

      g_string_append_printf (terms, "%s%s",
                              term < 0 ? (k > 0 ? " − " : "−")
                              : k > 0  ? " + "
                                       : "",
                              display_value (display, steps[i].dimension, fabs (term)).text);
    }
    g_autofree char *formula = g_strconcat (steps[i].sum, symbols, NULL);
    g_autofree char *worked = g_strconcat ("(", terms->str, ")", numbers, NULL);

    write_step (lines, i, formula, worked, lamina, display);
  }
  return true;
}

void
formulas_write_values (Lamina lamina, bool own, const Display *display, GPtrArray *lines)
{
  for (int first = 0; first < FORMULAS_PER_SHAPE; first += 3) {
    GString *line = g_string_new (NULL);

    for (int i = first; i < first + 3; i++)
      g_string_append_printf (line, "%s$%s$ = %s", i > first ? FORMULA_GAP : "",
                              own ? outputs[i].own_symbol : outputs[i].symbol,
                              display_measure (display, outputs[i].dimension, output_of (lamina, i)).text);
    g_ptr_array_add (lines, g_string_free (line, FALSE));
  }
}

/* The part with square corners, or NULL if it has none to round. */
static Placed *
sharpen (const Placed *part, const Scope *scope)
{
  g_autoptr (Element) sharp = element_copy (part->element);

  if (sharp->kind->centred || sharp->nodes)
    return NULL;
  for (int i = 0; sharp->kind->attributes[i].name; i++)
    if (g_str_has_suffix (sharp->kind->attributes[i].name, "radius"))
      element_set (sharp, i, NULL);
  return placed_new (sharp, scope, NULL);
}

bool
formulas_write (const Placed *part, const Scope *scope, const Display *display, GPtrArray *lines)
{
  Lamina own = part_own_lamina (part);

  if (part->element->nodes ? write_polygon (part->path, own, display, lines)
                           : write_any_shape (part, own, display, lines))
    return true;
  g_autoptr (Placed) sharp = sharpen (part, scope);
  bool found = sharp && write_any_shape (sharp, part_own_lamina (sharp), display, lines);

  g_ptr_array_add (
      lines,
      g_strdup (
          found ? _ ("That is for square corners. With the rounded ones, by integration along the outline:")
                : _ ("By integration along the outline:")));
  formulas_write_values (own, true, display, lines);
  return found;
}
