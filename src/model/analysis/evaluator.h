/* Works out results on another thread, so that a large section never stalls the pointer. */
#pragma once

#include "model/analysis/warnings.h"

typedef struct {
  Sketch *sketch;
  Results *results; /* NULL if there is an error */
  GArray *warnings; /* NULL unless they were asked for */
  GError *error;
} Evaluation;

void evaluation_free (Evaluation *evaluation);

typedef struct Evaluator Evaluator;

/* Takes over @evaluation. It is called in the thread that made the evaluator. */
typedef void (*EvaluationFunc) (Evaluation *evaluation, gpointer data);

Evaluator *evaluator_new (EvaluationFunc deliver, gpointer data);
void evaluator_free (Evaluator *evaluator);

/* A quick result is delivered before this returns, and a slow one later from the main loop. A request
 * that has not begun when the next arrives is dropped. With @hurried, only a very quick one is waited for, so
 * that the rest are worked out while the caller paints. */
void evaluator_request (Evaluator *evaluator, Sketch *sketch, bool with_warnings, bool hurried);

/* Waits for the latest request, and delivers it. */
void evaluator_finish (Evaluator *evaluator);

/* Whether evaluations have lately been taking less than a frame. */
bool evaluator_is_quick (Evaluator *evaluator);
