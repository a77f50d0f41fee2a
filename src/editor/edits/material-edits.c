#include "editor/edits/material-edits.h"

#include "base/error.h"

#include <string.h>

/* Round figures, as in a textbook's appendix. Steel stays first. */
const MaterialPreset material_presets[] = {
  { N_ ("Steel"), 200, 7850, 0 },
  { N_ ("Aluminium"), 70, 2700, 1 },
  { N_ ("Concrete"), 30, 2400, 2 },
  { N_ ("Timber"), 11, 500, 3 },
  { NULL },
};

static const char *
name_of (const Document *document, guint index)
{
  return document_get (document, ROLE_MATERIAL, index)->name;
}

static int
fill_in (const Edit *edit, guint index)
{
  const Expr *stated = document_get (edit->document, ROLE_MATERIAL, index)->values[MATERIAL_FILL];
  double fill = index % N_FILLS;

  if (stated)
    expr_evaluate (stated, &edit->base->scope, &fill, NULL);
  return (int) fill;
}

/* @wanted, unless another material is drawn with that. */
static int
choose_fill (const Edit *edit, int wanted)
{
  guint used = 0;
  int fill = N_FILLS - 1;

  for (guint i = 0; i < document_count (edit->document, ROLE_MATERIAL); i++)
    used |= 1U << fill_in (edit, i);
  while (fill > 0 && used & 1U << fill)
    fill--;
  return used & 1U << wanted ? fill : wanted;
}

/* Takes over @material, and gives it a name and a fill of its own, as near as can be to those wanted. */
static const char *
append (Edit *edit, Element *material, const char *name, int fill)
{
  element_set_name (material, name);
  for (int number = 2; document_find (edit->document, ROLE_MATERIAL, material->name) >= 0; number++) {
    g_free (material->name);
    material->name = g_strdup_printf ("%s %d", name, number);
  }
  element_set (material, MATERIAL_FILL, expr_new_number (choose_fill (edit, fill)));
  return document_add (edit->document, material)->name;
}

void
material_add (Edit *edit, const char *name)
{
  const MaterialPreset *preset = material_presets;
  Element *material = element_new (&kind_material);

  while (preset->label && !g_str_equal (_ (preset->label), name))
    preset++;
  if (preset->label) {
    element_set (material, MATERIAL_MODULUS, expr_new_number (preset->modulus));
    element_set (material, MATERIAL_DENSITY, expr_new_number (preset->density));
  }
  append (edit, material, name, preset->label ? preset->fill : N_FILLS - 1);
}

static void
set_material (Document *document, guint part, const char *name)
{
  Element *element = document_edit (document, ROLE_PART, part);

  g_free (element->material);
  element->material = g_strdup (name);
}

/* Either name may be NULL. */
static void
replace_material (Document *document, const char *old, const char *name)
{
  for (guint i = 0; i < document_count (document, ROLE_PART); i++) {
    const Element *part = document_get (document, ROLE_PART, i);

    if (kind_is_area (part->kind) && g_strcmp0 (part->material, old) == 0)
      set_material (document, i, name);
  }
}

static guint
count_users (const Document *document, guint index)
{
  guint count = 0;

  for (guint i = 0; i < document_count (document, ROLE_PART); i++) {
    const Element *part = document_get (document, ROLE_PART, i);

    count += element_has_substance (part) &&
             (part->material ? g_str_equal (part->material, name_of (document, index)) : index == 0);
  }
  return count;
}

/* A fill that is not stated goes by the order, which is about to change. */
static void
fix_fills (Edit *edit)
{
  for (guint i = 0; i < document_count (edit->document, ROLE_MATERIAL); i++) {
    Expr *fill = expr_new_number (fill_in (edit, i));

    element_set (document_edit (edit->document, ROLE_MATERIAL, i), MATERIAL_FILL, fill);
  }
}

static void
drop (Edit *edit, guint index)
{
  fix_fills (edit);
  replace_material (edit->document, name_of (edit->document, index), NULL);
  g_ptr_array_remove_index (edit->document->elements[ROLE_MATERIAL], index);
}

/* Call this before adding a material that is meant for the selection alone. */
static void
shelter_the_rest (Edit *edit)
{
  guint others = 0;

  if (document_count (edit->document, ROLE_MATERIAL) > 0)
    return;
  for (guint i = 0; i < document_count (edit->document, ROLE_PART); i++)
    others += element_has_substance (document_get (edit->document, ROLE_PART, i)) &&
              !selection_has (edit->selection, i);
  if (others == 0)
    return;
  append (edit, element_new (&kind_material), _ ("Unspecified"), 0);
  edit_tell (edit,
             ngettext ("%u other part has no material yet", "%u other parts have no material yet", others),
             others);
}

static bool
shelter_is_empty (const Document *document)
{
  const Element *first = document_get (document, ROLE_MATERIAL, 0);

  return g_str_equal (first->name, _ ("Unspecified")) && !first->values[MATERIAL_MODULUS] &&
         !first->values[MATERIAL_DENSITY] && count_users (document, 0) == 0;
}

void
material_give (Edit *edit, const char *name)
{
  if (document_find (edit->document, ROLE_MATERIAL, name) < 0) {
    shelter_the_rest (edit);
    material_add (edit, name);
  }
  for (guint i = 0; i < edit->selection->len; i++)
    if (kind_is_area (document_get (edit->document, ROLE_PART, selection_at (edit->selection, i))->kind))
      set_material (edit->document, selection_at (edit->selection, i), name);
  if (shelter_is_empty (edit->document))
    drop (edit, 0);
}

void
material_give_steel (Edit *edit)
{
  const char *label = material_presets[0].label;
  g_autofree char *name = g_strdup (_ (label));

  for (guint i = document_count (edit->document, ROLE_MATERIAL); i-- > 0;)
    if (g_ascii_strcasecmp (name_of (edit->document, i), label) == 0 ||
        g_ascii_strcasecmp (name_of (edit->document, i), _ (label)) == 0) {
      g_free (name);
      name = g_strdup (name_of (edit->document, i));
    }
  material_give (edit, name);
}

static bool
same_value (const Placed *a, const Placed *b, int value)
{
  return !a->element->values[value] == !b->element->values[value] &&
         fabs (a->values[value] - b->values[value]) <= 1e-13 * a->values[value];
}

/* What @target calls the same material: its own name, or the one that an earlier paste gave it. Or NULL. */
static const char *
find_equal (const Sketch *target, const Placed *material)
{
  const char *name = material->element->name;
  const char *found = NULL;

  for (guint i = 0; i < target->materials->len; i++) {
    const Placed *other = sketch_material (target, i);
    const char *rest =
        g_str_has_prefix (other->element->name, name) ? other->element->name + strlen (name) : NULL;

    if (rest && (!*rest || (!found && *rest == ' ' && g_ascii_isdigit (rest[1]))) &&
        same_value (material, other, MATERIAL_MODULUS) && same_value (material, other, MATERIAL_DENSITY))
      found = other->element->name;
  }
  return found;
}

/* What a material of @source is called here. NULL if it is new, and only cuts name it. */
static const char *
bring_one (Edit *edit, const Sketch *source, guint index)
{
  const Placed *material = sketch_material (source, index);
  const Element *element = material->element;
  const char *name = find_equal (edit->base, material);

  if (name || count_users (source->document, index) == 0)
    return name;
  shelter_the_rest (edit);
  if (edit->base->materials->len == 0 && document_find (edit->document, ROLE_MATERIAL, element->name) == 0 &&
      !element->values[MATERIAL_MODULUS] && !element->values[MATERIAL_DENSITY])
    return name_of (edit->document, 0);
  name = append (edit, element_duplicate (element), element->name, sketch_fill_of (source, (int) index));
  if (!g_str_equal (name, element->name)) {
    g_autofree char *old = excerpt (element->name);
    g_autofree char *fresh = excerpt (name);

    edit_tell (edit, _ ("“%s” has other values here, so the pasted material is “%s”"), old, fresh);
  }
  return name;
}

void
material_bring (Edit *edit, const Sketch *source)
{
  g_autofree const char **names = g_new0 (const char *, source->materials->len);

  for (guint i = 0; i < source->materials->len; i++)
    names[i] = bring_one (edit, source, i);
  for (guint i = 0; i < source->parts->len && source->materials->len > 0; i++) {
    const Element *part = sketch_part (source, i)->element;
    const char *name = names[sketch_material_of (source, part)];
    bool goes_without_saying = !part->material && name && g_str_equal (name, name_of (edit->document, 0));

    if (kind_is_area (part->kind))
      set_material (edit->document, selection_at (edit->selection, i), goes_without_saying ? NULL : name);
  }
}

void
material_make_first (Edit *edit, guint index)
{
  GPtrArray *materials = edit->document->elements[ROLE_MATERIAL];

  fix_fills (edit);
  replace_material (edit->document, NULL, name_of (edit->document, 0));
  g_ptr_array_insert (materials, 0, g_ptr_array_steal_index (materials, index));
}

void
material_next_fill (Edit *edit, guint index)
{
  Expr *next = expr_new_number ((fill_in (edit, index) + 1) % N_FILLS);

  element_set (document_edit (edit->document, ROLE_MATERIAL, index), MATERIAL_FILL, next);
}

void
material_remove (Edit *edit, guint index)
{
  guint users = count_users (edit->document, index);
  g_autofree char *gone = excerpt (name_of (edit->document, index));

  drop (edit, index);
  if (users == 0)
    return;
  if (document_count (edit->document, ROLE_MATERIAL) == 0) {
    edit_tell (
        edit,
        ngettext ("%u part of “%s” now has no material", "%u parts of “%s” now have no material", users),
        users, gone);
    return;
  }
  g_autofree char *heir = excerpt (name_of (edit->document, 0));

  edit_tell (edit, ngettext ("%u part of “%s” is now of “%s”", "%u parts of “%s” are now of “%s”", users),
             users, gone, heir);
}

bool
material_rename (Document *document, guint index, const char *name, GError **error)
{
  int other = document_find (document, ROLE_MATERIAL, name);

  if (!*name)
    return refuse (error, _ ("a material needs a name"));
  if (other >= 0)
    return other == (int) index || refuse (error, _ ("another material has that name"));
  replace_material (document, document_get (document, ROLE_MATERIAL, index)->name, name);
  element_set_name (document_edit (document, ROLE_MATERIAL, index), name);
  return true;
}
