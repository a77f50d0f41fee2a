#include "model/working/integrals.h"

#include "base/language.h"
#include "geometry/strand.h"
#include "model/document/shape-graph.h"
#include "model/document/shapes.h"
#include "model/text/notation.h"

bool
part_has_integrals (const Placed *part)
{
  const Kind *kind = part->element->kind;

  return placed_is_active (part) &&
         (kind == &shape_graph || kind == &shape_spandrel || kind == &shape_parabola);
}

static char *
quote_formula (const Expr *formula)
{
  g_autofree char *text = language_mark_decimals (formula ? expr_text (formula) : "0");

  return notation_quote (text);
}

static char *
spell_upper (const Placed *part, const Display *display)
{
  const double *v = part->values;
  ShortText width = display_value (display, DIMENSION_LENGTH, v[WIDTH]);
  ShortText height = display_value (display, DIMENSION_LENGTH, v[HEIGHT]);

  if (part->element->kind == &shape_graph)
    return quote_formula (part->element->values[GRAPH_UPPER]);
  if (part->element->kind == &shape_spandrel)
    return g_strdup_printf ("%s·($x$/%s)${|%s}$", height.text, width.text,
                            display_number (v[SPANDREL_POWER], 6).text);
  if (v[PARABOLA_HALF] != 0)
    return g_strdup_printf ("%s·(1 − ($x$/%s)²)", height.text, width.text);
  return g_strdup_printf ("4·%s·($x$/%s)·(1 − $x$/%s)", height.text, width.text, width.text);
}

static void G_GNUC_PRINTF (4, 5)
    state (GArray *lines, Dimension dimension, double value, const char *format, ...)
{
  Integral line = { NULL, dimension, value };
  va_list arguments;

  va_start (arguments, format);
  line.statement = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_array_append_val (lines, line);
}

static void
integral_clear (gpointer line)
{
  g_free (((Integral *) line)->statement);
}

GArray *
integrals_of (const Placed *part, const Display *display)
{
  GArray *lines = g_array_new (FALSE, FALSE, sizeof (Integral));
  bool graph = part->element->kind == &shape_graph;
  const Expr *under = graph ? part->element->values[GRAPH_LOWER] : NULL;
  Lamina own = part_own_lamina (part);
  Inertia inertia = inertia_shift (own.inertia, own.area, own.centroid);
  g_autofree char *upper = spell_upper (part, display);
  g_autofree char *lower = quote_formula (under);
  g_autofree char *sign = g_strdup_printf (
      "∫${%s|%s}$ ", display_value (display, DIMENSION_LENGTH, graph ? part->values[GRAPH_FROM] : 0).text,
      display_value (display, DIMENSION_LENGTH, part->values[graph ? GRAPH_TO : WIDTH]).text);

  g_array_set_clear_func (lines, integral_clear);
  state (lines, DIMENSION_NONE, NAN, "$y_2$ = %s", upper);
  state (lines, DIMENSION_NONE, NAN, "$y_1$ = %s", lower);
  state (lines, DIMENSION_AREA, own.area, "$A$ = ∫$dA$ = %s|$y_2 − y_1$| $dx$", sign);
  state (lines, DIMENSION_FIRST_MOMENT, own.area * own.centroid.x, "$Q_y$ = %s$x dA$", sign);
  state (lines, DIMENSION_FIRST_MOMENT, own.area * own.centroid.y, "$Q_x$ = %s$½(y_1 + y_2) dA$", sign);
  state (lines, DIMENSION_LENGTH, own.centroid.x, "$x_c = Q_y/A$");
  state (lines, DIMENSION_LENGTH, own.centroid.y, "$y_c = Q_x/A$");
  state (lines, DIMENSION_INERTIA, inertia.ix, "$I_x$ = %s$⅓$|$y_2³ − y_1³$| $dx$", sign);
  state (lines, DIMENSION_INERTIA, inertia.iy, "$I_y$ = %s$x² dA$", sign);
  state (lines, DIMENSION_INERTIA, inertia.ixy, "$I_xy$ = %s$½x(y_1 + y_2) dA$", sign);
  return lines;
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
