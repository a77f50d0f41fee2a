/* torsion_prepare() on another thread. */
#pragma once

#include "model/analysis/layers.h"
#include "model/analysis/results.h"

typedef struct TorsionJob TorsionJob;

/* *@job is NULL while there is none, and one that is there is cancelled first. @done is called in this
 * thread, and never after a cancel. */
void torsion_job_start (TorsionJob **job, Results *results, Layers layers, void (*done) (gpointer owner),
                        gpointer owner);
void torsion_job_cancel (TorsionJob **job);

/* Whether @job, which may be NULL, is already doing that work. */
bool torsion_job_serves (const TorsionJob *job, const Results *results, Layers layers);

/* In percent. */
int torsion_job_progress (const TorsionJob *job);

/* Keeps the torsion of changing results up to date while a layer shows it. The work starts when the changes
 * have settled, and is dropped at the next. Its owner fills in the first three members. */
typedef struct {
  bool (*is_dragging) (gpointer owner);
  void (*done) (gpointer owner);
  gpointer owner;

  TorsionJob *job;
  guint timer;
  Results *results; /* what the timer waits to start on */
  Layers layers;
} TorsionWatch;

/* After any change of the results, which may be NULL, or of the layers. */
void torsion_watch_follow (TorsionWatch *watch, Results *results, Layers layers);
void torsion_watch_stop (TorsionWatch *watch);
