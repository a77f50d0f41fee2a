#include "model/quantities/parameter-sweep.h"

#include "base/error.h"
#include "base/number.h"

static bool
read_end (const ParameterSweepRequest *request, const char *name, const char *text, double *value,
          GError **error)
{
  g_autoptr (Expr) expr = expr_parse (text, request->commas, error);

  return (expr && expr_evaluate (expr, &request->sketch->scope, value, error)) ||
         error_add_place (error, 0, name);
}

static bool
sample (ParameterSweep *sweep, Probe *probe, double x, GCancellable *cancellable)
{
  g_autoptr (GError) fault = NULL;
  Vec2 point = { x, NAN };

  if (!probe_read (probe, &x, &point.y, cancellable, &fault) && !sweep->fault)
    sweep->fault = g_strdup_printf (_ ("at %s = %g, %s"), sweep->parameter, x, fault->message);
  g_array_append_val (sweep->points, point);
  return fault == NULL;
}

ParameterSweep *
parameter_sweep_new (const ParameterSweepRequest *request, GCancellable *cancellable, GError **error)
{
  g_autoptr (Probe) probe = probe_new (request->sketch);
  g_autoptr (ParameterSweep) sweep = g_new0 (ParameterSweep, 1);
  double from = 0, to = 0;
  bool any = false;

  sweep->parameter = g_strdup (request->parameter);
  sweep->result = g_strstrip (g_strdup (request->result));
  sweep->unit = request->sketch->scope.unit;
  sweep->points = g_array_new (FALSE, FALSE, sizeof (Vec2));
  if (!probe_vary (probe, request->parameter, &sweep->current.x, error) ||
      !probe_watch (probe, request->result, request->commas, error) ||
      !read_end (request, _ ("from"), request->from, &from, error) ||
      !read_end (request, _ ("to"), request->to, &to, error))
    return NULL;
  if (!(to - from > 1e-9 * fabs (to) && to - from > 1e-100 && to - from < 1e100)) {
    refuse (error, _ ("“to” must be more than “from”, which is %g"), from);
    return NULL;
  }
  sweep->quantity = probe_quantity (probe, 0);
  if (!probe_read (probe, &sweep->current.x, &sweep->current.y, cancellable, NULL))
    sweep->current.y = NAN;
  for (int i = 0; i <= request->steps; i++) {
    any |=
        sample (sweep, probe, number_tidy (from + (to - from) * i / request->steps, to - from), cancellable);
    if (g_cancellable_set_error_if_cancelled (cancellable, error))
      return NULL;
  }
  if (any)
    return g_steal_pointer (&sweep);
  refuse (error, _ ("there is no result anywhere in the range: %s"), sweep->fault);
  return NULL;
}

void
parameter_sweep_free (ParameterSweep *sweep)
{
  g_free (sweep->parameter);
  g_free (sweep->result);
  g_free (sweep->fault);
  g_array_unref (sweep->points);
  g_free (sweep);
}

void
parameter_sweep_suggest_range (const Sketch *sketch, guint parameter, double *from, double *to)
{
  double value = sketch->parameters[parameter];
  double reach = value != 0                        ? fabs (value) / 2
                 : box_extent (sketch->bounds) > 0 ? box_extent (sketch->bounds) / 4
                                                   : 1;
  double step = number_round_step (reach / 5);

  *from = number_to_multiple (value - reach, step);
  *to = number_to_multiple (value + reach, step);
}
