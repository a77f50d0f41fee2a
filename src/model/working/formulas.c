#include "model/working/formulas.h"

#include "base/number.h"
#include "model/document/shape-graph.h"
#include "model/working/formula-table.h"
#include "model/working/integrals.h"

#include <glib/gi18n.h>
#include <string.h>

/* A polygon with more sides than this has too many terms to write out. */
#define MOST_TERMS 12

/* All that a double holds. */
#define MOST_GUARDED_DIGITS 15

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

#define N_LETTERS 128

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
bind_sizes (Letter *letters, const char *symbols, const Placed *part, const Display *display)
{
  g_auto (GStrv) pairs = g_strsplit (symbols, " ", -1);

  for (char **pair = pairs; *pair; pair++) {
    int index = kind_find_attribute (part->element->kind, *pair + 2);
    Letter *letter = &letters[(int) **pair];

    *letter = (Letter){ { **pair }, part->values[index], part->element->kind->attributes[index].dimension };
    /* The letter may be taken already, as the unit. */
    if (display->symbolic && g_str_equal (letter->symbol, display->symbol))
      g_strlcat (letter->symbol, "_0", sizeof letter->symbol);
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
    else if (spelling == AS_NUMBERS && formula[1] == ')' && g_str_has_suffix (out->str, "("))
      g_string_append (out, display_value (display, letter->dimension, letter->value).text);
    else if (spelling == AS_NUMBERS)
      g_string_append (out, formulas_operand (display, letter->dimension, letter->value).text);
    else
      g_string_append_printf (out, "(%s)", number_text (letter->value).text);
    formula += i < G_N_ELEMENTS (tokens) ? strlen (tokens[i][0]) : 1;
  }
  return g_string_free (out, FALSE);
}

/* NaN if it has no value. */
static double
evaluate (const char *formula, const Letter *letters)
{
  g_autofree char *text = spell (formula, letters, AS_EXPRESSION, NULL);
  g_autoptr (Expr) expr = expr_parse (text, COMMA_REFUSE, NULL);
  double value;

  return expr && expr_evaluate (expr, &(Scope){ UNIT_MM, NULL }, &value, NULL) ? value : NAN;
}

static bool
agrees (const ShapeFormulas *shape, const Letter *letters, Lamina lamina)
{
  for (int i = 0; i < FORMULAS_PER_SHAPE; i++)
    if (!(fabs (evaluate (shape->formulas[i], letters) - output_of (lamina, i)) <=
          1e-7 * output_scale (lamina, i)))
      return false;
  return true;
}

/* What a reader who works from the printed numbers may be out by. */
static double
allowed_error (Lamina lamina, int output, const Display *display)
{
  return pow (10, 1 - display->digits) * (output_of (lamina, output) != 0 ? fabs (output_of (lamina, output))
                                                                          : output_scale (lamina, output));
}

/* Where a formula subtracts nearly equal terms, its numbers need more digits than its answer. */
static Display
guard_digits (const char *formula, const Letter *letters, Lamina lamina, int output, Display display)
{
  double allowed = allowed_error (lamina, output, &display);

  for (; display.digits < MOST_GUARDED_DIGITS; display.digits++) {
    Letter rounded[N_LETTERS];

    for (int i = 0; i < N_LETTERS; i++) {
      double factor = pow (display.per_unit, dimension_power (letters[i].dimension));
      double shown = letters[i].value * factor;

      rounded[i] = letters[i];
      if (shown != 0)
        rounded[i].value =
            number_to_multiple (shown, pow (10, floor (log10 (fabs (shown))) + 1 - display.digits)) / factor;
    }
    if (fabs (evaluate (formula, rounded) - output_of (lamina, output)) <= allowed)
      break;
  }
  return display;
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
  Letter letters[N_LETTERS] = { { "" } };
  g_autoptr (GString) sizes = g_string_new (NULL);

  bind_sizes (letters, shape->symbols, part, display);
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
    Display guarded = guard_digits (shape->formulas[i], letters, lamina, i, *display);
    g_autofree char *numbers = spell (shape->formulas[i], letters, AS_NUMBERS, &guarded);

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
  Letter letters[N_LETTERS] = { { "" } };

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
    Display guarded = *display;
    double largest = 0;

    for (guint k = 0; k < loop.count; k++)
      largest = fmax (largest, fabs (polygon_term (loop, k, i)) / (i == 1 || i == 2 ? lamina.area : 1));
    guarded.digits = CLAMP ((int) ceil (log10 (largest / allowed_error (lamina, i, display) + 1) + 0.5),
                            display->digits, MOST_GUARDED_DIGITS);
    for (guint k = 0; k < loop.count; k++) {
      double term = polygon_term (loop, k, i);

      g_string_append_printf (terms, "%s%s",
                              term < 0 ? (k > 0 ? " − " : "−")
                              : k > 0  ? " + "
                                       : "",
                              display_value (&guarded, steps[i].dimension, fabs (term)).text);
    }
    g_autofree char *symbols = spell (steps[i].rest, letters, AS_SYMBOLS, display);
    g_autofree char *numbers = spell (steps[i].rest, letters, AS_NUMBERS, &guarded);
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

void
formulas_write_turn (const Placed *part, const Display *display, GPtrArray *lines)
{
  static const char *const formulas[] = { "I*cos(p)^2+J*sin(p)^2+K*sin(2*p)",
                                          "I*sin(p)^2+J*cos(p)^2-K*sin(2*p)", "(J-I)*sin(2*p)/2+K*cos(2*p)" };
  Lamina lamina = part_own_lamina (part);
  double angle = angle_normalise (part->values[VALUE_ANGLE]);
  Letter letters[N_LETTERS] = {
    ['I'] = { "Ī_x", lamina.inertia.ix, DIMENSION_INERTIA },
    ['J'] = { "Ī_y", lamina.inertia.iy, DIMENSION_INERTIA },
    ['K'] = { "Ī_xy", lamina.inertia.ixy * (part->element->mirror ? -1 : 1), DIMENSION_INERTIA },
    ['p'] = { "α", angle_to_radians (angle) },
  };

  if (part->element->mirror)
    g_ptr_array_add (lines, g_strdup (_ ("Mirroring changes the signs of $x_c$ and $Ī_xy$.")));
  if (angle == 0)
    return;
  lamina.inertia =
      inertia_turn ((Inertia){ letters['I'].value, letters['J'].value, letters['K'].value }, -angle);
  if (fabs (lamina.inertia.ixy) <= 1e-13 * output_scale (lamina, 5))
    lamina.inertia.ixy = 0;
  g_ptr_array_add (lines, g_strdup_printf (_ ("Turning it through $α$ = %s = %s rad gives:"),
                                           display_measure (display, DIMENSION_ANGLE, angle).text,
                                           display_number (letters['p'].value, display->digits).text));
  for (int i = 3; i < FORMULAS_PER_SHAPE; i++) {
    Display guarded = guard_digits (formulas[i - 3], letters, lamina, i, *display);
    g_autofree char *symbols = spell (formulas[i - 3], letters, AS_SYMBOLS, display);
    g_autofree char *numbers = spell (formulas[i - 3], letters, AS_NUMBERS, &guarded);

    g_ptr_array_add (
        lines, g_strdup_printf ("%s = %s = %s", symbols, numbers,
                                display_measure (display, DIMENSION_INERTIA, output_of (lamina, i)).text));
  }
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

  if (sharp->kind->centred || sharp->nodes)
    return NULL;
  for (int i = 0; sharp->kind->attributes[i].name; i++)
    if (is_rounding (&sharp->kind->attributes[i]))
      element_set (sharp, i, NULL);
  return placed_new (sharp, scope, NULL);
}

static void
write_integrals (const Placed *part, const Display *display, GPtrArray *lines)
{
  g_autoptr (GArray) integrals = integrals_of (part, display);

  g_ptr_array_add (lines, g_strdup (_ ("By upright strips, about the part’s own axes:")));
  for (guint i = 0; i < integrals->len; i++) {
    const Integral *line = &g_array_index (integrals, Integral, i);

    g_ptr_array_add (lines,
                     isnan (line->value)
                         ? g_strdup (line->statement)
                         : g_strconcat (line->statement, " = ",
                                        display_measure (display, line->dimension, line->value).text, NULL));
  }
  g_ptr_array_add (lines, g_strdup (_ ("About its centroid:")));
}

static void
write_radii (const Placed *part, const Display *display, GPtrArray *lines)
{
  const Attribute *attributes = part->element->kind->attributes;

  for (int i = 0; attributes[i].name; i++)
    if (is_rounding (&attributes[i]) && part->values[i] > 0)
      g_ptr_array_add (lines,
                       g_strdup_printf ("%s: %s", _ (attributes[i].label),
                                        display_measure (display, DIMENSION_LENGTH, part->values[i]).text));
}

bool
formulas_write (const Placed *part, const Scope *scope, const Display *display, GPtrArray *lines)
{
  Lamina own = part_own_lamina (part);

  if (part_has_integrals (part))
    write_integrals (part, display, lines);
  if (part->element->kind == &shape_graph || part->element->kind->form == FORM_GIVEN) {
    formulas_write_values (own, true, display, lines);
    return false;
  }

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
  if (found)
    write_radii (part, display, lines);
  formulas_write_values (own, true, display, lines);
  return found;
}
