#include "model/document/sketch.h"

#include "base/error.h"
#include "model/document/annotation-kinds.h"
#include "model/document/parameters.h"
#include "model/document/placement.h"

#include <string.h>

static bool
check_name (const Element *element, GHashTable *names, GError **error)
{
  if (!element->name)
    return refuse (error, _ ("“%s” is missing, and must be given"), "name");
  if (!g_hash_table_add (names, element->name))
    return refuse (error, _ ("the name is used twice; give each its own"));
  if (element->kind == &kind_axes && strchr (element->name, '.'))
    return refuse (error, _ ("the name must not hold a dot"));
  return element->kind != &kind_parameter || parameter_check_name (element->name, error);
}

static bool
check_role (const Document *document, Role role, GError **error)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);

  if (roles[role].only_one && document_count (document, role) > 1) {
    refuse (error, _ ("there is one already; %s"), _ (roles[role].only_one));
    return error_add_element (error, document_get (document, role, 1));
  }
  for (guint i = 0; roles[role].referred_to && i < document_count (document, role); i++)
    if (!check_name (document_get (document, role, i), names, error))
      return error_add_element (error, document_get (document, role, i));
  return true;
}

static bool
check_materials (const Sketch *sketch, GError **error)
{
  const Document *document = sketch->document;
  GHashTable *names = sketch->material_numbers;

  for (guint i = 0; i < document_count (document, ROLE_MATERIAL); i++)
    g_hash_table_insert (names, document_get (document, ROLE_MATERIAL, i)->name, GUINT_TO_POINTER (i + 1));
  for (guint i = 0; i < document_count (document, ROLE_PART); i++) {
    const Element *part = document_get (document, ROLE_PART, i);

    if (part->material && !g_hash_table_contains (names, part->material)) {
      g_autofree char *shown = excerpt (part->material);

      refuse (error, _ ("there is no material “%s”; define it with a material element"), shown);
      return error_add_element (error, part);
    }
  }
  return true;
}

static bool
check_solid (const Placed *solid, GError **error)
{
  bool revolves = solid->values[SOLID_REVOLVES] != 0;

  if (!solid->element->values[revolves ? SOLID_AXIS : SOLID_DEPTH])
    return refuse (error, _ ("“%s” is missing, and must be given"), revolves ? "axis" : "depth");
  if (solid->element->values[revolves ? SOLID_DEPTH : SOLID_AXIS])
    return refuse (
        error,
        _ ("one that is extruded takes a depth, and one that is revolved an axis, but neither takes both"));
  return true;
}

static Placed *
place_element (const Sketch *sketch, Element *element, GError **error)
{
  Scope plain = { sketch->scope.unit, sketch->scope.parameters };

  return placed_new (element, roles[element->kind->role].has_position ? &sketch->scope : &plain, error);
}

Placed *
sketch_place_annotation (const Sketch *sketch, Element *annotation, GError **error)
{
  g_autoptr (GHashTable) numbers = sketch->part_numbers ? g_hash_table_ref (sketch->part_numbers)
                                                        : document_number_parts (sketch->document);
  Placed *placed = place_element (sketch, annotation, error);

  for (int end = 0; placed && end < MAX_ENDS; end++)
    if (annotation->ends[end]) {
      guint number = part_number (numbers, annotation->ends[end]);

      g_assert (number > 0);
      placed->values[end_first_value (end) + END_PART] = number;
    }
  return placed;
}

static bool
place_all (Sketch *sketch, Role role, GError **error)
{
  for (guint i = 0; i < document_count (sketch->document, role); i++) {
    Element *element = document_get (sketch->document, role, i);
    Placed *each = role == ROLE_ANNOTATION ? sketch_place_annotation (sketch, element, error)
                                           : place_element (sketch, element, error);

    if (!each)
      return false;
    g_ptr_array_add (sketch->placed[role], each);
  }
  return true;
}

static bool
place_role (Sketch *sketch, Role role, const Sketch *previous, GError **error)
{
  if (!check_role (sketch->document, role, error))
    return false;
  if (role == ROLE_PARAMETER)
    return parameters_evaluate (sketch->document, &sketch->scope, sketch->parameters, error);
  if (role == ROLE_PART)
    return check_materials (sketch, error) && placement_run (sketch, previous, error);
  return place_all (sketch, role, error);
}

static Placed *
sole (const Sketch *sketch, Role role)
{
  return sketch->placed[role]->len > 0 ? sketch->placed[role]->pdata[0] : NULL;
}

Sketch *
sketch_new (Document *document, const Sketch *previous, GError **error)
{
  /* Each may depend on those before it. */
  static const Role order[] = { ROLE_PARAMETER, ROLE_MATERIAL, ROLE_PART,      ROLE_SOLID,
                                ROLE_LOAD,      ROLE_AXES,     ROLE_ANNOTATION };
  G_STATIC_ASSERT (G_N_ELEMENTS (order) == N_ROLES);
  g_autoptr (Sketch) sketch = g_atomic_rc_box_new0 (Sketch);

  sketch->document = document_ref (document);
  sketch->scope = (Scope){ document->unit, g_hash_table_new (g_str_hash, g_str_equal) };
  sketch->parameters = g_new0 (double, document_count (document, ROLE_PARAMETER));
  for (Role role = 0; role < N_ROLES; role++)
    sketch->placed[role] =
        g_ptr_array_new_full (document_count (document, role), (GDestroyNotify) placed_unref);
  sketch->materials = sketch->placed[ROLE_MATERIAL];
  sketch->parts = sketch->placed[ROLE_PART];
  sketch->axes = sketch->placed[ROLE_AXES];
  sketch->annotations = sketch->placed[ROLE_ANNOTATION];
  sketch->material_numbers = g_hash_table_new (g_str_hash, g_str_equal);
  if (document_count (document, ROLE_ANNOTATION) > 0)
    sketch->part_numbers = document_number_parts (document);
  sketch->bounds = box_empty ();

  for (gsize i = 0; i < G_N_ELEMENTS (order); i++)
    if (!place_role (sketch, order[i], previous, error))
      return NULL;
  sketch->solid = sole (sketch, ROLE_SOLID);
  sketch->load = sole (sketch, ROLE_LOAD);
  if (sketch->solid && !check_solid (sketch->solid, error) &&
      !error_add_element (error, sketch->solid->element))
    return NULL;
  return g_steal_pointer (&sketch);
}

Sketch *
sketch_ref (Sketch *sketch)
{
  return g_atomic_rc_box_acquire (sketch);
}

static void
sketch_clear (gpointer data)
{
  Sketch *sketch = data;

  for (Role role = 0; role < N_ROLES; role++)
    g_ptr_array_unref (sketch->placed[role]);
  g_hash_table_unref (sketch->material_numbers);
  g_clear_pointer (&sketch->part_keys, g_hash_table_unref);
  g_clear_pointer (&sketch->part_numbers, g_hash_table_unref);
  g_hash_table_unref (sketch->scope.parameters);
  g_free (sketch->parameters);
  document_unref (sketch->document);
}

void
sketch_unref (Sketch *sketch)
{
  g_atomic_rc_box_release_full (sketch, sketch_clear);
}

int
sketch_material_of (const Sketch *sketch, const Element *part)
{
  if (part->material)
    return (int) GPOINTER_TO_UINT (g_hash_table_lookup (sketch->material_numbers, part->material)) - 1;
  return sketch->materials->len > 0 ? 0 : -1;
}

bool
sketch_has_density (const Sketch *sketch, const Element *part)
{
  int material = sketch_material_of (sketch, part);

  return material >= 0 && sketch_material (sketch, material)->element->values[MATERIAL_DENSITY];
}

int
sketch_fill_of (const Sketch *sketch, int material)
{
  double chosen = material >= 0 ? sketch_material (sketch, material)->values[MATERIAL_FILL] : 0;

  return isnan (chosen) ? material % N_FILLS : (int) chosen;
}

SolidForm
sketch_solid_form (const Sketch *sketch)
{
  const double *values = sketch->solid->values;

  return values[SOLID_REVOLVES] == 0 ? SOLID_EXTRUDED
         : values[SOLID_AXIS] == 0   ? SOLID_ABOUT_X
                                     : SOLID_ABOUT_Y;
}

bool
sketch_is_loaded (const Sketch *sketch, int first, int last)
{
  for (int i = first; sketch->load && i <= last; i++)
    if (sketch->load->values[i] != 0)
      return true;
  return false;
}

Box
sketch_mirror_span (const Sketch *sketch, Box box)
{
  if (!sketch_is_revolved (sketch) || box_is_empty (box))
    return box;
  return box_include (box, sketch_solid_form (sketch) == SOLID_ABOUT_X ? vec2 (box.max.x, -box.max.y)
                                                                       : vec2 (-box.max.x, box.max.y));
}
