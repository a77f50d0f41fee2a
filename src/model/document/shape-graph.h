/* The area between two formulas in x. */
#pragma once

#include "model/document/element.h"

enum {
  GRAPH_FROM = VALUE_FIRST_SIZE,
  GRAPH_TO,
  GRAPH_UPPER,
  GRAPH_LOWER,
};

extern const Kind shape_graph;

/* A refusal names the formula, and the x at which it fails. */
bool graph_outline (Path *path, const Element *graph, const double *values, const Scope *scope,
                    GError **error);
