/* Edits that move, copy and order the selected parts. They keep expressions wherever that can be done. */
#pragma once

#include "editor/edits/edit.h"

void arrange_move (Edit *edit, Vec2 offset);

/* What the selection, which must have an outline, turns about: its middle, or the centre of its arcs. */
Vec2 arrange_pivot (const Edit *edit);
void arrange_turn (Edit *edit, Vec2 pivot, double degrees);

/* Across the upright line through @point, or the level one. */
void arrange_mirror (Edit *edit, Vec2 point, bool upright);

/* Puts copies after all the parts, and selects those instead. */
void arrange_duplicate (Edit *edit);
void arrange_delete (Edit *edit);

/* One place earlier (−1) or later (+1) in the order in which parts apply. */
void arrange_reorder (Edit *edit, int direction);

/* Patterns have @count members, the original among them, and all end up selected. A @step may be NULL for 0.
 */
void arrange_linear_pattern (Edit *edit, guint count, Expr *const step[2]);
void arrange_circular_pattern (Edit *edit, guint count, Vec2 centre, double degrees_apart);

/* Moves everything, so that @point becomes the origin. */
void arrange_move_origin (Edit *edit, Vec2 point);

/* Calls @shift on the x or the y of each selected part, but for those that follow another of them. */
void arrange_shift (Edit *edit, int axis,
                    void (*shift) (Edit *edit, Expr **slot, int axis, gconstpointer data),
                    gconstpointer data);

/* As arrange_duplicate(), but the copies are free of the parts that were not copied. */
void arrange_free_duplicate (Edit *edit);

/* Whether the selection is one joined part. Such a part can be turned or mirrored where it sits, and keeps
 * its joint. */
bool arrange_is_seated (const Edit *edit);
void arrange_turn_seated (Edit *edit, double degrees);
void arrange_mirror_seated (Edit *edit, bool upright);
