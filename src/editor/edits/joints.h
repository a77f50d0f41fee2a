/* A joint is a part's or a pair of axes' x and y, where they refer to another part: its leader. */
#pragma once

#include "editor/edits/edit.h"
#include "editor/edits/ties.h"

static inline bool
element_is_joined (const Element *element)
{
  return expr_refers (element->values[VALUE_X]) || expr_refers (element->values[VALUE_Y]);
}

/* Marks the selected parts, and all that follow them, directly or not. With a @slot other than ANY_SLOT, only
 * the references in that one are followed. */
bool *joints_mark_carried (const Document *document, const GArray *selection, guint slot);

/* The same parts, as a selection. */
GArray *joints_carried (const Document *document, const GArray *selection);

/* Leaves an element of the edit's base where it is, but free of the parts that are not marked in @kept, which
 * may be NULL for none. */
void joint_release (Edit *edit, Role role, guint index, const bool *kept);

/* Makes another point of an element its anchor, without moving it. @placed is where it lies. */
void joint_set_anchor (Edit *edit, Element *element, const Placed *placed, Spot anchor);

/* Stores a typed x or y. Where that is a tie, what is typed is its offset, unless it has a reference of its
 * own. @typed may be NULL. */
void joint_store (const Sketch *sketch, Element *element, int axis, Expr *typed);

/* Call this before deleting the selected parts. Whatever follows them stays where it is. */
void joints_abandon (Edit *edit);

/* The index of the part that it is joined to, or −1. */
int joint_leader (const Sketch *sketch, const Element *element);

/* Where it would be with no offset. */
Vec2 joint_seat (const Sketch *sketch, const Placed *placed);

/* Such as "Bottom middle on the top of Web", or NULL if it is not joined. */
char *joint_describe (const Sketch *sketch, const Placed *placed);
