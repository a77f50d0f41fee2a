#include "model/drafting/freedom.h"

#include <math.h>

/* A statement that holds a move more weakly than this would magnify the rounding of the printed sizes too
 * much. */
#define WEAKEST 1e-3

struct Freedom {
  guint variables;
  GPtrArray *moves; /* each has a double for every variable */
};

Freedom *
freedom_new (guint variables)
{
  Freedom *freedom = g_new (Freedom, 1);

  *freedom = (Freedom){ variables, g_ptr_array_new_with_free_func (g_free) };
  for (guint i = 0; i < variables; i++) {
    double *move = g_new0 (double, variables);

    move[i] = 1;
    g_ptr_array_add (freedom->moves, move);
  }
  return freedom;
}

void
freedom_free (Freedom *freedom)
{
  g_ptr_array_unref (freedom->moves);
  g_free (freedom);
}

static double
breach (const Statement *statement, const double *move)
{
  double sum = 0;

  for (int i = 0; i < statement->count; i++)
    sum += statement->factors[i] * move[statement->variables[i]];
  return sum;
}

/* Gaussian elimination: the move that breaks it most goes, and mends each of the others. */
bool
freedom_restrict (Freedom *freedom, Statement statement)
{
  GPtrArray *moves = freedom->moves;
  double most = 0;
  guint worst = 0;

  for (guint i = 0; i < moves->len; i++) {
    double each = breach (&statement, moves->pdata[i]);

    if (fabs (each) > fabs (most)) {
      most = each;
      worst = i;
    }
  }
  if (fabs (most) < WEAKEST)
    return false;
  g_autofree double *gone = g_ptr_array_steal_index_fast (moves, worst);

  for (guint i = 0; i < moves->len; i++) {
    double *move = moves->pdata[i];
    double share = breach (&statement, move) / most;

    for (guint k = 0; share != 0 && k < freedom->variables; k++)
      move[k] -= share * gone[k];
  }
  return true;
}

guint
freedom_left (const Freedom *freedom)
{
  return freedom->moves->len;
}
