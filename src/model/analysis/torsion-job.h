/* twist_prepare() on another thread. */
#pragma once

#include "model/analysis/layers.h"
#include "model/analysis/results.h"

typedef struct TwistJob TwistJob;

/* *@job is NULL while there is none, and one that is there is cancelled first. @done is called in this
 * thread, and never after a cancel. */
void twist_job_start (TwistJob **job, Results *results, Layers layers, void (*done) (gpointer owner),
                      gpointer owner);
void twist_job_cancel (TwistJob **job);

/* Whether @job, which may be NULL, is already doing that work. */
bool twist_job_serves (const TwistJob *job, const Results *results, Layers layers);

/* In percent. */
int twist_job_progress (const TwistJob *job);

/* Keeps the torsion of changing results up to date while a layer shows it. The work starts when the changes
 * have settled, and is dropped at the next. Its owner fills in the first three members. */
typedef struct {
  bool (*is_dragging) (gpointer owner);
  void (*done) (gpointer owner);
  gpointer owner;

  TwistJob *job;
  guint timer;
  Results *results; /* what the timer waits to start on */
  Layers layers;
} TwistWatch;

/* After any change of the results, which may be NULL, or of the layers. */
void twist_watch_follow (TwistWatch *watch, Results *results, Layers layers);
void twist_watch_stop (TwistWatch *watch);
