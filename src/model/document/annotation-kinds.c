#include "model/document/annotation-kinds.h"

#include <glib/gi18n.h>

// clang-format off
#define END(prefix) \
  { prefix "x", NULL, DIMENSION_LENGTH }, { prefix "y", NULL, DIMENSION_LENGTH }, \
  { prefix "part", .range = RANGE_POSITIVE }, { prefix "at", .range = RANGE_NOT_NEGATIVE, .fallback = NAN }, \
  { prefix "centre", .range = RANGE_FLAG }
#define OFFSET { "offset", N_("Offset"), DIMENSION_LENGTH }

const Kind annotation_kinds[N_ANNOTATION_TYPES] = {
  { "horizontal-dimension", N_("Horizontal dimension"), ROLE_ANNOTATION,
    .attributes = { END (""), OFFSET, END ("to-") } },
  { "vertical-dimension", N_("Vertical dimension"), ROLE_ANNOTATION,
    .attributes = { END (""), OFFSET, END ("to-") } },
  { "aligned-dimension", N_("Aligned dimension"), ROLE_ANNOTATION,
    .attributes = { END (""), OFFSET, END ("to-") } },
  { "radius-dimension", N_("Radius dimension"), ROLE_ANNOTATION,
    .attributes = { END (""), OFFSET } },
  { "angle-dimension", N_("Angle dimension"), ROLE_ANNOTATION,
    .attributes = { END (""), OFFSET, END ("to-") } },
  { "note", N_("Note"), ROLE_ANNOTATION,
    .attributes = { END (""), { "dx", "Δx", DIMENSION_LENGTH }, { "dy", "Δy", DIMENSION_LENGTH } } },
};
// clang-format on
