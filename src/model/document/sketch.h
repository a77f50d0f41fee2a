/* A document that has been checked, with every expression worked out and every part's outline built.
 * It never changes, so it can go to another thread. */
#pragma once

#include "mechanics/solid.h"
#include "model/document/document.h"
#include "model/document/placed.h"

typedef struct {
  Document *document;
  Scope scope;
  double *parameters;           /* their values, in order */
  GPtrArray *placed[N_ROLES];   /* Placed, for every element but the parameters */
  GHashTable *material_numbers; /* by name, from 1 */
  GHashTable *part_numbers;     /* as document_number_parts() gives them; NULL if there are no annotations */
  GHashTable *part_keys;        /* as document_key_parts() gives them */
  Box bounds;                   /* of the parts that are switched on */

  /* Short ways to those. */
  GPtrArray *materials, *parts, *axes, *annotations;
  Placed *solid, *load; /* or NULL */
} Sketch;

/* @previous, which may be NULL, only saves work: parts that have not changed are shared with it. */
Sketch *sketch_new (Document *document, const Sketch *previous, GError **error);
Sketch *sketch_ref (Sketch *sketch);
void sketch_unref (Sketch *sketch);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Sketch, sketch_unref)

static inline Placed *
sketch_part (const Sketch *sketch, guint index)
{
  return sketch->parts->pdata[index];
}
static inline Placed *
sketch_axes (const Sketch *sketch, guint index)
{
  return sketch->axes->pdata[index];
}

static inline Placed *
sketch_annotation (const Sketch *sketch, guint index)
{
  return sketch->annotations->pdata[index];
}

static inline Placed *
sketch_material (const Sketch *sketch, guint index)
{
  return sketch->materials->pdata[index];
}

/* The part that an end of @annotation is on. It must be on one, and may be of an earlier sketch. */
static inline const Placed *
sketch_part_at_end (const Sketch *sketch, const Placed *annotation, int end)
{
  return sketch_part (sketch, part_number (sketch->part_numbers, annotation->element->ends[end]) - 1);
}

/* Places an annotation whose ends are on parts of @sketch, though it need not be there itself. */
Placed *sketch_place_annotation (const Sketch *sketch, Element *annotation, GError **error);

/* The index of a part's material, or −1 if the document has none. */
int sketch_material_of (const Sketch *sketch, const Element *part);

/* Whether its material states a density, even if that is 0. */
bool sketch_has_density (const Sketch *sketch, const Element *part);

/* Which of the N_FILLS a material is drawn with. @material may be −1. */
int sketch_fill_of (const Sketch *sketch, int material);

/* There must be a solid. */
SolidForm sketch_solid_form (const Sketch *sketch);

static inline bool
sketch_is_extruded (const Sketch *sketch)
{
  return sketch->solid && sketch_solid_form (sketch) == SOLID_EXTRUDED;
}

static inline bool
sketch_is_revolved (const Sketch *sketch)
{
  return sketch->solid && sketch_solid_form (sketch) != SOLID_EXTRUDED;
}

/* Whether any of the load's values from @first to @last is not 0. */
bool sketch_is_loaded (const Sketch *sketch, int first, int last);

/* @box, with its mirror image in the axis if the body is revolved. */
Box sketch_mirror_span (const Sketch *sketch, Box box);
