/* The kinds of dimension and note, and what their values mean. */
#pragma once

#include "model/document/element.h"

typedef enum {
  ANNOTATION_HORIZONTAL,
  ANNOTATION_VERTICAL,
  ANNOTATION_ALIGNED,
  ANNOTATION_RADIUS,
  ANNOTATION_DIAMETER,
  ANNOTATION_ANGLE,
  ANNOTATION_SLOPE, /* the angle of an edge from the level */
  ANNOTATION_NOTE,
  N_ANNOTATION_TYPES,
} AnnotationType;

/* The values of one end, counted from end_first_value(). With no part, x and y are the document's, and
 * "centre" is the centroid. With a part, "at" is a place on its path, "centre" is the centre of the arc
 * there, and with neither, x and y are in the part's own coordinates. */
enum {
  END_X,
  END_Y,
  END_PART, /* its number, in a file and in a Placed. An Element holds its id instead, in ends. */
  END_AT,
  END_CENTRE,
  END_VALUES,
};

enum {
  VALUE_OFFSET = END_VALUES, /* of the dimension line from the first end; for a note, along x */
  VALUE_NOTE_DY,
};

static inline int
end_first_value (int end)
{
  return end * (END_VALUES + 1);
}

extern const Kind annotation_kinds[N_ANNOTATION_TYPES];

static inline AnnotationType
annotation_type (const Element *annotation)
{
  return (AnnotationType) (annotation->kind - annotation_kinds);
}
static inline bool
annotation_is_along_an_axis (AnnotationType type)
{
  return type == ANNOTATION_HORIZONTAL || type == ANNOTATION_VERTICAL;
}
static inline bool
annotation_is_of_an_arc (AnnotationType type)
{
  return type == ANNOTATION_RADIUS || type == ANNOTATION_DIAMETER;
}
static inline bool
annotation_is_angular (AnnotationType type)
{
  return type == ANNOTATION_ANGLE || type == ANNOTATION_SLOPE;
}
static inline int
annotation_count_ends (AnnotationType type)
{
  return annotation_is_of_an_arc (type) || type == ANNOTATION_SLOPE || type == ANNOTATION_NOTE ? 1 : 2;
}

/* A dimension's last value is a flag. If it is set the dimension is not drawn, and only keeps an automatic
 * one from taking its place. */
static inline int
annotation_omitted_value (AnnotationType type)
{
  return annotation_count_ends (type) == 1 ? VALUE_OFFSET + 1 : end_first_value (1) + END_VALUES;
}

bool annotation_is_omitted (const Element *annotation);
