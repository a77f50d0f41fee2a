#include "model/quantities/solve.h"

#include "base/error.h"
#include "base/number.h"
#include "model/text/display.h"

#include <string.h>

/* A search that is not closing in on a root stops after the first, and any search after the second. */
#define PATIENCE (1300 * G_TIME_SPAN_MILLISECOND)
#define MOST_PATIENCE (20 * G_TIME_SPAN_SECOND)

typedef struct {
  Probe *probe;
  GCancellable *cancellable;
  gint64 (*clock) (void);
  gint64 started;
  bool hurried;
} Attempt;

static bool
evaluate (const double *unknowns, double *sides, gpointer data)
{
  Attempt *attempt = data;

  return probe_read (attempt->probe, unknowns, sides, attempt->cancellable, NULL);
}

static bool
is_late (bool closing_in, gpointer data)
{
  Attempt *attempt = data;
  bool late = attempt->clock () - attempt->started > (closing_in ? MOST_PATIENCE : PATIENCE);

  attempt->hurried |= late;
  return late || g_cancellable_is_cancelled (attempt->cancellable);
}

static bool
watch_target (Probe *probe, const char *target, CommaRule commas, GError **error)
{
  g_auto (GStrv) sides = g_strsplit (target, "=", -1);
  g_autofree char *valid = g_utf8_make_valid (target, -1);
  g_autofree char *shown = excerpt (valid);
  g_autofree char *place = g_strdup_printf (_ ("target “%s”"), shown);

  if (g_strv_length (sides) != 2)
    refuse (error, _ ("write it as an equation with one =, such as centroidal.ix = 80e6"));
  else if (probe_watch (probe, sides[0], commas, error) && probe_watch (probe, sides[1], commas, error))
    return true;
  return error_add_place (error, 0, place);
}

static bool
pose (const Problem *problem, Probe *probe, Equations *equations, GError **error)
{
  guint targets = g_strv_length ((char **) problem->targets);
  double size = box_extent (problem->sketch->bounds);

  equations->count = g_strv_length ((char **) problem->unknowns);
  if (equations->count == 0 || equations->count > MAX_UNKNOWNS)
    return refuse (error, _ ("choose from 1 to %d parameters to vary"), MAX_UNKNOWNS);
  if (targets != equations->count)
    return refuse (error, _ ("there must be as many targets as parameters to vary, but there are %u and %u"),
                   targets, equations->count);
  for (guint i = 0; i < targets; i++) {
    if (!probe_vary (probe, problem->unknowns[i], &equations->start[i], error) ||
        !watch_target (probe, problem->targets[i], problem->commas, error))
      return false;
    equations->scale[i] = equations->start[i] != 0 ? fabs (equations->start[i]) : size > 0 ? size / 4 : 1;
  }
  equations->precision = probe_precision (probe);
  return true;
}

/* 40 is a better answer than 39.99999999999997, if it is as good a one. */
static void
tidy (const Equations *equations, Root *root)
{
  double tidied[MAX_UNKNOWNS];

  for (guint i = 0; i < equations->count; i++) {
    double size = fmax (fabs (root->unknowns[i]), 1e-3 * equations->scale[i]);

    tidied[i] = number_to_multiple (root->unknowns[i],
                                    pow (10, floor (log10 (10 * size * equations->precision))) / 1e4);
  }
  if (roots_hold_at (equations, tidied))
    memcpy (root->unknowns, tidied, equations->count * sizeof (double));
}

Solution *
solve_problem (const Problem *problem, GCancellable *cancellable, GError **error)
{
  g_autoptr (Probe) probe = probe_new (problem->sketch);
  gint64 (*clock) (void) = problem->clock ? problem->clock : g_get_monotonic_time;
  Attempt attempt = { probe, cancellable, clock, clock () };
  Equations equations = { .evaluate = evaluate, .is_late = is_late, .data = &attempt };

  double sides[2 * MAX_UNKNOWNS];

  if (!pose (problem, probe, &equations, error) ||
      !probe_read (probe, equations.start, sides, cancellable, error))
    return NULL;
  Root root = roots_find_nearest (&equations);

  if (root.found && memcmp (root.unknowns, equations.start, equations.count * sizeof (double)) != 0)
    tidy (&equations, &root);
  g_autoptr (Solution) solution = g_new0 (Solution, 1);

  *solution = (Solution){ root.found, attempt.hurried, probe_sketch (probe, root.unknowns, NULL) };
  memcpy (solution->values, root.unknowns, sizeof root.unknowns);
  if (g_cancellable_set_error_if_cancelled (cancellable, error) ||
      !probe_read (probe, root.unknowns, (double *) solution->sides, cancellable, error))
    return NULL;
  return g_steal_pointer (&solution);
}

void
solution_free (Solution *solution)
{
  g_clear_pointer (&solution->sketch, sketch_unref);
  g_free (solution);
}

char *
solution_describe (const Solution *solution, const Problem *problem, int digits)
{
  GString *text = g_string_new (NULL);

  if (!solution->met)
    g_string_append_printf (
        text, "%s\n",
        solution->hurried ? _ ("The targets could not be met in the time allowed. The closest result is:")
                          : _ ("The targets cannot be met. The closest result is:"));
  for (guint i = 0; problem->unknowns[i]; i++)
    g_string_append_printf (text, "%s = %s\n", problem->unknowns[i],
                            display_number (solution->values[i], digits).text);
  for (guint i = 0; !solution->met && problem->targets[i]; i++) {
    g_autofree char *left = g_strstrip (g_strndup (problem->targets[i], strcspn (problem->targets[i], "=")));

    g_string_append_printf (text, _ ("%s is then %s, against %s"), left,
                            display_number (solution->sides[i][0], digits).text,
                            display_number (solution->sides[i][1], digits).text);
    g_string_append_c (text, '\n');
  }
  return g_string_free (g_string_truncate (text, text->len - 1), FALSE);
}
