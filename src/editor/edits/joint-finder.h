/* Makes the joint that a part's place suggests. Snapping has made things meet exactly, so this goes by
 * geometry alone, whichever tool put the part there. */
#pragma once

#include "editor/edits/edit.h"

/* Joins a part or a pair of axes of the edit to a part of its base, if it is free and meets one: point on
 * point, edge on edge, or as a hole inside it. It does not move. Parts marked in @barred, which may be NULL,
 * are passed over, and so is the part itself. A joint at @hint, which may be NULL, is preferred. */
bool joint_find (Edit *edit, Role role, guint index, const bool *barred, const Vec2 *hint);
