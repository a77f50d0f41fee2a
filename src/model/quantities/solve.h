/* Inverse problems: which values of some parameters make as many targets hold. */
#pragma once

#include "mechanics/roots.h"
#include "model/quantities/probe.h"

typedef struct {
  Sketch *sketch;
  const char *const *unknowns; /* names of parameters, ended by NULL */
  const char *const *targets;  /* equations, ended by NULL */
  CommaRule commas;
  gint64 (*clock) (void); /* that limits the search, in microseconds; NULL for the real one */
} Problem;

typedef struct {
  bool met;       /* or else all this is only the closest that was found */
  bool hurried;   /* the search ran out of time */
  Sketch *sketch; /* with those values */
  double values[MAX_UNKNOWNS];
  double sides[MAX_UNKNOWNS][2]; /* of each target */
} Solution;

void solution_free (Solution *solution);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Solution, solution_free)

/* The solution nearest to the present values. Fails if the problem is ill put, or if cancelled. */
Solution *solve_problem (const Problem *problem, GCancellable *cancellable, GError **error);

/* Lines for people: the values, and unless the targets are met, what each then comes to. */
char *solution_describe (const Solution *solution, const Problem *problem, int digits);
