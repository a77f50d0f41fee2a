/* A sweep: one result, or any expression of results, as a parameter runs through a range. */
#pragma once

#include "model/quantities/probe.h"

#define USUAL_SWEEP_STEPS 100
#define MOST_SWEEP_STEPS 10000

/* The texts are as typed. */
typedef struct {
  Sketch *sketch;
  const char *parameter, *from, *to;
  const char *result;
  int steps;
  CommaRule commas;
} ParameterSweepRequest;

typedef struct {
  char *parameter, *result;
  const Quantity *quantity; /* that the result is, or NULL for an expression */
  Unit unit;
  GArray *points; /* Vec2, by rising x; y is NaN where the document is invalid */
  Vec2 current;   /* the document as it stands, which may lie outside the range */
  char *fault;    /* why the first such point is invalid, or NULL */
} ParameterSweep;

/* Fails if the request is ill put, if no point is valid, or if cancelled. */
ParameterSweep *parameter_sweep_new (const ParameterSweepRequest *request, GCancellable *cancellable,
                                     GError **error);
void parameter_sweep_free (ParameterSweep *sweep);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ParameterSweep, parameter_sweep_free)

/* A round range about the parameter's value. */
void parameter_sweep_suggest_range (const Sketch *sketch, guint parameter, double *from, double *to);
