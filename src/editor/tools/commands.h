/* What menus and shortcuts ask of the editor. */
#pragma once

#include "editor/editor.h"

typedef struct {
  const char *name; /* NULL ends the table */
  bool (*is_available) (Editor *editor);
  void (*run) (Editor *editor, int argument);
  int argument;
} Command;

extern const Command editor_commands[];

/* Runs the command of that name if it is available. */
void command_run (Editor *editor, const char *name);

/* Commands that take more than a name. */
void command_nudge (Editor *editor, Vec2 grid_steps);
void command_move_from (Editor *editor, Vec2 point); /* starts moving whatever is chosen */
void command_paste (Editor *editor, Document *clip);
void command_place (Editor *editor, Document *section, bool dragged); /* starts carrying its one part */
void command_remove_parameter (Editor *editor, guint index);
void command_adopt_parameters (Editor *editor, const Sketch *solved); /* of the same document but for those */
void command_change_unit (Editor *editor, Unit unit, bool keep_sizes);

/* Adds a point to the one selected polygon, on the side from @node. */
void command_insert_point (Editor *editor, guint node, double t);
