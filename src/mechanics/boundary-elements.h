/* The boundary of one body, divided into panels for the boundary element method. */
#pragma once

#include "geometry/path.h"

/* A run of edges with no corner and no jump in curvature. */
typedef struct {
  const Edge *edges;
  guint count;
  double *lengths; /* up to the end of each edge */
  guint loop;
} SmoothRun;

typedef struct {
  guint run;
  double from, to; /* by length along it */
} Panel;

typedef struct {
  GArray *runs;   /* SmoothRun */
  GArray *panels; /* Panel, in order round each loop */
} Panels;

/* @outline, of about unit size, must outlive them. They shorten towards corners, and none bends much. Returns
 * NULL if that takes more than @most. */
Panels *panels_new (const Path *outline, guint most);
void panels_free (Panels *panels);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Panels, panels_free)

/* For @t from −1 to 1. */
Vec2 panel_point (const Panels *panels, const Panel *panel, double t);

static inline const SmoothRun *
panel_run (const Panels *panels, const Panel *panel)
{
  return &g_array_index (panels->runs, SmoothRun, panel->run);
}

/* Splits each panel as many times as @splits says. One at a corner is split nearer to that. */
void panels_refine (Panels *panels, const int *splits);
