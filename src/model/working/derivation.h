/* What a report says, as blocks in order, before they are laid out on pages. */
#pragma once

#include "model/quantities/summary.h"

typedef enum {
  BLOCK_HEADING,
  BLOCK_SUBHEADING,
  BLOCK_LINE,
  BLOCK_TABLE,
  BLOCK_MOHR,
  BLOCK_PICTURE, /* of the body, if it has one */
} BlockType;

typedef struct {
  BlockType type;
  char *notation;
  Table *table;
  bool leads; /* it stays on the same page as the next */
} Block;

/* Returns the Blocks.  */
GArray *derivation_new (const Results *results, const Display *display);
