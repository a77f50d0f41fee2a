#include "model/document/annotation-kinds.h"

#include <glib/gi18n.h>

// clang-format off
#define END(prefix) \
  { prefix "x", NULL, DIMENSION_LENGTH }, { prefix "y", NULL, DIMENSION_LENGTH }, \
  { prefix "part", .range = RANGE_POSITIVE }, { prefix "at", .range = RANGE_NOT_NEGATIVE, .fallback = NAN }, \
  { prefix "centre", .range = RANGE_FLAG }
#define OFFSET { "offset", N_("Offset"), DIMENSION_LENGTH }
#define OMITTED { "omitted", .range = RANGE_FLAG }

const Kind annotation_kinds[N_ANNOTATION_TYPES] = {
  { "horizontal-dimension", N_("Horizontal dimension"), ROLE_ANNOTATION,
    .attributes = { END (""), OFFSET, END ("to-"), OMITTED } },
  { "vertical-dimension", N_("Vertical dimension"), ROLE_ANNOTATION,
    .attributes = { END (""), OFFSET, END ("to-"), OMITTED } },
  { "aligned-dimension", N_("Aligned dimension"), ROLE_ANNOTATION,
    .attributes = { END (""), OFFSET, END ("to-"), OMITTED } },
  { "radius-dimension", N_("Radius dimension"), ROLE_ANNOTATION,
    .attributes = { END (""), OFFSET, OMITTED } },
  { "diameter-dimension", N_("Diameter dimension"), ROLE_ANNOTATION,
    .attributes = { END (""), OFFSET, OMITTED } },
  { "angle-dimension", N_("Angle dimension"), ROLE_ANNOTATION,
    .attributes = { END (""), OFFSET, END ("to-"), OMITTED } },
  { "slope-dimension", N_("Slope dimension"), ROLE_ANNOTATION,
    .attributes = { END (""), OFFSET, OMITTED } },
  { "note", N_("Note"), ROLE_ANNOTATION,
    .attributes = { END (""), { "dx", "Δx", DIMENSION_LENGTH }, { "dy", "Δy", DIMENSION_LENGTH } } },
};
// clang-format on

bool
annotation_is_omitted (const Element *annotation)
{
  AnnotationType type = annotation_type (annotation);

  /* A flag that is not set is left out. */
  return type != ANNOTATION_NOTE && annotation->values[annotation_omitted_value (type)];
}
