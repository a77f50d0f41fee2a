/* A name that is typed into a size, and does not exist yet, becomes a parameter.
 *
 * The edit then starts from a sketch that has those parameters last, so that all of it can use them. */
#pragma once

#include "editor/edits/edit.h"

/* Parses what was typed into a size. A lone unit or function is refused as a name that is reserved. */
Expr *new_letters_parse (const char *text, GError **error);

/* @sketch, with a parameter for each new name in @expr. They share the positive value that makes @expr equal
 * to @size, or if there is none then @fallback. Refuses a reserved name. */
Sketch *new_letters_for_size (Sketch *sketch, const Expr *expr, double size, double fallback, GError **error);

/* The same for the formula @value of a @graph, with a round value that keeps that about as tall as it is. */
Sketch *new_letters_for_graph (Sketch *sketch, const Expr *expr, const Placed *graph, int value,
                               GError **error);

/* Whether @expr uses a parameter that is new in @edit. */
bool new_letters_are_in (const Edit *edit, const Expr *expr);

/* Takes out those that nothing in the document has come to use. */
void new_letters_prune (Edit *edit);

/* Adds those that are left to the notice of @edit. There must be some. */
void new_letters_tell (Edit *edit);

/* Whether it has parameters, but its first part stands at some number from the origin, which clutters every
 * formula. */
bool sketch_is_placed_in_numbers (const Sketch *sketch);
