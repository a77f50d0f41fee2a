/* Hiding the answers, so that a class can guess where the centroid is. */
#pragma once

#include "editor/editor.h"

/* Hiding forgets the last guess. Revealing gives notice of how far off it was. */
void guess_hide_answers (Editor *editor, bool hidden);

/* These are for while the answers are hidden. The first step puts the guess in the middle of the view. */
void guess_place (Editor *editor, Vec2 point);
void guess_step (Editor *editor, Vec2 offset);

/* The guess, if there is one to show; or NULL. */
const Vec2 *guess_shown (Editor *editor);

/* How far off the guess was, as a sentence; NULL unless that has been revealed. */
char *guess_describe (Editor *editor);
