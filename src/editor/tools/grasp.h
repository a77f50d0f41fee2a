/* How the pointer holds some parts: where it took them, and the points that they snap by. */
#pragma once

#include "editor/editor.h"

typedef struct {
  Vec2 from;
  GArray *sources; /* SnapPoint, before the move; the first is the one that snaps to the grid */
} Grasp;

Grasp grasp_new (Vec2 from);
void grasp_clear (Grasp *grasp);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Grasp, grasp_clear)

/* Once the sources have been collected: keeps those nearest the pointer, and puts first that of @gripped for
 * the grid. */
void grasp_choose_sources (Grasp *grasp, const Placed *gripped);

/* How far the pointer has taken them, with snapping. It sets the gesture's snap. */
Vec2 grasp_offset (const Grasp *grasp, Editor *editor);
