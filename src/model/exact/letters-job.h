/* Works out formulas in the background, once the drawing has come to rest. */
#pragma once

#include "model/analysis/results.h"

/* All zero but the first two to start with. */
typedef struct {
  void (*done) (gpointer owner);
  gpointer owner;
  Results *results;
  GCancellable *running;
} LettersJob;

/* Starts on @results, unless it has already. NULL only stops it, which the owner must do before it goes. */
void letters_job_follow (LettersJob *job, Results *results);
