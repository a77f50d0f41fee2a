#include "model/document/kind-table.h"

#include "model/document/annotation-kinds.h"
#include "model/document/shape-graph.h"
#include "model/document/shapes.h"

/* The shapes stand in the order of the palette. */
const Kind *const document_kinds[] = {
  &shape_rectangle,
  &shape_triangle,
  &shape_trapezoid,
  &shape_regular_polygon,
  &shape_circle,
  &shape_sector,
  &shape_segment,
  &shape_ellipse,
  &shape_spandrel,
  &shape_parabola,
  &shape_i_section,
  &shape_channel,
  &shape_angle,
  &shape_tee,
  &shape_zed,
  &shape_graph,
  &kind_given,
  &kind_particle,
  &kind_polygon,
  &kind_wire,
  &kind_parameter,
  &kind_material,
  &kind_solid,
  &kind_load,
  &kind_axes,
  &annotation_kinds[ANNOTATION_HORIZONTAL],
  &annotation_kinds[ANNOTATION_VERTICAL],
  &annotation_kinds[ANNOTATION_ALIGNED],
  &annotation_kinds[ANNOTATION_RADIUS],
  &annotation_kinds[ANNOTATION_DIAMETER],
  &annotation_kinds[ANNOTATION_ANGLE],
  &annotation_kinds[ANNOTATION_SLOPE],
  &annotation_kinds[ANNOTATION_NOTE],
  NULL,
};

const Kind *
kind_find (const char *tag)
{
  for (const Kind *const *kind = document_kinds; *kind; kind++)
    if (g_str_equal ((*kind)->tag, tag))
      return *kind;
  return NULL;
}
