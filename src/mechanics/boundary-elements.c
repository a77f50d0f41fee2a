#include "mechanics/boundary-elements.h"

/* An edge shorter than this has no direction worth heeding. */
#define SPECK 1e-7

/* In radians. */
#define LEAST_CORNER 1e-4
#define MOST_BEND 0.8

/* A panel may be this many times as long as it is far from the nearest detail. */
#define GRADING 3.0

static double
curvature (const Edge *edge, double t)
{
  double from = fmin (t, 0.999), to = from + 0.001;

  return vec2_cross (edge_tangent (edge, from), edge_tangent (edge, to)) /
         vec2_distance (edge_point (edge, from), edge_point (edge, to));
}

static bool
runs_on (const Edge *before, const Edge *after)
{
  Vec2 first = edge_tangent (before, 1), second = edge_tangent (after, 0);
  double a = curvature (before, 1), b = curvature (after, 0);
  double shorter = fmin (box_extent (edge_hull (before)), box_extent (edge_hull (after)));

  return vec2_distance (first, second) < LEAST_CORNER &&
         (fabs (a - b) <= 0.05 * fmax (fabs (a), fabs (b)) || fabs (a - b) * shorter < LEAST_CORNER);
}

static void
add_run (Panels *panels, const Edge *edges, guint count, guint loop)
{
  SmoothRun run = { edges, count, g_new (double, count), loop };

  for (guint i = 0; i < count; i++)
    run.lengths[i] = edge_length (&edges[i]) + (i > 0 ? run.lengths[i - 1] : 0);
  g_array_append_vals (panels->panels, &(Panel){ panels->runs->len, 0, run.lengths[count - 1] }, 1);
  g_array_append_val (panels->runs, run);
}

static void
add_loop (Panels *panels, Loop loop, guint index)
{
  const Edge *heeded = NULL;
  guint first = 0;

  for (guint i = 0; i < loop.count; i++) {
    if (box_extent (edge_hull (&loop.edges[i])) < SPECK)
      continue;
    if (heeded && !runs_on (heeded, &loop.edges[i])) {
      add_run (panels, &loop.edges[first], i - first, index);
      first = i;
    }
    heeded = &loop.edges[i];
  }
  add_run (panels, &loop.edges[first], loop.count - first, index);
}

Vec2
panel_point (const Panels *panels, const Panel *panel, double t)
{
  const SmoothRun *run = panel_run (panels, panel);
  double wanted = panel->from + (panel->to - panel->from) * (t + 1) / 2;
  guint index = 0;

  for (guint high = run->count - 1; index < high;)
    if (run->lengths[(index + high) / 2] < wanted)
      index = (index + high) / 2 + 1;
    else
      high = (index + high) / 2;
  const Edge *edge = &run->edges[index];
  double before = index > 0 ? run->lengths[index - 1] : 0;
  double place = CLAMP ((wanted - before) / fmax (run->lengths[index] - before, 1e-300), 0, 1);

  /* Newton's method makes the parameter the length, in which a curve is smooth from one edge to the next. */
  for (int i = 0; i < 8 && edge->kind != EDGE_LINE && place > 0 && place < 1; i++) {
    Edge start = edge_slice (edge, 0, place);
    double step =
        (before + edge_length (&start) - wanted) / fmax (vec2_length (edge_velocity (edge, place)), 1e-300);

    place = CLAMP (place - step, place / 2, (place + 1) / 2);
    if (fabs (step) < 1e-7)
      break;
  }
  return edge_point (edge, place);
}

static void
split (const Panels *panels, Panel panel, int times, GArray *out)
{
  const SmoothRun *run = panel_run (panels, &panel);
  bool first = panel.from == 0, last = panel.to == run->lengths[run->count - 1];
  double middle = panel.from + (panel.to - panel.from) * (first == last ? 0.5 : first ? 0.25 : 0.75);

  if (times == 0) {
    g_array_append_val (out, panel);
    return;
  }
  split (panels, (Panel){ panel.run, panel.from, middle }, first ? times - 1 : 0, out);
  split (panels, (Panel){ panel.run, middle, panel.to }, last ? times - 1 : 0, out);
}

void
panels_refine (Panels *panels, const int *splits)
{
  g_autoptr (GArray) old = panels->panels;

  panels->panels = g_array_new (FALSE, FALSE, sizeof (Panel));
  for (guint i = 0; i < old->len; i++)
    split (panels, g_array_index (old, Panel, i), splits[i], panels->panels);
}

static bool
bends_much (const Panels *panels, const Panel *panel)
{
  Vec2 last = panel_point (panels, panel, -1), heading = { 0, 0 };
  double bend = 0;

  for (int i = 1; i <= 8; i++) {
    Vec2 next = panel_point (panels, panel, i / 4.0 - 1);
    Vec2 chord = vec2_sub (next, last);

    bend += i > 1 ? fabs (atan2 (vec2_cross (heading, chord), vec2_dot (heading, chord))) : 0;
    heading = chord;
    last = next;
  }
  return bend * 8 / 7 > MOST_BEND;
}

/* Where a run starts, and how far it is from there to the nearest other such place. */
typedef struct {
  Vec2 point;
  double size;
} Detail;

static bool
is_too_long (const Panels *panels, const Panel *panel, const Detail *details)
{
  Edge chord = edge_line (panel_point (panels, panel, -1), panel_point (panels, panel, 1));
  double length = panel->to - panel->from;

  if (length < 10 * SPECK)
    return false;
  for (guint i = 0; i < panels->runs->len; i++)
    if (length > GRADING * details[i].size &&
        length > GRADING * vec2_distance (details[i].point,
                                          edge_point (&chord, edge_nearest (&chord, details[i].point))))
      return true;
  return length - vec2_distance (chord.p[0], chord.p[1]) > 1e-3 * length && bends_much (panels, panel);
}

static bool
grade (Panels *panels, guint most)
{
  g_autofree Detail *details = g_new (Detail, panels->runs->len);
  const SmoothRun *runs = (const SmoothRun *) panels->runs->data;

  for (guint i = 0; i < panels->runs->len; i++) {
    details[i] = (Detail){ runs[i].edges->p[0], INFINITY };
    for (guint k = 0; k < panels->runs->len; k++) {
      double distance = vec2_distance (runs[k].edges->p[0], details[i].point);

      /* A notch too small to matter must not draw all the panels to itself. */
      details[i].size = distance > SPECK ? fmin (details[i].size, fmax (distance, 2e-4)) : details[i].size;
    }
  }
  for (guint before = 0; before < panels->panels->len && panels->panels->len <= most;) {
    g_autofree int *splits = g_new (int, panels->panels->len);

    before = panels->panels->len;
    for (guint i = 0; i < before; i++)
      splits[i] = is_too_long (panels, &g_array_index (panels->panels, Panel, i), details);
    panels_refine (panels, splits);
  }
  return panels->panels->len <= most;
}

static void
run_clear (gpointer run)
{
  g_free (((SmoothRun *) run)->lengths);
}

Panels *
panels_new (const Path *outline, guint most)
{
  g_autoptr (Panels) panels = g_memdup2 (
      &(Panels){ g_array_new (FALSE, FALSE, sizeof (SmoothRun)), g_array_new (FALSE, FALSE, sizeof (Panel)) },
      sizeof (Panels));

  g_array_set_clear_func (panels->runs, run_clear);
  for (guint i = 0; i < outline->loop_ends->len && panels->runs->len <= most; i++)
    add_loop (panels, path_loop (outline, i), i);
  return panels->runs->len <= most && grade (panels, most) ? g_steal_pointer (&panels) : NULL;
}

void
panels_free (Panels *panels)
{
  g_array_unref (panels->runs);
  g_array_unref (panels->panels);
  g_free (panels);
}
