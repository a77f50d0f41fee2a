#include "model/analysis/torsion-job.h"

#include "base/job.h"
#include "model/analysis/torsion-results.h"

/* In milliseconds: a run of key presses is one edit. */
#define SETTLING 200

struct TorsionJob {
  Results *results;
  Layers layers;
  void (*done) (gpointer owner);
  TorsionJob **place;
  GCancellable *running;
  int progress;
};

static gpointer
work (gpointer input, GCancellable *cancellable, GError **error)
{
  TorsionJob *job = input;

  return torsion_prepare (job->results, job->layers, cancellable, &job->progress, error) ? job : NULL;
}

static void
job_free (gpointer job)
{
  results_unref (((TorsionJob *) job)->results);
  g_free (job);
}

static void
on_done (gpointer owner, gpointer input, gpointer output, const GError *error)
{
  TorsionJob *job = input;

  *job->place = NULL;
  job->done (owner);
}

void
torsion_job_start (TorsionJob **job, Results *results, Layers layers, void (*done) (gpointer owner),
                   gpointer owner)
{
  static const JobType type = { work, job_free, NULL, on_done };

  torsion_job_cancel (job);
  *job = g_memdup2 (&(TorsionJob){ results_ref (results), layers, done, job }, sizeof (TorsionJob));
  job_start (&(*job)->running, &type, *job, owner);
}

void
torsion_job_cancel (TorsionJob **job)
{
  if (*job)
    job_cancel (&g_steal_pointer (job)->running);
}

bool
torsion_job_serves (const TorsionJob *job, const Results *results, Layers layers)
{
  return job && job->results == results && !(layers & ~job->layers & TORSION_MAP_LAYERS);
}

int
torsion_job_progress (const TorsionJob *job)
{
  return g_atomic_int_get (&job->progress);
}

/* A value that is being typed is only previewed, but settles like any other. A drag does not. */
static void
on_settled (gpointer data)
{
  TorsionWatch *watch = data;

  watch->timer = 0;
  if (watch->is_dragging (watch->owner))
    watch->timer = g_timeout_add_once (SETTLING, on_settled, watch);
  else
    torsion_job_start (&watch->job, watch->results, watch->layers, watch->done, watch->owner);
}

void
torsion_watch_follow (TorsionWatch *watch, Results *results, Layers layers)
{
  if (torsion_is_due (results, layers) && torsion_job_serves (watch->job, results, layers))
    return;
  torsion_watch_stop (watch);
  if (!torsion_is_due (results, layers))
    return;
  watch->results = results_ref (results);
  watch->layers = layers;
  watch->timer = g_timeout_add_once (SETTLING, on_settled, watch);
}

void
torsion_watch_stop (TorsionWatch *watch)
{
  g_clear_handle_id (&watch->timer, g_source_remove);
  torsion_job_cancel (&watch->job);
  g_clear_pointer (&watch->results, results_unref);
}
