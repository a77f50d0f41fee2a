#include "editor/edits/joints.h"

#include "base/error.h"

/* Lists for each part those that refer to it, as chains through one array. */
typedef struct {
  guint follower;
  guint next; /* from 1; 0 ends the chain */
} Link;

bool *
joints_mark_carried (const Document *document, const GArray *selection, guint slot)
{
  guint count = document_count (document, ROLE_PART);
  bool *carried = g_new0 (bool, count + 1);
  g_autoptr (GHashTable) keys = document_key_parts (document);
  g_autofree guint *heads = g_new0 (guint, count + 1);
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (Link));
  g_autoptr (GArray) due = g_array_copy ((GArray *) selection);

  for (guint i = 0; i < count && g_hash_table_size (keys) > 0; i++) {
    ReferenceWalk walk = { slot == ANY_SLOT ? 0 : slot };

    for (const char *name; (name = element_next_reference (document_get (document, ROLE_PART, i), &walk)) &&
                           (slot == ANY_SLOT || walk.slot == slot);) {
      int leader = part_referred_to (keys, name);

      if (leader >= 0)
        heads[leader] = g_array_append_vals (links, &(Link){ i, heads[leader] }, 1)->len;
    }
  }
  for (guint i = 0; i < due->len; i++) {
    guint part = selection_at (due, i);

    for (guint at = carried[part] ? 0 : heads[part]; at > 0; at = g_array_index (links, Link, at - 1).next)
      g_array_append_val (due, g_array_index (links, Link, at - 1).follower);
    carried[part] = true;
  }
  return carried;
}

GArray *
joints_carried (const Document *document, const GArray *selection)
{
  g_autofree bool *carried = joints_mark_carried (document, selection, ANY_SLOT);
  GArray *all = selection_new ();

  for (guint i = 0; i < document_count (document, ROLE_PART); i++)
    if (carried[i])
      g_array_append_val (all, i);
  return all;
}

void
joint_set_anchor (Edit *edit, Element *element, const Placed *placed, Spot anchor)
{
  Vec2 from, to;

  if (!placed->path || !placed_locate (placed, element->anchor, &from, NULL) ||
      !placed_locate (placed, anchor, &to, NULL))
    return;
  element->anchor = anchor;
  edit_offset (edit, &element->values[VALUE_X], to.x - from.x);
  edit_offset (edit, &element->values[VALUE_Y], to.y - from.y);
}

void
joint_release (Edit *edit, Role role, guint index, const bool *kept)
{
  const Sketch *sketch = edit->base;

  if (!element_is_joined (document_get (edit->document, role, index)))
    return;
  Element *element = document_edit (edit->document, role, index);

  for (int axis = VALUE_X; axis <= VALUE_Y; axis++)
    if (!kept || !element_refers_to (element, axis, sketch->part_keys, kept))
      element_set (element, axis, references_freeze (sketch, element->values[axis], NULL));
  if (!element_is_joined (element))
    joint_set_anchor (edit, element, sketch->placed[role]->pdata[index], (Spot){ SPOT_ORIGIN });
}

void
joint_store (const Sketch *sketch, Element *element, int axis, Expr *typed)
{
  g_auto (Tie) tie = { 0 };
  bool tied = !expr_refers (typed) && tie_read (sketch, element->values[axis], axis, &tie);

  element_set (element, axis,
               tied ? tie_write (sketch_part (sketch, tie.part)->element->key, tie.spot, axis, typed)
                    : expr_ref (typed));
}

void
joints_abandon (Edit *edit)
{
  g_autofree bool *going = selection_mark (edit->selection, edit->base->parts->len);

  for (Role role = 0; role < N_ROLES; role++)
    for (guint i = 0; roles[role].has_position && i < document_count (edit->document, role); i++)
      if (element_refers_to (document_get (edit->document, role, i), ANY_SLOT, edit->base->part_keys, going))
        element_freeze (edit->base, document_edit (edit->document, role, i), going);
}

int
joint_leader (const Sketch *sketch, const Element *element)
{
  ReferenceWalk walk = { 0 };
  const char *name = element_next_reference (element, &walk);

  return name && (walk.slot == VALUE_X || walk.slot == VALUE_Y) ? part_referred_to (sketch->part_keys, name)
                                                                : -1;
}

Vec2
joint_seat (const Sketch *sketch, const Placed *placed)
{
  g_auto (Tie) x = { 0 };
  g_auto (Tie) y = { 0 };

  tie_read (sketch, placed->element->values[VALUE_X], 0, &x);
  tie_read (sketch, placed->element->values[VALUE_Y], 1, &y);
  return vec2_sub (placed_anchor (placed), vec2 (x.offset, y.offset));
}

static const char *
name_spot (Spot spot, bool own, bool centred)
{
  /* Translators: the point of a part that is joined, and the point of another that it is joined to. */
  static const char *const names[][2] = {
    { N_ ("the bottom left"), N_ ("Bottom left") },
    { N_ ("the bottom"), N_ ("Bottom middle") },
    { N_ ("the bottom right"), N_ ("Bottom right") },
    { N_ ("the left side"), N_ ("Left middle") },
    { N_ ("the centre"), N_ ("Centre") },
    { N_ ("the right side"), N_ ("Right middle") },
    { N_ ("the top left"), N_ ("Top left") },
    { N_ ("the top"), N_ ("Top middle") },
    { N_ ("the top right"), N_ ("Top right") },
  };

  if (spot.kind == SPOT_ORIGIN && centred)
    spot = spot_of_box (BOX_MIDDLE, BOX_MIDDLE);
  if (spot.kind == SPOT_BOX)
    return _ (names[spot.box[0] + 3 * spot.box[1]][own]);
  if (spot.kind == SPOT_SIDE)
    return own ? _ ("Middle of a side") : _ ("a side");
  return own ? _ ("Corner") : _ ("a corner");
}

static char *
name_leader (const Sketch *sketch, guint index)
{
  const Element *leader = sketch_part (sketch, index)->element;

  return leader->name ? excerpt (leader->name) : g_strdup_printf (_ ("part %u"), index + 1);
}

char *
joint_describe (const Sketch *sketch, const Placed *placed)
{
  const Element *element = placed->element;
  int leader = joint_leader (sketch, element);
  g_auto (Tie) x = { 0 };
  g_auto (Tie) y = { 0 };

  if (leader < 0)
    return NULL;
  g_autofree char *name = name_leader (sketch, leader);

  if (!tie_read (sketch, element->values[VALUE_X], 0, &x) ||
      !tie_read (sketch, element->values[VALUE_Y], 1, &y) || x.part != y.part)
    return g_strdup_printf (_ ("Follows %s"), name);
  Spot target = x.spot.kind == SPOT_BOX && y.spot.kind == SPOT_BOX
                    ? spot_of_box (x.spot.box[0], y.spot.box[1])
                : x.spot.kind == SPOT_BOX || y.spot.kind == SPOT_SIDE ? y.spot
                                                                      : x.spot;
  const char *own = element->kind->role == ROLE_AXES
                        ? _ ("Origin")
                        : name_spot (element->anchor, true, element->kind->centred);

  /* Translators: such as "Bottom middle on the top of Web". */
  return g_strdup_printf (
      x.offset == 0 && y.offset == 0 ? _ ("%s on %s of %s") : _ ("%s, offset from %s of %s"), own,
      name_spot (target, false, sketch_part (sketch, leader)->element->kind->centred), name);
}
