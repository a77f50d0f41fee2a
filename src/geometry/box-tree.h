/* Finds which of many boxes overlap a given one. */
#pragma once

#include "geometry/box.h"

typedef struct BoxTree BoxTree;

BoxTree *box_tree_new (const Box *boxes, guint count);
void box_tree_free (BoxTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (BoxTree, box_tree_free)

/* Replaces the contents of @found with the indices (guint) of at most @most boxes that overlap @box. */
void box_tree_search (const BoxTree *tree, Box box, guint most, GArray *found);
