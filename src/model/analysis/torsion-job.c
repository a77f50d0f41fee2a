#include "model/analysis/torsion-job.h"

#include "base/job.h"
#include "model/analysis/torsion-results.h"

/* In milliseconds: a run of key presses is one edit. */
#define SETTLING 200

struct TwistJob {
  Results *results;
  Layers layers;
  void (*done) (gpointer owner);
  TwistJob **place;
  GCancellable *running;
  int progress;
};

static gpointer
work (gpointer input, GCancellable *cancellable, GError **error)
{
  TwistJob *job = input;

  return twist_prepare (job->results, job->layers, cancellable, &job->progress, error) ? job : NULL;
}

static void
job_free (gpointer job)
{
  results_unref (((TwistJob *) job)->results);
  g_free (job);
}

static void
on_done (gpointer owner, gpointer input, gpointer output, const GError *error)
{
  TwistJob *job = input;

  *job->place = NULL;
  job->done (owner);
}

void
twist_job_start (TwistJob **job, Results *results, Layers layers, void (*done) (gpointer owner),
                 gpointer owner)
{
  static const JobType type = { work, job_free, NULL, on_done };

  twist_job_cancel (job);
  *job = g_memdup2 (&(TwistJob){ results_ref (results), layers, done, job }, sizeof (TwistJob));
  job_start (&(*job)->running, &type, *job, owner);
}

void
twist_job_cancel (TwistJob **job)
{
  if (*job)
    job_cancel (&g_steal_pointer (job)->running);
}

bool
twist_job_serves (const TwistJob *job, const Results *results, Layers layers)
{
  return job && job->results == results && !(layers & ~job->layers & TWIST_MAP_LAYERS);
}

int
twist_job_progress (const TwistJob *job)
{
  return g_atomic_int_get (&job->progress);
}

/* A value that is being typed is only previewed, but settles like any other. A drag does not. */
static void
on_settled (gpointer data)
{
  TwistWatch *watch = data;

  watch->timer = 0;
  if (watch->is_dragging (watch->owner))
    watch->timer = g_timeout_add_once (SETTLING, on_settled, watch);
  else
    twist_job_start (&watch->job, watch->results, watch->layers, watch->done, watch->owner);
}

void
twist_watch_follow (TwistWatch *watch, Results *results, Layers layers)
{
  if (twist_is_due (results, layers) && twist_job_serves (watch->job, results, layers))
    return;
  twist_watch_stop (watch);
  if (!twist_is_due (results, layers))
    return;
  watch->results = results_ref (results);
  watch->layers = layers;
  watch->timer = g_timeout_add_once (SETTLING, on_settled, watch);
}

void
twist_watch_stop (TwistWatch *watch)
{
  g_clear_handle_id (&watch->timer, g_source_remove);
  twist_job_cancel (&watch->job);
  g_clear_pointer (&watch->results, results_unref);
}
