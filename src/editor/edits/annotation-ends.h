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
} AnnotationEnd;

/* To the most definite thing at @point. Where parts meet, one that also holds @other, if given, is preferred.
 */
AnnotationEnd annotation_end_at_point (const Results *results, Vec2 point, const Vec2 *other);

/* To the nearest edge within @reach that is a circular arc, or else one that is straight. */
bool annotation_end_at_edge (const Sketch *sketch, Vec2 point, double reach, bool arc, AnnotationEnd *tip,
                             Edge *edge);

void annotation_end_store (Edit *edit, Element *annotation, int end, AnnotationEnd tip);

/* Puts the line or the text of @annotation at @point. Returns false if it cannot be resolved. */
bool annotation_place_label (Edit *edit, const Results *results, Element *annotation, Vec2 point);
