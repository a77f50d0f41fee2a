/* The commands for materials. Each is one undo step; material-edits.h says what they do. */
#pragma once

#include "editor/editor.h"
#include "editor/edits/material-edits.h"

void materials_add (Editor *editor, const char *name);
void materials_assign (Editor *editor, const char *name);
void materials_make_first (Editor *editor, guint index);
void materials_next_fill (Editor *editor, guint index);
void materials_remove (Editor *editor, guint index);

/* The name of the material of the selected areas: "" if they have none or differ, and NULL if there are none.
 */
const char *materials_of_selection (Editor *editor);
