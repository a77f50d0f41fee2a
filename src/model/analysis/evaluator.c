#include "model/analysis/evaluator.h"

#include "model/analysis/measure.h"

/* How long a caller is kept waiting for a result. */
#define PATIENCE (10 * G_TIME_SPAN_MILLISECOND)
#define HURRIED_PATIENCE (3 * G_TIME_SPAN_MILLISECOND)

/* Newer work cancels older only after this long. Otherwise a drag would never let any finish. */
#define STALE_AFTER (400 * G_TIME_SPAN_MILLISECOND)

struct Evaluator {
  EvaluationFunc deliver;
  gpointer data;
  GThread *thread;
  GSource *wake;

  GMutex lock; /* guards the rest */
  GCond changed;
  Sketch *wanted;
  bool with_warnings;
  GCancellable *running; /* NULL while idle */
  gint64 started;
  GTimeSpan last_took;
  Evaluation *done;
  bool closing;
};

void
evaluation_free (Evaluation *evaluation)
{
  sketch_unref (evaluation->sketch);
  g_clear_pointer (&evaluation->results, results_unref);
  g_clear_pointer (&evaluation->warnings, g_array_unref);
  g_clear_error (&evaluation->error);
  g_free (evaluation);
}

/* Called with the lock held, which it lets go of while it works. */
static void
evaluate_wanted (Evaluator *evaluator)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  Evaluation *evaluation = g_new0 (Evaluation, 1);
  bool with_warnings = evaluator->with_warnings;
  gint64 started = g_get_monotonic_time ();

  evaluation->sketch = g_steal_pointer (&evaluator->wanted);
  evaluator->running = cancellable;
  evaluator->started = started;
  g_mutex_unlock (&evaluator->lock);

  evaluation->results = results_new (evaluation->sketch, cancellable, &evaluation->error);
  GTimeSpan took = g_get_monotonic_time () - started;
  if (evaluation->results && with_warnings)
    evaluation->warnings = warnings_find (evaluation->results);

  g_mutex_lock (&evaluator->lock);
  evaluator->running = NULL;
  evaluator->last_took = took;
  if (g_error_matches (evaluation->error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
    evaluation_free (evaluation);
  } else {
    g_clear_pointer (&evaluator->done, evaluation_free);
    evaluator->done = evaluation;
    g_source_set_ready_time (evaluator->wake, 0);
  }
  g_cond_broadcast (&evaluator->changed);
}

static gpointer
work (gpointer data)
{
  Evaluator *evaluator = data;

  g_mutex_lock (&evaluator->lock);
  while (!evaluator->closing)
    if (evaluator->wanted)
      evaluate_wanted (evaluator);
    else
      g_cond_wait (&evaluator->changed, &evaluator->lock);
  g_mutex_unlock (&evaluator->lock);
  return NULL;
}

/* Waits up to @deadline for the work to run out, and delivers whatever is done. */
static void
collect (Evaluator *evaluator, gint64 deadline)
{
  g_mutex_lock (&evaluator->lock);
  while ((evaluator->wanted || evaluator->running) && deadline > g_get_monotonic_time ())
    g_cond_wait_until (&evaluator->changed, &evaluator->lock, deadline);
  Evaluation *done = g_steal_pointer (&evaluator->done);
  g_source_set_ready_time (evaluator->wake, -1);
  g_mutex_unlock (&evaluator->lock);
  if (done)
    evaluator->deliver (done, evaluator->data);
}

static gboolean
on_wake (GSource *source, GSourceFunc callback, gpointer data)
{
  collect (data, 0);
  return G_SOURCE_CONTINUE;
}

Evaluator *
evaluator_new (EvaluationFunc deliver, gpointer data)
{
  static GSourceFuncs wake = { .dispatch = on_wake };
  Evaluator *evaluator = g_new0 (Evaluator, 1);

  evaluator->deliver = deliver;
  evaluator->data = data;
  g_mutex_init (&evaluator->lock);
  g_cond_init (&evaluator->changed);
  evaluator->wake = g_source_new (&wake, sizeof (GSource));
  g_source_set_callback (evaluator->wake, NULL, evaluator, NULL);
  g_source_attach (evaluator->wake, g_main_context_get_thread_default ());
  evaluator->thread = g_thread_new ("evaluator", work, evaluator);
  return evaluator;
}

void
evaluator_free (Evaluator *evaluator)
{
  g_mutex_lock (&evaluator->lock);
  evaluator->closing = true;
  g_cancellable_cancel (evaluator->running);
  g_cond_broadcast (&evaluator->changed);
  g_mutex_unlock (&evaluator->lock);
  g_thread_join (evaluator->thread);

  g_source_destroy (evaluator->wake);
  g_source_unref (evaluator->wake);
  g_clear_pointer (&evaluator->wanted, sketch_unref);
  g_clear_pointer (&evaluator->done, evaluation_free);
  g_cond_clear (&evaluator->changed);
  g_mutex_clear (&evaluator->lock);
  g_free (evaluator);
}

bool
evaluator_is_quick (Evaluator *evaluator)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&evaluator->lock);

  return evaluator->last_took < PATIENCE &&
         !(evaluator->running && g_get_monotonic_time () - evaluator->started > PATIENCE);
}

void
evaluator_request (Evaluator *evaluator, Sketch *sketch, bool with_warnings, bool hurried)
{
  bool quick = evaluator_is_quick (evaluator);
  gint64 now = g_get_monotonic_time ();

  g_mutex_lock (&evaluator->lock);
  g_clear_pointer (&evaluator->wanted, sketch_unref);
  quick = quick && (!hurried || evaluator->last_took < HURRIED_PATIENCE);
  evaluator->wanted = sketch_ref (sketch);
  evaluator->with_warnings = with_warnings;
  if (with_warnings || now - evaluator->started > STALE_AFTER)
    g_cancellable_cancel (evaluator->running);
  g_cond_broadcast (&evaluator->changed);
  g_mutex_unlock (&evaluator->lock);
  collect (evaluator, quick ? now + PATIENCE : 0);
}

void
evaluator_finish (Evaluator *evaluator)
{
  collect (evaluator, G_MAXINT64);
}
