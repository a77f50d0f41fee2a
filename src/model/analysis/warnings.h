/* Signs that a drawing is not what was meant. */
#pragma once

#include "model/analysis/results.h"

typedef enum {
  WARNING_ASSUMED, /* by the reader */
  WARNING_NO_AREA,
  WARNING_LEFT_OUT, /* of a body or a mass */
  WARNING_KNOT,
  WARNING_TOO_FINE,
  WARNING_GAP,
  WARNING_IDLE_CUT,
  WARNING_COVERED,
  WARNING_IDLE_AXES,
  WARNING_PIECES,
  N_WARNING_KINDS,
} WarningKind;

typedef struct {
  WarningKind kind;
  char *text; /* a sentence */
  Vec2 point; /* where to look; not set for WARNING_NO_AREA */
  int part;   /* or −1 */
  int line;   /* or 0 */
} Warning;

/* An array of Warning that owns their texts. */
GArray *warnings_new (void);

/* Returns the Warnings, the gravest kinds first and only the first few of each. */
GArray *warnings_find (const Results *results);
