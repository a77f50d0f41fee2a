/* The ways in which a drawing could still move, given what has been said about it.
 *
 * Each statement is linear in small changes of the variables, which are coordinates and radii. The moves that
 * keep all of them form a null space, held as a basis. A statement that none of those moves breaks has been
 * said already. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define MOST_STATEMENT_TERMS 8

/* Σ factor·δvariable = 0, with the largest factor near 1. */
typedef struct {
  int count;
  guint variables[MOST_STATEMENT_TERMS];
  double factors[MOST_STATEMENT_TERMS];
} Statement;

static inline void
statement_add (Statement *statement, guint variable, double factor)
{
  g_assert (statement->count < MOST_STATEMENT_TERMS);
  statement->variables[statement->count] = variable;
  statement->factors[statement->count++] = factor;
}

typedef struct Freedom Freedom;

Freedom *freedom_new (guint variables);
void freedom_free (Freedom *freedom);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Freedom, freedom_free)

/* Returns whether @statement says anything new. */
bool freedom_restrict (Freedom *freedom, Statement statement);

guint freedom_left (const Freedom *freedom);
