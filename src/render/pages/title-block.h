/* The ruled heading that stands on every page of a calculation sheet. */
#pragma once

#include "model/document/document.h"
#include "render/pen.h"

/* All is plain text, and any of @fields may be NULL. */
typedef struct {
  const char *title;
  const char *fields[N_HEADING_FIELDS];
  guint page, pages; /* from 1 */
} TitleBlock;

/* It is the same on every page. */
double title_block_height (Pen *pen, const TitleBlock *block, double width);
void title_block_paint (Pen *pen, const TitleBlock *block, Vec2 corner, double width);
