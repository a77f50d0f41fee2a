/* Dimensions and notes. Their ends are attached to parts, so that they follow what they measure. */
#pragma once

#include "model/analysis/results.h"
#include "model/document/annotation-kinds.h"

/* An annotation where it lies now, in the document's coordinates. */
typedef struct {
  AnnotationType type;
  const char *text;    /* the user's, or NULL */
  double value;        /* a length, or degrees */
  Vec2 ends[2];        /* what it points at */
  Vec2 line[2];        /* the ends of its dimension line or arc; or its leader, from the tip */
  Vec2 label;          /* where the text goes, */
  Vec2 side;           /* and the unit vector towards which it stands off */
  Vec2 centre;         /* of a radius or an angle */
  double start, sweep; /* of an angle's arc */
} Annotation;

/* Fails if what it is attached to is switched off, or is not the arc or the pair of edges that it needs. */
bool annotation_resolve (const Results *results, const Placed *placed, Annotation *annotation);

/* Whether one of its ends is on the centroid, and so shows where that is. */
bool annotation_marks_centroid (const Placed *placed);

/* Resolves the annotation of that index if it is to be drawn. */
bool annotation_find_shown (const Results *results, guint index, bool hides_answers, Annotation *annotation);

/* Makes it the angle between two unit vectors from its centre. */
void annotation_set_arc (Annotation *annotation, const Vec2 arms[2], double radius);

/* Of all that are drawn, without the text. */
Box annotations_bounds (const Results *results);

/* Whether its text reads as a number, such as "300", "R 12" or "30 cm", that is not its value in the
 * document's @unit. */
bool annotation_text_misleads (const Annotation *annotation, Unit unit);
