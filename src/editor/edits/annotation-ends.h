/* Ties the ends of annotations to parts. */
#pragma once

#include "editor/edits/edit.h"
#include "model/analysis/annotation.h"

/* The values of one end, as annotation.h describes them. */
typedef struct {
  Vec2 point;
  guint part; /* from 1, or 0 */
  double at;  /* or NaN */
  bool centre;
} Attachment;

/* To the most definite thing at @point. Where parts meet, one that also holds @other, if given, is preferred.
 */
Attachment attach_to_point (const Results *results, Vec2 point, const Vec2 *other);

/* To the nearest edge within @reach that is a circular arc, or else one that is straight. */
bool attach_to_edge (const Sketch *sketch, Vec2 point, double reach, bool arc, Attachment *attachment,
                     Edge *edge);

void attach_end (Edit *edit, Element *annotation, int end, Attachment attachment);

/* Puts the line or the text of @annotation at @point. Returns false if it cannot be resolved. */
bool attach_place_label (Edit *edit, const Results *results, Element *annotation, Vec2 point);
