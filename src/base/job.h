/* Slow work on another thread, of which only the latest counts. */
#pragma once

#include <gio/gio.h>

typedef struct {
  gpointer (*work) (gpointer input, GCancellable *cancellable, GError **error);
  GDestroyNotify free_input, free_output;

  /* Takes over @output, which is NULL if there is an @error. It runs in the thread that started the job, and
   * never after a cancel. */
  void (*done) (gpointer owner, gpointer input, gpointer output, const GError *error);
} JobType;

/* Takes over @input. *@running is NULL while there is no job; one that is there is cancelled first. */
void job_start (GCancellable **running, const JobType *type, gpointer input, gpointer owner);

/* The owner must call it before it goes. */
void job_cancel (GCancellable **running);
