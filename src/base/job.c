#include "base/job.h"

typedef struct {
  const JobType *type;
  gpointer input, owner;
  GCancellable **running;
} Job;

static void
job_free (gpointer data)
{
  Job *job = data;

  job->type->free_input (job->input);
  g_free (job);
}

static void
work (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  GError *error = NULL;
  gpointer output = job->type->work (job->input, cancellable, &error);

  if (output)
    g_task_return_pointer (task, output, job->type->free_output);
  else
    g_task_return_error (task, error);
}

static void
on_finished (GObject *source, GAsyncResult *result, gpointer data)
{
  Job *job = data;
  g_autoptr (GError) error = NULL;

  if (g_cancellable_is_cancelled (g_task_get_cancellable (G_TASK (result))))
    return;
  gpointer output = g_task_propagate_pointer (G_TASK (result), &error);

  g_clear_object (job->running);
  job->type->done (job->owner, job->input, output, error);
}

void
job_start (GCancellable **running, const JobType *type, gpointer input, gpointer owner)
{
  Job *job = g_memdup2 (&(Job){ type, input, owner, running }, sizeof (Job));

  job_cancel (running);
  *running = g_cancellable_new ();
  g_autoptr (GTask) task = g_task_new (NULL, *running, on_finished, job);

  g_task_set_task_data (task, job, job_free);
  g_task_run_in_thread (task, work);
}

void
job_cancel (GCancellable **running)
{
  g_cancellable_cancel (*running);
  g_clear_object (running);
}
