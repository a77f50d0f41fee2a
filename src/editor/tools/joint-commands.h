/* The commands that join, group, align and replace parts. commands.c lists them. */
#pragma once

#include "editor/editor.h"
#include "editor/palette.h"
#include "model/document/catalogue.h"

bool can_release (Editor *editor);
void command_release (Editor *editor, int unused);

/* Joins the selected parts to what they touch, where they are. */
bool can_join (Editor *editor);
void command_join (Editor *editor, int unused);

bool can_group (Editor *editor);
bool can_ungroup (Editor *editor);
void command_group (Editor *editor, int forming);

#define ALIGNMENT(axis, side) (3 * (axis) + (side))
void command_align (Editor *editor, int alignment);

/* Whether the selection is one part with an outline. */
bool can_replace (Editor *editor);

/* Makes that a cut, and joins it to what it lies in. */
void command_make_hole (Editor *editor, int unused);

/* These do nothing unless can_replace(). A shape takes the part's box. */
void command_replace_shape (Editor *editor, PaletteItem item);
void command_replace_section (Editor *editor, const CatalogueEntry *entry);

/* With the section that it is named after (0), or the next larger (+1) or smaller (−1). */
bool can_step_section (Editor *editor);
void command_step_section (Editor *editor, int direction);
