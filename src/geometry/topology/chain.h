/* Joins loose strokes into loops. */
#pragma once

#include "geometry/path.h"

typedef enum {
  STROKE_LOOSE,
  STROKE_CLOSED,   /* a loop by itself, even if its ends are apart by rounding */
  STROKE_FILLED,   /* if it joins nothing, a line closes it */
  STROKE_OPTIONAL, /* if it joins nothing, it is no loss */
} StrokeKind;

/* A run of edges. */
typedef struct {
  Loop edges;
  StrokeKind kind;
  guint group; /* the caller's own; a loop has that of its first stroke */
} Stroke;

typedef struct {
  Path *loops;    /* an edge may start up to the gap from the end of the one before it */
  GArray *groups; /* guint, for each loop */
  Path *open;     /* the strokes that are in no loop, apart from optional ones */
  GArray *ends;   /* Vec2: where those meet nothing */
  guint repeated; /* how many strokes only went over others */
  guint dropped;  /* and how many optional ones were in no loop */
} Chains;

/* Ends join nearest first, across up to @gap. */
Chains *chains_find (const Stroke *strokes, guint count, double gap);
void chains_free (Chains *chains);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Chains, chains_free)
