#include "model/working/integrals.h"

#include "geometry/strand.h"
#include "model/algebra/term-write.h"
#include "model/document/shape-graph.h"
#include "model/document/shapes.h"
#include "model/text/convention.h"

#include <glib/gi18n.h>

#define SAMPLES 200

/* The integrands are over x: first between y = U and y = L, and then between y = U and 0. */
static const struct {
  const char *symbol, *key, *over_area, *integrands[2];
  Dimension dimension;
  char letter;
} integrals[] = {
  { "A", "amount", "", { "U-L", "U" }, DIMENSION_AREA },
  { "Q_y", "ax", "x ", { "x*(U-L)", "x*U" }, DIMENSION_FIRST_MOMENT, 'Q' },
  { "Q_x", "ay", "y ", { "(U^2-L^2)/2", "U^2/2" }, DIMENSION_FIRST_MOMENT, 'R' },
  { "x_c = \\f{Q_y}{A}", "x", .dimension = DIMENSION_LENGTH },
  { "y_c = \\f{Q_x}{A}", "y", .dimension = DIMENSION_LENGTH },
  { "I_x", "raw0", "y² ", { "(U^3-L^3)/3", "U^3/3" }, DIMENSION_INERTIA, 'S' },
  { "I_y", "raw1", "x² ", { "x^2*(U-L)", "x^2*U" }, DIMENSION_INERTIA, 'T' },
  { "I_xy", "raw2", "xy ", { "x*(U^2-L^2)/2", "x*U^2/2" }, DIMENSION_INERTIA, 'U' },
};

#define FIRST_INTEGRAL (INTEGRALS_PER_PART - G_N_ELEMENTS (integrals))

typedef struct {
  const Term *upper, *lower, *from, *to;
  bool cross; /* so that each is the upper one somewhere */
} Curves;

bool
part_has_integrals (const Placed *part)
{
  const Kind *kind = part->element->kind;

  return placed_is_active (part) &&
         (kind == &shape_graph || kind == &shape_spandrel || kind == &shape_parabola);
}

static const Term *
look_up (const char *name, gpointer scope)
{
  double value = NAN;

  scope_look_up (scope, name, &value, NULL);
  return term_leaf (TERM_NAME, name, value);
}

static const Term *
find_size (const Writer *writer, guint index, int attribute)
{
  const Placed *part = sketch_part (writer->results->sketch, index);
  Known size = known_find (writer, "", part->element->kind->attributes[attribute].dimension,
                           part->values[attribute], "own.%u.value%d", index, attribute);

  return known_to_term (&size, writer->display);
}

static Curves
read_graph (const Writer *writer, guint index)
{
  const Placed *part = sketch_part (writer->results->sketch, index);
  const Scope *scope = &writer->results->sketch->scope;
  const Term *ends[2];
  bool above = false, below = false;

  for (int i = 0; i < 2; i++)
    ends[i] = part->element->values[GRAPH_UPPER + i]
                  ? term_read (part->element->values[GRAPH_UPPER + i], scope->unit, look_up, (gpointer) scope)
                  : term_number (0);
  for (int i = 0; i < SAMPLES; i++) {
    g_autoptr (TermPool) pool G_GNUC_UNUSED = term_pool_open ();
    const Term *x = term_number (part->values[GRAPH_FROM] +
                                 (i + 0.5) / SAMPLES * (part->values[GRAPH_TO] - part->values[GRAPH_FROM]));
    double height = term_replace (ends[0], "x", x)->value - term_replace (ends[1], "x", x)->value;

    above |= !(height <= writer->results->tolerance);
    below |= !(height >= -writer->results->tolerance);
  }
  for (int i = 0; i < 2; i++)
    ends[i] = ends[i]->kind == TERM_UNKNOWN ? term_leaf (TERM_SYMBOL, i == 0 ? "f(x)" : "g(x)", NAN)
                                            : term_replace (ends[i], "x", term_leaf (TERM_SYMBOL, "x", NAN));
  return (Curves){ ends[!above], ends[above], find_size (writer, index, GRAPH_FROM),
                   find_size (writer, index, GRAPH_TO), above && below };
}

static Curves
read_curves (const Writer *writer, guint index)
{
  const Placed *part = sketch_part (writer->results->sketch, index);

  if (part->element->kind == &shape_graph)
    return read_graph (writer, index);
  bool spandrel = part->element->kind == &shape_spandrel;
  const Term *letters[N_FORMULA_LETTERS] = { ['x'] = term_leaf (TERM_SYMBOL, "x", NAN),
                                             ['b'] = find_size (writer, index, WIDTH),
                                             ['h'] = find_size (writer, index, HEIGHT),
                                             ['n'] = spandrel ? find_size (writer, index, SPANDREL_POWER)
                                                              : NULL };

  return (Curves){ step_read (spandrel                           ? "h*(x/b)^n"
                              : part->values[PARABOLA_HALF] != 0 ? "h*(1-(x/b)^2)"
                                                                 : "4*h*x*(b-x)/b^2",
                              letters),
                   term_number (0), term_number (0), letters['b'] };
}

static void
append_integral (GString *line, const Curves *curves, const char *integrand, const Term *upper,
                 const Term *lower)
{
  const Term *letters[N_FORMULA_LETTERS] = {
    ['x'] = term_leaf (TERM_SYMBOL, "x", NAN), ['U'] = upper, ['L'] = lower
  };
  const Term *term = step_read (integrand, letters), *bare = term->kind == TERM_GROUP ? term->left : term;
  bool sum = bare->kind == TERM_SUM || bare->kind == TERM_DIFFERENCE || bare->kind == TERM_NEGATION;
  g_autofree char *from = term_to_notation (curves->from), *to = term_to_notation (curves->to),
                  *inside = term_to_notation (term);

  g_string_append_printf (line, " = \\i{%s}{%s}\u2009%s%s%s\u2009dx", from, to, sum ? "\\p{" : "", inside,
                          sum ? "}" : "");
}

static char *
state_integral (gsize row, const Curves *curves)
{
  bool flat = term_is (curves->lower, 0) && !curves->cross;
  GString *line = g_string_new ("$");

  /* The other convention's product is the opposite of this. */
  if (integrals[row].letter != 'U' || convention_product_sign () > 0)
    g_string_append_printf (line, "%s%s", integrals[row].symbol, integrals[row].over_area ? " = " : "");
  if (integrals[row].over_area) {
    g_string_append_printf (line, "∫%sdA", integrals[row].over_area);
    append_integral (line, curves, integrals[row].integrands[flat],
                     term_leaf (TERM_SYMBOL, flat ? "y" : "y_2", NAN), term_leaf (TERM_SYMBOL, "y_1", NAN));
  }
  if (integrals[row].over_area && !curves->cross)
    append_integral (line, curves, integrals[row].integrands[flat],
                     term_node (TERM_GROUP, curves->upper, NULL),
                     term_node (TERM_GROUP, curves->lower, NULL));
  return g_string_free (g_string_append_c (line, '$'), FALSE);
}

static char *
state_curves (const Curves *curves, const char *unit)
{
  g_autofree char *upper = term_to_notation (curves->upper), *lower = term_to_notation (curves->lower);
  GString *line = g_string_new (NULL);

  if (curves->cross)
    g_string_printf (line, _ ("$y_2$ is the greater and $y_1$ the lesser of $%s$ and $%s$"), upper, lower);
  else if (term_is (curves->lower, 0))
    g_string_printf (line, "$y = %s$", upper);
  else
    g_string_printf (line, "$y_2 = %s$" FORMULA_GAP "$y_1 = %s$", upper, lower);
  if (g_regex_match_simple ("\\\\t{(sin|cos|tan)}", line->str, 0, 0))
    g_string_append_printf (line, "  (%s)", _ ("angles in degrees"));
  if (unit)
    g_string_append_printf (line, "  (%s)", unit);
  return g_string_free (line, FALSE);
}

static void
integral_clear (gpointer line)
{
  g_free (((Integral *) line)->statement);
}

GArray *
integrals_of (const Writer *writer, guint index)
{
  const Placed *part = sketch_part (writer->results->sketch, index);
  GArray *lines = g_array_new (FALSE, FALSE, sizeof (Integral));
  Lamina own = part_own_lamina (part);
  Inertia inertia = inertia_shift (own.inertia, own.area, own.centroid);
  const double values[] = { own.area,
                            own.area * own.centroid.x,
                            own.area * own.centroid.y,
                            own.centroid.x,
                            own.centroid.y,
                            inertia.ix,
                            inertia.iy,
                            inertia.ixy };

  /* A typed formula is in the document's unit, whichever is shown. */
  Unit unit = writer->results->sketch->scope.unit;
  bool other_unit = part->element->kind == &shape_graph && writer->display->per_unit != 1;
  Display as_typed = display_in (unit, unit, writer->display->digits);
  Writer typist = *writer;

  typist.display = other_unit ? &as_typed : writer->display;
  Curves curves = read_curves (&typist, index);
  Integral opening[] = {
    { state_curves (&curves, other_unit ? unit_name (unit) : NULL), { .value = NAN } },
    { g_strdup_printf (_ ("An upright strip has %s"), term_is (curves.lower, 0) && !curves.cross
                                                          ? "$dA = y\u2009dx$"
                                                          : "$dA = (y_2 − y_1)\u2009dx$"),
      { .value = NAN } },
  };

  g_array_set_clear_func (lines, integral_clear);
  g_array_append_vals (lines, opening, FIRST_INTEGRAL);
  for (gsize i = 0; i < G_N_ELEMENTS (integrals); i++) {
    const char *symbol =
        integrals[i].letter == 'U' && convention_product_sign () < 0 ? "∫xy\u2009dA" : integrals[i].symbol;
    Integral line = { state_integral (i, &curves),
                      known_find (writer, symbol, integrals[i].dimension, values[i], "own.%u.%s", index,
                                  integrals[i].key) };

    g_array_append_val (lines, line);
  }
  return lines;
}

void
integrals_write (const Writer *writer, guint index, Knowns knowns)
{
  g_autoptr (GArray) lines = integrals_of (writer, index);

  writer_introduce (writer, _ ("By upright strips, about the part’s own axes:"));
  for (guint i = 0; i < lines->len; i++) {
    const Integral *line = &g_array_index (lines, Integral, i);
    g_autofree char *value = i >= FIRST_INTEGRAL ? known_to_notation (&line->known, writer->display) : NULL;

    if (!value || integrals[i - FIRST_INTEGRAL].over_area)
      writer_say (writer, BLOCK_LINE, "%s%s%s", line->statement, value ? " = " : "", value ? value : "");
    if (value && integrals[i - FIRST_INTEGRAL].letter)
      knowns[(int) integrals[i - FIRST_INTEGRAL].letter] = line->known;
  }
}

/* Where the upright line at @x meets @path. With x and y exchanged, its edges are cut into strands. */
static Box
span_at (const Path *path, double x)
{
  Box span = box_empty ();

  for (guint i = 0; i < path->edges->len; i++) {
    Edge turned = edge_transform (path_edge (path, i), (Transform){ { 0, 1 }, { 1, 0 }, { 0, 0 } });
    Edge pieces[STRANDS_PER_EDGE];
    int count =
        edge_hull (&turned).min.y <= x && x <= edge_hull (&turned).max.y ? strand_split (&turned, pieces) : 0;

    for (int k = 0; k < count; k++) {
      Edge strand = pieces[k].p[0].y < edge_end (&pieces[k]).y ? pieces[k] : edge_reverse (&pieces[k]);

      if (strand.p[0].y <= x && x < edge_end (&strand).y)
        span = box_include (span, vec2 (x, strand_x (&strand, x)));
    }
  }
  return span;
}

Box
integrals_strip (const Placed *part)
{
  static const double places[] = { 0.25, 0.85, 0.15, 0.62, 0.38 };
  Box bounds = path_bounds (part->path, transform_move (vec2 (0, 0)));
  Box best = { bounds.min, bounds.min };

  /* The first places keep clear of where a centroid usually is, so a later one has to be much better. */
  for (gsize i = 0; i < G_N_ELEMENTS (places); i++) {
    Box span = span_at (part->path, vec2_lerp (bounds.min, bounds.max, places[i]).x);

    if (box_extent (span) > 2 * box_extent (best))
      best = span;
  }
  best.min.x -= box_size (bounds).x / 60;
  best.max.x += box_size (bounds).x / 60;
  return best;
}
