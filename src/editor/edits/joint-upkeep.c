#include "editor/edits/joint-upkeep.h"

#include "base/number.h"
#include "editor/edits/joints.h"
#include "editor/edits/named-points.h"
#include "model/expr/expr-rewrite.h"

typedef struct {
  Role role;
  guint index;
} Item;

struct Loosened {
  Sketch *before;
  GArray *items; /* Item */
  bool *moving;  /* for each part */
  bool keeps_leaders;
};

typedef struct {
  Edit *edit;
  const Sketch *before, *after;
  double tolerance;
} Tightening;

static Sketch *
sketch_now (const Edit *edit, const Sketch *previous)
{
  g_autoptr (Document) snapshot = document_copy (edit->document);

  return sketch_new (snapshot, previous, NULL);
}

static bool
has_joints (const Document *document)
{
  for (guint i = 0; i < document_count (document, ROLE_PART); i++)
    if (document_get (document, ROLE_PART, i)->key ||
        document_get (document, ROLE_PART, i)->anchor.kind != SPOT_ORIGIN)
      return true;
  return false;
}

Loosened *
joints_loosen (Edit *edit, bool all)
{
  Sketch *before = has_joints (edit->document) ? sketch_now (edit, edit->base) : NULL;

  if (!before)
    return NULL;
  Loosened loosened = { before, g_array_new (FALSE, FALSE, sizeof (Item)),
                        selection_mark (edit->selection, before->parts->len), all };

  for (Role role = 0; role < N_ROLES; role++)
    for (guint i = 0; roles[role].has_position && i < before->placed[role]->len; i++) {
      const Placed *placed = before->placed[role]->pdata[i];
      bool moves = all || (role == ROLE_PART && loosened.moving[i]);

      if (moves ? !placed->refers && placed->element->anchor.kind == SPOT_ORIGIN
                : !element_refers_to (placed->element, ANY_SLOT, before->part_keys, loosened.moving))
        continue;
      Element *element = document_edit (edit->document, role, i);

      element_freeze (before, element, NULL);
      joint_set_anchor (edit, element, placed, (Spot){ SPOT_ORIGIN });
      g_array_append_vals (loosened.items, &(Item){ role, i }, 1);
    }
  return g_memdup2 (&loosened, sizeof loosened);
}

void
joints_keep_leaders (Loosened *loosened)
{
  if (loosened)
    loosened->keeps_leaders = true;
}

static bool
gives (const Tightening *tightening, const Expr *expr, double wanted)
{
  double value = 0;

  return (!expr || expr_evaluate (expr, &tightening->after->scope, &value, NULL)) &&
         fabs (value - wanted) <= tightening->tolerance;
}

static bool
restore_as_it_was (const Tightening *tightening, const Element *old, const Placed *now, Element *element)
{
  Vec2 at;

  if (!placed_locate (now, old->anchor, &at, NULL) || !gives (tightening, old->values[VALUE_X], at.x) ||
      !gives (tightening, old->values[VALUE_Y], at.y))
    return false;
  element->anchor = old->anchor;
  for (int axis = 0; axis < 2; axis++)
    element_set (element, axis, expr_ref (old->values[axis]));
  return true;
}

static Vec2
carry_point (const Placed *old, const Placed *now, Vec2 point)
{
  return transform_point (now->place, transform_point_back (old->place, point));
}

/* The tie that gives @wanted along @axis, made from the one that has been turned or mirrored onto that axis.
 * Or NULL. */
static Expr *
retie (const Tightening *tightening, const Placed *old, const Placed *now, int axis, Vec2 wanted)
{
  Vec2 source = transform_direction (old->place, transform_direction_back (now->place, vec2_of_axis (axis)));
  int from = fabs (source.y) > fabs (source.x);
  g_auto (Tie) tie = { 0 };

  if (fabs (source.x * source.y) > 1e-12)
    return NULL;
  if (!tie_read (tightening->before, old->element->values[from], from, &tie))
    return expr_refers (old->element->values[axis]) &&
                   gives (tightening, old->element->values[axis], vec2_along (wanted, axis))
               ? expr_ref (old->element->values[axis])
               : NULL;
  bool reversed = vec2_along (source, from) < 0;
  const Placed *leader = sketch_part (tightening->after, tie.part);
  g_autoptr (GArray) points = named_points_of (leader);
  g_autoptr (Expr) rest = tie.rest && reversed ? expr_negate (tie.rest) : expr_ref (tie.rest);
  const NamedPoint *found = named_point_level_with (
      points, axis, vec2_along (wanted, axis) - (reversed ? -tie.offset : tie.offset),
      carry_point (old, now, joint_seat (tightening->before, old)), tightening->tolerance);

  return found ? tie_write (leader->element->key, found->spot, axis, rest) : NULL;
}

static void
tie_to_nearest (const Tightening *tightening, guint index, Element *element, Vec2 at, Vec2 seat)
{
  const Placed *leader = sketch_part (tightening->after, index);
  g_autoptr (GArray) points = named_points_of (leader);
  NamedPoint from = named_point_nearest (points, seat, tightening->tolerance);

  for (int axis = 0; axis < 2; axis++) {
    g_autoptr (Expr) rest =
        expr_new_number (number_tidy (vec2_along (vec2_sub (at, from.point), axis), tightening->edit->scale));

    element_set (element, axis, tie_write (leader->element->key, from.spot, axis, rest));
  }
}

static void
tighten_place (const Tightening *tightening, const Placed *old, const Placed *now, Element *element,
               bool with_leader)
{
  g_autoptr (GArray) points = named_points_of (now);
  Vec2 at = carry_point (old, now, placed_anchor (old));
  NamedPoint anchor = named_point_nearest (points, at, tightening->tolerance);
  int leader = joint_leader (tightening->before, old->element);

  if (old->element->anchor.kind == SPOT_ORIGIN)
    anchor = (NamedPoint){ { SPOT_ORIGIN }, now->place.origin };
  joint_set_anchor (tightening->edit, element, now, anchor.spot);
  if (leader < 0)
    return;
  Expr *ties[] = { retie (tightening, old, now, 0, anchor.point),
                   retie (tightening, old, now, 1, anchor.point) };
  int had = expr_refers (old->element->values[VALUE_X]) + expr_refers (old->element->values[VALUE_Y]);
  bool whole = (ties[0] != NULL) + (ties[1] != NULL) == had;

  for (int axis = 0; axis < 2; axis++)
    if (whole && ties[axis])
      element_set (element, axis, ties[axis]);
    else
      expr_unref (ties[axis]);
  if (!whole && with_leader)
    tie_to_nearest (tightening, leader, element, anchor.point,
                    carry_point (old, now, joint_seat (tightening->before, old)));
}

/* A size that is measured from other parts stays so if it still comes to the same. */
static void
tighten_sizes (const Tightening *tightening, const Element *old, Element *element)
{
  bool same_nodes = element_count_slots (old) == element_count_slots (element);

  for (guint slot = VALUE_ANGLE; slot < (same_nodes ? element_count_slots (old) : MAX_VALUES); slot++) {
    Expr *expr = element_slot (old, slot);
    double now;

    if (!expr_refers (expr))
      continue;
    if (element_slot (element, slot) &&
        expr_evaluate (element_slot (element, slot), &tightening->after->scope, &now, NULL) &&
        gives (tightening, expr, now))
      element_set_slot (element, slot, expr_ref (expr));
    else
      edit_note_replaced (tightening->edit, expr);
  }
}

void
joints_tighten (Edit *edit, Loosened *loosened)
{
  if (!loosened)
    return;
  g_autoptr (Sketch) before = loosened->before;
  g_autoptr (Sketch) after = sketch_now (edit, before);
  Tightening tightening = { edit, before, after, 1e-10 * fmax (edit->scale, box_magnitude (before->bounds)) };

  for (guint i = 0; after && i < loosened->items->len; i++) {
    Item item = g_array_index (loosened->items, Item, i);
    const Placed *old = before->placed[item.role]->pdata[item.index];
    const Placed *now = after->placed[item.role]->pdata[item.index];
    Element *element = document_edit (edit->document, item.role, item.index);
    int leader = joint_leader (before, old->element);
    bool moved = item.role == ROLE_PART && loosened->moving[item.index];

    if (item.role == ROLE_PART && !now->path)
      continue;
    tighten_sizes (&tightening, old->element, element);
    if (!restore_as_it_was (&tightening, old->element, now, element))
      tighten_place (&tightening, old, now, element,
                     loosened->keeps_leaders || (moved && leader >= 0 && loosened->moving[leader]));
  }
  g_array_unref (loosened->items);
  g_free (loosened->moving);
  g_free (loosened);
}

void
joints_separate_copies (Document *document, guint first, guint count, GHashTable *keys)
{
  g_autoptr (GHashTable) renamed = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GHashTable) own = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  /* No new key may be one that another of the copies has yet to give up. */
  for (guint i = first; i < first + count; i++) {
    const char *key = document_get (document, ROLE_PART, i)->key;

    if (key && g_hash_table_insert (keys, g_strdup (key), NULL))
      g_hash_table_add (own, g_strdup (key));
  }
  for (guint i = first; i < first + count; i++) {
    Element *copy = document_get (document, ROLE_PART, i);

    if (copy->key && !g_hash_table_contains (own, copy->key)) {
      char *fresh = key_make_free (keys, copy->key);

      g_hash_table_insert (renamed, copy->key, g_strdup (fresh));
      copy->key = fresh;
    }
  }
  for (guint i = first; i < first + count && g_hash_table_size (renamed) > 0; i++)
    element_rename_keys (document_get (document, ROLE_PART, i), renamed);
}
