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
