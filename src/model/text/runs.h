/* Notation that has been taken apart, with its symbols as the convention in force spells them. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
  RUN_TEXT,
  RUN_SIGNS, /* upright, but in the mathematics */
  RUN_FUNCTION,
  RUN_ITALIC,
  RUN_SUBSCRIPT,

  /* These hold runs of their own. */
  RUN_POWER,
  RUN_BRACKETS,
  RUN_ROOT,
  RUN_FRACTION,
  RUN_LIMITS, /* the lower and the upper one of the sign that is its text */
} RunKind;

typedef struct {
  RunKind kind;
  char *text;
  GPtrArray *parts[2]; /* Run; or NULL */
} Run;

GPtrArray *runs_parse (const char *notation);

/* Whether any takes more than one line's height, or has a line over it. */
bool runs_are_stacked (const GPtrArray *runs);

/* Whether one of the parts of @run needs brackets when it is written in line. */
bool run_needs_brackets (const Run *run, int part);

/* The power in raised figures, or NULL if it has more than figures. */
char *run_raise_figures (const Run *power);
