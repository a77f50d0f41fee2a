#include "editor/edits/replace.h"

#include "base/number.h"
#include "editor/edits/joints.h"
#include "editor/edits/named-points.h"
#include "model/document/convert-unit.h"

#include <string.h>

static NamedPoint
nearest_of_box (const Placed *part, Vec2 point)
{
  NamedPoint best = { .point = { INFINITY, INFINITY } };

  for (int i = 0; i < 9; i++) {
    NamedPoint each = { spot_of_box (i % 3, i / 3) };

    placed_locate (part, each.spot, &each.point, NULL);
    if (vec2_distance (each.point, point) < vec2_distance (best.point, point))
      best = each;
  }
  return best;
}

static bool
names_a_corner (const Sketch *sketch, const Element *element, guint part)
{
  ReferenceWalk walk = { 0 };
  Spot spot;
  int axis;

  for (const char *name; (name = element_next_reference (element, &walk));)
    if (part_referred_to (sketch->part_keys, name) == (int) part &&
        spot_parse_coordinate (strchr (name, '.') + 1, &spot, &axis, NULL) && spot.kind != SPOT_BOX)
      return true;
  return false;
}

/* Another kind has other corners, but every part has a box. */
static void
refer_to_box (Edit *edit, guint index)
{
  const Sketch *sketch = edit->base;
  const Placed *part = sketch_part (sketch, index);
  g_autofree bool *just_this = selection_mark (edit->selection, sketch->parts->len);

  for (Role role = 0; role < N_ROLES; role++)
    for (guint i = 0; roles[role].has_position && i < sketch->placed[role]->len; i++) {
      const Placed *follower = sketch->placed[role]->pdata[i];

      if (!follower->refers || !names_a_corner (sketch, follower->element, index))
        continue;
      Element *element = document_edit (edit->document, role, i);
      NamedPoint from = nearest_of_box (part, placed_anchor (follower));

      element_freeze (sketch, element, just_this);
      for (int axis = 0; axis < 2; axis++) {
        g_autoptr (Expr) rest = expr_new_number (
            number_tidy (vec2_along (vec2_sub (placed_anchor (follower), from.point), axis), edit->scale));

        if (element_refers_to (follower->element, axis, sketch->part_keys, just_this))
          element_set (element, axis, tie_write (part->element->key, from.spot, axis, rest));
      }
    }
}

void
replace_shape (Edit *edit, const Element *model)
{
  guint index = selection_at (edit->selection, 0);
  const Placed *old = sketch_part (edit->base, index);
  bool other_kind = model->kind != old->element->kind;

  if (other_kind)
    refer_to_box (edit, index);
  Element *part = edit_part (edit, index);
  bool joined = element_is_joined (part);
  bool stays = part->anchor.kind == SPOT_ORIGIN && part->kind->centred == model->kind->centred &&
               (part->kind->centred || (!joined && !part->nodes));

  if (other_kind && part->anchor.kind != SPOT_BOX && !stays)
    joint_set_anchor (edit, part, old,
                      joined ? nearest_of_box (old, placed_anchor (old)).spot
                             : spot_of_box (BOX_MIDDLE, BOX_MIDDLE));
  part->kind = model->kind;
  g_clear_pointer (&part->nodes, g_array_unref);
  for (int i = VALUE_FIRST_SIZE; i < MAX_VALUES; i++) {
    if (!expr_equal (part->values[i], model->values[i]) && part->values[i] &&
        expr_next_name (part->values[i], &(guint){ 0 }))
      edit_note_replaced (edit, part->values[i]);
    element_set (part, i, expr_ref (model->values[i]));
  }
  if (section_named_by (part))
    element_set_name (part, NULL);
  edit->reveals = true;
}

static Sketch *
section_in (const CatalogueEntry *entry, Unit unit)
{
  g_autoptr (Document) section = catalogue_document (entry);
  g_autoptr (Sketch) original = sketch_new (section, NULL, NULL);
  g_autoptr (Document) converted = convert_keeping_sizes (original, unit, NULL);

  return sketch_new (converted, NULL, NULL);
}

void
replace_with_section (Edit *edit, const CatalogueEntry *entry)
{
  g_autoptr (Sketch) section = section_in (entry, edit->document->unit);

  replace_shape (edit, sketch_part (section, 0)->element);
  Element *part = edit_part (edit, selection_at (edit->selection, 0));

  if (!part->name)
    element_set_name (part, entry->name);
}

const CatalogueEntry *
section_named_by (const Element *part)
{
  /* Such a name has a size in it, which spares most parts the search. A remark such as "(altered)" may
   * follow. */
  g_autofree char *name = part->name && strpbrk (part->name, "0123456789")
                              ? g_strndup (part->name, strcspn (part->name, "("))
                              : NULL;

  return name ? catalogue_find (g_strstrip (name), NULL) : NULL;
}

bool
part_is_section (const Sketch *sketch, const Placed *part, const CatalogueEntry *entry)
{
  g_autoptr (Sketch) section = section_in (entry, sketch->scope.unit);
  const Placed *model = sketch_part (section, 0);

  for (int i = VALUE_FIRST_SIZE; i < MAX_VALUES; i++)
    if (fabs (part->values[i] - model->values[i]) > 1e-9 * fabs (model->values[i]))
      return false;
  return part->element->kind == model->element->kind;
}

/* By height and then by mass. The list is in order of mass already, and the sort is stable. */
static int
compare_heights (gconstpointer a, gconstpointer b)
{
  double first = (*(const CatalogueEntry *const *) a)->height,
         second = (*(const CatalogueEntry *const *) b)->height;

  return (first > second) - (first < second);
}

const CatalogueEntry *
section_next (const CatalogueEntry *entry, int direction)
{
  g_autoptr (GPtrArray) family = catalogue_search ("", entry->family, ORDER_MASS);
  guint at = 0;

  g_ptr_array_sort (family, compare_heights);
  g_ptr_array_find (family, entry, &at);
  return at + direction < family->len ? family->pdata[at + direction] : NULL;
}
