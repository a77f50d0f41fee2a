/* Watches expressions of the results while some parameters take other values. The solver and the sweep both
 * work through it. It is for one thread at a time. */
#pragma once

#include "model/quantities/quantity.h"

typedef struct Probe Probe;

Probe *probe_new (Sketch *sketch);
void probe_free (Probe *probe);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Probe, probe_free)

/* Adds a parameter to those that are varied, and gives its present @value. */
bool probe_vary (Probe *probe, const char *name, double *value, GError **error);

/* Adds an expression of parameters and result keys to those that are watched. The keys must be of results
 * that the document has now. */
bool probe_watch (Probe *probe, const char *text, CommaRule commas, GError **error);

/* How far the readings can be trusted, relative to their size. */
double probe_precision (const Probe *probe);

/* The result that a watched expression is, if it is one alone; else NULL. */
const Quantity *probe_quantity (const Probe *probe, guint watched);

/* The document with a value for each varied parameter. */
Sketch *probe_sketch (const Probe *probe, const double *values, GError **error);

/* Fills @readings, one for each watched expression. Fails if the values make the document invalid. */
bool probe_read (Probe *probe, const double *values, double *readings, GCancellable *cancellable,
                 GError **error);
