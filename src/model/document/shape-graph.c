#include "model/document/shape-graph.h"

#include "geometry/fit.h"
#include "geometry/heap.h"
#include "model/document/shapes.h"
#include "model/expr/expr-range.h"

#include <float.h>

/* Of the graph's width and height. The first is within the boolean's tolerance, so that a graph joins the
 * same curve of another part without slivers. */
#define FIT 3e-12
#define LOOSE_FIT 8e-10
#define TIP 1e-9

#define FIRST_SPANS 32
#define USUAL_LANDMARKS 1500
#define MOST_LANDMARKS 100000
#define MOST_PIECES 20000

/* The order in which doubtful spans are halved. */
#define MAY_BE_UNBOUNDED 1e100
#define MAY_BE_UNDEFINED 1e50

typedef struct {
  const Attribute *attribute;
  const Expr *expr;
  Scope scope;
  double from, to;
  GArray *landmarks; /* Vec2 */
  Box box;           /* of the landmarks */
  GError **error;
} Formula;

static double
rounding (const Formula *formula)
{
  return 8 * DBL_EPSILON * fmax (fabs (formula->from), fabs (formula->to));
}

/* At the end of sqrt(r^2 - (x - c)^2), rounding alone can put the argument below zero. */
static bool
evaluate (Formula *formula, double x, double *y, GError **error)
{
  formula->scope.x = &x;
  bool found = expr_evaluate (formula->expr, &formula->scope, y, NULL);

  if (!found &&
      expr_range (formula->expr, &formula->scope, x - rounding (formula), x + rounding (formula)).reach ==
          REACH_PARTLY) {
    *y = expr_range (formula->expr, &formula->scope, x, x).least;
    found = true;
  }
  found = found || expr_evaluate (formula->expr, &formula->scope, y, error);
  formula->scope.x = NULL;
  return found;
}

/* Only rounding keeps a place that has been closed in on from being 0. */
static double
tidy (const Formula *formula, double x)
{
  return fabs (x) < 1e-7 * (formula->to - formula->from) ? 0 : x;
}

/* The last place with a value, on the way from the nearest known point to @bad. */
static double
find_brink (Formula *formula, double bad)
{
  double good = bad, y;

  for (int i = 0; i <= FIRST_SPANS; i++) {
    double x = formula->from + (formula->to - formula->from) * i / FIRST_SPANS;

    if ((good == bad || fabs (x - bad) < fabs (good - bad)) && evaluate (formula, x, &y, NULL))
      good = x;
  }
  for (int i = 0; i < 60; i++) {
    double middle = (good + bad) / 2;

    *(evaluate (formula, middle, &y, NULL) ? &good : &bad) = middle;
  }
  return good;
}

static bool
height (double x, double *y, gpointer data)
{
  Formula *formula = data;
  g_autoptr (GError) cause = NULL;

  if (evaluate (formula, x, y, &cause))
    return true;
  double brink = find_brink (formula, x);

  if (fabs (brink - x) > 1e-5 * (formula->to - formula->from))
    return refuse (formula->error, _ ("it is undefined at x = %g, where %s; its values end at x = %g"), x,
                   cause->message, tidy (formula, brink));
  return refuse (formula->error, _ ("it is undefined at x = %g: %s"), tidy (formula, x), cause->message);
}

static bool
add_landmark (Formula *formula, double x)
{
  Vec2 point = { x, 0 };

  if (!height (x, &point.y, formula))
    return false;
  g_array_append_val (formula->landmarks, point);
  formula->box = box_include (formula->box, point);
  return true;
}

/* Queues the span between two landmarks if the formula may do more there than go from one to the other. */
static void
weigh_span (const Formula *formula, GArray *spans, guint first, guint second)
{
  Box ends = box_between (g_array_index (formula->landmarks, Vec2, first),
                          g_array_index (formula->landmarks, Vec2, second));
  Interval range = expr_range (formula->expr, &formula->scope, ends.min.x, ends.max.x);
  double doubt = fmax (range.most - ends.max.y, ends.min.y - range.least);

  if (range.reach == REACH_UNBOUNDED)
    doubt = MAY_BE_UNBOUNDED * (1 + fmax (-ends.min.y, ends.max.y));
  else if (box_size (ends).x <= rounding (formula))
    return;
  else if (range.reach != REACH_WHOLE)
    doubt = MAY_BE_UNDEFINED * (1 + box_size (ends).x / (formula->to - formula->from));
  if (doubt > 1e-6 * box_size (formula->box).y + 1e-13 * fmax (-ends.min.y, ends.max.y))
    heap_push (spans, (HeapItem){ -doubt, GUINT_TO_POINTER (first), second });
}

static int
compare_places (gconstpointer a, gconstpointer b)
{
  return (((const Vec2 *) a)->x > ((const Vec2 *) b)->x) - (((const Vec2 *) a)->x < ((const Vec2 *) b)->x);
}

/* Seeks out poles, gaps and narrow peaks, the most doubtful span first. */
static bool
survey (Formula *formula)
{
  g_autoptr (GArray) spans = heap_new ();
  const GArray *landmarks = formula->landmarks;

  for (int i = 0; i <= FIRST_SPANS; i++)
    if (!add_landmark (formula, i == FIRST_SPANS
                                    ? formula->to
                                    : formula->from + (formula->to - formula->from) * i / FIRST_SPANS))
      return false;
  for (guint i = 0; i < FIRST_SPANS; i++)
    weigh_span (formula, spans, i, i + 1);
  while (heap_least (spans) <= (landmarks->len < USUAL_LANDMARKS ? 0 : -MAY_BE_UNBOUNDED)) {
    HeapItem span = heap_pop (spans);
    double from = g_array_index (landmarks, Vec2, GPOINTER_TO_UINT (span.data)).x;
    double to = g_array_index (landmarks, Vec2, span.stamp).x;

    if (to - from <= rounding (formula) || landmarks->len == MOST_LANDMARKS)
      return refuse (formula->error, _ ("it is unbounded or undefined at x = %g"), tidy (formula, from));
    if (!add_landmark (formula, (from + to) / 2))
      return false;
    weigh_span (formula, spans, GPOINTER_TO_UINT (span.data), landmarks->len - 1);
    weigh_span (formula, spans, landmarks->len - 1, span.stamp);
  }
  g_array_sort (formula->landmarks, compare_places);
  return true;
}

/* 0 where there is no value, which the fit then reports. */
static double
gap_at (Formula *formulas, double x)
{
  double upper, lower;

  return evaluate (&formulas[0], x, &upper, NULL) && evaluate (&formulas[1], x, &lower, NULL)
             ? fabs (upper - lower)
             : 0;
}

static bool
find_widest (Formula *formulas, double thin, double *x)
{
  double widest = 0;

  for (int side = 0; side < 2; side++)
    for (guint i = 0; i < formulas[side].landmarks->len && widest <= 1e3 * thin; i++) {
      double place = g_array_index (formulas[side].landmarks, Vec2, i).x;

      if (gap_at (formulas, place) > widest) {
        widest = gap_at (formulas, place);
        *x = place;
      }
    }
  return widest > 0;
}

/* Curves that part as slowly as x^6 leaves 0 make a long tip thinner than the boolean's tolerance, which
 * would drop out of the perimeter and the bounds. Returns where such a tip at @end stops, so that a straight
 * wedge can stand in for it. */
static double
find_tip (Formula *formulas, double end, double wide, double thin)
{
  double inside = end + copysign (2e-3 * (formulas->to - formulas->from), wide - end);

  if (gap_at (formulas, end) > thin || gap_at (formulas, inside) > thin || gap_at (formulas, wide) <= thin)
    return end;
  for (int i = 0; i < 30; i++) {
    double middle = (inside + wide) / 2;

    *(gap_at (formulas, middle) <= thin ? &inside : &wide) = middle;
  }
  return inside;
}

/* @stops are the ends of the graph, with the ends of its tips between them. */
static bool
fit (Formula *formula, const double stops[4], Vec2 allowed, double thin, GArray *edges)
{
  Vec2 points[4];

  g_array_set_size (edges, 0);
  for (int i = 0; i < 4; i++) {
    points[i].x = stops[i];
    if (!height (stops[i], &points[i].y, formula))
      return false;
  }
  for (int i = 0; i < 3; i++) {
    Curve curve = { height,
                    formula,
                    formula->landmarks,
                    { allowed.x, i == 1 ? allowed.y : fmax (allowed.y, thin) },
                    1e-12 * (formula->to - formula->from) + rounding (formula) };

    if (stops[i] < stops[i + 1] && !fit_curve (&curve, points[i], points[i + 1], MOST_PIECES, edges))
      return false;
  }
  return true;
}

/* The second try is for a curve with many waves, or a flat one whose formula cancels so many digits that its
 * heights are ragged. */
static bool
trace (Formula *formula, const double stops[4], Box box, double thin, GArray *edges)
{
  Vec2 allowed = { FIT * box_size (box).x + rounding (formula),
                   FIT * box_size (box).y + 8 * DBL_EPSILON * fmax (-box.min.y, box.max.y) };

  if (fit (formula, stops, allowed, thin, edges))
    return true;
  allowed.y += LOOSE_FIT * box_extent (box);
  if (edges->len > MOST_PIECES && fit (formula, stops, allowed, thin, edges))
    return true;
  return edges->len > MOST_PIECES &&
         refuse (formula->error, _ ("it has too many waves to follow beyond x = %g; use a shorter range"),
                 g_array_index (edges, Edge, MOST_PIECES).p[0].x);
}

static bool
blame (const Formula *formula)
{
  return error_add_attribute (formula->error, formula->attribute->name, expr_text (formula->expr));
}

static bool
outline (Path *path, Formula *formulas, GError **error)
{
  g_autoptr (GArray) upper = g_array_new (FALSE, FALSE, sizeof (Edge));
  g_autoptr (GArray) lower = g_array_new (FALSE, FALSE, sizeof (Edge));
  double wide = formulas->from;

  for (int i = 0; i < 2; i++)
    if (!survey (&formulas[i]))
      return blame (&formulas[i]);
  Box box = box_union (formulas[0].box, formulas[1].box);
  double thin = TIP * CLAMP (box_size (box).x / 20, box_size (box).y, 1000 * box_size (box).y);

  if (!find_widest (formulas, thin, &wide))
    return refuse (error, _ ("the upper and lower formulas are the same, so there is no area between them"));
  double stops[] = { formulas->from, find_tip (formulas, formulas->from, wide, thin),
                     find_tip (formulas, formulas->to, formulas->to + formulas->from - wide, thin),
                     formulas->to };

  stops[2] = fmax (stops[1], stops[2]);
  for (int i = 0; i < 2; i++)
    if (!trace (&formulas[i], stops, box, thin, i == 0 ? upper : lower))
      return blame (&formulas[i]);
  for (guint i = 0; i < lower->len; i++)
    path_add (path, g_array_index (lower, Edge, i));
  path_line_to (path, edge_end (&g_array_index (upper, Edge, upper->len - 1)));
  for (guint i = upper->len; i-- > 0;) {
    Edge edge = edge_reverse (&g_array_index (upper, Edge, i));

    edge.continues = i + 1 < upper->len;
    path_add (path, edge);
  }
  path_close (path);
  return true;
}

/* A refusal names the formula, and the x at which it fails. */
static bool
graph_outline (Path *path, const Element *graph, const double *values, const Scope *scope, GError **error)
{
  g_autoptr (Expr) zero = expr_new_number (0);
  g_autoptr (GArray) above = g_array_new (FALSE, FALSE, sizeof (Vec2));
  g_autoptr (GArray) below = g_array_new (FALSE, FALSE, sizeof (Vec2));
  double from = values[GRAPH_FROM], to = values[GRAPH_TO];
  Formula formulas[2];

  if (to <= from)
    return refuse (error, _ ("“to” must be more than “from”, which is %g"), from);
  for (int i = 0; i < 2; i++) {
    const Expr *expr = graph->values[GRAPH_UPPER + i];

    formulas[i] = (Formula){ &shape_graph.attributes[GRAPH_UPPER + i],
                             expr ? expr : zero,
                             *scope,
                             from,
                             to,
                             i == 0 ? above : below,
                             box_empty (),
                             error };
  }
  return outline (path, formulas, error);
}

static int
graph_handles (const double *v, Handle *handles)
{
  handles[0] = handle_for (vec2 (v[GRAPH_FROM], 0), GRAPH_FROM, vec2 (1, 0));
  handles[1] = handle_for (vec2 (v[GRAPH_TO], 0), GRAPH_TO, vec2 (1, 0));
  return 2;
}

const Kind shape_graph = {
  .tag = "graph", .label = N_("Graph"), .role = ROLE_PART,
  .attributes = {
    PLACED_AREA,
    { "from", N_("From x"), DIMENSION_LENGTH, .required = true },
    { "to", N_("To x"), DIMENSION_LENGTH, .required = true },
    { "upper", N_("Upper y"), DIMENSION_LENGTH, RANGE_FORMULA, .required = true },
    { "lower", N_("Lower y"), DIMENSION_LENGTH, RANGE_FORMULA },
  },
  .may_cross = true,
  .outline_formulas = graph_outline,
  .handles = graph_handles,
  .presets = { { N_("Area Between Formulas"), 0.6,
                 { { GRAPH_FROM, BASIS_ONE, 0 }, { GRAPH_TO, BASIS_WIDTH, 1 }, { GRAPH_UPPER, BASIS_WAVE, 1 } }, .stamped = true } },
};
