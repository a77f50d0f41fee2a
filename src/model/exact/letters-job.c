#include "model/exact/letters-job.h"

#include "base/job.h"
#include "model/exact/exact-results.h"

static gpointer
work (gpointer results, GCancellable *cancellable, GError **error)
{
  letters_prepare (results, cancellable);
  return results;
}

static void
on_done (gpointer owner, gpointer input, gpointer output, const GError *error)
{
  LettersJob *job = owner;

  job->results = NULL;
  job->done (job->owner);
}

void
letters_job_follow (LettersJob *job, Results *results)
{
  static const JobType type = { work, (GDestroyNotify) results_unref, NULL, on_done };

  if (results == job->results)
    return;
  job_cancel (&job->running);
  job->results = results && !letters_of (results) ? results : NULL;
  if (job->results)
    job_start (&job->running, &type, results_ref (results), job);
}
