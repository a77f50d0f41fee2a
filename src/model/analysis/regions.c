#include "model/analysis/regions.h"

#include "base/error.h"
#include "base/limits.h"

Substance
substance_of (const Sketch *sketch, const Placed *part)
{
  Substance substance = { sketch_material_of (sketch, part->element) };

  if (substance.material >= 0) {
    substance.density = sketch_material (sketch, substance.material)->values[MATERIAL_DENSITY];
    substance.modulus = sketch_material (sketch, substance.material)->values[MATERIAL_MODULUS];
  }
  if (sketch_is_revolved (sketch))
    substance.solid.form = sketch_solid_form (sketch);
  if (!sketch_is_extruded (sketch))
    return substance;
  double own = part->values[VALUE_DEPTH];
  double rise = box_size (part->bounds).y;

  substance.solid.depth = isnan (own) ? sketch->solid->values[SOLID_DEPTH] : own;
  if (part->element->values[VALUE_DEPTH_TOP] && rise > 0) {
    substance.solid.level = part->bounds.min.y;
    substance.solid.taper = (part->values[VALUE_DEPTH_TOP] - substance.solid.depth) / rise;
  }
  return substance;
}

bool
substance_equal (Substance a, Substance b)
{
  return a.material == b.material && a.solid.depth == b.solid.depth && a.solid.level == b.solid.level &&
         a.solid.taper == b.solid.taper;
}

Operand *
operands_of (const Sketch *sketch)
{
  Operand *operands = g_new (Operand, sketch->parts->len);

  for (guint i = 0; i < sketch->parts->len; i++) {
    const Placed *part = sketch_part (sketch, i);

    operands[i] = (Operand){ placed_counts_as (part, FORM_OUTLINE) ? part->path : NULL, part->place,
                             part->bounds, part->element->cut };
  }
  return operands;
}

Boolean *
operands_unite (const Operand *operands, guint count, GCancellable *cancellable, GError **error)
{
  Boolean *boolean = boolean_new (operands, count, cancellable);

  if (!boolean && !g_cancellable_set_error_if_cancelled (cancellable, error))
    refuse (error,
            _ ("the outlines cross one another too many times to be united; use fewer overlapping parts"));
  return boolean;
}

/* The index of the region with that substance, which is added if it is new. */
static guint
find_region (GArray *regions, Substance substance)
{
  for (guint i = 0; i < regions->len; i++)
    if (substance_equal (g_array_index (regions, Region, i).substance, substance))
      return i;
  g_array_append_vals (regions, &(Region){ substance }, 1);
  return regions->len - 1;
}

static void
region_clear (gpointer region)
{
  g_clear_pointer (&((Region *) region)->boolean, boolean_unref);
}

GArray *
regions_find (const Sketch *sketch, Boolean *whole, Lamina lamina, GCancellable *cancellable, GError **error)
{
  guint count = sketch->parts->len;
  g_autoptr (GArray) regions = g_array_new (FALSE, FALSE, sizeof (Region));
  g_autofree Operand *operands = operands_of (sketch);
  g_autofree guint *homes = g_new (guint, count);

  g_array_set_clear_func (regions, region_clear);
  for (guint i = 0; i < count; i++) {
    homes[i] = operands[i].path && !operands[i].cut
                   ? find_region (regions, substance_of (sketch, sketch_part (sketch, i)))
                   : G_MAXUINT;
    if (regions->len > MAX_SUBSTANCES) {
      refuse (error, _ ("the parts may have at most %d different materials, depths and tapers"),
              MAX_SUBSTANCES);
      error_add_element (error, sketch_part (sketch, i)->element);
      return NULL;
    }
  }
  for (guint k = 0; k < regions->len; k++) {
    Region *region = &g_array_index (regions, Region, k);

    for (guint i = 0; i < count; i++)
      operands[i].cut = homes[i] != k;
    region->boolean =
        regions->len == 1 ? boolean_ref (whole) : operands_unite (operands, count, cancellable, error);
    if (!region->boolean)
      return NULL;
    region->lamina = regions->len == 1 ? lamina : lamina_of_boolean (region->boolean);
  }
  return g_steal_pointer (&regions);
}
